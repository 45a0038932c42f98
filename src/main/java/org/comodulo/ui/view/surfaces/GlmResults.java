package org.comodulo.ui.view.surfaces;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import org.comodulo.analysis.glm.GlmAnalysis;
import org.comodulo.analysis.glm.ModelsResult;
import org.comodulo.coupling.Condition;
import org.comodulo.coupling.Covariate;
import org.comodulo.coupling.GlmComparison;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.coupling.SplineChoice;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.comodulo.ui.controller.Results;
import org.comodulo.ui.jobs.Live;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.GlmView;
import org.comodulo.ui.model.Page;

/** Keeps the Surfaces tab's results in step with the choices. */
final class GlmResults {

    private record Inputs(Selection selection, Band slow, Band fast, Settings settings, List<Condition> conditions) {}

    /** The covariate is found among the channels only in the job, so that a missing one is that job's refusal. */
    private record Modelled(Inputs inputs, Optional<String> covariate, Optional<Recording> recording) {
        ModelsResult compute(Work work, Consumer<ModelsResult> early) {
            return Results.valuesFirst(
                    inputs.settings(),
                    work,
                    early,
                    settings -> ModelsResult.compute(
                            inputs.selection(),
                            covariate.map(name -> Covariate.parse(name, recording.orElseThrow())),
                            inputs.slow(),
                            inputs.fast(),
                            settings,
                            work));
        }
    }

    private final Results results;
    private final ObjectProperty<GlmView> view;
    private final Live<Modelled, ModelsResult> models;
    private final Live<Inputs, SplineChoice> splines;
    private final Live<Inputs, GlmComparison> comparison;

    GlmResults(ObjectProperty<GlmView> view, Results results) {
        this.results = results;
        this.view = view;
        models = results.live("Fitting the models", Modelled::compute);
        splines = results.live(
                "Choosing the splines",
                (in, work, early) -> SplineChoice.of(in.selection(), in.slow(), in.fast(), in.settings(), work));
        comparison = results.live("Comparing the conditions", GlmResults::compare);
        results.follow(this::follow, view);
    }

    private static GlmComparison compare(Inputs in, Work work, Consumer<GlmComparison> early) {
        if (in.conditions().size() < 2) {
            throw new BadInputException(
                    "Choose two conditions to compare. Each is a span, or all the annotations with one label.");
        }
        return Results.valuesFirst(
                in.settings(),
                work,
                early,
                settings -> GlmComparison.of(
                        in.selection(),
                        in.conditions().get(0),
                        in.conditions().get(1),
                        in.slow(),
                        in.fast(),
                        settings,
                        work));
    }

    private void follow(Choices now) {
        Settings settings = now.settingsOn(Page.SURFACES);
        boolean inFront = results.isInFront(Page.SURFACES);
        List<Condition> conditions = GlmAnalysis.SIDES.stream()
                .flatMap(side -> now.own().find(side).stream())
                .toList();
        splines.follow(
                new Inputs(now.selection(), now.slow(), now.fast(), now.filtering(), List.of()),
                inFront && view.get() == GlmView.CHECKS);
        Optional<String> covariate = now.own().find(GlmAnalysis.COVARIATE);
        models.follow(
                new Modelled(
                        new Inputs(now.selection(), now.slow(), now.fast(), settings, List.of()),
                        covariate,
                        covariate.map(name -> now.source().recording())),
                inFront && view.get() != GlmView.CONDITIONS);
        // The conditions bring their own spans, so moving the selected one recomputes nothing.
        comparison.follow(
                new Inputs(now.selection().withSpan(new Span(0, 1)), now.slow(), now.fast(), settings, conditions),
                inFront && view.get() == GlmView.CONDITIONS);
    }

    ObjectProperty<GlmView> view() {
        return view;
    }

    Live<?, ModelsResult> models() {
        return models;
    }

    Live<?, SplineChoice> splines() {
        return splines;
    }

    Live<?, GlmComparison> comparison() {
        return comparison;
    }
}
