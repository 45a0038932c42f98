package org.comodulo.io.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Warning;
import org.jspecify.annotations.Nullable;

/** Names, units and other text as files hold them. */
public final class Texts {
    private static final Charset WINDOWS_LATIN = Charset.forName("windows-1252");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Set<String> NO_UNIT =
            Set.of("", "?", "??", "???", "-", "--", "*", "n/a", "none", "null", "unknown", "undefined");

    /** What a byte of a header can cost once it is parsed. */
    private static final int PARSED_BYTES = 30;

    private Texts() {}

    /** The whole of a header or a sidecar, in UTF-8, Latin-1 or marked UTF-16, without its byte-order mark. */
    public static String read(Path path) throws IOException {
        if (Files.size(path) > Runtime.getRuntime().maxMemory() / 2 / PARSED_BYTES) {
            throw new BadInputException(FileNames.name(path) + " is too large for a header or a list of events: it has "
                    + Files.size(path) + " bytes. Check that it is the right file, or give Java more memory (-Xmx).");
        }
        byte[] bytes = Files.readAllBytes(path);
        if (startsWith(bytes, "\377\376") || startsWith(bytes, "\376\377")) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        int start = startsWith(bytes, "\357\273\277") ? 3 : 0;
        return decode(bytes, start, bytes.length - start);
    }

    /** The text in a field of fixed width, which ends at its first zero byte. */
    public static String field(ByteBuffer buffer, int from, int width) {
        int length = 0;
        while (length < width && buffer.get(from + length) != 0) {
            length++;
        }
        byte[] bytes = new byte[length];
        buffer.get(from, bytes);
        return decode(bytes, 0, length).strip();
    }

    /** A header's number, with a decimal point or comma, or NaN if it is none. */
    public static double number(String text) {
        String number = text.strip().replace(',', '.');
        return number.length() < 400 && NUMBER.matcher(number).matches() ? Double.parseDouble(number) : Double.NaN;
    }

    /** Decodes UTF-8 where the bytes are valid as that, and otherwise Latin-1 as Windows extends it. */
    public static String decode(byte[] bytes, int from, int length) {
        try {
            return UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, length))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, from, length, WINDOWS_LATIN);
        }
    }

    /** Whether the bytes begin with a signature, each of whose characters stands for one byte. */
    public static boolean startsWith(byte[] bytes, String signature) {
        return new String(bytes, 0, Math.min(bytes.length, signature.length()), ISO_8859_1).equals(signature);
    }

    /** The unit as written, or null if it is blank or says that it is unknown. */
    public static @Nullable String unit(String text) {
        String unit = text.strip();
        return NO_UNIT.contains(unit.toLowerCase(Locale.ROOT)) ? null : unit;
    }

    /** Tells equal names apart: the first keeps its name, and the others become "Fp1 (2)", "Fp1 (3)". */
    public static List<String> distinctNames(List<String> names, List<Warning> warnings) {
        Set<String> taken = new HashSet<>(names);
        Map<String, Integer> uses = new HashMap<>();
        List<String> distinct = new ArrayList<>();
        List<String> renamed = new ArrayList<>();
        for (String name : names) {
            String unique = name;
            if (uses.putIfAbsent(name, 1) != null) {
                do {
                    unique = name + " (" + uses.merge(name, 1, Integer::sum) + ")";
                } while (!taken.add(unique));
                renamed.add(unique);
            }
            distinct.add(unique);
        }
        if (!renamed.isEmpty()) {
            warnings.add(new Warning(
                    "duplicate-names", "Channels that repeat an earlier name are now called " + list(renamed) + "."));
        }
        return distinct;
    }

    /** Where the quote that opens at {@code start} closes, or -1. */
    public static int closingQuote(String line, int start) {
        if (!line.startsWith("\"", start)) {
            return -1;
        }
        int close = line.indexOf('"', start + 1);
        while (close >= 0 && line.startsWith("\"", close + 1)) {
            close = line.indexOf('"', close + 2);
        }
        return close;
    }

    /** The first few items, for a message. */
    public static String list(List<String> items) {
        int shown = Math.min(items.size(), 8);
        return String.join(", ", items.subList(0, shown))
                + (shown < items.size() ? " and " + (items.size() - shown) + " more" : "");
    }
}
