package org.comodulo.ui.model;

import java.util.Optional;
import org.comodulo.analysis.Option;
import org.comodulo.analysis.Request;
import org.comodulo.analysis.Result;
import org.comodulo.analysis.Syntax;
import org.comodulo.analysis.Values;
import org.comodulo.analysis.compare.CompareAnalysis;
import org.comodulo.analysis.compare.CompareKind;
import org.comodulo.analysis.compare.CompareOptions;
import org.comodulo.analysis.compare.CompareView;
import org.comodulo.analysis.registry.Analyses;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.TrialSet;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Span;

/** The choices as the Compare tab reads them. Its trials come from the whole recording, and not only the selected span. */
public record CompareChoices(Choices now) {
    /** The analyses' own values. Until trials are chosen, an epoched channel has its odd trials compared with its even ones. */
    public Values own() {
        Values own = now.own();
        return !own.has(CompareOptions.A)
                        && !own.has(CompareOptions.B)
                        && TrialSet.isEpoched(now.selection().phase())
                ? own.with(CompareOptions.A, "odd").with(CompareOptions.B, "even")
                : own;
    }

    /** What is compared. Until that is chosen, it is trials if there are any to go on, and otherwise spans. */
    public CompareKind kind() {
        return now.own()
                .find(CompareOptions.KIND)
                .orElse(
                        own().has(CompareOptions.A) || own().has(CompareOptions.B)
                                ? CompareKind.TRIALS
                                : CompareKind.SPANS);
    }

    /** The view that a choice stands for. Only trials have event-related coupling. */
    public CompareView shown(CompareView view) {
        return view == CompareView.EVENT_RELATED && kind() != CompareKind.TRIALS ? CompareView.CHANNELS : view;
    }

    /** Compares two spans, each given as seconds or as a label. */
    public Choices withSpans(String a, String b) {
        return now.with(CompareOptions.KIND, CompareKind.SPANS)
                .typed(CompareOptions.SPAN_A, a)
                .typed(CompareOptions.SPAN_B, b);
    }

    /** Compares the selected span with that of the open recording that has this key. */
    public Choices against(String key) {
        return now.with(CompareOptions.KIND, CompareKind.RECORDINGS).with(CompareOptions.OTHER, key);
    }

    /** A span as the options write it. */
    public static String written(Span span) {
        return Syntax.SPAN.format().apply(span).get(0);
    }

    /** What must still be chosen before spans or recordings can be compared; empty if nothing must. */
    public Optional<String> lack(Optional<OtherRecording> other) {
        return switch (kind()) {
            case TRIALS -> Optional.empty();
            case SPANS ->
                Optional.of("Choose the spans of conditions A and B in the Compare tab first.")
                        .filter(words -> !now.own().has(CompareOptions.SPAN_A)
                                || !now.own().has(CompareOptions.SPAN_B));
            case RECORDINGS ->
                Optional.of("The recording to compare with is not open. Open it, and choose it in the Compare tab.")
                        .filter(words -> other.isEmpty());
        };
    }

    /** An option's text, which is blank if it has none. */
    public String text(Option<String> option) {
        return own().find(option).orElse("");
    }

    public Choices typed(Option<String> option, String text) {
        return now.withOwn(own()).typed(option, text);
    }

    /** The channels as {@link Recording#channelsIn} reads them; blank for the selected channel or pair. */
    public String channels() {
        return now.own().find(CompareOptions.CHANNELS).orElse("all");
    }

    /** The selected channels from end to end. */
    public Selection whole() {
        Selection selected = now.selection();
        double endS = Math.min(selected.phase().endS(), selected.amplitude().endS());
        return endS > 0 ? selected.withSpan(new Span(0, endS)) : selected;
    }

    /**
     * What a view shows, or a refusal if a condition is missing.
     *
     * @param other the open recording that is chosen as condition B, if there is one
     */
    public Request<Result> request(CompareView view, Optional<OtherRecording> other) {
        lack(other).ifPresent(reason -> {
            throw new BadInputException(reason);
        });
        Values all = now.withOwn(own()).values().with(CompareOptions.VIEW, shown(view));
        Values values = channels().isBlank()
                ? all.without(CompareOptions.CHANNELS, CompareOptions.GRID)
                : all.with(CompareOptions.CHANNELS, channels());
        CompareAnalysis analysis = Analyses.of(CompareAnalysis.class);
        if (kind() == CompareKind.TRIALS) {
            CompareOptions.sets(
                    own(),
                    now.source().recording().annotations(),
                    now.selection().phase());
            return Request.adopting(analysis, whole(), values.without(CompareOptions.SPANS));
        }
        if (kind() == CompareKind.SPANS) {
            return Request.adopting(analysis, whole(), values.without(CompareOptions.TRIALS));
        }
        OtherRecording second = other.orElseThrow();
        return Request.adopting(
                        analysis,
                        now.selection(),
                        values.without(CompareOptions.TRIALS)
                                .without(CompareOptions.SPAN_A)
                                .with(CompareOptions.SPAN_B, written(second.span()))
                                .with(CompareOptions.AGAINST, second.name()))
                .against(second.asSecond());
    }
}
