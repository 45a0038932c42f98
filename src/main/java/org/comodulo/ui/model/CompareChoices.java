package org.comodulo.ui.model;

import org.comodulo.analysis.Option;
import org.comodulo.analysis.Request;
import org.comodulo.analysis.Values;
import org.comodulo.analysis.compare.CompareAnalysis;
import org.comodulo.analysis.compare.CompareOptions;
import org.comodulo.analysis.compare.CompareView;
import org.comodulo.analysis.registry.Analyses;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.TrialSet;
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

    /** What a view shows, or a refusal if the recording does not have the trials. */
    public Request<?> request(CompareView view) {
        CompareOptions.sets(
                own(), now.source().recording().annotations(), now.selection().phase());
        Values values = now.withOwn(own()).values().with(CompareOptions.VIEW, view);
        return Request.adopting(
                Analyses.of(CompareAnalysis.class),
                whole(),
                channels().isBlank()
                        ? values.without(CompareOptions.CHANNELS, CompareOptions.GRID)
                        : values.with(CompareOptions.CHANNELS, channels()));
    }
}
