package org.comodulo.ui.view.shape;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import org.comodulo.analysis.shape.ShapeAnalysis;
import org.comodulo.analysis.traces.CycleMarks;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.dsp.Band;
import org.comodulo.plot.RoundSteps;
import org.comodulo.recording.Span;
import org.comodulo.shape.Cycle;
import org.comodulo.shape.ShapeSettings;
import org.comodulo.shape.WaveShape;
import org.comodulo.ui.controller.Results;
import org.comodulo.ui.jobs.Live;
import org.comodulo.ui.model.ChoiceModel;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.Page;
import org.comodulo.ui.model.TraceModel;
import org.comodulo.ui.model.Viewport;

/** Keeps the results of the Shape tab, and its marks on the traces, in step with the choices. */
final class ShapeResults {
    /** A single cycle is shown on a page of at most this many. */
    private static final double CYCLES_PER_PAGE = 25;

    private record Inputs(Selection selection, Band slow, Band fast, ShapeSettings how, Settings settings) {}

    private final ChoiceModel choices;
    private final Live<Inputs, WaveShape> shape;
    private final Live<Inputs, WaveShape> compared;
    private final TraceModel traceModel;
    private final Results results;
    private final ObjectProperty<Optional<CycleMarks>> marks;

    ShapeResults(ChoiceModel choices, TraceModel traceModel, Results results) {
        this.traceModel = traceModel;
        this.results = results;
        marks = traceModel.cycleMarks();
        this.choices = choices;
        Live.Computation<Inputs, WaveShape> measure = (in, work, early) ->
                WaveShape.analyse(in.selection(), in.slow(), in.fast(), in.how(), in.settings(), work);
        shape = results.live("Measuring the cycles", measure);
        compared = results.live("Measuring the second span", measure);

        shape.stateProperty().addListener((property, before, now) -> mark(List.of()));
        results.follow(this::follow);
    }

    private void follow(Choices now) {
        boolean wanted = results.isInFront(Page.SHAPE);
        Optional<Span> second = now.own().find(ShapeAnalysis.COMPARE);
        Function<Span, Inputs> over = span -> new Inputs(
                now.selection().withSpan(span),
                now.slow(),
                now.fast(),
                ShapeAnalysis.cycles(now.own()),
                now.filtering().withSeed(now.settings().seed()));
        shape.follow(over.apply(now.selection().span()), wanted);
        compared.follow(over.apply(second.orElse(now.selection().span())), wanted && second.isPresent());
        mark(List.of());
    }

    /** Marks the present cycles while their tab is in front. Those picked stay so until the cycles change. */
    private void mark(List<Cycle> picked) {
        marks.set(shape.state()
                .fresh()
                .filter(found -> results.isInFront(Page.SHAPE))
                .map(found -> {
                    List<Cycle> cycles = (choices.get().own().get(ShapeAnalysis.LOW_PASSED)
                                    ? found.lowPassed()
                                    : found.raw())
                            .cycles()
                            .kept();
                    return marks.get()
                            .filter(old -> picked.isEmpty() && old.cycles().equals(cycles))
                            .orElse(new CycleMarks(
                                    found.run().selection().phase(),
                                    cycles,
                                    picked,
                                    1 / found.slow().centreHz()));
                }));
    }

    /** Highlights cycles on the trace, and brings one into view. None takes the highlight off. */
    void pick(List<Cycle> cycles) {
        marks.set(Optional.empty());
        mark(cycles);
        marks.get()
                .filter(now -> !cycles.isEmpty())
                .ifPresent(now -> traceModel.move(before -> {
                    Viewport view =
                            before.revealing(choices.recording().channels().indexOf(now.channel()));
                    if (cycles.size() == 1) {
                        return view.noLongerThan(RoundSteps.atLeast(CYCLES_PER_PAGE * now.periodS()))
                                .centredOn(cycles.get(0).timeS());
                    }
                    return cycles.stream()
                                    .anyMatch(cycle -> cycle.timeS()
                                                    >= view.page().fromS()
                                            && cycle.timeS() < view.page().toS())
                            ? view
                            : view.centredOn(cycles.get(0).timeS());
                }));
    }

    Live<?, WaveShape> shape() {
        return shape;
    }

    /** The second span; of use only while one is chosen. */
    Live<?, WaveShape> compared() {
        return compared;
    }
}
