package org.comodulo.io.hdf5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.comodulo.io.Fixtures.values;
import static org.comodulo.io.Fixtures.write;

import io.jhdf.checksum.ChecksumUtils;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.comodulo.io.Packer;
import org.comodulo.io.Recordings;
import org.comodulo.io.support.FileBytes;
import org.comodulo.recording.Recording;
import org.comodulo.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An extensible array that is laid out after the HDF5 specification, since jHDF cannot write one. */
class ChunkListTest {
    private static final long NONE = -1;
    private static final int INDEX_AT = 1000;
    private static final int SECONDARY_AT = 2000;
    private static final int PAGED_AT = 3000;
    private static final int DIRECT_AT = 4000;

    @TempDir
    Path folder;

    private final ByteBuffer file = ByteBuffer.allocate(5000).order(ByteOrder.LITTLE_ENDIAN);

    private void put(int at, Packer block) {
        file.position(at).put(block.toBytes()).putInt(ChecksumUtils.checksum(block.toBytes()));
    }

    private static Packer opening(String signature) {
        return new Packer().text(signature, 6).longs(0);
    }

    /**
     * Two entries in the index block, data blocks of at least 2, and pages of 2. Entries 2 and 3 are group 0, and 4 to 7
     * group 1. Entries 8 to 15 are group 2, the first with a secondary block. Of its second data block, only the second
     * page is written. Each entry is 100 plus its place.
     */
    private Path layOut() {
        put(
                0,
                new Packer()
                        .text("EAHD", 6)
                        .bytes((byte) 8, (byte) 8, (byte) 2, (byte) 2, (byte) 2, (byte) 1)
                        .longs(0, 0, 0, 0, 16, 16, INDEX_AT));
        put(INDEX_AT, opening("EAIB").longs(100, 101, DIRECT_AT, NONE, SECONDARY_AT, NONE, NONE, NONE, NONE, NONE));
        put(DIRECT_AT, opening("EADB").bytes((byte) 0).longs(102, 103));
        put(
                SECONDARY_AT,
                opening("EASB").bytes((byte) 6, (byte) 0b0001_0000, (byte) 0).longs(NONE, PAGED_AT));
        put(PAGED_AT, opening("EADB").bytes((byte) 10));
        put(PAGED_AT + 15 + 4 + 20, new Packer().longs(114, 115));
        return write(folder, "a.h5", file.array());
    }

    private static List<Long> entries(Path path) throws IOException {
        return FileBytes.peek(path, bytes -> {
            ChunkList list = new ChunkList(new Blocks(bytes, 0, 8, 8, new ChunkCache()), 0, true);
            return LongStream.range(0, 17)
                    .mapToObj(i -> list.entry(i)
                            .map(entry -> Blocks.number(entry, 0, 8))
                            .orElse(0L))
                    .toList();
        });
    }

    @Test
    void entriesAreFoundInEveryKindOfBlockAndUnwrittenOnesKeepTheirPlaces() throws IOException {
        assertThat(entries(layOut()))
                .containsExactly(100L, 101L, 102L, 103L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 0L, 114L, 115L, 0L);
    }

    @Test
    void aChangedEntryFailsItsChecksum() {
        layOut();
        file.put(DIRECT_AT + 15, (byte) 7);
        assertThatThrownBy(() -> entries(write(folder, "a.h5", file.array()))).hasMessageContaining("damaged");
    }

    /** HDF5 wrote this file, whose last chunk is the first that lies in a page. */
    @Test
    void aFileOfManyChunksIsReadToItsEnd() {
        try (Recording recording = Recordings.open(Shared.file("faults/many-chunks.nwb"))) {
            assertThat(values(recording.channel("#1"))).hasSize(131_061).doesNotContain(Double.NaN);
        }
    }
}
