package org.comodulo.io.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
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
    private final AtomicReferenceArray<@Nullable Block> cache;

    /** Opens one of some files that share the memory of one cache. */
    FileBytes(Path path, int among) throws IOException {
        cache = new AtomicReferenceArray<>(Math.max(2, CACHED_BLOCKS / among));
        name = FileNames.name(path);
        size = Files.size(path);
        file = new RandomAccessFile(path.toFile(), "r");
    }

    /** Opens a file for a recording, and closes it again if no recording comes of it. */
    public static Recording open(Path path, Opener opener) throws IOException {
        FileBytes file = new FileBytes(path, 1);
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

    /** Looks into a file, and closes it again. */
    public static <T> T peek(Path path, Function<FileBytes, T> look) throws IOException {
        FileBytes file = new FileBytes(path, CACHED_BLOCKS);
        try {
            return look.apply(file);
        } finally {
            file.close();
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
        int slot = (int) (index % cache.length());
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

    /** Whether the file begins with a signature, each of whose characters stands for one byte. */
    public boolean startsWith(String signature) {
        return size >= signature.length() && Texts.startsWith(read(0, signature.length()), signature);
    }

    /** Reads part of a header, whose numbers are little-endian. A file that ends before it is refused. */
    public ByteBuffer header(long position, int length) {
        if (length < 0 || position < 0 || position + length > size) {
            throw Failures.damaged(name, "it ends inside a header");
        }
        return ByteBuffer.wrap(read(position, length)).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A stream over part of the file. It needs no closing. */
    public InputStream stream(long from, long length) {
        return between(from, Math.min(size, from + length));
    }

    public synchronized void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw Failures.reading(name, e);
        }
    }
}
