package org.comodulo.io.matlab;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DeflaterOutputStream;

/** Lays out level 5 MAT-files after MathWorks' format description. */
public record MatBuilder(ByteOrder order) {
    public byte[] file(byte[]... variables) {
        byte[] header = Arrays.copyOf("MATLAB 5.0 MAT-file".getBytes(US_ASCII), 128);
        ByteBuffer.wrap(header).order(order).putShort(124, (short) 0x100).putShort(126, (short) ('M' << 8 | 'I'));
        return join(header, join(variables));
    }

    public byte[] doubles(String name, int rows, int columns, double... values) {
        byte[] data = new byte[8 * values.length];
        ByteBuffer.wrap(data).order(order).asDoubleBuffer().put(values);
        return array(name, 6, rows, columns, element(9, data));
    }

    /** A field's own name is empty; the structure lists the names. */
    public byte[] struct(String name, List<String> fields, byte[]... values) {
        return structs(name, 1, fields, values);
    }

    /** An array of structures, with all the values of the first before those of the second. */
    public byte[] structs(String name, int count, List<String> fields, byte[]... values) {
        byte[][] names = fields.stream()
                .map(field -> Arrays.copyOf(field.getBytes(US_ASCII), 32))
                .toArray(byte[][]::new);
        return array(
                name, 2, 1, count, element(5, buffer(4).putInt(32).array()), element(1, join(names)), join(values));
    }

    /** A field with any number of axes. */
    byte[] doubles(int[] shape, double... values) {
        byte[] data = new byte[8 * values.length];
        ByteBuffer.wrap(data).order(order).asDoubleBuffer().put(values);
        byte[] lengths = new byte[4 * shape.length];
        ByteBuffer.wrap(lengths).order(order).asIntBuffer().put(shape);
        return element(
                14,
                join(
                        element(6, buffer(8).putInt(6).array()),
                        element(5, lengths),
                        element(1, new byte[0]),
                        element(9, data)));
    }

    public byte[] number(String name, double value) {
        return doubles(name, 1, 1, value);
    }

    public byte[] vector(String name, double... values) {
        return doubles(name, 1, values.length, values);
    }

    /** A column of the class int16. */
    public byte[] counts(String name, int... values) {
        byte[] data = new byte[2 * values.length];
        ByteBuffer view = ByteBuffer.wrap(data).order(order);
        Arrays.stream(values).forEach(value -> view.putShort((short) value));
        return array(name, 10, values.length, 1, element(3, data));
    }

    public byte[] cells(String name, int rows, byte[]... contents) {
        return array(name, 1, rows, contents.length / rows, contents);
    }

    public byte[] strings(String name, String... texts) {
        return array(
                name,
                1,
                1,
                texts.length,
                Arrays.stream(texts).map(text -> text("", text)).toArray(byte[][]::new));
    }

    public byte[] text(String name, String text) {
        return array(name, 4, 1, text.length(), element(16, text.getBytes(UTF_8)));
    }

    public byte[] compressed(byte[] variable) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (OutputStream deflater = new DeflaterOutputStream(out)) {
            deflater.write(variable);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return join(buffer(8).putInt(15).putInt(out.size()).array(), out.toByteArray());
    }

    byte[] array(String name, int flags, int rows, int columns, byte[]... contents) {
        return element(
                14,
                join(
                        element(6, buffer(8).putInt(flags).array()),
                        element(5, buffer(8).putInt(rows).putInt(columns).array()),
                        element(1, name.getBytes(US_ASCII)),
                        join(contents)));
    }

    byte[] element(int type, byte[] data) {
        return data.length > 0 && data.length <= 4
                ? buffer(8).putInt(data.length << 16 | type).put(data).array()
                : buffer(8 + (data.length + 7) / 8 * 8)
                        .putInt(type)
                        .putInt(data.length)
                        .put(data)
                        .array();
    }

    private ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(order);
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }
}
