package org.comodulo.analysis.timecourse;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.comodulo.coupling.ChannelRank;
import org.comodulo.coupling.Ranking;
import org.comodulo.io.Table;
import org.comodulo.plot.Labels;

/** A ranking as numbers to save, and as text to read. */
public final class RankingTable {
    private RankingTable() {}

    public static Table of(Ranking ranking) {
        List<ChannelRank> ranks = ranking.ranks();
        return new Table(
                List.of(),
                List.of("rank", "channel", "baseline", "mean", "change", "peak"),
                IntStream.range(0, ranks.size())
                        .mapToObj(i -> {
                            ChannelRank rank = ranks.get(i);
                            return List.<Object>of(
                                    i + 1,
                                    rank.track().name(),
                                    rank.baseline(),
                                    rank.mean(),
                                    rank.change(),
                                    rank.peak());
                        })
                        .toList());
    }

    /** Three digits, or two of a small value, which is all that a column has room for. */
    public static String number(double value) {
        return Math.abs(value) < 1e-5 && value != 0
                ? String.format(Locale.ROOT, "%.1e", value).replace("e-0", "e-")
                : Labels.number(value, Math.abs(value) < 1e-3 ? 2 : 3);
    }

    public static String change(ChannelRank rank) {
        return (rank.change() > 0 ? "+" : "") + number(rank.change());
    }
}
