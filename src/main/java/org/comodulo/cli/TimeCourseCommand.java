package org.comodulo.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.comodulo.analysis.Headlines;
import org.comodulo.analysis.TextTable;
import org.comodulo.analysis.timecourse.CourseFigure;
import org.comodulo.analysis.timecourse.HeatFigures;
import org.comodulo.analysis.timecourse.WindowMeasures;
import org.comodulo.coupling.ChannelRank;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Ranking;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.coupling.TimeCourse;
import org.comodulo.coupling.WindowMeasure;
import org.comodulo.coupling.Windows;
import org.comodulo.dsp.Work;
import org.comodulo.plot.Tables;
import org.comodulo.plot.export.Provenance;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Numbers;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.comodulo.stats.Correction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "timecourse", description = "Follows measures through sliding windows, on one channel or many.")
final class TimeCourseCommand extends RecordingCommand {
    private static final int LISTED = 40;

    @Mixin
    private final BandOptions bands = new BandOptions();

    @Option(
            names = "--window",
            paramLabel = "S",
            description = "Each window's length. Default: 20, or a fifth of a shorter span.")
    private @Nullable Double windowS;

    @Option(names = "--step", paramLabel = "S", description = "The step between windows. Default: half a window.")
    private @Nullable Double stepS;

    @Option(
            names = "--measure",
            split = ",",
            paramLabel = "NAME",
            description = "The measures to follow. The first that is named ranks the channels; by default tort does.")
    private List<WindowMeasure> measures = new ArrayList<>(WindowMeasures.USUAL);

    @Option(names = "--all-channels", description = "Follows every channel, each on its own.")
    private boolean allChannels;

    @Option(names = "--channels", paramLabel = "LIST", description = "Follows these channels, such as C3,#10-#20.")
    private @Nullable String channels;

    @Option(
            names = "--baseline",
            paramLabel = "FROM-TO",
            description = "Ranks the channels by their change from this span, in seconds.")
    private @Nullable Span baseline;

    @Option(
            names = "--rank-span",
            paramLabel = "FROM-TO",
            description = "Ranks the channels over this span. Default: all of the time course.")
    private @Nullable Span rankSpan;

    @Option(
            names = "--correction",
            paramLabel = "KIND",
            description = "Over each channel's windows: max, fdr, bonferroni or none.")
    private Correction correction = Correction.MAX;

    @Mixin
    private final AnalysisOptions analysis = new AnalysisOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public void run() {
        output.check(file.inputs(), "csv", "json", "png");
        Settings settings = analysis.settings();
        giveOut(output, analysis, recording -> report(recording, settings));
    }

    private Report report(Recording recording, Settings settings) {
        Work work = analysis.work(err());
        List<Selection> selections = selections(recording).stream()
                .map(each -> analysis.cleaned(each, bands.slow(), bands.fast(), work))
                .toList();
        Span span = selections.get(0).span();
        Windows usual = windowS == null ? Windows.fitting(span, bands.slow()) : Windows.of(windowS);
        Windows windows = stepS == null ? usual : new Windows(usual.windowS(), stepS);
        Span ranked = rankSpan == null ? span : rankSpan;
        Ranking.check(windows.over(span), ranked, baseline);
        TimeCourse course = TimeCourse.compute(
                new TimeCourse.Request(
                        selections,
                        bands.slow(),
                        bands.fast(),
                        measures.stream().distinct().toList(),
                        windows,
                        settings,
                        correction,
                        true),
                work,
                soFar -> {});
        Ranking ranking = Ranking.of(course, isGiven("--measure") ? measures.get(0) : Measure.TORT, ranked, baseline);
        return new Report(
                        fields(course, ranking.ranks()),
                        new Provenance(ranking.describe(), course.warnings()),
                        text(ranking),
                        () -> Tables.of(course),
                        () -> selections.size() == 1
                                ? new CourseFigure(course, recording, null, null)
                                : HeatFigures.channelsOverTime(course, ranking.measure(), recording, null))
                .under(Headlines.of(course), settings);
    }

    private List<Selection> selections(Recording recording) {
        Selection one = analysis.selection(recording);
        if (!allChannels && channels == null) {
            return List.of(one);
        }
        if ((allChannels && channels != null) || isGiven("--channel", "--amplitude-channel")) {
            throw new BadInputException(
                    "--all-channels and --channels each choose the channels alone. Leave out the other channel options.");
        }
        return recording.channelsIn(channels == null ? "all" : channels).stream()
                .map(channel -> Selection.of(channel, one.span()))
                .toList();
    }

    private static Map<String, Object> fields(TimeCourse course, List<ChannelRank> ranks) {
        return Json.object(
                "channels",
                course.tracks().stream()
                        .map(track -> track.selection().phase().name())
                        .toList(),
                "centreS",
                course.centresS(),
                "value",
                byMeasure(course, TimeCourse.Point::value),
                "p",
                byMeasure(course, TimeCourse.Point::p),
                "pCorrected",
                byMeasure(course, TimeCourse.Point::pCorrected),
                "z",
                byMeasure(course, TimeCourse.Point::z),
                "ci",
                byMeasure(course, point -> Json.interval(point.interval())),
                "ranking",
                ranks.stream()
                        .map(rank -> Json.object(
                                "channel",
                                rank.track().selection().phase().name(),
                                "baseline",
                                rank.baseline(),
                                "mean",
                                rank.mean(),
                                "change",
                                rank.change(),
                                "peak",
                                rank.peak()))
                        .toList());
    }

    /** {@code {NAME: [channel][window]}}. */
    private static Map<String, Object> byMeasure(TimeCourse course, Function<TimeCourse.Point, Object> part) {
        Map<String, Object> all = new LinkedHashMap<>();
        List<? extends WindowMeasure> measures = course.request().measures();
        IntStream.range(0, measures.size())
                .forEach(m -> all.put(
                        measures.get(m).toString(),
                        course.tracks().stream()
                                .map(track ->
                                        track.points().get(m).stream().map(part).toList())
                                .toList()));
        return all;
    }

    private static String text(Ranking ranking) {
        TimeCourse course = ranking.course();
        List<ChannelRank> ranks = ranking.ranks();
        TimeCourse.Request request = course.request();
        String heading = course.windows().size() + " windows of "
                + Numbers.format(request.windows().windowS()) + " s over " + request.span() + ", phase "
                + request.slow() + ", amplitude " + request.fast() + "\n"
                + (course.tracks().size() > 1 ? ranking.sentence() + "\n" : "") + "\n";
        List<String> header = new ArrayList<>();
        List<List<Object>> rows = new ArrayList<>();
        if (course.tracks().size() > 1) {
            header.addAll(List.of("channel", "mean " + ranking.measure(), "peak", "baseline", "change"));
            ranks.forEach(rank ->
                    rows.add(List.of(rank.track().name(), rank.mean(), rank.peak(), rank.baseline(), rank.change())));
        } else {
            header.add("centre_s");
            request.measures().forEach(measure -> header.addAll(List.of(measure.toString(), "p_corrected")));
            Arrays.stream(course.centresS()).forEach(centreS -> rows.add(new ArrayList<>(List.of(centreS))));
            course.tracks()
                    .get(0)
                    .points()
                    .forEach(points -> IntStream.range(0, points.size())
                            .forEach(w -> rows.get(w)
                                    .addAll(List.of(
                                            points.get(w).value(), points.get(w).pCorrected()))));
        }
        return heading + TextTable.first(LISTED, header, rows, "more; --json and --out give them all");
    }
}
