package org.comodulo.report;

import static org.comodulo.recording.Numbers.format;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.comodulo.analysis.Citation;
import org.comodulo.coupling.AmplitudeWidth;
import org.comodulo.coupling.Comodulogram;
import org.comodulo.coupling.Coupling;
import org.comodulo.coupling.GlmCoupling;
import org.comodulo.coupling.Grid;
import org.comodulo.coupling.MapSettings;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Ranking;
import org.comodulo.coupling.Run;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.coupling.Windows;
import org.comodulo.dsp.Filter;
import org.comodulo.dsp.Notch;
import org.comodulo.dsp.Notches;
import org.comodulo.io.Version;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Words;
import org.comodulo.shape.Lean;
import org.comodulo.shape.RealityCheck;
import org.comodulo.shape.ShapeSettings;
import org.comodulo.shape.WaveShape;
import org.comodulo.stats.Ratio;

/** A methods paragraph for a manuscript. It tells of the analyses that gave a result, with the settings they used. */
final class MethodsText {
    private final ReportResults results;
    private final StudyReport.Request request;
    private final List<String> sentences = new ArrayList<>();
    private final Set<Citation> cited = EnumSet.noneOf(Citation.class);

    MethodsText(ReportResults results) {
        this.results = results;
        request = results.request();
        data();
        preparation(request.source().settings());
        filters(request.settings());
        results.map().result().filter(map -> map.peak().isPresent()).ifPresent(this::map);
        results.pair()
                .result()
                .filter(pair -> pair.estimate(request.map().measure()).obstacle() == null)
                .ifPresent(this::pair);
        results.models().result().filter(models -> models.fitted() != null).ifPresent(this::models);
        results.shape().result().filter(shape -> !shape.raw().isEmpty()).ifPresent(this::shape);
        results.check()
                .result()
                .filter(check -> check.findings().coupling().profile() != null && check.summary() != Lean.NO_COUPLING)
                .ifPresent(this::evidence);
        results.ranking().flatMap(Attempt::result).ifPresent(this::ranking);
        if (request.settings().surrogates() + request.modelSettings().surrogates() > 0) {
            say("Surrogate p-values are (1 + k)/(1 + n), where k of the n surrogates reached the observed value.");
        }
        say("The random seed was " + request.settings().seed() + ".");
    }

    String paragraph() {
        return String.join(" ", sentences);
    }

    List<String> references() {
        return cited.stream().map(Citation::reference).toList();
    }

    private void say(String sentence) {
        sentences.add(sentence);
    }

    private String cite(Citation citation) {
        cited.add(citation);
        return " (" + citation.inText() + ")";
    }

    private void data() {
        Selection data = request.selection();
        Function<Channel, String> named =
                channel -> "channel " + channel.name() + " (sampled at " + format(channel.rateHz()) + " Hz)";
        say("Cross-frequency coupling was analysed with Comodulo " + Version.number() + " from "
                + format(data.span().fromS()) + " to " + format(data.span().toS()) + " s of "
                + (data.isWithinChannel()
                        ? named.apply(data.phase())
                        : "the recording, with phase from " + named.apply(data.phase()) + " and amplitude from "
                                + named.apply(data.amplitude()))
                + ".");
    }

    private void preparation(Map<String, Object> source) {
        Function<String, Optional<String>> listed = key -> Optional.ofNullable(source.get(key))
                .map(value -> listed(value, key.equals("badSpans")))
                .filter(text -> !text.isBlank());
        listed.apply("simulator")
                .ifPresent(name -> say(
                        "The signal was made by the " + name + " simulator, with seed " + source.get("simulationSeed")
                                + (source.containsKey("intoChannel") ? ", on a recorded background." : ".")));
        listed.apply("montage").ifPresent(montage -> say("The montage was: " + SettingWords.montage(source) + "."));
        listed.apply("badChannels").ifPresent(names -> say("These channels were marked as bad: " + names + "."));
        listed.apply("transients")
                .ifPresent(
                        choice -> say(
                                "The few largest broadband transients, in which the envelopes of adjacent octaves together passed 5 local medians, were marked as bad."));
        listed.apply("badSpans")
                .ifPresent(
                        spans -> say("Spans marked as bad were left out, and never filtered across: " + spans + "."));
    }

    /** A setting in words. Among spans, a pair of numbers is a start and an end. */
    private static String listed(Object value, boolean spans) {
        if (!(value instanceof Collection<?> items)) {
            return value.toString();
        }
        List<?> list = List.copyOf(items);
        if (spans && list.size() == 2 && list.get(0) instanceof Number from && list.get(1) instanceof Number to) {
            return format(from.doubleValue(), 9) + "-" + format(to.doubleValue(), 9) + " s";
        }
        return list.stream().map(item -> listed(item, spans)).collect(Collectors.joining(", "));
    }

