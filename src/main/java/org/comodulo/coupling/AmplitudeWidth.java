package org.comodulo.coupling;

import java.util.Locale;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Numbers;

/** How wide a comodulogram's amplitude bands are. To hold a modulation, a band needs twice its frequency. */
public sealed interface AmplitudeWidth {
    double widthHz(double phaseHz, double highestPhaseHz);

    /** Reads {@code auto}, {@code adaptive} or a number of hertz. */
    static AmplitudeWidth parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (word.matches("\\d*\\.?\\d+")) {
            return new Fixed(Double.parseDouble(word));
        }
        return switch (word) {
            case "auto" -> new Auto();
            case "adaptive" -> new Adaptive();
            default ->
                throw new BadInputException(
                        "\"" + text + "\" is not an amplitude width. Give auto, adaptive or a number of hertz.");
        };
    }

    /** Twice the map's highest phase frequency, so that each band is filtered once. */
    record Auto() implements AmplitudeWidth {
        @Override
        public double widthHz(double phaseHz, double highestPhaseHz) {
            return 2 * highestPhaseHz;
        }

        @Override
        public String toString() {
            return "auto";
        }
    }

    /** Twice each cell's own phase frequency (Gerber). */
    record Adaptive() implements AmplitudeWidth {
        @Override
        public double widthHz(double phaseHz, double highestPhaseHz) {
            return 2 * phaseHz;
        }

        @Override
        public String toString() {
            return "adaptive";
        }
    }

    /** The same given width everywhere. */
    record Fixed(double hz) implements AmplitudeWidth {
        public Fixed {
            if (!(hz > 0) || Double.isInfinite(hz)) {
                throw new BadInputException("The amplitude width must be above 0 Hz, not " + Numbers.format(hz) + ".");
            }
        }

        @Override
        public double widthHz(double phaseHz, double highestPhaseHz) {
            return hz;
        }

        @Override
        public String toString() {
            return Numbers.format(hz);
        }
    }
}
