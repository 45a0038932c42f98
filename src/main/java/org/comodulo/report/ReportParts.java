package org.comodulo.report;

import static org.comodulo.plot.Labels.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.comodulo.analysis.check.EvidenceFigures;
import org.comodulo.analysis.comodulogram.MapFigure;
import org.comodulo.analysis.glm.SurfaceFigure;
import org.comodulo.analysis.pac.PhaseFigure;
import org.comodulo.analysis.pac.PreferredPhase;
import org.comodulo.analysis.pac.SurrogateFigure;
import org.comodulo.analysis.shape.ShapeFigures;
import org.comodulo.analysis.traces.TraceFigure;
import org.comodulo.analysis.traces.TraceGain;
import org.comodulo.analysis.traces.TracePage;
import org.comodulo.coupling.BandTraces;
import org.comodulo.coupling.Comodulogram;
import org.comodulo.coupling.Coupling;
import org.comodulo.coupling.Estimate;
import org.comodulo.coupling.GlmCoupling;
import org.comodulo.coupling.GlmModel;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.PhaseProfile;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.plot.Figure;
import org.comodulo.plot.Labels;
import org.comodulo.plot.export.Article.Block;
import org.comodulo.plot.export.Article.Figures;
import org.comodulo.plot.export.Article.Paragraph;
import org.comodulo.plot.export.Article.Rows;
import org.comodulo.plot.export.Article.Tone;
import org.comodulo.plot.scene.Camera;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Numbers;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Segment;
import org.comodulo.recording.Span;
import org.comodulo.shape.CheckHeadline;
import org.comodulo.shape.Cycles;
import org.comodulo.shape.Extremum;
import org.comodulo.shape.Lean;
import org.comodulo.shape.RealityCheck;
import org.comodulo.shape.Sign;
import org.comodulo.shape.WaveShape;
import org.comodulo.stats.Correction;
import org.comodulo.stats.Interval;

/** The figures and tables of a report, one part for each analysis. */
record ReportParts(ReportResults results) {
    static final String MAP = "Comodulogram";
    static final String PAIR = "Coupling in the chosen bands";
    static final String MODELS = "Surfaces";
    static final String CHECK = "Is it real?";

    /** The traces show about this many slow cycles, so that single ones can be made out. */
    private static final double CYCLES_SHOWN = 25;

    private static final double LONGEST_PAGE_S = 10;
    private static final double SMALL_FIGURE = 210;

    /** The parts by their titles, in order. */
    Map<String, Attempt<List<Block>>> all() {
        Map<String, Attempt<List<Block>>> parts = new LinkedHashMap<>();
        parts.put("Traces", Attempt.of(this::traces));
        Recording recording = results.request().recording();
        if (!recording.annotations().isEmpty()) {
            parts.put(
                    "Annotations",
                    Attempt.of(() -> ReviewParts.annotations(
                            recording, results.request().selection().span())));
        }
        results.ranking()
                .ifPresent(ranking ->
                        parts.put("Channels ranked", ranking.then(found -> ReviewParts.ranking(found, recording))));
        parts.put(MAP, results.map().then(this::map));
        parts.put(PAIR, results.pair().then(this::pair));
        parts.put(MODELS, results.models().then(this::surfaces));
        parts.put("Waveform shape", results.shape().then(ReportParts::shape));
        parts.put(CHECK, results.check().then(this::evidence));
        return parts;
    }

    private List<Block> traces() {
        StudyReport.Request request = results.request();
        Selection data = request.selection();
        Span page = page();
        List<Channel> channels =
                Stream.of(data.phase(), data.amplitude()).distinct().toList();
        Optional<BandTraces> bands = results.bands()
                .then(two -> BandTraces.of(data.withSpan(page), two.slow(), two.fast(), request.settings()))
                .result();
        TracePage shown = new TracePage(
                page,
                channels.stream()
                        .map(channel -> TracePage.Row.read(channel, page))
                        .toList(),
                bands.orElse(new BandTraces(List.of())));
        TraceGain gain = new TraceGain(
                shown.rows().stream()
                        .collect(Collectors.toMap(row -> row.channel().name(), ReportParts::swing)),
                0);
        return List.of(new Figures(
                List.of(new TraceFigure(request.recording(), shown, data, gain, Optional.empty())),
                230,
                "An excerpt of the signal, " + page
                        + ", with its mean removed. Beneath it are the slow band, its phase and the fast band."));
    }

