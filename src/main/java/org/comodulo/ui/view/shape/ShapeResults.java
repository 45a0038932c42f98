package org.comodulo.ui.view.shape;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.comodulo.analysis.traces.CycleMarks;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.dsp.Band;
import org.comodulo.plot.RoundSteps;
import org.comodulo.recording.Span;
import org.comodulo.shape.Cycle;
import org.comodulo.shape.RealityCheck;
import org.comodulo.shape.ShapeSettings;
import org.comodulo.shape.WaveShape;
import org.comodulo.ui.jobs.Jobs;
import org.comodulo.ui.jobs.Live;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.Document;
import org.comodulo.ui.model.Viewport;

/** Keeps the results of the Shape and "Is it real?" tabs, and the marks on the traces, in step with a document. */
public final class ShapeResults {
    /** A single cycle is shown on a page of at most this many. */
    private static final double CYCLES_PER_PAGE = 25;

    private record Inputs(Selection selection, Band slow, Band fast, ShapeSettings how, Settings settings) {}

    private final Document document;
    private final Live<Inputs, WaveShape> shape;
    private final Live<Inputs, WaveShape> compared;
    private final Live<Inputs, RealityCheck> check;
    private final ReadOnlyObjectWrapper<Optional<CycleMarks>> marks = new ReadOnlyObjectWrapper<>(Optional.empty());

    public ShapeResults(Document document, Jobs jobs) {
        this.document = document;
        Live.Computation<Inputs, WaveShape> measure = (in, work, early) ->
                WaveShape.analyse(in.selection(), in.slow(), in.fast(), in.how(), in.settings(), work);
        shape = new Live<>(jobs, "Measuring the cycles", measure);
        compared = new Live<>(jobs, "Measuring the second span", measure);
        check = new Live<>(
                jobs,
                "Weighing the evidence",
                (in, work, early) -> RealityCheck.of(in.selection(), in.slow(), in.fast(), in.settings(), work));
        shape.stateProperty().addListener((property, before, now) -> mark(List.of()));
    }

    public void follow() {
        Choices now = document.choices();
        Document.Page front = document.page().get();
        Function<Span, Inputs> over = span -> new Inputs(
                now.selection().withSpan(span),
                now.slow(),
                now.fast(),
                now.shape().settings(),
                now.filtering().withSeed(now.settings().seed()));
        shape.follow(over.apply(now.selection().span()), front == Document.Page.SHAPE);
        compared.follow(
                over.apply(now.shape().compared().orElse(now.selection().span())),
                front == Document.Page.SHAPE && now.shape().compared().isPresent());
        check.follow(
                new Inputs(
                        now.selection(),
                        now.slow(),
                        now.fast(),
                        ShapeSettings.withDefaults(),
                        now.settingsOn(Document.Page.CHECK)),
                front == Document.Page.CHECK);
        mark(List.of());
    }

    /** Marks the present cycles while their tab is in front. Those picked stay so until the cycles change. */
    private void mark(List<Cycle> picked) {
        marks.set(shape.state()
                .fresh()
                .filter(found -> document.page().get() == Document.Page.SHAPE)
                .map(found -> {
                    List<Cycle> cycles = (document.choices().shape().lowPassed() ? found.lowPassed() : found.raw())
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
    public void pick(List<Cycle> cycles) {
        marks.set(Optional.empty());
        mark(cycles);
        marks.get()
                .filter(now -> !cycles.isEmpty())
                .ifPresent(now -> document.move(before -> {
                    Viewport view =
                            before.revealing(document.recording().channels().indexOf(now.channel()));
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

    public List<Live<?, ?>> all() {
        return List.of(shape, compared, check);
    }

    public Live<?, WaveShape> shape() {
        return shape;
    }

    /** The second span; of use only while one is chosen. */
    public Live<?, WaveShape> compared() {
        return compared;
    }

    public Live<?, RealityCheck> check() {
        return check;
    }

    public ReadOnlyObjectProperty<Optional<CycleMarks>> marks() {
        return marks.getReadOnlyProperty();
    }
}
