package org.comodulo.analysis.timecourse;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.comodulo.coupling.ChannelRank;
import org.comodulo.coupling.Ranking;
import org.comodulo.plot.export.Article;
import org.comodulo.recording.Recording;

/** A ranking as a report gives it. */
public final class RankingSection {
    private static final int MOST_CHANNELS = 20;
    private static final int LEADERS = 3;

    private RankingSection() {}

    /** The first few channels, for a summary. */
    public static String leaders(Ranking ranking) {
        return ranking.ranks().stream()
                        .limit(LEADERS)
                        .map(rank -> rank.track().name())
                        .collect(Collectors.joining(", ", "First: ", ". "))
                + ranking.sentence() + " Not tested.";
    }

    static List<Article.Block> of(Ranking ranking, Recording recording) {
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
