package org.comodulo.io.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.comodulo.io.support.Heap;
import org.comodulo.io.support.LazySamples;
import org.comodulo.recording.Samples;

/** Rows of numbers that grow in blocks, so that nothing is copied and the memory is checked as it is taken. */
final class Grid {
    private static final int BLOCK = 1 << 15;

    private final String fileName;
    private final int width;
    private final List<double[]> blocks = new ArrayList<>();
    private long size;

    Grid(String fileName, int width) {
        this.fileName = fileName;
        this.width = width;
    }

    void add(double[] row) {
        for (double value : row) {
            if (size == (long) blocks.size() * BLOCK) {
                // The time column is later copied out of the grid, and perhaps copied once more.
                Heap.require(fileName, Double.BYTES * (size + 2 * rows()));
                blocks.add(new double[BLOCK]);
            }
            blocks.get((int) (size / BLOCK))[(int) (size % BLOCK)] = value;
            size++;
        }
    }

    long rows() {
        return size / width;
    }

    void keepRows(long rows) {
        size = rows * width;
    }

    double get(long row, int column) {
        long index = row * width + column;
        return blocks.get((int) (index / BLOCK))[(int) (index % BLOCK)];
    }

    /** The given columns, one after another. */
    Samples columns(int... columns) {
        long rows = rows();
        return view(rows * columns.length, i -> get(i % rows, columns[(int) (i / rows)]));
    }

    /** The given rows, one after another, each made of the given columns. */
    Samples rows(int[] rows, int[] columns) {
        return view(
                (long) rows.length * columns.length,
                i -> get(rows[(int) (i / columns.length)], columns[(int) (i % columns.length)]));
    }

    private static Samples view(long count, LongToDoubleFunction value) {
        return new LazySamples(count, (first, values) -> Arrays.setAll(values, i -> value.applyAsDouble(first + i)));
    }
}
