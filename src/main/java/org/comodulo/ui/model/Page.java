package org.comodulo.ui.model;

import java.util.Optional;
import org.comodulo.analysis.Analysis;
import org.comodulo.analysis.TestOptions;
import org.comodulo.analysis.registry.Analyses;

/** The tabs beneath the traces. Only the one in front is kept up to date. A workspace stores these names. */
public enum Page {
    COMODULOGRAM("Comodulogram", "comodulogram"),
    COUPLING("Coupling", "pac"),
    SURFACES("Surfaces", "glm"),
    TIME_COURSE("Time course", "timecourse"),
    CHANNELS("Channels", "rank"),
    SHAPE("Shape", "shape"),
    CHECK("Is it real?", "check"),
    COMPARE("Compare", "compare"),
    REVIEW("Annotations", "");

    private final String title;
    private final String analysisId;

    Page(String title, String analysisId) {
        this.title = title;
        this.analysisId = analysisId;
    }

    public String title() {
        return title;
    }

    /** The analysis that its first view shows, if it shows one. */
    public Optional<Analysis<?>> analysis() {
        return Analyses.find(analysisId);
    }

    /** The options for its surrogates. */
    TestOptions test() {
        return analysis().map(Analysis::test).orElse(TestOptions.SHARED);
    }
}
