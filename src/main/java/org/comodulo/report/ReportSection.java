package org.comodulo.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.comodulo.analysis.Analysis;
import org.comodulo.analysis.BandOptions;
import org.comodulo.analysis.rank.RankAnalysis;
import org.comodulo.analysis.registry.Analyses;

/**
 * A section that a report can have.
 *
 * @param analysis empty for a section that shows the recording itself
 */
public record ReportSection(String id, String title, Optional<Analysis<?>> analysis) {
    public static final ReportSection TRACES = new ReportSection("traces", "Traces", Optional.empty());
    public static final ReportSection ANNOTATIONS = new ReportSection("annotations", "Annotations", Optional.empty());
    public static final ReportSection RANKING =
            new ReportSection("ranking", "Channels ranked", Optional.of(Analyses.of(RankAnalysis.class)));

    /** In the order in which they are set. */
    public static final List<ReportSection> ALL = Stream.concat(
                    Stream.of(TRACES, ANNOTATIONS, RANKING),
                    Analyses.ALL.stream()
                            .filter(analysis -> !(analysis instanceof RankAnalysis))
                            .map(ReportSection::of))
            .toList();

    /** Those that a report has unless the user chooses others. */
    public static final List<ReportSection> STANDARD = ALL.stream()
            .filter(section -> section.analysis.map(Analysis::isStandard).orElse(true))
            .toList();

    static final ReportSection MAP = of(Analyses.named("comodulogram"));

    private static ReportSection of(Analysis<?> analysis) {
        return new ReportSection(analysis.id(), analysis.title(), Optional.of(analysis));
    }

    /** Whether it is about the chosen bands over the selected span, so that its warnings need not say where they arose. */
    boolean isOfTheSelection() {
        return analysis.filter(
                        each -> each.isStandard() && each.options().stream().anyMatch(BandOptions.PHASE::isSameAs))
                .isPresent();
    }

    @Override
    public String toString() {
        return id;
    }
}
