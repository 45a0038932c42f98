package org.comodulo.io.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.comodulo.io.TimeOfDay;
import org.comodulo.io.support.Decoder;
import org.comodulo.io.support.Failures;
import org.comodulo.io.support.FileBytes;
import org.comodulo.io.support.FileNames;

/**
 * When an EDF file's first sample was taken, to line up two files and to give the window the time of day. The date is
 * only compared as text, and neither it nor the time of day goes into any output.
 */
public final class EdfStart {
    private static final int START_AT = 168;

    /** The start that marks a file as having none. */
    private static final String UNKNOWN = "01.01.8500.00.00";

    private static final Pattern START = Pattern.compile("(.{8})(\\d\\d).(\\d\\d).(\\d\\d)");

    private record Moment(String date, BigDecimal seconds) {}

    private EdfStart() {}

    /** The seconds by which a file starts after another. It is 0 unless both are EDF or BDF and give the same date. */
    public static double after(Path file, Path other) {
        return of(file).flatMap(first -> of(other)
                        .filter(second -> second.date().equals(first.date()))
                        .map(second ->
                                first.seconds().subtract(second.seconds()).doubleValue()))
                .orElse(0.0);
    }

    private static Optional<Moment> of(Path path) {
        if (!Files.isRegularFile(path)) {
            return Optional.empty();
        }
        try {
            return FileBytes.peek(
                    path,
                    file -> file.size() > EdfHeader.PART_BYTES && EdfHeader.isAt(file.read(0, EdfHeader.PART_BYTES))
                            ? of(file)
                            : Optional.empty());
        } catch (IOException e) {
            throw Failures.reading(FileNames.name(path), e);
        }
    }

    private static Optional<Moment> of(FileBytes file) {
        String text = new String(file.read(START_AT, UNKNOWN.length()), ISO_8859_1);
        Matcher start = START.matcher(text);
        if (text.equals(UNKNOWN) || !start.matches()) {
            return Optional.empty();
        }
        Decoder decoder = new Decoder(null);
        EdfHeader header = EdfHeader.read(file, decoder);
        boolean signals = header.signals().stream().anyMatch(signal -> !signal.holdsAnnotations());
        long wholeS = 3600 * Long.parseLong(start.group(2))
                + 60 * Long.parseLong(start.group(3))
                + Long.parseLong(start.group(4));
        return Optional.of(new Moment(
                start.group(1),
                new EdfTimeline(file, header, 1, signals ? 1 : 0, decoder)
                        .origin()
                        .add(BigDecimal.valueOf(wholeS))));
    }

    /** The seconds since midnight at the start that the header gives, or NaN if it gives none. */
    static double clockS(FileBytes file) {
        String text = new String(file.read(START_AT, UNKNOWN.length()), ISO_8859_1);
        Matcher start = START.matcher(text);
        return text.equals(UNKNOWN) || !start.matches()
                ? Double.NaN
                : TimeOfDay.clockS(
                        Integer.parseInt(start.group(2)),
                        Integer.parseInt(start.group(3)),
                        Integer.parseInt(start.group(4)));
    }
}
