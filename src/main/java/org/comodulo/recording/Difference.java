package org.comodulo.recording;

/** One signal minus another, sample by sample. */
record Difference(Samples signal, Samples reference) implements Samples {
    @Override
    public long count() {
        return signal.count();
    }

    @Override
    public double[] read(long first, int length) {
        double[] values = signal.read(first, length);
        double[] other = reference.read(first, length);
        for (int i = 0; i < length; i++) {
            values[i] -= other[i];
        }
        return values;
    }
}
