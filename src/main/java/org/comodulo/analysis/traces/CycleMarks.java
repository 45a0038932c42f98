package org.comodulo.analysis.traces;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.comodulo.plot.Frame;
import org.comodulo.plot.Ink;
import org.comodulo.plot.Pen;
import org.comodulo.recording.Channel;
import org.comodulo.shape.Cycle;
import org.comodulo.shape.Extremum;

/**
 * Peaks and troughs to mark on a channel's trace.
 *
 * @param picked the cycles to highlight
 * @param periodS the length of a typical cycle
 */
public record CycleMarks(Channel channel, List<Cycle> cycles, List<Cycle> picked, double periodS) {
    /** {@code heightAt} gives the trace's place on the paper at a time. */
    void draw(Pen pen, Frame frame, DoubleUnaryOperator heightAt) {
        double halfCycle = (frame.px(periodS) - frame.px(0)) / 2;
        for (Cycle cycle : picked) {
            double last = frame.px(cycle.trough().isPresent() ? cycle.trough().timeS() : cycle.timeS());
            double room = Math.max(1, halfCycle / 2);
            pen.fill(
                    Pen.between(frame.px(cycle.timeS()) - room, frame.top(), last + room, frame.bottom()),
                    pen.colour(Ink.FAST, 0.3));
        }
        double radius = Math.max(1.2, Math.min(3, halfCycle / 1.5));
        for (Cycle cycle : cycles) {
            for (Extremum kind : Extremum.values()) {
                double timeS = cycle.at(kind).timeS();
                if (timeS >= frame.x().min() && timeS < frame.x().max()) {
                    pen.dot(frame.px(timeS), heightAt.applyAsDouble(timeS), radius, pen.colour(ink(kind)), true);
                }
            }
        }
    }

    /** The colour of an extremum, and of the flank that follows it. */
    public static Ink ink(Extremum kind) {
        return kind == Extremum.PEAK ? Ink.ACCENT : Ink.NOTE;
    }
}
