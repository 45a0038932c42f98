package org.comodulo.coupling;

import java.util.function.UnaryOperator;
import org.comodulo.dsp.Band;

/** A change of settings that answers a warning. */
public sealed interface Remedy {
    /** What a button that makes the change says. */
    String label();

    /** Analyse with these settings. */
    record UseSettings(String label, UnaryOperator<Settings> change) implements Remedy {}

    /** Analyse with this fast band. */
    record UseFastBand(Band band) implements Remedy {
        @Override
        public String label() {
            return "Use " + band;
        }
    }

    /** Give the map's amplitude bands the automatic width. */
    record UseAutoWidth() implements Remedy {
        @Override
        public String label() {
            return "Use automatic width";
        }
    }
}