    private void filters(Settings settings) {
        if (settings.notch() != Notch.NONE) {
            say("Mains interference was removed with a notch at "
                    + settings.notch().mainsHz() + " Hz and its harmonics.");
        }
        Notches notches = settings.notches();
        if (!notches.linesHz().isEmpty()) {
            say("Narrow lines were removed with notches at "
                    + Words.list(
                            notches.linesHz().stream().map(hz -> format(hz, 9)).toList()) + " Hz.");
        }
        if (!notches.isEmpty()) {
            say("Each notch was " + format(notches.widthHz()) + " Hz wide at half gain.");
        }
        if (settings.cleaning().removesEvoked()) {
            say(
                    "For the comodulogram and the measure in the chosen bands, the times at which the trials shared an evoked response were left out.");
        }
        Filter filter = settings.filter();
        String cycles = format(filter.phaseCycles()) + " (phase) and " + format(filter.amplitudeCycles())
                + " (amplitude) cycles";
        String fir = " FIR filters run forward and backward, of length " + cycles + " of the band's "
                + (filter.cyclesOfCentre() ? "centre frequency" : "lower edge");
        say("Phase and amplitude were taken from the analytic signal of each band, obtained with "
                + switch (filter.kind()) {
                    case COSINE ->
                        "zero-phase frequency-domain filters with raised-cosine edges and half gain at the band's limits";
                    case FIR -> "Hamming-window" + fir;
                    case FIRLS -> "least-squares" + fir;
                    case MORLET -> "Morlet wavelets at the band's centre, of width " + cycles;
                }
                + ".");
        say("Samples within the filters' reach of a gap or of either end of the recording were left out.");
    }

    private String measure(Measure measure) {
        return switch (measure) {
            case TORT -> "the modulation index over 18 phase bins" + cite(Citation.TORT);
            case MVL -> "the mean vector length" + cite(Citation.CANOLTY);
            case OZKURT -> "the normalised mean vector length" + cite(Citation.OZKURT);
            case PLV -> "the phase-locking value" + cite(Citation.PENNY);
            case ESC -> "the envelope-to-signal correlation" + cite(Citation.PENNY);
            case NESC -> "the normalised envelope-to-signal correlation" + cite(Citation.PENNY);
            case AEC -> "the correlation of the two amplitude envelopes" + cite(Citation.PENNY);
            case GLM_R2 ->
                "the share of the envelope's variance that a linear model of the phase explains" + cite(Citation.PENNY);
            case COHERENCE -> "the coherence of the signal with the fast band's power" + cite(Citation.ONSLOW);
            case R_PAC, R_AAC ->
                measure.label() + " with " + request.settings().splines() + " splines" + cite(Citation.NADALIN);
        };
    }

    private String surrogates(Run run) {
        Settings settings = run.settings();
        return settings.surrogates()
                + switch (settings.surrogate()) {
                    case BLOCKS ->
                        " surrogates made by cutting the envelope at random into " + settings.blocksFor(run.analysedS())
                                + " blocks and reordering them" + cite(Citation.ONSLOW);
                    case SHIFT ->
                        " surrogates made by shifting the envelope circularly by a random offset"
                                + cite(Citation.GERBER);
                    case AAFT ->
                        " amplitude-adjusted Fourier transform surrogates of the fast band" + cite(Citation.THEILER);
                    case TRIALS -> " surrogates made by pairing each trial's phase with another trial's envelope";
                };
    }

    static String centres(Grid grid) {
        return grid.size() == 1
                ? format(grid.firstHz()) + " Hz"
                : format(grid.firstHz()) + " to " + format(grid.centreHz(grid.size() - 1)) + " Hz in steps of "
                        + format(grid.stepHz()) + " Hz";
    }

