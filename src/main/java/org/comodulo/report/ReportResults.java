package org.comodulo.report;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.comodulo.analysis.Headlines;
import org.comodulo.coupling.Comodulogram;
import org.comodulo.coupling.Coupling;
import org.comodulo.coupling.GlmCoupling;
import org.comodulo.coupling.Headline;
import org.comodulo.coupling.Ranking;
import org.comodulo.coupling.Run;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.coupling.TimeCourse;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.plot.export.Provenance;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Span;
import org.comodulo.recording.Warning;
import org.comodulo.shape.CheckHeadline;
import org.comodulo.shape.RealityCheck;
import org.comodulo.shape.WaveShape;

/** The analyses behind a report. Each stands or falls alone. */
record ReportResults(
        StudyReport.Request request,
        Attempt<Comodulogram> map,
        Attempt<Bands> bands,
        Attempt<Coupling> pair,
        Attempt<GlmCoupling> models,
        Attempt<WaveShape> shape,
        Attempt<RealityCheck> check,
        Optional<Attempt<Ranking>> ranking) {
    /** The two bands that everything but the map is about. */
    record Bands(Band slow, Band fast) {
        @Override
        public String toString() {
            return slow + " for phase and " + fast + " for amplitude";
        }
    }

    static ReportResults of(StudyReport.Request request, Work work) {
        Selection data = request.selection();
        Settings settings = request.settings();
        Attempt<Comodulogram> map = Attempt.of(() -> Comodulogram.compute(data, request.map(), settings, work));
        Settings wholeSpan = settings.withEvokedRemoved(false);
        Band slow = request.slow();
        Band fast = request.fast();
        Attempt<Bands> bands = Attempt.of(() -> slow != null && fast != null ? new Bands(slow, fast) : strongest(map));
        return new ReportResults(
                request,
                map,
                bands,
                bands.then(two -> Coupling.analyse(
                        data, two.slow(), two.fast(), List.of(request.map().measure()), settings, work)),
                bands.then(two -> GlmCoupling.analyse(data, two.slow(), two.fast(), request.modelSettings(), work)),
                bands.then(two -> WaveShape.analyse(data, two.slow(), two.fast(), request.shape(), wholeSpan, work)),
                bands.then(two -> RealityCheck.of(data, two.slow(), two.fast(), wholeSpan, work)),
                Optional.ofNullable(request.ranked())
                        .map(ranked -> bands.then(two -> rank(ranked, two, data.span(), work))));
    }

    private static Ranking rank(StudyReport.Ranked ranked, Bands bands, Span span, Work work) {
        TimeCourse.Request course = ranked.course().apply(bands.slow(), bands.fast());
        Ranking.check(course.windows().over(course.span()), span, ranked.baseline());
        return Ranking.of(TimeCourse.compute(course, work, soFar -> {}), span, ranked.baseline());
    }

    private static Bands strongest(Attempt<Comodulogram> map) {
        Comodulogram.Cell cell = map.result()
                .flatMap(Comodulogram::peak)
                .orElseThrow(
                        () -> new BadInputException(
                                "No bands were given, and the map has no cell to take them from. See why under Comodulogram, or give both bands."));
        return new Bands(Objects.requireNonNull(cell.slow()), Objects.requireNonNull(cell.fast()));
    }

    /** The bands, if they were taken from the map. */
    Optional<Bands> bandsFromMap() {
        return bands.result().filter(found -> request.slow() == null);
    }

    /** The headline of each part that gave a result, by the part's title. */
    Map<String, Headline> headlines() {
        Map<String, Headline> all = new LinkedHashMap<>();
        map.result().ifPresent(found -> all.put(ReportParts.MAP, Headlines.of(found)));
        pair.result().ifPresent(found -> all.put(ReportParts.PAIR, Headlines.of(found)));
        models.result().ifPresent(found -> all.put(ReportParts.MODELS, Headlines.of(found, request.interval())));
        check.result().ifPresent(found -> all.put(ReportParts.CHECK, CheckHeadline.of(found)));
        return all;
    }

    /** Whether the map was tested and found nothing. */
    boolean nothingSignificant() {
        return request.settings().surrogates() > 0
                && map.result().filter(found -> found.significantCount() == 0).isPresent();
    }

    /** The source's warnings, then those of the analyses, each once. */
    List<Warning> warnings() {
        Set<Warning> all = new LinkedHashSet<>(request.recording().warnings());
        all.addAll(new Provenance(settings(), request.source().warnings())
                .from(request.recording())
                .warnings());
        bandsFromMap()
                .ifPresent(found -> all.add(new Warning(
                        "bands-from-map",
                        "No bands were given, so those of the map's strongest cell were taken: " + found
                                + (nothingSignificant() ? ", though no cell is significant" : "")
                                + ". Having been picked from the same data, they can make every p but the map's corrected one too small."
                                + " To test a hypothesis, give bands that were chosen beforehand.")));
        Stream.of(
                        pair.then(Coupling::run),
                        models.then(found -> found.coupling().run()),
                        shape.then(WaveShape::run),
                        check.then(RealityCheck::run))
                .flatMap(run -> run.result().stream())
                .forEach(run -> all.addAll(run.warnings()));
        // The map has bands and edges of its own, so its numbers can differ from those above.
        List<Warning> ofMap = map.result().stream()
                .flatMap(found -> found.run().warnings().stream())
                .filter(warning -> !all.contains(warning))
                .map(warning -> new Warning(warning.code(), "In the comodulogram: " + warning.message()))
                .toList();
        all.addAll(ofMap);
        ranking.flatMap(Attempt::result).stream()
                .flatMap(found -> found.course().warnings().stream())
                .filter(warning -> !all.contains(warning))
                .forEach(warning -> all.add(new Warning(warning.code(), "In the ranking: " + warning.message())));
        return List.copyOf(all);
    }

    /** Everything that was used. Where a part's value differs from the one listed before it, its name has a prefix. */
    Map<String, Object> settings() {
        Map<String, Object> all =
                new LinkedHashMap<>(Map.of("file", request.recording().name()));
        request.source()
                .settings()
                .forEach((name, value) ->
                        all.put(name, value instanceof Path path ? String.valueOf(path.getFileName()) : value));
        all.putAll(new Run(request.selection(), request.settings(), 0, List.of()).describeFiltering());
        all.put("seed", request.settings().seed());
        merge(all, "map", map.then(Comodulogram::describe));
        merge(all, "bands", pair.then(Coupling::describe));
        merge(
                all,
                "surfaces",
                models.then(found -> Provenance.of(found.coupling())
                        .with("interval", request.interval().toString())
                        .settings()));
        merge(all, "shape", shape.then(WaveShape::describe));
        merge(all, "evidence", check.then(found -> found.findings().coupling().describe()));
        ranking.flatMap(Attempt::result).ifPresent(found -> {
            all.put(
                    "rankedChannels",
                    found.course().tracks().stream().map(TimeCourse.Track::name).toList());
            Map<String, Object> used = found.describe();
            List.of("measures", "fromS", "toS", "windowS", "stepS", "baselineS")
                    .forEach(name ->
                            Optional.ofNullable(used.get(name)).ifPresent(value -> all.put("ranking." + name, value)));
        });
        return all;
    }

    private static void merge(Map<String, Object> all, String part, Attempt<Map<String, Object>> used) {
        used.result().orElse(Map.of()).forEach((name, value) -> {
            Object earlier = all.putIfAbsent(name, value);
            if (earlier != null && !earlier.equals(value)) {
                all.put(part + "." + name, value);
            }
        });
    }
}
