package org.comodulo.analysis.rank;

import java.util.ArrayList;
import java.util.List;
import org.comodulo.analysis.Methods;
import org.comodulo.analysis.electrodes.DepthProfile;
import org.comodulo.coupling.RankedChannel;
import org.comodulo.coupling.TimeCourse;
import org.comodulo.plot.Figure;
import org.comodulo.plot.Labels;
import org.comodulo.plot.export.Article.Block;
import org.comodulo.plot.export.Article.Figures;
import org.comodulo.plot.export.Article.Paragraph;
import org.comodulo.plot.export.Article.Rows;
import org.comodulo.plot.export.Article.Tone;
import org.comodulo.recording.Numbers;
import org.comodulo.recording.Words;
import org.comodulo.stats.Correction;

/** The parts of a ranking as a report gives them. */
public final class RankSection {
    static final int MOST_CHANNELS = 20;

    private RankSection() {}

    /** The electrode map, with the depth profile beside it for a probe. */
    public static Block map(RankResult result) {
        Shade shade = Shade.leading(result.ranking());
        List<Figure> figures = new ArrayList<>(List.of(RankFigures.map(result, shade, null)));
        if (DepthProfile.applies(
                RankFigures.asRecorded(result).stream().map(RankLine::channel).toList())) {
            figures.add(RankFigures.depth(result, shade, null));
        }
        return new Figures(figures, 330, (RankWords.method(result) + " " + RankWords.areas(result)).strip());
    }

    /** The first channels, and after them any that are significant, up to twice as many in all. */
    public static List<Block> table(RankResult result, int first) {
        List<RankLine> listed = result.lines().stream()
                .filter(line -> line.rank() <= first || line.significant())
                .limit(2L * first)
                .toList();
        boolean rises = result.ranking().request().baseline().isPresent();
        long unlisted = result.ranking().significant().size()
                - listed.stream().filter(RankLine::significant).count();
        List<String> header = List.of(
                "Channel",
                "Value",
                rises ? "Change" : "z",
                "Corrected p",
                "From (s)",
                "Phase power",
                "Ampl. power",
                "Is it real?",
                "Artefacts");
        return List.of(
                new Rows(
                        header,
                        List.of(16, 9, 10, 11, 8, 11, 11, 12, 12),
                        listed.stream()
                                .map(line -> {
                                    RankedChannel found = line.row().channel();
                                    return List.of(
                                            line.rank() + ". " + line.name(),
                                            RankWords.number(found.value()),
                                            rises
                                                    ? RankWords.signed(found.change())
                                                    : Labels.number(line.row().z(), 2),
                                            Labels.number(line.row().pCorrected(), 2)
                                                    + (line.significant() ? " *" : ""),
                                            Labels.number(line.onsetS(), 5),
                                            RankWords.number(found.phasePower()),
                                            RankWords.number(found.amplitudePower()),
                                            line.cause(),
                                            line.artefacts());
                                })
                                .toList()),
                new Paragraph(
                        (listed.size() < result.lines().size()
                                        ? "These are " + listed.size() + " of "
                                                + result.lines().size() + " channels"
                                                + (unlisted > 0
                                                        ? "; " + Words.count(unlisted, "more is", "more are")
                                                                + " significant. "
                                                        : ". ")
                                        : "")
                                + "A star marks p ≤ "
                                + Numbers.format(
                                        result.ranking().request().settings().level())
                                + ". \"From\" is the start of the first significant window. Power is in the square of the channel's unit. \"Is it real?\" weighs the channel's own coupling in the span, and stands in brackets where that is not significant after correction.",
                        Tone.SMALL));
    }

    public static Block spread(RankResult result) {
        return new Figures(
                List.of(RankFigures.spread(result)),
                Math.min(400, 170 + 4 * result.lines().size()),
                "The channels are in the order of the ranking. " + windows(result));
    }

    public static Block leaders(RankResult result) {
        return new Figures(List.of(RankFigures.leaders(result)), 280, "The ranked span is shaded. " + windows(result));
    }

    private static String windows(RankResult result) {
        TimeCourse.Request request = result.spread().orElseThrow().course().request();
        return "The measure is taken " + Methods.in(request.windows())
                + (request.settings().surrogates() == 0 || request.correction() == Correction.NONE
                        ? "."
                        : ", and p is corrected over all windows of all channels.");
    }
}
