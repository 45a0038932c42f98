package org.comodulo.analysis.pairs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.comodulo.analysis.BatchRow;
import org.comodulo.analysis.Headlines;
import org.comodulo.analysis.Result;
import org.comodulo.analysis.TextTable;
import org.comodulo.coupling.ChannelMatrix;
import org.comodulo.coupling.Headline;
import org.comodulo.coupling.Selection;
import org.comodulo.io.Table;
import org.comodulo.plot.Figure;
import org.comodulo.plot.export.Provenance;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Words;

/** A measure for every pair of channels, in each form in which it is given out. */
public record PairsResult(ChannelMatrix matrix) implements Result {
    private static final int LISTED = 20;

    /** The values are {@code [phase channel][amplitude channel]}. */
    private record Json(List<String> channels, double[][] value) {}

    private List<String> names() {
        return matrix.channels().stream().map(Channel::name).toList();
    }

    @Override
    public Record json() {
        return new Json(names(), matrix.values());
    }

    @Override
    public Provenance provenance() {
        return new Provenance(matrix.describe(), matrix.run().warnings()).with("channels", names());
    }

    @Override
    public Headline headline() {
        return Headlines.untested(
                "These values show every pair of channels over the span. They are not tested.",
                matrix.run().advice());
    }

    /** The strongest pairs. */
    @Override
    public String text() {
        List<List<Object>> rows = rows().stream()
                .filter(row -> !Double.isNaN(row.value()))
                .sorted(Comparator.comparingDouble(row -> -Math.abs(row.value())))
                .map(row -> List.<Object>of(
                        row.selection().phase().name(),
                        row.selection().amplitude().name(),
                        row.value()))
                .toList();
        return Words.count(matrix.channels().size(), "channel", "channels") + ", "
                + matrix.run().selection().span() + ", phase " + matrix.slow() + ", amplitude " + matrix.fast() + "\n\n"
                + TextTable.first(LISTED, table().header(), rows, "more; --json and --out give them all");
    }

    @Override
    public Table table() {
        return figure().numbers();
    }

    @Override
    public Figure figure() {
        return PairsFigure.of(matrix, null);
    }

    @Override
    public List<BatchRow> rows() {
        List<Channel> channels = matrix.channels();
        List<BatchRow> rows = new ArrayList<>();
        for (int phase = 0; phase < channels.size(); phase++) {
            for (int amplitude = 0; amplitude < channels.size(); amplitude++) {
                rows.add(BatchRow.of(
                        new Selection(
                                channels.get(phase),
                                channels.get(amplitude),
                                matrix.run().selection().span()),
                        matrix.slow(),
                        matrix.fast(),
                        matrix.measure(),
                        matrix.values()[phase][amplitude]));
            }
        }
        return rows;
    }
}
