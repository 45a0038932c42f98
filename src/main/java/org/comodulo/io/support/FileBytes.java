package org.comodulo.io.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.comodulo.recording.Recording;
import org.jspecify.annotations.Nullable;

/**
 * A file read through a cache of blocks, so that the channels of one page share their disk reads. It uses a {@link
 * RandomAccessFile} because interrupting one reader of a {@code FileChannel} closes it for all.
 */
public final class FileBytes implements Bytes {
    private static final int BLOCK_BYTES = 1 << 14;
    private static final int CACHED_BLOCKS = 1 << 10;

    /** Each block runs this far into the next, so that no number is split between two. */
    private static final int OVERLAP_BYTES = 8;

    private record Block(long index, byte[] data) {}

    /** Makes a recording whose channels read from the file. */
    @FunctionalInterface
    public interface Opener {
        Recording open(FileBytes file) throws IOException;
    }

    private final String name;
    private final RandomAccessFile file;
    private final long size;
    private final AtomicReferenceArray<@Nullable Block> cache = new AtomicReferenceArray<>(CACHED_BLOCKS);

    private FileBytes(Path path) throws IOException {
        name = FileNames.name(path);
        size = Files.size(path);
        file = new RandomAccessFile(path.toFile(), "r");
    }

    /** Opens a file for a recording, and closes it again if no recording comes of it. */
    public static Recording open(Path path, Opener opener) throws IOException {
        FileBytes file = new FileBytes(path);
        boolean opened = false;
        try {
            Recording recording = opener.open(file);
            opened = true;
            return recording;
        } finally {
            if (!opened) {
                file.close();
            }
        }
    }

    /** The file's name, without its folder. */
    public String name() {
        return name;
    }

    public long size() {
        return size;
    }

    @Override
    public ByteBuffer at(long position) {
        long index = position / BLOCK_BYTES;
        long start = index * BLOCK_BYTES;
        int slot = (int) (index % CACHED_BLOCKS);
        Block block = cache.get(slot);
        if (block == null || block.index() != index) {
            block = new Block(index, read(start, (int) Math.min(BLOCK_BYTES + OVERLAP_BYTES, size - start)));
            cache.set(slot, block);
        }
        return ByteBuffer.wrap(block.data()).position((int) (position - start));
    }

    /** Reads straight from the disk, past the cache. */
    public synchronized byte[] read(long position, int length) {
        try {
            byte[] data = new byte[length];
            file.seek(position);
            file.readFully(data);
            return data;
        } catch (IOException e) {
            throw Failures.reading(name, e);
        }
    }

    /** A stream over part of the file. It needs no closing. */
    public InputStream stream(long from, long length) {
        long end = Math.min(size, from + length);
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

    public synchronized void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw Failures.reading(name, e);
        }
    }
}
