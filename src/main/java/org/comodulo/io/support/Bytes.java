package org.comodulo.io.support;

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

    static Bytes of(byte[] data) {
        return position -> ByteBuffer.wrap(data).position((int) position);
    }
}
