package org.comodulo.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;

/** Lays out little-endian binary files, field by field. */
public final class Packer {
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 18).order(ByteOrder.LITTLE_ENDIAN);

    /** Makes the numbers from here on big-endian. */
    public Packer bigEndian() {
        buffer.order(ByteOrder.BIG_ENDIAN);
        return this;
    }

    /** Goes on to a place, leaving zeros on the way. */
    public Packer at(int position) {
        return bytes(new byte[position - buffer.position()]);
    }

    public Packer octets(int... values) {
        Arrays.stream(values).forEach(value -> buffer.put((byte) value));
        return this;
    }

    public Packer doubles(double... values) {
        Arrays.stream(values).forEach(buffer::putDouble);
        return this;
    }

    public Packer text(String text) {
        return bytes(text.getBytes(UTF_8));
    }

    public Packer bytes(byte... values) {
        buffer.put(values);
        return this;
    }

    public Packer shorts(int... values) {
        Arrays.stream(values).forEach(value -> buffer.putShort((short) value));
        return this;
    }

    public Packer ints(int... values) {
        Arrays.stream(values).forEach(buffer::putInt);
        return this;
    }

    public Packer longs(long... values) {
        Arrays.stream(values).forEach(buffer::putLong);
        return this;
    }

    public Packer floats(double... values) {
        Arrays.stream(values).forEach(value -> buffer.putFloat((float) value));
        return this;
    }

    /** Text in a field that is filled up with zeros. */
    public Packer text(String text, int width) {
        return bytes(Arrays.copyOf(text.getBytes(UTF_8), width));
    }

    public byte[] toBytes() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    public Path write(Path folder, String name) {
        return Fixtures.write(folder, name, toBytes());
    }
}
