package org.comodulo.io.hdf5;

import io.jhdf.checksum.ChecksumUtils;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.comodulo.io.support.Failures;
import org.comodulo.io.support.FileBytes;
import org.comodulo.io.support.Heap;
import org.comodulo.io.support.Texts;
import org.comodulo.recording.BadInputException;

/**
 * Reads the structures of an HDF5 file by their addresses.
 *
 * @param base the position in the file from which addresses count
 * @param addressBytes the size of an address
 * @param lengthBytes the size of a length
 */
record Blocks(FileBytes file, long base, int addressBytes, int lengthBytes, ChunkCache cache) {
    /** The address of something that was never written. */
    static final long NOWHERE = -1;

    static final int CHECKSUM_BYTES = 4;

    /** A signature, a version and the kind of element begin every block of an index. */
    static final int OPENING_BYTES = 6;

    /** Some bytes, which must lie inside the file. */
    byte[] bytes(long address, long count) {
        if (address < 0 || count < 0 || count > file.size() - base - address) {
            throw damaged();
        }
        Heap.require(file.name(), count);
        return file.read(base + address, Math.toIntExact(count));
    }

    /** A block of this many bytes before its checksum, positioned after its signature. Pages have no signature. */
    ByteBuffer checked(long address, long count, String signature) {
        byte[] block = cache.get(address, -count - 1, () -> {
            byte[] body = bytes(address, count);
            int checksum = ByteBuffer.wrap(bytes(address + count, CHECKSUM_BYTES))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .getInt();
            if (!Texts.startsWith(body, signature) || checksum != ChecksumUtils.checksum(body)) {
                throw damaged();
            }
            return body;
        });
        return ByteBuffer.wrap(block).position(signature.length());
    }

    /** The address at a position of a block. */
    long address(ByteBuffer block, long at) {
        long address = number(block, at, addressBytes);
        return address == -1L >>> (Long.SIZE - Byte.SIZE * addressBytes) ? NOWHERE : address;
    }

    static long number(ByteBuffer block, long at, int bytes) {
        long number = 0;
        for (int i = bytes - 1; i >= 0; i--) {
            number = (number << Byte.SIZE) | (block.get(Math.toIntExact(at + i)) & 0xff);
        }
        return number;
    }

    /** A bit of the map that says which pages were written. The first bit is the highest of its byte. */
    static boolean isSet(ByteBuffer block, long mapAt, long bit) {
        return (block.get(Math.toIntExact(mapAt + bit / Byte.SIZE)) & (0x80 >> (int) (bit % Byte.SIZE))) != 0;
    }

    BadInputException damaged() {
        return Failures.damaged(file.name(), "the index of a dataset's chunks is broken");
    }
}
