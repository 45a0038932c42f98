package org.comodulo.io.support;

import java.io.InputStream;
import java.nio.ByteBuffer;

/** Bytes on disk or in memory that any thread may read at any position. */
@FunctionalInterface
public interface Bytes {
    /**
     * A new buffer whose position is at the given byte. It holds at least the 8 bytes from there on, or all that
     * are left, and usually many more.
     *
     * @throws BadInputException if the bytes can no longer be read
     */
    ByteBuffer at(long position);

    /** A stream of the bytes from one position up to another. It needs no closing. */
    default InputStream between(long from, long end) {
        return new InputStream() {
            private long position = from;

            @Override
            public int read() {
                return position < end ? at(position++).get() & 0xff : -1;
            }

            @Override
            public int read(byte[] into, int offset, int wanted) {
                if (position >= end) {
                    return wanted == 0 ? 0 : -1;
                }
                ByteBuffer buffer = at(position);
                int count = (int) Math.min(Math.min(wanted, buffer.remaining()), end - position);
                buffer.get(into, offset, count);
                position += count;
                return count;
            }

            @Override
            public long skip(long wanted) {
                long count = Math.max(0, Math.min(wanted, end - position));
                position += count;
                return count;
            }
        };
    }

    static Bytes of(byte[] data) {
        return position -> ByteBuffer.wrap(data).position((int) position);
    }
}
