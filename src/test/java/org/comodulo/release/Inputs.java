package org.comodulo.release;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;

/** Writes the files that the recorded commands read and that {@code simulate} cannot make. */
final class Inputs {
    private static final int RATE_HZ = 250;

    private Inputs() {}

    static void writeInto(Path folder) throws IOException {
        Files.writeString(folder.resolve("events.tsv"), events());
        Files.writeString(folder.resolve("gap.csv"), tableWithAGap());
        Files.write(folder.resolve("epochs.npy"), epochs(12, 2, 4 * RATE_HZ));
        Files.write(folder.resolve("raw.dat"), samples(new Random(3), 2 * RATE_HZ));
    }

    /** Two labels take turns, and the last event of each runs past the end of a recording of 20 s. */
    private static String events() {
        StringBuilder text = new StringBuilder("onset\tduration\ttrial_type\n");
        for (int i = 0; i < 10; i++) {
            text.append(2 + 1.5 * i).append(i % 2 == 0 ? "\t1.25\tleft\n" : "\t1.25\tright\n");
        }
        return text + "19\t1.25\tleft\n19.5\t1.25\tright\n";
    }

    /** The table has a coupled channel, a flat one, a cell of text and a gap of two seconds. */
    private static String tableWithAGap() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("time_s,coupled,flat\n");
        for (int i = 0; i < 16 * RATE_HZ; i++) {
            double timeS = (double) i / RATE_HZ + (i < 8 * RATE_HZ ? 0 : 2);
            text.append(String.format(
                    Locale.ROOT, "%.3f,%.5f,%s\n", timeS, coupled(timeS, random), i == 100 ? "lost" : "0"));
        }
        return text.toString();
    }

    private static byte[] epochs(int trials, int channels, int length) {
        String header = String.format(
                Locale.ROOT,
                "%-117s\n",
                "{'descr': '<f8', 'fortran_order': False, 'shape': (" + trials + ", " + channels + ", " + length
                        + ")}");
        byte[] samples = samples(new Random(2), trials * channels * length);
        return ByteBuffer.allocate(10 + header.length() + samples.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) 0x93)
                .put("NUMPY".getBytes(ISO_8859_1))
                .putShort((short) 1)
                .putShort((short) header.length())
                .put(header.getBytes(ISO_8859_1))
                .put(samples)
                .array();
    }

    private static byte[] samples(Random random, int count) {
        ByteBuffer bytes = ByteBuffer.allocate(count * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < count; i++) {
            bytes.putDouble(coupled((double) i / RATE_HZ, random));
        }
        return bytes.array();
    }

    /** Returns a sample of a wandering rhythm near 8 Hz whose phase modulates the amplitude at 70 Hz, in noise. */
    private static double coupled(double timeS, Random random) {
        double slow = StrictMath.cos(2 * Math.PI * 8.07 * timeS + 2 * StrictMath.sin(1.3 * timeS));
        return slow + 0.3 * (1 + slow) * StrictMath.cos(2 * Math.PI * 70 * timeS) + 0.3 * random.nextGaussian();
    }
}
