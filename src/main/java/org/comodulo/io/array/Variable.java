package org.comodulo.io.array;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.comodulo.io.support.NumberStore;

/** Something that a file holds under a name. A field of a structure is named {@code structure.field}. */
public sealed interface Variable {
    String name();

    /** The name without the structures around it. */
    default String field() {
        return name().substring(name().lastIndexOf('.') + 1);
    }

    /** The structures around the name, with a final dot; empty at the top level. */
    default String scope() {
        return name().substring(0, name().lastIndexOf('.') + 1);
    }

    /** Something that is no signal, described by a phrase such as "complex numbers". */
    record Other(String name, String contents) implements Variable {}

    /** The cells of a cell array, or one field of each in an array of structures. They are read when asked for. */
    record Nested(String name, String contents, Supplier<List<Variable>> items) implements Variable {}

    /** A list of strings, which may name the channels. */
    record Labels(String name, List<String> labels) implements Variable {}

    /**
     * An array of real numbers.
     *
     * @param shape the length of each axis; those of length 1 are dropped
     * @param columnMajor whether the first index varies fastest, as in MATLAB and Fortran
     * @param data fetches the numbers, which may mean unpacking them
     */
    record Numeric(String name, List<Long> shape, boolean columnMajor, Supplier<NumberStore> data) implements Variable {
        public Numeric {
            shape = shape.stream().filter(length -> length != 1).toList();
        }

        /** The number of elements of a shape, or {@code Long.MAX_VALUE} if that is more. */
        public static long size(List<Long> shape) {
            return (long) shape.stream().mapToDouble(Long::doubleValue).reduce(1, (a, b) -> a * b);
        }

        public long size() {
            return size(shape);
        }

        long longestAxis() {
            return shape.stream().max(Comparator.naturalOrder()).orElse(1L);
        }

        /** The distance, in numbers, between neighbours along an axis. */
        long stride(int axis) {
            return size(columnMajor ? shape.subList(0, axis) : shape.subList(axis + 1, shape.size()));
        }

        public double[] values() {
            return data.get().run(0, 1, size()).read(0, Math.toIntExact(size()));
        }

        public String shapeText() {
            return shape.stream().map(String::valueOf).collect(Collectors.joining(" by "));
        }
    }
}
