package org.comodulo.io.edf;

import org.comodulo.recording.Numbers;
import org.comodulo.recording.Samples;
import org.jspecify.annotations.Nullable;

/**
 * One signal's entry in an EDF header. A number that cannot be read is NaN.
 *
 * @param offset the number of samples that precede this signal's in each data record
 */
record EdfSignal(
        String label,
        String unit,
        double physicalMin,
        double physicalMax,
        double digitalMin,
        double digitalMax,
        int samplesPerRecord,
        long offset) {
    static final String ANNOTATIONS = "EDF Annotations";

    boolean holdsAnnotations() {
        return isAnnotationLabel(label);
    }

    static boolean isAnnotationLabel(String label) {
        return label.equalsIgnoreCase(ANNOTATIONS) || label.equalsIgnoreCase("BDF Annotations");
    }

    /** Why the samples cannot be given a physical value, or null if they can. */
    @Nullable
    String defect() {
        if (!Double.isFinite(physicalMax - physicalMin) || !Double.isFinite(digitalMax - digitalMin)) {
            return "its header gives no readable range";
        }
        if (physicalMin == physicalMax) {
            return "its physical minimum and maximum are both " + Numbers.format(physicalMin);
        }
        return digitalMin == digitalMax
                ? "its digital minimum and maximum are both " + Numbers.format(digitalMin)
                : null;
    }

    /** Maps the digital range linearly onto the physical one. A signal with a defect reads as NaN. */
    Samples physical(Samples digital) {
        double gain = defect() == null ? (physicalMax - physicalMin) / (digitalMax - digitalMin) : Double.NaN;
        return new Samples() {
            @Override
            public long count() {
                return digital.count();
            }

            @Override
            public double[] read(long first, int length) {
                double[] values = digital.read(first, length);
                for (int i = 0; i < length; i++) {
                    values[i] = (values[i] - digitalMin) * gain + physicalMin;
                }
                return values;
            }
        };
    }
}
