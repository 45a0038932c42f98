package org.comodulo.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.comodulo.io.Table;

/** The numbers of figures as tables. */
public final class Tables {
    private Tables() {}

    /** One row for each value: what its first and second index stand for, then the value. */
    public static Table ofCells(
            List<String> header, IntFunction<Object> first, IntFunction<Object> second, double[][] values) {
        return new Table(
                List.of(),
                header,
                IntStream.range(0, values.length)
                        .boxed()
                        .flatMap(i -> IntStream.range(0, values[i].length)
                                .mapToObj(j -> List.of(first.apply(i), second.apply(j), values[i][j])))
                        .toList());
    }

    /** Columns of equal length side by side. */
    public static Table ofColumns(List<String> header, double[]... columns) {
        return new Table(
                List.of(),
                header,
                IntStream.range(0, columns[0].length)
                        .mapToObj(row -> Arrays.stream(columns)
                                .<Object>map(column -> column[row])
                                .toList())
                        .toList());
    }
}
