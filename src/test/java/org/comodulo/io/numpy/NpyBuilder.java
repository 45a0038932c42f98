package org.comodulo.io.numpy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Lays out .npy and .npz files after NumPy's format description. */
public final class NpyBuilder {
    private final Map<String, byte[]> arrays = new LinkedHashMap<>();

    static byte[] npy(int version, String descr, boolean fortran, String shape, byte[] data) {
        byte[] header = ("{'descr': " + descr + ", 'fortran_order': " + (fortran ? "True" : "False") + ", 'shape': ("
                        + shape + "), }\n")
                .getBytes(UTF_8);
        ByteBuffer out = ByteBuffer.allocate((version == 1 ? 10 : 12) + header.length + data.length)
                .order(ByteOrder.LITTLE_ENDIAN);
        out.put("\223NUMPY".getBytes(ISO_8859_1)).putShort((short) version).putShort((short) header.length);
        return out.position(version == 1 ? 10 : 12).put(header).put(data).array();
    }

    public static byte[] npy(boolean fortran, String shape, double... values) {
        byte[] data = new byte[8 * values.length];
        ByteBuffer.wrap(data).asDoubleBuffer().put(values);
        return npy(1, "'>f8'", fortran, shape, data);
    }

    public NpyBuilder array(String name, String shape, double... values) {
        return raw(name, npy(false, shape, values));
    }

    public NpyBuilder vector(String name, double... values) {
        return array(name, values.length + ",", values);
    }

    public NpyBuilder labels(String name, String... twoLetters) {
        byte[] text = String.join("", twoLetters).getBytes(Charset.forName("UTF-32LE"));
        return raw(name, npy(1, "'<U2'", false, twoLetters.length + ",", text));
    }

    NpyBuilder raw(String name, byte[] npy) {
        arrays.put(name, npy);
        return this;
    }

    public byte[] npz() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, byte[]> array : arrays.entrySet()) {
                ZipEntry entry = new ZipEntry(array.getKey() + ".npy");
                entry.setTime(1_000_000_000_000L);
                zip.putNextEntry(entry);
                zip.write(array.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}
