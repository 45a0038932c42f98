package org.comodulo.analysis.traces;

import java.util.List;
import org.comodulo.plot.Ink;
import org.comodulo.plot.Labels;
import org.comodulo.plot.Pen;
import org.comodulo.plot.RoundSteps;
import org.comodulo.recording.Channel;

/** The bars to the right of the traces that give their sensitivity. */
final class ScaleBars {
    private static final double LINE = 12;

    private ScaleBars() {}

    /** A bar beside the first row, and beside each row whose scale differs from the one above. */
    static void draw(Pen pen, RowLayout layout, List<Channel> rows, TraceGain gain) {
        double rowHeight = layout.height();
        double x = layout.frame().right() + 8;
        double freeFrom = 0;
        for (int i = 0; i < rows.size(); i++) {
            Channel channel = rows.get(i);
            if (i > 0 && gain.drawsAlike(channel, rows.get(i - 1))) {
                continue;
            }
            double perRow = gain.perRow(channel);
            double amount = rowHeight > 60
                    ? RoundSteps.step(perRow, -1)
                    : rowHeight < LINE ? RoundSteps.atLeast(perRow * LINE / rowHeight) : perRow;
            double half = rowHeight * amount / perRow / 2;
            double middle = Math.max(layout.middle(i), freeFrom + half);
            freeFrom = middle + half;
            pen.line(x, middle - half, x, middle + half, pen.colour(Ink.TEXT), 1.2);
            pen.line(x - 2, middle - half, x + 2, middle - half, pen.colour(Ink.TEXT), 1.2);
            pen.line(x - 2, middle + half, x + 2, middle + half, pen.colour(Ink.TEXT), 1.2);
            boolean unknown = channel.unit() == null;
            boolean twoLines = unknown
                    && (rowHeight >= 2 * LINE || i + 1 == rows.size() || gain.drawsAlike(channel, rows.get(i + 1)));
            pen.text(
                    pen.fit(
                            Labels.amount(amount, unknown ? (amount == 1 ? "unit" : "units") : channel.unit()),
                            Pen.Type.TICK,
                            TraceFigure.RIGHT - 14),
                    x + 5,
                    twoLines ? middle - LINE / 2 : middle,
                    Pen.LEFT,
                    Pen.Type.TICK);
            if (twoLines) {
                pen.text("(unknown)", x + 5, middle + LINE / 2, Pen.LEFT, Pen.Type.TICK);
            }
        }
    }
}
