package org.comodulo.coupling;

import java.util.List;
import java.util.function.UnaryOperator;
import org.comodulo.dsp.Band;
import org.comodulo.recording.Span;
import org.comodulo.stats.Correction;

/** A change of settings that answers a warning. */
public sealed interface Remedy {
    /** {@return the text of a button that makes the change} */
    String label();

    /**
     * A remedy that analyses with other settings.
     *
     * @param label the text of a button that makes the change
     * @param change the function from the present settings to the new ones
     */
    record UseSettings(String label, UnaryOperator<Settings> change) implements Remedy {}

    /**
     * A remedy that analyses with another amplitude band.
     *
     * @param band the amplitude band to use
     */
    record UseFastBand(Band band) implements Remedy {
        /** {@return the text of a button, which names the band} */
        @Override
        public String label() {
            return "Use " + band;
        }
    }

    /**
     * A remedy that marks some transients as bad spans.
     *
     * @param spans the times of the transients
     */
    record LeaveOut(List<Span> spans) implements Remedy {
        /** {@return the text of a button that leaves out the transients} */
        @Override
        public String label() {
            return spans.size() == 1 ? "Leave it out" : "Leave them out";
        }
    }

    /**
     * A remedy that corrects the map in another way.
     *
     * @param correction the correction to use
     */
    record UseCorrection(Correction correction) implements Remedy {
        /** {@return the text of a button, which names the correction} */
        @Override
        public String label() {
            return "Use the " + correction + " correction";
        }
    }

    /** A remedy that counts the time in trials from the zero of the file's own time axes. */
    record UseFileZero() implements Remedy {
        /** {@return the text of a button that chooses the file's time zero} */
        @Override
        public String label() {
            return "Use the file's zero";
        }
    }

    /** A remedy that gives the map's amplitude bands the automatic width. */
    record UseAutoWidth() implements Remedy {
        /** {@return the text of a button that chooses the automatic width} */
        @Override
        public String label() {
            return "Use automatic width";
        }
    }
}
