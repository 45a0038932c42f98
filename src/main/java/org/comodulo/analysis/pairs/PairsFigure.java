package org.comodulo.analysis.pairs;

import java.util.List;
import java.util.stream.IntStream;
import org.comodulo.analysis.timecourse.HeatFigures;
import org.comodulo.coupling.ChannelMatrix;
import org.comodulo.coupling.Selection;
import org.comodulo.plot.Axis;
import org.comodulo.plot.Cells;
import org.comodulo.plot.Chart;
import org.comodulo.plot.Figure;
import org.comodulo.plot.Labels;
import org.comodulo.plot.Tables;
import org.comodulo.recording.Channel;
import org.jspecify.annotations.Nullable;

/** One measure as colours over pairs of channels. */
public final class PairsFigure {
    private PairsFigure() {}

    /** The amplitude channel runs across, and the phase channel down. */
    public static Figure of(ChannelMatrix matrix, @Nullable Selection selected) {
        List<Channel> channels = matrix.channels();
        int n = channels.size();
        double[][] values = IntStream.range(0, n)
                .mapToObj(column -> IntStream.range(0, n)
                        .mapToDouble(row -> matrix.values()[n - 1 - row][column])
                        .toArray())
                .toArray(double[][]::new);
        Axis down = HeatFigures.downward("Phase from", channels);
        Cells cells = new Cells(down.range(), n, down.range(), n);
        Chart chart = new Chart(
                "Channel pairs, " + matrix.run().selection().span(),
                Axis.named(
                        "Amplitude from", channels.stream().map(Channel::name).toList()),
                down,
                (x, y) -> "Phase of "
                        + channels.get(HeatFigures.channelAt(n, y)).name() + ", amplitude of "
                        + channels.get(cells.columnAt(x)).name() + ": "
                        + matrix.measure().label() + " " + Labels.number(values[cells.columnAt(x)][cells.rowAt(y)], 3),
                () -> Tables.ofCells(
                        List.of(
                                "phase_channel",
                                "amplitude_channel",
                                matrix.measure().toString()),
                        c -> channels.get(c).name(),
                        c -> channels.get(c).name(),
                        matrix.values()));
        HeatFigures.paint(chart, cells, values, matrix.measure(), matrix.run().selection(), (column, row) -> true);
        if (selected != null) {
            chart.add(cells.outlined(HeatFigures.only(
                    channels.indexOf(selected.amplitude()), n - 1 - channels.indexOf(selected.phase()))));
        }
        return chart;
    }
}
