package org.comodulo.coupling;

import java.util.List;
import java.util.function.UnaryOperator;
import org.comodulo.dsp.Band;
import org.comodulo.recording.Span;
import org.comodulo.stats.Correction;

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

    /** Mark these transients as bad spans. */
    record LeaveOut(List<Span> spans) implements Remedy {
        @Override
        public String label() {
            return spans.size() == 1 ? "Leave it out" : "Leave them out";
        }
    }

    /** Correct the map in this way. */
    record UseCorrection(Correction correction) implements Remedy {
        @Override
        public String label() {
            return "Use the " + correction + " correction";
        }
    }

    /** Count the time in trials from the zero of the file's own time axes. */
    record UseFileZero() implements Remedy {
        @Override
        public String label() {
            return "Use the file's zero";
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
