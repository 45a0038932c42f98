package org.comodulo.ui.model;

import java.util.List;
import org.comodulo.analysis.compare.ChannelGrid;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.TrialSet;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;

/**
 * What the Compare tab adds to the selection, as it was typed. It is read against whatever recording is open.
 *
 * @param a condition A's trials, as {@link TrialSet#parse} reads them; blank until they are chosen
 * @param windowA seconds from each onset, such as {@code 0:1.5}; blank for each trial's own length
 * @param b blank for A's trials
 * @param windowB blank for A's window
 * @param channels as {@link Recording#channelsIn} reads them; blank for the selected channel or pair
 * @param grid rows and columns, such as {@code 8x8}; blank for a strip
 */
public record CompareChoices(
        String a, String windowA, String b, String windowB, String channels, String grid, Measure measure) {
    public static final CompareChoices USUAL = new CompareChoices("", "", "", "", "all", "", Measure.TORT);

    /** @throws BadInputException if a window or the grid cannot be read */
    public CompareChoices {
        TrialSet.parseWindow(windowA);
        TrialSet.parseWindow(windowB);
        if (!grid.isBlank()) {
            ChannelGrid.parse(grid);
        }
    }

    /** Until trials are chosen, an epoched channel has its odd trials compared with its even ones. */
    public CompareChoices startedOn(Channel channel) {
        return a.isBlank() && b.isBlank() && TrialSet.isEpoched(channel)
                ? withTrials(0, "odd").withTrials(1, "even")
                : this;
    }

    /** {@code side} is 0 for A and 1 for B, here and below. */
    public String trials(int side) {
        return side == 0 ? a : b;
    }

    public String window(int side) {
        return side == 0 ? windowA : windowB;
    }

    public CompareChoices withTrials(int side, String text) {
        return new CompareChoices(
                side == 0 ? text : a, windowA, side == 0 ? b : text, windowB, channels, grid, measure);
    }

    public CompareChoices withWindow(int side, String text) {
        return new CompareChoices(
                a, side == 0 ? text : windowA, b, side == 0 ? windowB : text, channels, grid, measure);
    }

    public CompareChoices withChannels(String text) {
        return new CompareChoices(a, windowA, b, windowB, text, grid, measure);
    }

    public CompareChoices withGrid(String text) {
        return new CompareChoices(a, windowA, b, windowB, channels, text, measure);
    }

    public CompareChoices withMeasure(Measure value) {
        return new CompareChoices(a, windowA, b, windowB, channels, grid, value);
    }

    /**
     * A's trials, and B's if anything of B is given.
     *
     * @throws BadInputException if the recording does not have them
     */
    public List<TrialSet> sets(List<Annotation> annotations, Channel channel) {
        if (a.isBlank()) {
            throw new BadInputException(
                    "Choose the trials of conditions A and B above. " + TrialSet.offer(annotations, channel));
        }
        TrialSet first = TrialSet.parse(a, TrialSet.parseWindow(windowA), annotations, channel);
        if (b.isBlank() && windowB.isBlank()) {
            return List.of(first);
        }
        return List.of(
                first,
                TrialSet.parse(
                        b.isBlank() ? a : b,
                        TrialSet.parseWindow(windowB.isBlank() ? windowA : windowB),
                        annotations,
                        channel));
    }
}
