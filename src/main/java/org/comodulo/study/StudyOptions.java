package org.comodulo.study;

import java.util.List;
import java.util.stream.Stream;
import org.comodulo.analysis.BandOptions;
import org.comodulo.analysis.Option;
import org.comodulo.analysis.SettingsOptions;
import org.comodulo.analysis.Syntax;
import org.comodulo.analysis.TestOptions;
import org.comodulo.analysis.Values;
import org.comodulo.analysis.states.StateRule;
import org.comodulo.analysis.timecourse.TimeCourseAnalysis;
import org.comodulo.coupling.Grid;
import org.comodulo.coupling.MapSettings;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Settings;
import org.comodulo.coupling.WindowMeasure;
import org.comodulo.dsp.Band;
import org.comodulo.recording.Montage;
import org.comodulo.recording.Review;
import org.comodulo.stats.Relabellings;
import org.comodulo.stats.Surrogate;

/** The options of a study. Its command, its file and "Copy as command" all follow from these. */
public final class StudyOptions {
    private static final Option.Scope OWN = Option.Scope.ANALYSIS;

    public static final Option<Band> PHASE = BandOptions.PHASE.required(false);
    public static final Option<Band> AMPLITUDE = BandOptions.AMPLITUDE.required(false);
    public static final Option<Grid> PHASE_GRID = Option.of(
            "phase-grid", Syntax.GRID, OWN, "The centres of a map's phase bands, for a map beside the two bands.");
    public static final Option<Grid> AMPLITUDE_GRID =
            Option.of("amplitude-grid", Syntax.GRID, OWN, "The centres of that map's amplitude bands.");
    public static final Option<List<WindowMeasure>> MEASURES = Option.of(
                    "measure",
                    TimeCourseAnalysis.MEASURES.syntax(),
                    OWN,
                    "Any measures of pac, and esr and rdsr. The first one heads the result, and the first of coupling is mapped.")
            .withDefault(List.of(Measure.TORT));
    public static final Option<Double> PIECE = Option.of(
            "piece",
            Syntax.number("S"),
            OWN,
            "The length of the pieces in which every recording is analysed. Default: the usable time of the shortest.");
    public static final Option<String> CHANNELS = Option.of(
                    "channel",
                    Syntax.text("all|LIST"),
                    OWN,
                    "The channels of rows that name none. Default: the workspace's, or else #1.")
            .named("channel", "channels");
    public static final Option<String> AMPLITUDE_CHANNEL = Option.of(
            "amplitude-channel",
            Syntax.text("NAME|#N"),
            OWN,
            "Takes the amplitude from this channel, in rows that name none.");
    public static final Option<Double> FROM =
            Option.of("from", Syntax.number("S"), OWN, "The span's start, in rows that give none.");
    public static final Option<Double> TO = Option.of("to", Syntax.number("S"), OWN, "The span's end, likewise.");
    public static final Option<String> STATE =
            Option.of("state", Syntax.text("LABEL"), OWN, "The state to analyse, in rows that name none.");
    public static final Option<List<String>> RULES = Option.of(
            "state-rule",
            Syntax.text("RULE", StateRule::parse).several(Syntax.Arity.REPEATED),
            OWN,
            "Adds annotations to every recording by a rule, such as \"running=speed>5 for 2\". It can be repeated.");
    public static final Option<Double> EPOCH =
            Option.of("epoch", Syntax.number("S"), OWN, "The length of the epochs in the table's hypnograms.");
    public static final Option<Montage> MONTAGE = Option.of(
                    "montage",
                    Syntax.of("KIND|PAIRS", Montage::parse, Montage::toString),
                    OWN,
                    "The montage of every recording.")
            .withDefault(Montage.RECORDED);
    public static final Option<String> BAD_CHANNELS =
            Option.of("bad-channels", Syntax.text("LIST"), OWN, "Recorded channels that are bad in every recording.");
    public static final Option<String> TRANSIENTS = Option.of(
                    "transients",
                    Syntax.choice("keep|drop", List.of("keep", "drop")),
                    OWN,
                    "Whether to leave out each channel's few largest transients.")
            .withDefault("keep");
    public static final Option<Boolean> NO_CHECKS = Option.flag(
            "no-checks",
            OWN,
            "Skips each recording's checks for artefacts and its \"Is it real?\", which take most of the time.");
    public static final Option<Surrogate> SURROGATE =
            TestOptions.SHARED.kind().described("The kind of surrogate in each recording's checks.");

