package org.comodulo.ui.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import org.comodulo.coupling.Comodulogram;
import org.comodulo.coupling.Coupling;
import org.comodulo.coupling.MapSettings;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.coupling.TroughAverage;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.PowerSpectrum;
import org.comodulo.dsp.Work;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Span;
import org.comodulo.ui.jobs.Jobs;
import org.comodulo.ui.jobs.Live;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.Document;
import org.comodulo.ui.view.compare.CompareResults;
import org.comodulo.ui.view.shape.ShapeResults;
import org.comodulo.ui.view.surfaces.GlmResults;
import org.comodulo.ui.view.timecourse.CourseResults;
import org.comodulo.ui.view.traces.TraceResults;

/** Keeps everything that is computed from a document in step with it. */
public final class Results {
    private static final double SPECTRUM_WINDOW_S = 2;
    private static final int TIME_TO_DRAW_MS = 50;

    /** The spectrum is a guide for choosing bands, so it reads no more of a span than this. */
    private static final double MAX_SPECTRUM_SAMPLES = 4e6;

    private record MapInputs(Selection selection, MapSettings map, Settings settings) {}

    private record PairInputs(Selection selection, Band slow, Band fast, Settings settings, List<Measure> measures) {}

    /** The spectra of the two channels over the span. */
    public record Spectra(Selection selection, PowerSpectrum phase, PowerSpectrum amplitude) {}

    private final Document document;
    private final Live<MapInputs, Comodulogram> map;
    private final Live<PairInputs, Coupling> cell;
    private final Live<PairInputs, Coupling> coupling;
    private final Live<PairInputs, TroughAverage> troughs;
    private final TraceResults traces;
    private final Live<Selection, Spectra> spectra;

    private final GlmResults glm;
    private final CourseResults course;
    private final ShapeResults shape;
    private final CompareResults compare;
    private boolean running;

    public Results(Document document, Jobs jobs) {
        this.document = document;
        map = new Live<>(
                jobs,
                "Comodulogram",
                (in, work, early) -> valuesFirst(
                        in.settings(),
                        work,
                        early,
                        settings -> Comodulogram.compute(in.selection(), in.map(), settings, work)));
        cell = new Live<>(jobs, "Selected bands", Results::pair);
        coupling = new Live<>(jobs, "Coupling", Results::pair);
        troughs = new Live<>(
                jobs,
                "Averaging on troughs",
                (in, work, early) -> TroughAverage.of(in.selection(), in.slow(), in.fast(), in.settings(), work));
        traces = new TraceResults(document, jobs);
        spectra = new Live<>(jobs, null, (in, work, early) -> spectra(in));

        glm = new GlmResults(document, jobs);
        course = new CourseResults(document, jobs);
        shape = new ShapeResults(document, jobs);
        compare = new CompareResults(document, jobs);
        document.viewport().addListener((property, before, now) -> follow());
        document.display().addListener((property, before, now) -> follow());
        document.watch(choices -> follow());
    }

    /** Begins the work. Until then the views have both cores to be built with. */
    public void start() {
        running = true;
        follow();
    }

    private void follow() {
        if (!running) {
            return;
        }
        Choices now = document.choices();
        Selection selection = now.selection();

        Document.Page front = document.page().get();
        Settings tested = now.settingsOn(Document.Page.COMODULOGRAM);
        traces.follow();
        spectra.follow(selection, true);

        cell.follow(
                new PairInputs(
                        selection,
                        now.slow(),
                        now.fast(),
                        tested,
                        List.of(now.map().measure())),
                front == Document.Page.COMODULOGRAM);
        map.follow(new MapInputs(selection, now.map(), tested), front == Document.Page.COMODULOGRAM);
        troughs.follow(
                new PairInputs(
                        selection,
                        now.slow(),
                        now.fast(),
                        now.filtering().withEvokedRemoved(tested.cleaning().removesEvoked()),
                        List.of()),
                front == Document.Page.COUPLING);
        coupling.follow(
                new PairInputs(selection, now.slow(), now.fast(), tested, Measure.CLASSIC),
                front == Document.Page.COUPLING);
        glm.follow();
        course.follow();
        shape.follow();
        compare.follow();
    }

    /**
     * Hands over the untested values, then goes on to the surrogates and the checks for artefacts. Those take every core,
     * so they wait until the values have had time to be drawn; under a dragged band they never start.
     */
    public static <R> R valuesFirst(Settings settings, Work work, Consumer<R> early, Function<Settings, R> analysis) {
        early.accept(analysis.apply(settings.valuesOnly()));
        for (int waitedMs = 0; waitedMs < TIME_TO_DRAW_MS; waitedMs++) {
            work.checkpoint();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
        return analysis.apply(settings);
    }

    private static Coupling pair(PairInputs in, Work work, Consumer<Coupling> early) {
        return valuesFirst(
                in.settings(),
                work,
                early,
                settings -> Coupling.analyse(in.selection(), in.slow(), in.fast(), in.measures(), settings, work));
    }

    private static Spectra spectra(Selection selection) {
        PowerSpectrum phase = spectrum(selection.phase(), selection.span());
        return new Spectra(
                selection,
                phase,
                selection.isWithinChannel() ? phase : spectrum(selection.amplitude(), selection.span()));
    }

    private static PowerSpectrum spectrum(Channel channel, Span span) {
        Span read =
                new Span(span.fromS(), Math.min(span.toS(), span.fromS() + MAX_SPECTRUM_SAMPLES / channel.rateHz()));
        return PowerSpectrum.welch(channel.defect() == null ? channel.readClean(read) : List.of(), SPECTRUM_WINDOW_S)
                .orElseThrow(() -> new BadInputException(
                        "Channel " + channel.name() + " has too little signal in this span for a spectrum."));
    }

    public Live<?, Comodulogram> map() {
        return map;
    }

    /** The map's measure alone, for the chosen bands. */
    public Live<?, Coupling> cell() {
        return cell;
    }

    /** Every measure, for the chosen bands. */
    public Live<?, Coupling> coupling() {
        return coupling;
    }

    public Live<?, TroughAverage> troughs() {
        return troughs;
    }

    public TraceResults traces() {
        return traces;
    }

    public Live<?, Spectra> spectra() {
        return spectra;
    }

    public GlmResults glm() {
        return glm;
    }

    public CourseResults course() {
        return course;
    }

    public ShapeResults shape() {
        return shape;
    }

    public CompareResults compare() {
        return compare;
    }

    private List<Live<?, ?>> all() {
        List<Live<?, ?>> all = new ArrayList<>(List.of(cell, map, troughs, coupling, spectra));
        all.addAll(traces.all());
        all.addAll(glm.all());
        all.addAll(course.all());
        all.addAll(shape.all());
        all.addAll(compare.all());
        return all;
    }

    /** Takes up whatever the user cancelled. */
    public void resume() {
        all().forEach(Live::resume);
    }

    public void dispose() {
        running = false;
        traces.dispose();
        all().forEach(Live::dispose);
    }
}
