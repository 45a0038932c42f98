package org.comodulo.io.matlab;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.InflaterInputStream;
import org.comodulo.io.array.Variable;
import org.comodulo.io.support.Bytes;
import org.comodulo.io.support.Failures;
import org.comodulo.io.support.FileBytes;
import org.comodulo.io.support.Heap;

/** Walks through the top-level elements of a MATLAB file, each of which is a variable, compressed or not. */
final class MatFile {
    private static final int COMPRESSED = 15;

    private final FileBytes file;
    private final ByteOrder order;
    private final Map<Long, Bytes> unpacked = new HashMap<>();
    private long heldBytes;
    private long walkedBytes;

    MatFile(FileBytes file, ByteOrder order) {
        this.file = file;
        this.order = order;
    }

    List<Variable> variables(long start) throws IOException {
        List<Variable> variables = new ArrayList<>();
        for (long position = start; position + Elements.TAG_BYTES <= file.size(); ) {
            Elements in = new Elements(file.name(), file.stream(position, file.size()), order, position);
            Elements.Tag tag = in.tag(file.size());
            if (tag.type() == COMPRESSED) {
                readCompressed(tag, variables);
            } else if (tag.type() == Elements.MATRIX) {
                new MatArrays(in, () -> file, variables).read(tag);
            } else if (tag.type() != 0 || tag.bytes() != 0) {
                throw in.damaged("it holds an element of the unknown type " + tag.type());
            }
            position = tag.type() == COMPRESSED ? tag.start() + tag.bytes() : tag.end();
        }
        return variables;
    }

    private void readCompressed(Elements.Tag packed, List<Variable> variables) throws IOException {
        try (InputStream stream = inflate(packed)) {
            Elements in = new Elements(file.name(), stream, order, 0);
            Elements.Tag tag = in.tag(Long.MAX_VALUE);
            if (tag.type() != Elements.MATRIX) {
                throw in.damaged("a compressed element holds no variable");
            }
            // Listing a structure means unpacking all of it, so the claims are checked before that.
            walkedBytes += tag.bytes();
            Heap.requirePlausible(file.name(), file.size(), walkedBytes);
            Supplier<Bytes> source =
                    () -> unpacked.computeIfAbsent(packed.start(), key -> unpack(packed, tag.start() + tag.bytes()));
            new MatArrays(in, source, variables).read(tag);
        }
    }

    private Bytes unpack(Elements.Tag packed, long bytes) {
        heldBytes += bytes;
        Heap.require(file.name(), heldBytes);
        try (InputStream stream = inflate(packed)) {
            return Bytes.of(Heap.load(file.name(), stream, bytes));
        } catch (IOException e) {
            throw Failures.reading(file.name(), e);
        }
    }

    private InputStream inflate(Elements.Tag packed) {
        return new BufferedInputStream(new InflaterInputStream(file.stream(packed.start(), packed.bytes())));
    }
}