    /** Twice the furthest that a row strays from its mean, so that all of it stays within its height. */
    private static double swing(TracePage.Row row) {
        return row.stretches().stream()
                .flatMapToDouble(stretch -> Arrays.stream(stretch.values()))
                .map(value -> 2 * Math.abs(value - row.offset()))
                .filter(swing -> swing > 0 && Double.isFinite(swing))
                .max()
                .orElse(1);
    }

    /** The middle of the span's longest unbroken stretch, where the filters have signal on both sides. */
    private Span page() {
        Selection data = results.request().selection();
        Segment longest = data.phase().slice(data.span()).segments().stream()
                .max(Comparator.comparingLong(Segment::count))
                .orElseThrow(() -> new BadInputException(
                        "The span " + data.span() + " holds no sample. Choose one that was recorded."));
        double durationS = longest.count() / data.phase().rateHz();
        double wantedS = results.bands()
                .result()
                .map(two -> Math.min(
                        LONGEST_PAGE_S, Math.ceil(CYCLES_SHOWN / two.slow().centreHz())))
                .orElse(LONGEST_PAGE_S);
        double fromS = Math.max(longest.onsetS(), Math.floor(longest.onsetS() + (durationS - wantedS) / 2));
        return new Span(fromS, Math.min(fromS + wantedS, longest.onsetS() + durationS));
    }

    private List<Block> map(Comodulogram map) {
        Comodulogram.Cell peak = map.peak()
                .orElseThrow(() -> new BadInputException(
                        "Every cell is masked. " + map.cells().get(0).estimate().obstacle()));
        long tested = map.cells().stream().filter(cell -> !cell.isMasked()).count();
        String outcome = map.run().settings().surrogates() == 0
                ? "The cells were not tested."
                : "Significant cells, which are outlined: " + map.significantCount() + " of " + tested + "."
                        + (map.map().correction() == Correction.CLUSTER
                                ? " Each cluster is tested as a whole, and not each of its cells."
                                : "");
        return List.of(new Figures(
                List.of(MapFigure.of(map, new MapFigure.Options(false, Double.NaN, peak))),
                320,
                outcome + " The dot marks the strongest" + (map.significantCount() > 0 ? " of them, " : " cell, ")
                        + MapFigure.describe(map, peak) + "."));
    }

    private List<Block> pair(Coupling pair) {
        Measure measure = results.request().map().measure();
        Selection data = pair.run().selection();
        Estimate estimate = pair.estimate(measure);
        PhaseProfile profile = pair.profile();
        if (profile == null || estimate.obstacle() != null) {
            throw new BadInputException(String.valueOf(estimate.obstacle()));
        }
        String quantity = Labels.measure(measure, data);
        List<Figure> figures = new ArrayList<>(List.of(PhaseFigure.of(PreferredPhase.of(pair))));
        if (!Double.isNaN(estimate.p())) {
            figures.add(SurrogateFigure.of("Against surrogates", measure, quantity, estimate));
        }
        return List.of(new Figures(
                figures,
                SMALL_FIGURE,
                "Phase of " + pair.slow() + " and amplitude of " + pair.fast() + ": " + quantity + " "
                        + Labels.estimate(estimate)
                        + (figures.size() > 1 ? ", uncorrected" : "") + ". The preferred phase is "
                        + number(Math.rint(pair.preferredPhaseDeg()), 3)
                        + "°, where 0° is the slow wave's peak"
                        + (profile.hasTwoModes() ? ", but it is unreliable." : ".")));
    }

    private List<Block> surfaces(GlmCoupling models) {
        return List.of(
                new Figures(
                        List.of(SurfaceFigure.of(models, Camera.USUAL, EnumSet.allOf(GlmModel.class))),
                        350,
                        "The fast amplitude that each gamma model predicts. R_PAC is the largest relative gap between the full model and the amplitude model, and R_AAC that between the full model and the phase model."),
                new Rows(
                        List.of("Measure", "Value", "95% interval", "z", "p"),
                        List.of(20, 20, 28, 16, 16),
                        GlmCoupling.MEASURES.stream()
                                .map(measure -> {
                                    Estimate estimate = models.coupling().estimate(measure);
                                    return List.of(
                                            measure.label(),
                                            number(estimate.value(), 3),
                                            ends(models.interval(
                                                    measure, results.request().interval())),
                                            number(estimate.z(), 2),
                                            number(estimate.p(), 2));
                                })
                                .toList()));
    }

