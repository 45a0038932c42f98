package org.comodulo.io.support;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Walks through the many small, little-endian records of a file, with one read from the disk for many of them. */
public final class ReadAhead {
    private static final int BYTES = 1 << 17;

    private final FileBytes file;
    private ByteBuffer held = ByteBuffer.allocate(0);
    private long start;

    public ReadAhead(FileBytes file) {
        this.file = file;
    }

    /** A record. A file that ends before it is refused. */
    public ByteBuffer at(long position, int length) {
        if (position < start || position + length > start + held.limit()) {
            held = file.header(position, (int) Math.max(length, Math.min(BYTES, file.size() - position)));
            start = position;
        }
        return held.slice((int) (position - start), length).order(ByteOrder.LITTLE_ENDIAN);
    }
}
