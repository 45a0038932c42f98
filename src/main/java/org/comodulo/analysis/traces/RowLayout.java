package org.comodulo.analysis.traces;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.comodulo.plot.Frame;

/** Where the rows of a page lie between the top and the bottom of a frame, with the gaps between electrodes. */
final class RowLayout {
    /** A gap's height, in rows. */
    private static final double GAP = 0.8;

    private final Frame frame;
    private final double[] middles;
    private final double height;

    RowLayout(Frame frame, List<TracePage.Row> rows, Set<String> gapsAbove) {
        this.frame = frame;
        middles = new double[rows.size()];
        double used = 0;
        for (int i = 0; i < middles.length; i++) {
            used += i > 0 && gapsAbove.contains(rows.get(i).channel().name()) ? 1 + GAP : 1;
            middles[i] = used - 0.5;
        }
        height = (frame.bottom() - frame.top()) / used;
    }

    Frame frame() {
        return frame;
    }

    /** The distance between the baselines of neighbouring rows. */
    double height() {
        return height;
    }

    double middle(int row) {
        return frame.top() + middles[row] * height;
    }

    /** The row nearest a height; empty beneath the rows. */
    OptionalInt rowAt(double py) {
        int nearest = 0;
        for (int i = 1; i < middles.length; i++) {
            nearest = Math.abs(middle(i) - py) < Math.abs(middle(nearest) - py) ? i : nearest;
        }
        return py > frame.bottom() || middles.length == 0 ? OptionalInt.empty() : OptionalInt.of(nearest);
    }
}
