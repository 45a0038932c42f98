package org.comodulo.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.comodulo.analysis.timecourse.HeatFigures;
import org.comodulo.analysis.timecourse.RankingTable;
import org.comodulo.coupling.ChannelRank;
import org.comodulo.coupling.Ranking;
import org.comodulo.plot.export.Article;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.Numbers;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;

/** The parts of a report that are about the whole recording: its annotations, and the ranking of its channels. */
final class ReviewParts {
    private static final int MOST_ANNOTATIONS = 40;
    private static final int MOST_CHANNELS = 20;
    private static final int LEADERS = 3;

    private ReviewParts() {}

    /** Of many annotations, those nearest the span. */
    static List<Article.Block> annotations(Recording recording, Span span) {
        List<Annotation> all = recording.annotations();
        ToDoubleFunction<Annotation> apartS = note ->
                Math.max(0, Math.max(span.fromS() - note.onsetS() - note.durationS(), note.onsetS() - span.toS()));
        List<Article.Block> blocks = new ArrayList<>(List.of(new Article.Rows(
                List.of("Onset (s)", "Duration (s)", "Text"),
                List.of(15, 15, 70),
                all.stream()
                        .sorted(Comparator.comparingDouble(apartS))
                        .limit(MOST_ANNOTATIONS)
                        .sorted(Comparator.comparingDouble(Annotation::onsetS))
                        .map(note -> List.of(
                                seconds(note.onsetS()),
                                note.durationS() > 0 ? seconds(note.durationS()) : "–",
                                note.text() + (note.isBad() ? " (left out of analyses)" : "")))
                        .toList())));
        if (all.size() > MOST_ANNOTATIONS) {
            blocks.add(new Article.Paragraph(
                    "The " + MOST_ANNOTATIONS + " nearest the span, of " + all.size() + ".", Article.Tone.SMALL));
        }
        return blocks;
    }

    private static String seconds(double value) {
        return Numbers.format(Math.rint(1e3 * value) / 1e3, 12);
    }

    static String leaders(Ranking ranking) {
        return ranking.ranks().stream()
                        .limit(LEADERS)
                        .map(rank -> rank.track().name())
                        .collect(Collectors.joining(", ", "First: ", ". "))
                + ranking.sentence() + " Not tested.";
    }

    static List<Article.Block> ranking(Ranking ranking, Recording recording) {
        List<ChannelRank> ranks = ranking.ranks();
        boolean compared = ranking.baseline() != null;
        int listed = Math.min(MOST_CHANNELS, ranks.size());
        return List.of(
                new Article.Paragraph(
                        ranking.sentence() + " " + ranking.windowsUsed()
                                + " The order is not tested: some channel comes first even where none is coupled, and the p of a channel picked for its rank is too small."
                                + (listed < ranks.size()
                                        ? " These are the first " + listed + " of " + ranks.size() + " channels."
                                        : ""),
                        Article.Tone.BODY),
                new Article.Rows(
                        List.of("Rank", "Channel", "Baseline", "Span", "Change", "Peak window"),
                        List.of(8, 28, 16, 16, 16, 16),
                        IntStream.range(0, listed)
                                .mapToObj(i -> List.of(
                                        Integer.toString(i + 1),
                                        ranks.get(i).track().name(),
                                        compared
                                                ? RankingTable.number(
                                                        ranks.get(i).baseline())
                                                : "–",
                                        RankingTable.number(ranks.get(i).mean()),
                                        compared ? RankingTable.change(ranks.get(i)) : "–",
                                        RankingTable.number(ranks.get(i).peak())))
                                .toList()),
                new Article.Figures(
                        List.of(HeatFigures.channelsOverTime(ranking.course(), recording, null)),
                        Math.min(420, 180 + 4 * ranks.size()),
                        ranking.measure().label() + " in each window of each channel."));
    }
}