    private void map(Comodulogram map) {
        MapSettings layout = map.map();
        Settings settings = map.run().settings();
        long masked = map.cells().stream().filter(Comodulogram.Cell::isMasked).count();
        say("A comodulogram of " + measure(layout.measure()) + " was computed over "
                + format(map.run().analysedS(), 4) + " s, for phase bands " + format(layout.phaseWidthHz())
                + " Hz wide centred at "
                + centres(layout.phase()) + " and amplitude bands "
                + (layout.amplitudeWidth() instanceof AmplitudeWidth.Adaptive
                        ? "twice as wide as the phase frequency,"
                        : format(layout.amplitudeWidthHz(layout.phase().firstHz())) + " Hz wide")
                + " centred at " + centres(layout.amplitude())
                + (masked == 0
                        ? "."
                        : "; " + masked + " of its " + map.cells().size()
                                + " cells could not be computed and were left out."));
        if (settings.surrogates() == 0) {
            say("Its cells were not tested for significance.");
            return;
        }
        say("Each cell was tested" + (layout.measure().isSigned() ? " on its absolute value" : "") + " against "
                + surrogates(map.run()) + ", at p ≤ " + format(settings.level())
                + switch (layout.correction()) {
                    case MAX -> " after correction across cells by the maximum of the standardised statistic.";
                    case FDR -> " after Benjamini-Hochberg control of the false discovery rate across cells.";
                    case BONFERRONI -> " after Bonferroni correction across cells.";
                    case CLUSTER ->
                        " by a cluster-mass test" + cite(Citation.MARIS)
                                + ": cells above their own 95th percentile were joined along their edges, and each cluster's summed standardised score was ranked among the largest of each surrogate map. The test applies to a cluster as a whole, and not to each of its cells.";
                    case NONE -> " with no correction for the number of cells.";
                });
    }

    private void pair(Coupling pair) {
        say("Further analyses used the phase of " + pair.slow() + " and the amplitude of " + pair.fast()
                + (results.bandsFromMap().isPresent()
                        ? ", the bands of the comodulogram's strongest cell; their p-values do not allow for that selection."
                        : "."));
        if (results.map().result().flatMap(Comodulogram::peak).isPresent()) {
            Settings settings = pair.run().settings();
            say("The same measure was computed in these bands over "
                    + format(pair.run().analysedS(), 4) + " s"
                    + (settings.surrogates() == 0
                            ? "."
                            : " and tested against the same kind and number of surrogates, with no correction."));
        } else {
            say("In these bands, " + measure(request.map().measure()) + " was computed over "
                    + format(pair.run().analysedS(), 4) + " s" + tested(pair.run()) + ".");
        }
    }

    private String tested(Run run) {
        return run.settings().surrogates() == 0 ? ", with no test" : " and tested against " + surrogates(run);
    }

    private void models(GlmCoupling models) {
        Run run = models.coupling().run();
        say("The fast envelope was modelled by gamma generalised linear models with a log link, on the slow phase ("
                + run.settings().splines() + " periodic splines), on the slow amplitude, and on both"
                + cite(Citation.NADALIN) + ".");
        say("From these, phase-amplitude coupling (R_PAC) and amplitude-amplitude coupling (R_AAC) were computed"
                + tested(run) + "; their 95% intervals come from "
                + (request.interval() == GlmCoupling.IntervalKind.BLOCKS
                        ? "a jackknife and a wild bootstrap over blocks of time."
                        : "normal draws of the coefficients, which take the samples to be independent."));
    }

    private void shape(WaveShape shape) {
        ShapeSettings how = shape.settings();
        double rateHz = request.selection().phase().rateHz();
        say("The shape of the " + shape.slow()
                + " wave was described by the extrema sharpness ratio, with sharpness taken "
                + format(1000 * how.widthSamples(rateHz) / rateHz, 3)
                + " ms to each side of an extremum, and by the rise-decay steepness ratio" + cite(Citation.COLE)
                + (how.thresholdPercent() > 0
                        ? ", leaving out the " + format(how.thresholdPercent())
                                + "% of cycles with the least slow amplitude"
                        : "")
                + (shape.lowPassed().isEmpty()
                        ? ""
                        : ", before and after a " + format(how.lowPassHz()) + " Hz low-pass")
                + "; their 95% intervals come from " + Ratio.DRAWS + " block bootstrap draws of the cycles.");
    }

    private void ranking(Ranking ranking) {
        Windows windows = ranking.course().request().windows();
        say("On each of " + ranking.ranks().size() + " channels, "
                + (ranking.measure() instanceof Measure known
                        ? measure(known)
                        : ranking.measure().label())
                + " was computed in windows of " + format(windows.windowS()) + " s at steps of "
                + format(windows.stepS())
                + " s. The channels were ranked, with no test, by its mean"
                + (ranking.measure().isSigned() ? " absolute value" : "")
                + " over the windows centred in " + ranking.span()
                + (ranking.baseline() == null
                        ? "."
                        : " that did not touch the baseline, " + ranking.baseline()
                                + ", less that over the windows centred in the baseline."));
    }

    private void evidence(RealityCheck check) {
        say("Since a non-sinusoidal wave can produce coupling by itself" + cite(Citation.GERBER)
                + ", the data were examined for signs of that, chiefly the bicoherence of the fast activity with slower activity, phase locking of the fast bursts and the bandwidth of the modulated activity"
                + (check.run().settings().surrogates() == 0
                        ? "."
                        : ", using " + check.run().settings().surrogates() + " surrogates."));
    }
}