    private static List<Block> shape(WaveShape shape) {
        if (shape.raw().isEmpty()) {
            throw new BadInputException(shape.run().warnings().get(0).message());
        }
        ShapeFigures figures = new ShapeFigures(shape, Optional.empty(), false);
        List<List<String>> rows = new ArrayList<>(List.of(ratios("Raw", shape.raw())));
        if (!shape.lowPassed().isEmpty()) {
            rows.add(ratios(Numbers.format(shape.settings().lowPassHz()) + " Hz low-pass", shape.lowPassed()));
        }
        return List.of(
                new Figures(
                        List.of(figures.sharpness(), figures.meanWaveform(Extremum.PEAK)),
                        SMALL_FIGURE,
                        "The sharpness of the peaks and troughs of the " + shape.slow()
                                + " wave, and the mean signal around its peaks. A ratio of 1 is a symmetric wave."),
                new Rows(
                        List.of(
                                "Signal",
                                "Cycles",
                                "Sharpness ratio (ESR)",
                                "95% interval",
                                "Steepness ratio (RDSR)",
                                "95% interval"),
                        List.of(17, 10, 21, 16, 21, 15),
                        rows));
    }

    private static List<String> ratios(String name, WaveShape.View view) {
        Cycles cycles = view.cycles();
        return List.of(
                name,
                Integer.toString(cycles.kept().size()),
                number(cycles.esr().value(), 3),
                ends(cycles.esr().interval()),
                number(cycles.rdsr().value(), 3),
                ends(cycles.rdsr().interval()));
    }

    private List<Block> evidence(RealityCheck check) {
        if (check.findings().coupling().profile() == null) {
            throw new BadInputException(String.valueOf(check.findings().tort().obstacle()));
        }
        if (check.summary() == Lean.NO_COUPLING) {
            return List.of(new Paragraph(
                    CheckHeadline.of(check).finding() + " The signs of its cause are therefore left out.", Tone.BODY));
        }
        List<Block> blocks = new ArrayList<>(List.of(
                new Paragraph((CheckHeadline.of(check).finding() + " " + check.grounds()).strip(), Tone.BODY),
                new Rows(
                        List.of("Sign", "Number", "Points to", "Why"),
                        List.of(22, 17, 13, 48),
                        Sign.inOrderShown().stream()
                                .map(check::evidence)
                                .map(each -> List.of(
                                        each.sign().question()
                                                + (Sign.deciding().contains(each.sign()) ? "" : " (context)"),
                                        each.number(),
                                        check.pointsTo(each),
                                        each.text()))
                                .toList())));
        differences(check).forEach(note -> blocks.add(new Paragraph(note, Tone.SMALL)));
        List<Figure> figures = Stream.of(Sign.BICOHERENCE, Sign.BURST_LOCKING)
                .flatMap(sign -> EvidenceFigures.of(check, sign).stream().limit(1))
                .map(Supplier::get)
                .toList();
        if (!figures.isEmpty()) {
            blocks.add(
                    new Figures(
                            figures,
                            SMALL_FIGURE,
                            "The bicoherence of each frequency with slower activity, which is high where it consists of harmonics, and the fast band's own phase at the top of each burst. A repeating sharp wave tends to give every burst the same phase."));
        }
        return blocks;
    }

    /** Why two of the signs' numbers are not those of the parts above. */
    private List<String> differences(RealityCheck check) {
        List<String> notes = new ArrayList<>();
        String here = test(check.run().settings());
        String above = test(results.request().modelSettings());
        if (!here.equals(above) && results.models().result().isPresent()) {
            notes.add("R_PAC has two p-values because it has two tests: " + here + " here, as for the other signs, and "
                    + above + " under Surfaces. The methods paragraph describes the one under Surfaces.");
        }
        double fixedHz = results.request().shape().lowPassHz();
        check.findings()
                .shape()
                .map(shape -> shape.settings().lowPassHz())
                .filter(hz -> hz != fixedHz && results.shape().result().isPresent())
                .ifPresent(hz -> notes.add("ESR and RDSR are given after two low-passes: " + Numbers.format(hz, 3)
                        + " Hz here, which is set to remove the chosen fast band, and " + Numbers.format(fixedHz)
                        + " Hz under Waveform shape, which is the same for any bands."));
        return notes;
    }

    private static String test(Settings settings) {
        return settings.surrogates() == 0
                ? "no surrogates"
                : settings.surrogates() + " " + settings.surrogate() + " surrogates";
    }

    private static String ends(Interval interval) {
        return Double.isNaN(interval.hi()) ? "–" : number(interval.lo(), 3) + " to " + number(interval.hi(), 3);
    }
}
