package org.comodulo.coupling;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.comodulo.dsp.Band;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Span;
import org.comodulo.stats.Surrogate;

/** Reads a selection a part at a time, for the artefact checks of analyses that never hold all of it in memory. */
final class Excerpts {
    private static final double LONGEST_S = 120;
    static final double MOST_SAMPLES = 1 << 20;

    private Excerpts() {}

    /** The selection's trials, each as a span of its own, or else its span in equal parts of at most two minutes and a million samples. */
    static List<Selection> covering(Selection selection) {
        TrialSet trials = selection.trials();
        Span span = selection.span();
        int count = (int) Math.ceil(span.durationS()
                / Math.min(
                        LONGEST_S,
                        MOST_SAMPLES
                                / Math.max(
                                        selection.phase().rateHz(),
                                        selection.amplitude().rateHz())));
        List<Span> spans = trials != null
                ? trials.within(selection).trials().stream().map(Trial::span).toList()
                : IntStream.range(0, count)
                        .mapToObj(i -> new Span(
                                span.fromS() + span.durationS() * i / count,
                                span.fromS() + span.durationS() * (i + 1) / count))
                        .toList();
        return spans.stream()
                .map(each -> new Selection(selection.phase(), selection.amplitude(), each))
                .toList();
    }

    /** Evenly spread trials of a set that together last at most two minutes. */
    static TrialSet sample(TrialSet set) {
        List<Trial> all = set.trials();
        int step = (int) Math.ceil(
                all.stream().mapToDouble(trial -> trial.span().durationS()).sum() / LONGEST_S);
        return new TrialSet(
                set.which(),
                set.window(),
                IntStream.iterate(0, i -> i < all.size(), i -> i + step)
                        .mapToObj(all::get)
                        .toList());
    }

    /** A part ready for filtering. Empty if it has no usable signal, which the analysis itself reports. */
    static Optional<Signals> signals(Selection part, Band slow, Band fast, Settings settings) {
        try {
            double reachS = settings.reachS(part, slow, fast);
            CleanData data = CleanData.read(part, reachS, settings.withSurrogate(Surrogate.BLOCKS));
            return Optional.of(new Signals(data, settings, reachS, slow, fast))
                    .filter(signals -> signals.length() > 0
                            && fast.hiHz() < part.amplitude().rateHz() / 2);
        } catch (BadInputException unusable) {
            return Optional.empty();
        }
    }
}
