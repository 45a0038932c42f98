package org.comodulo.io.numpy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.comodulo.io.support.Chunks;
import org.comodulo.recording.Samples;

/** Writes samples as an .npy array of little-endian float64. */
public final class NpyWriter {
    /** NumPy aligns the data to 64 bytes; the header of a vector or a matrix always fits in two such blocks. */
    private static final int HEADER_BYTES = 128;

    private NpyWriter() {}

    public static void write(OutputStream out, Samples samples) throws IOException {
        writeRows(out, List.of(samples));
    }

    /** Writes signals of one length as the rows of a matrix, or a lone one as a vector. */
    public static void writeRows(OutputStream out, List<Samples> rows) throws IOException {
        long count = rows.get(0).count();
        int textBytes = HEADER_BYTES - NpyHeader.MAGIC.length() - 4;
        String text = "{'descr': '<f8', 'fortran_order': False, 'shape': ("
                + (rows.size() == 1 ? count + "," : rows.size() + ", " + count) + "), }";
        out.write(NpyHeader.MAGIC.getBytes(ISO_8859_1));
        out.write(new byte[] {1, 0, (byte) textBytes, 0});
        out.write((text + " ".repeat(textBytes - text.length() - 1) + "\n").getBytes(US_ASCII));
        for (Samples samples : rows) {
            Chunks.forEach(samples, 0, samples.count(), (index, values) -> {
                byte[] bytes = new byte[values.length * Double.BYTES];
                ByteBuffer.wrap(bytes)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asDoubleBuffer()
                        .put(values);
                out.write(bytes);
            });
        }
    }
}
