package org.comodulo.io.support;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.comodulo.recording.Samples;

/** Numbers of one type that begin at some byte of a file or a buffer. */
public record StoredNumbers(Bytes bytes, long offsetBytes, NumberType type, ByteOrder order) {
    /**
     * Evenly spaced runs of evenly spaced numbers, joined end to end: the data records of an EDF signal, or the
     * trials of an array. Every distance is counted in numbers.
     *
     * @param start where the first run starts
     * @param step the distance between the numbers of a run
     * @param runStep the distance between the starts of two runs
     * @param count how many samples there are in all
     */
    public Samples runs(long start, long step, long runLength, long runStep, long count) {
        return new LazySamples(count, (first, values) -> {
            for (int done = 0; done < values.length; ) {
                long run = (first + done) / runLength;
                long within = (first + done) % runLength;
                int wanted = (int) Math.min(values.length - done, runLength - within);
                done += decode(start + run * runStep + within * step, step, values, done, wanted);
            }
        });
    }

    /** Decodes as many of the wanted numbers as one buffer holds, and returns how many that was. */
    private int decode(long index, long step, double[] values, int from, int wanted) {
        ByteBuffer buffer = bytes.at(offsetBytes + index * type.bytes()).order(order);
        long stepBytes = step * type.bytes();
        int count = (int) Math.min(wanted, (buffer.remaining() - type.bytes()) / stepBytes + 1);
        if (type == NumberType.INT16 && step == 1) {
            // Every page of an EDF file comes this way, and a bulk copy is several times faster.
            short[] run = new short[count];
            buffer.asShortBuffer().get(run);
            for (int i = 0; i < count; i++) {
                values[from + i] = run[i];
            }
            return count;
        }
        int at = buffer.position();
        for (int i = 0; i < count; i++) {
            values[from + i] = type.get(buffer, (int) (at + i * stepBytes));
        }
        return count;
    }
}
