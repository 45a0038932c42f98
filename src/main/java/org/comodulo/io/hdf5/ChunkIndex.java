package org.comodulo.io.hdf5;

import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.chunked.ChunkedDatasetV4;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.comodulo.recording.BadInputException;

/** Looks chunks up through jHDF, and refuses the datasets in which it would find the wrong ones. */
final class ChunkIndex {
    /** The kinds of index in HDF5 1.10 that give a chunk's place only by its position in a list. */
    private static final Set<Integer> LISTS = Set.of(2, 3, 4);

    private ChunkIndex() {}

    /** The stored bytes of the chunk that starts at a corner, or none if it was never written. */
    static byte[] stored(ChunkedDataset dataset, long[] corner) {
        try {
            ByteBuffer stored = dataset.getRawChunkBuffer(
                    Arrays.stream(corner).mapToInt(Math::toIntExact).toArray());
            byte[] data = new byte[stored.remaining()];
            stored.get(data);
            return data;
        } catch (HdfException e) {
            String message = String.valueOf(e.getMessage());
            if (message.startsWith("No chunk with offset") || message.endsWith(" at address -1")) {
                return new byte[0];
            }
            throw e;
        }
    }

    /**
     * jHDF 0.13 counts through a list by the dataset's present shape, where HDF5 counts by its greatest, and it closes
     * up unwritten chunks. Either would move samples in time; the second shows as a missing last chunk.
     */
    static void requireReliable(String fileName, ChunkedDataset dataset) {
        if (!(dataset instanceof ChunkedDatasetV4 newer)
                || !LISTS.contains((int) newer.getHeader()
                        .getMessageOfType(ChunkedDataLayoutMessageV4.class)
                        .getIndexingType())) {
            return;
        }
        long[] shape = dataset.getDimensionsAsLong();
        long[] greatest = dataset.getMaxSize();
        int[] chunk = dataset.getChunkDimensions();
        long[] lastCorner = IntStream.range(0, shape.length)
                .mapToLong(axis -> (shape[axis] - 1) / chunk[axis] * chunk[axis])
                .toArray();
        boolean countedAlike = IntStream.range(1, shape.length)
                .allMatch(axis -> greatest[axis] > 0 && greatest[axis] <= lastCorner[axis] + chunk[axis]);
        if (!countedAlike || stored(dataset, lastCorner).length == 0) {
            throw new BadInputException(dataset.getName() + " in " + fileName + " is partly unwritten or has room to"
                    + " grow, in a form of HDF5 that cannot be read reliably. Copy it with h5repack -l CONTI.");
        }
    }
}
