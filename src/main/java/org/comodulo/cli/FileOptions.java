package org.comodulo.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Layout;
import org.comodulo.io.MissingChoiceException;
import org.comodulo.io.Recordings;
import org.comodulo.io.TimeScale;
import org.comodulo.plot.Provenance;
import org.comodulo.recording.Recording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The recording, and how to read it. */
final class FileOptions {
    @Parameters(index = "0", paramLabel = "FILE", description = "The recording.")
    private Path file;

    @Option(names = "--rate", paramLabel = "HZ", description = "Supplies or overrides the file's sampling rate.")
    private @Nullable Double rateHz;

    @Option(names = "--variable", paramLabel = "NAME", description = "The variable to read from a .mat or .npz file.")
    private @Nullable String variable;

    @Option(
            names = "--layout",
            paramLabel = "columns|rows|trials",
            description = "How a matrix holds its signals, where the evident reading is wrong.")
    private @Nullable Layout layout;

    @Option(
            names = "--time-unit",
            paramLabel = "s|ms|us",
            description = "The unit of a time column that does not name one.")
    private @Nullable TimeScale timeScale;

    Path file() {
        return file;
    }

    Recording open() {
        ImportOptions options = ImportOptions.withDefaults();
        options = rateHz == null ? options : options.withRateHz(rateHz);
        options = variable == null ? options : options.withVariable(variable);
        options = layout == null ? options : options.withLayout(layout);
        options = timeScale == null ? options : options.withTimeScale(timeScale);
        return Recordings.open(file, options);
    }

    /** What made an output: the file, the choices given for reading it, then the command's own settings. */
    Provenance provenance(Recording recording, Provenance own) {
        Map<String, Object> used = new LinkedHashMap<>();
        Optional.ofNullable(rateHz).ifPresent(value -> used.put("rateHz", value));
        Optional.ofNullable(variable).ifPresent(value -> used.put("variable", value));
        Optional.ofNullable(layout)
                .ifPresent(value -> used.put("layout", value.name().toLowerCase(Locale.ROOT)));
        Optional.ofNullable(timeScale)
                .ifPresent(value -> used.put("timeUnit", value.name().toLowerCase(Locale.ROOT)));
        used.putAll(own.settings());
        return new Provenance(used, own.warnings()).from(recording);
    }

    static String remedy(MissingChoiceException missing) {
        return switch (missing.choice()) {
            case RATE -> "Use --rate HZ.";
            case VARIABLE -> "Use --variable NAME.";
            case TIME_SCALE -> "Use --time-unit s, ms or us, or --rate HZ.";
        };
    }
}
