package org.comodulo.io.hdf5;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.comodulo.io.support.FileBytes;

/** A file as jHDF wants to read it. Unlike the system's channel, it stays open when a reading thread is interrupted. */
final class HdfBytes implements SeekableByteChannel {
    private static final int CACHED_BYTES = 1 << 12;

    private final FileBytes file;
    private long position;

    HdfBytes(FileBytes file) {
        this.file = file;
    }

    @Override
    public int read(ByteBuffer into) throws IOException {
        if (position < 0 || position >= file.size()) {
            return -1;
        }
        // jHDF asks again at the same position after a short read, so only the end of the file may cause one.
        if (into.remaining() > file.size() - position) {
            throw new EOFException();
        }
        int count = into.remaining();
        into.put(
                count > CACHED_BYTES
                        ? file.read(position, count)
                        : file.stream(position, count).readNBytes(count));
        position += count;
        return count;
    }

    @Override
    public int write(ByteBuffer from) {
        throw new NonWritableChannelException();
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public SeekableByteChannel position(long newPosition) {
        position = newPosition;
        return this;
    }

    @Override
    public long size() {
        return file.size();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    /** The recording closes the file. */
    @Override
    public void close() {}
}
