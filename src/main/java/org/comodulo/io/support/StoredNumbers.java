package org.comodulo.io.support;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Numbers of one type that begin at some byte of a file or a buffer.
 *
 * @param unitBytes the bytes in one unit of distance
 */
public record StoredNumbers(Bytes bytes, long offsetBytes, NumberType type, ByteOrder order, int unitBytes)
        implements NumberStore {

    /** Numbers whose distances are counted in numbers. */
    public StoredNumbers(Bytes bytes, long offsetBytes, NumberType type, ByteOrder order) {
        this(bytes, offsetBytes, type, order, type.bytes());
    }

    /** Little-endian numbers among other things in a file, whose distances are counted in bytes from its start. */
    public static StoredNumbers byBytes(Bytes bytes, NumberType type) {
        return new StoredNumbers(bytes, 0, type, ByteOrder.LITTLE_ENDIAN, 1);
    }

    @Override
    public int decode(long index, long step, double[] values, int from, int wanted) {
        ByteBuffer buffer = bytes.at(offsetBytes + index * unitBytes).order(order);
        long stepBytes = step * unitBytes;
        int count = (int) Math.min(wanted, (buffer.remaining() - type.bytes()) / stepBytes + 1);
        if (type == NumberType.INT16 && stepBytes == Short.BYTES) {
            // Every page of an EDF file comes this way, and a bulk copy is several times faster.
            short[] run = new short[count];
            buffer.asShortBuffer().get(run);
            for (int i = 0; i < count; i++) {
                values[from + i] = run[i];
            }
            return count;
        }
        int at = buffer.position();
        for (int i = 0; i < count; i++) {
            values[from + i] = type.get(buffer, (int) (at + i * stepBytes));
        }
        return count;
    }
}
