package org.comodulo.analysis.registry;

import java.util.List;
import java.util.Optional;
import org.comodulo.analysis.Analysis;
import org.comodulo.analysis.Syntax;
import org.comodulo.analysis.check.CheckAnalysis;
import org.comodulo.analysis.comodulogram.ComodulogramAnalysis;
import org.comodulo.analysis.compare.CompareAnalysis;
import org.comodulo.analysis.frequencies.FrequenciesAnalysis;
import org.comodulo.analysis.glm.GlmAnalysis;
import org.comodulo.analysis.modulogram.ModulogramAnalysis;
import org.comodulo.analysis.pac.PacAnalysis;
import org.comodulo.analysis.pairs.PairsAnalysis;
import org.comodulo.analysis.rank.RankAnalysis;
import org.comodulo.analysis.shape.ShapeAnalysis;
import org.comodulo.analysis.timecourse.TimeCourseAnalysis;
import org.comodulo.recording.BadInputException;

/** Every analysis. One that is listed here has a command, a workspace entry, a section of the report and rows in a batch. */
public final class Analyses {
    /** In the order of the help and of the report. */
    public static final List<Analysis<?>> ALL = List.of(
            new ComodulogramAnalysis(),
            new PacAnalysis(),
            new GlmAnalysis(),
            new ShapeAnalysis(),
            new CheckAnalysis(),
            new TimeCourseAnalysis(),
            new ModulogramAnalysis(),
            new FrequenciesAnalysis(),
            new RankAnalysis(),
            new PairsAnalysis(),
            new CompareAnalysis());

    private Analyses() {}

    public static List<String> ids() {
        return ALL.stream().map(Analysis::id).toList();
    }

    public static Optional<Analysis<?>> find(String id) {
        return ALL.stream()
                .filter(analysis -> analysis.id().equalsIgnoreCase(id.strip()))
                .findFirst();
    }

    /** The one instance of an analysis, so that two requests for it can be equal. */
    public static <A extends Analysis<?>> A of(Class<A> type) {
        return ALL.stream().filter(type::isInstance).map(type::cast).findFirst().orElseThrow();
    }

    /** The analysis with this id, or a refusal that lists the ids. */
    public static Analysis<?> named(String id) {
        return find(id).orElseThrow(() ->
                new BadInputException("\"" + id + "\" is not an analysis. Choose one of " + Syntax.names(ids()) + "."));
    }
}