    public static final Option<String> BY =
            Option.of("by", Syntax.text("COLUMN"), OWN, "The column whose levels are compared.");
    public static final Option<List<String>> LEVELS = Option.of(
            "levels",
            Syntax.text("LEVEL").several(Syntax.Arity.LIST),
            OWN,
            "The two levels to test, A and B. Default: the column's, if it has two.");
    public static final Option<String> CORRELATE = Option.of(
            "correlate",
            Syntax.text("COLUMN|MEASURE"),
            OWN,
            "Correlates each measure with a column of scores, or with a measure such as esr.");
    public static final Option<List<Band>> REGION = Option.of(
            "region",
            Syntax.BAND.several(Syntax.Arity.LIST),
            OWN,
            "A rectangle of the map, such as 6-10,60-100, whose mean gives one value for each subject.");
    public static final Option<List<Exclusion>> EXCLUDE = Option.of(
            "exclude",
            Syntax.of("SUBJECT=REASON", Exclusion::parse, Exclusion::toString).several(Syntax.Arity.REPEATED),
            OWN,
            "Leaves out a subject, with a reason that every export states. It can be repeated.");
    public static final Option<Integer> PERMUTATIONS = Option.of(
                    "permutations",
                    TestOptions.SHARED.count().syntax(),
                    OWN,
                    "How many random permutations to draw, where the subjects allow more than "
                            + Relabellings.ALWAYS_ALL + ".")
            .named("permutations", "surrogates")
            .withDefault(10_000);

    /** Those that bear on what is measured in a recording. */
    static final List<Option<?>> MEASURING = Stream.of(
                    List.<Option<?>>of(
                            PHASE,
                            AMPLITUDE,
                            PHASE_GRID,
                            AMPLITUDE_GRID,
                            BandOptions.PHASE_WIDTH,
                            BandOptions.AMPLITUDE_WIDTH,
                            MEASURES,
                            PIECE,
                            CHANNELS,
                            AMPLITUDE_CHANNEL,
                            FROM,
                            TO,
                            STATE,
                            RULES,
                            EPOCH,
                            MONTAGE,
                            BAD_CHANNELS,
                            TRANSIENTS),
                    SettingsOptions.untestedAfter(),
                    List.<Option<?>>of(NO_CHECKS, SURROGATE, SettingsOptions.BLOCKS))
            .flatMap(List::stream)
            .toList();

    /** In the order of the help. */
    public static final List<Option<?>> ALL = Stream.concat(
                    MEASURING.stream(),
                    Stream.of(
                            BY,
                            LEVELS,
                            CORRELATE,
                            REGION,
                            EXCLUDE,
                            PERMUTATIONS,
                            SettingsOptions.LEVEL,
                            SettingsOptions.SEED))
            .toList();

    private StudyOptions() {}

    /** The bands, filters and montage of a recording as a study's values, with its map if that is wanted. */
    public static Values of(Band slow, Band fast, Settings settings, MapSettings map, boolean withMap, Review review) {
        return BandOptions.shared(slow, fast, settings, map)
                .only(ALL)
                .with(SURROGATE, settings.surrogate() == Surrogate.TRIALS ? null : settings.surrogate())
                .with(MEASURES, List.of(map.measure()))
                .with(PHASE_GRID, withMap ? map.phase() : null)
                .with(AMPLITUDE_GRID, withMap ? map.amplitude() : null)
                .with(MONTAGE, review.montage())
                .with(STATE, review.state().isEmpty() ? null : review.state());
    }

    /** The options that bear on a study, which leaves out the widths of a map that it does not have. */
    public static List<Option<?>> shownFor(Study study) {
        return ALL.stream()
                .filter(option -> study.map().isPresent()
                        || !(option.isSameAs(BandOptions.PHASE_WIDTH) || option.isSameAs(BandOptions.AMPLITUDE_WIDTH)))
                .toList();
    }
}
