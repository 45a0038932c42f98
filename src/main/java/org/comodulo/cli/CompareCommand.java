package org.comodulo.cli;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.comodulo.analysis.compare.ChannelGrid;
import org.comodulo.coupling.ChannelComparison;
import org.comodulo.coupling.Conditions;
import org.comodulo.coupling.DifferenceMap;
import org.comodulo.coupling.EventRelated;
import org.comodulo.coupling.Grid;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.coupling.Transients;
import org.comodulo.coupling.TrialSet;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = "Compares coupling between two sets of trials, or follows it from their onsets.")
final class CompareCommand extends RecordingCommand {
    /** What to compute, with the options that have no bearing on it. */
    enum View {
        CHANNELS("--phase-width --amplitude-width"),
        TRIALS("--phase-width --amplitude-width --grid --channels --all-channels"),
        COMODULOGRAM("--grid --channels --all-channels"),
        EVENT_RELATED("--phase-width --amplitude-width --grid --channels --all-channels --measure");

        private final String unused;

        View(String unused) {
            this.unused = unused + " --surrogate --blocks";
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private static final int PERMUTATIONS = 1000;

    @Option(
            names = "--a",
            required = true,
            paramLabel = "TRIALS",
            description = "Condition A: " + TrialOptions.WHICH + ".")
    private @Nullable String a;

    @Option(
            names = "--b",
            paramLabel = "TRIALS",
            description = "Condition B. Default: A's trials, if --window-b is given.")
    private @Nullable String b;

    @Option(
            names = {"--window", "--window-a"},
            paramLabel = "FROM:TO",
            description =
                    "The seconds to take from each trial's onset. Default: the annotation's duration, or the epoch.")
    private @Nullable String window;

    @Option(names = "--window-b", paramLabel = "FROM:TO", description = "B's window, where it differs from A's.")
    private @Nullable String windowB;

    @Option(names = "--view", paramLabel = "VIEW", description = "One of ${COMPLETION-CANDIDATES}.")
    private View view = View.CHANNELS;

    @Option(
            names = "--phase",
            required = true,
            paramLabel = "LO-HI",
            description = "The slow band in hertz; for a comodulogram, centres as FIRST:LAST:STEP.")
    private @Nullable String phase;

    @Option(
            names = "--amplitude",
            required = true,
            paramLabel = "LO-HI",
            description = "The fast band, or centres, likewise.")
    private @Nullable String amplitude;

    @Option(names = "--measure", paramLabel = "NAME", description = "One of ${COMPLETION-CANDIDATES}.")
    private Measure measure = Measure.TORT;

    @Option(names = "--all-channels", description = "Compares every channel, each on its own.")
    private boolean allChannels;

    @Option(names = "--channels", paramLabel = "LIST", description = "Compares these channels, such as C3,#10-#20.")
    private @Nullable String channels;

    @Option(
            names = "--grid",
            paramLabel = "ROWSxCOLUMNS",
            description = "Draws the channels on a grid, filled row by row.")
    private @Nullable String grid;

    @Mixin
    private final MapOptions map = new MapOptions();

    @Mixin
    private final EvokedOptions evoked = new EvokedOptions();

    @Mixin
    private final AnalysisOptions analysis =
            new AnalysisOptions(Settings.withDefaults().withSurrogates(PERMUTATIONS));

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public void run() {
        output.check(file.inputs(), "csv", "json", "png");
        for (String option : view.unused.split(" ", -1)) {
            if (isGiven(option)) {
                throw new BadInputException(option + " has no bearing on compare's " + view + " view. Leave it out.");
            }
        }
        giveOut(output, analysis, recording -> {
            Report report = report(recording, evoked.applyTo(analysis.settings()), analysis.work(err()));
            return report.withProvenance(report.provenance().with("view", view.toString()));
        });
    }

    private Report report(Recording recording, Settings settings, Work work) {
        List<Selection> chosen = selections(recording);
        List<TrialSet> sets = sets(recording, chosen.get(0).phase());
        String slow = Objects.requireNonNull(phase);
        String fast = Objects.requireNonNull(amplitude);
        Function<Selection, Transients> find = trials -> view == View.COMODULOGRAM
                ? Transients.find(trials, map.layout(Grid.parse(slow), Grid.parse(fast), measure), settings, work)
                : Transients.find(trials, Band.parse(slow), Band.parse(fast), settings, work);
        List<Selection> selections = chosen.stream()
                .map(each -> analysis.transients.applyTo(
                        each,
                        channel -> Transients.together(
                                sets.stream().map(channel::withTrials).map(find).toList())))
                .toList();
        Selection first = selections.get(0);
        if (view == View.EVENT_RELATED) {
            return CompareReports.of(EventRelated.compute(
                    first, sets, Band.parse(slow), Band.parse(fast), settings, map.correction(), work));
        }
        if (sets.size() < 2) {
            throw new BadInputException(
                    "There is no second condition. Give other trials with --b, or another window with --window-b.");
        }
        Conditions conditions = new Conditions(sets.get(0), sets.get(1));
        if (view == View.COMODULOGRAM) {
            return CompareReports.of(DifferenceMap.compute(
                    first, conditions, map.layout(Grid.parse(slow), Grid.parse(fast), measure), settings, work));
        }
        ChannelGrid layout = ChannelGrid.holding(selections.size(), Objects.requireNonNullElse(grid, ""));
        ChannelComparison found = ChannelComparison.compute(
                new ChannelComparison.Request(
                        selections,
                        conditions,
                        Band.parse(slow),
                        Band.parse(fast),
                        measure,
                        settings,
                        map.correction()),
                work);
        return CompareReports.of(found, view == View.TRIALS ? null : layout);
    }

    private List<TrialSet> sets(Recording recording, Channel channel) {
        String whichA = Objects.requireNonNull(a);
        Span inA = TrialSet.parseWindow(Objects.requireNonNullElse(window, ""));
        TrialSet first = TrialSet.parse(whichA, inA, recording.annotations(), channel);
        if (b == null && windowB == null) {
            return List.of(first);
        }
        Span inB = windowB == null ? inA : TrialSet.parseWindow(windowB);
        return List.of(first, TrialSet.parse(b == null ? whichA : b, inB, recording.annotations(), channel));
    }

    private List<Selection> selections(Recording recording) {
        Selection chosen = analysis.selection(recording);
        if (!allChannels && channels == null) {
            return List.of(chosen);
        }
        if (Stream.of("--all-channels", "--channels", "--channel", "--amplitude-channel")
                        .filter(this::isGiven)
                        .count()
                > 1) {
            throw new BadInputException(
                    "Give only one of --all-channels, --channels and --channel with --amplitude-channel.");
        }
        List<Channel> listed = recording.channelsIn(ChannelGrid.listFor(
                Objects.requireNonNullElse(grid, ""), Objects.requireNonNullElse(channels, "all"), recording));
        return listed.stream().map(each -> Selection.of(each, chosen.span())).toList();
    }
}
