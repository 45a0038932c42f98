package org.comodulo.ui.view.channels;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import org.comodulo.analysis.pairs.PairsResult;
import org.comodulo.analysis.rank.RankLine;
import org.comodulo.analysis.rank.RankResult;
import org.comodulo.analysis.timecourse.ChannelOrder;
import org.comodulo.analysis.timecourse.TimeCourseAnalysis;
import org.comodulo.coupling.ChannelRanking;
import org.comodulo.coupling.Spread;
import org.comodulo.coupling.TimeCourse;
import org.comodulo.recording.Recording;
import org.comodulo.ui.controller.Results;
import org.comodulo.ui.jobs.Live;
import org.comodulo.ui.model.ChannelChoices;
import org.comodulo.ui.model.ChannelsView;
import org.comodulo.ui.model.Page;

/** Keeps the Channels tab's results in step with the choices. The ranking comes first, and the windows after it. */
final class ChannelResults {
    private record Ranked(ChannelRanking.Request request, Recording recording) {}

    private final Live<Ranked, RankResult> ranking;
    private final Live<TimeCourse.Request, Spread> spread;
    private final Live<?, PairsResult> pairs;

    ChannelResults(ObjectProperty<ChannelsView> view, Results results) {
        ranking = results.live(
                "Ranking the channels",
                (in, work, early) -> Results.valuesFirst(
                        in.request().settings(),
                        work,
                        early,
                        settings -> RankResult.compute(in.request().withSettings(settings), in.recording(), work)));
        spread = results.live("Channels over time", Spread::compute);
        results.follow(now -> ranking.follow(
                new Ranked(
                        new ChannelChoices(now).ranked(),
                        Results.withoutAnnotations(now.source().recording())),
                results.isInFront(Page.CHANNELS)));
        results.follow(
                now -> {
                    Live.Status ranked = ranking.state().status();
                    spread.follow(
                            new ChannelChoices(now).followed(),
                            results.isInFront(Page.CHANNELS)
                                    && switch (view.get()) {
                                        case MAP, DEPTH -> ranked == Live.Status.DONE;
                                        case OVER_TIME -> ranked != Live.Status.WORKING;
                                        case PAIRS -> now.own().get(TimeCourseAnalysis.ORDER) == ChannelOrder.ONSET;
                                    });
                },
                view,
                ranking.stateProperty());
        pairs = results.of(
                "Channel pairs",
                now -> new ChannelChoices(now.with(TimeCourseAnalysis.ORDER, null)).pairs(),
                () -> results.isInFront(Page.CHANNELS) && view.get() == ChannelsView.PAIRS,
                view);
    }

    Live<?, RankResult> ranking() {
        return ranking;
    }

    Live<?, Spread> spread() {
        return spread;
    }

    Live<?, PairsResult> pairs() {
        return pairs;
    }

    /** The channels over time, once all of them are finished and corrected. */
    Optional<Spread> finishedSpread() {
        return spread.state().fresh().filter(found -> spread.state().status() == Live.Status.DONE);
    }

    /** The ranking, with each channel's first significant window once that is known. */
    Live.State<RankResult> ranked() {
        Live.State<RankResult> state = ranking.state();
        return new Live.State<>(
                state.value()
                        .map(found -> finishedSpread()
                                .filter(done -> !state.stale())
                                .map(found::with)
                                .orElse(found)),
                state.stale(),
                state.status(),
                state.problem());
    }

    /** The names of the channels in an order, as far as that is known yet. */
    List<String> names(ChannelOrder order) {
        List<String> ranked = ranking.state().value().stream()
                .flatMap(found -> found.lines().stream())
                .map(RankLine::name)
                .toList();
        return switch (order) {
            case RECORDED -> List.of();
            case RANK -> ranked;
            case ONSET ->
                finishedSpread()
                        .map(found -> ChannelOrder.byOnset(found.course(), 0, ranked))
                        .orElse(ranked);
        };
    }
}
