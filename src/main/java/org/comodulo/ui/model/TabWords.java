package org.comodulo.ui.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.comodulo.analysis.timecourse.WindowMeasures;
import org.comodulo.coupling.Condition;
import org.comodulo.coupling.GlmCoupling;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Settings;
import org.comodulo.coupling.Windows;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.comodulo.stats.Surrogate;

/** The tabs' own choices as a workspace's named words. A word that is absent leaves the usual choice. */
final class TabWords {

    private TabWords() {}

    static Map<String, String> of(Choices now, Document.Page page, CourseView view) {
        Map<String, String> words = new TreeMap<>();
        words.put("tab", page.name());
        words.put("glm.test", text(now.glm().test()));
        words.put("glm.interval", now.glm().interval().name());
        for (int i = 0; i < 2; i++) {
            String key = "glm.condition" + (i + 1);
            now.glm().condition(i).ifPresent(condition -> {
                words.put(key, condition.name());
                words.put(
                        key + ".spans",
                        condition.spans().stream().map(TabWords::text).collect(Collectors.joining(", ")));
            });
        }
        CourseChoices course = now.course();
        words.put("course.view", view.name());
        words.put("course.test", text(course.test()));
        words.put(
                "course.followed",
                course.followed().stream().map(Object::toString).collect(Collectors.joining(", ")));
        words.put("course.mapped", course.mapped().toString());
        words.put("course.channels", course.channels());
        words.put("course.whole", String.valueOf(course.whole()));
        Optional.ofNullable(course.windows())
                .ifPresent(windows -> words.put("course.windows", windows.windowS() + " " + windows.stepS()));
        Optional.ofNullable(course.baseline()).ifPresent(span -> words.put("course.baseline", text(span)));
        words.put("shape.thresholdPercent", String.valueOf(now.shape().thresholdPercent()));
        words.put("shape.lowPassed", String.valueOf(now.shape().lowPassed()));
        now.shape().compared().ifPresent(span -> words.put("shape.compared", text(span)));
        CompareChoices compare = now.compare();
        words.putAll(Map.of(
                "compare.a",
                compare.a(),
                "compare.windowA",
                compare.windowA(),
                "compare.b",
                compare.b(),
                "compare.windowB",
                compare.windowB(),
                "compare.channels",
                compare.channels(),
                "compare.grid",
                compare.grid(),
                "compare.measure",
                compare.measure().name()));
        return words;
    }

    private static String text(SurrogateChoice test) {
        return test.surrogates() + " " + test.surrogate().name();
    }

    private static String text(Span span) {
        return span.fromS() + " " + span.toS();
    }

    private static <T> T two(String text, BiFunction<String, String, T> make) {
        String[] both = text.split(" ", 2);
        return make.apply(both[0], both[both.length - 1]);
    }

    private static SurrogateChoice test(String text) {
        SurrogateChoice test =
                two(text, (count, kind) -> new SurrogateChoice(Surrogate.valueOf(kind), Integer.parseInt(count)));
        return SurrogateChoice.of(test.appliedTo(Settings.withDefaults()));
    }

    private static Span span(String text) {
        return two(text, (from, to) -> new Span(Double.parseDouble(from), Double.parseDouble(to)));
    }

    static Choices applyTo(Choices start, Map<String, String> words) {
        Function<String, Optional<String>> word = name -> Optional.ofNullable(words.get(name));
        IntFunction<Optional<Condition>> condition = i -> word.apply("glm.condition" + i)
                .map(name -> new Condition(
                        name,
                        Arrays.stream(words.getOrDefault("glm.condition" + i + ".spans", "")
                                        .split(", ", -1))
                                .map(TabWords::span)
                                .toList()));
        CourseChoices course = start.course();
        String channels = word.apply("course.channels").orElse(course.channels());
        start.source().recording().channelsIn(channels);
        return start.withGlm(new GlmChoices(
                        word.apply("glm.test")
                                .map(TabWords::test)
                                .orElse(start.glm().test()),
                        word.apply("glm.interval")
                                .map(GlmCoupling.IntervalKind::valueOf)
                                .orElse(start.glm().interval()),
                        condition.apply(1).orElse(null),
                        condition.apply(2).orElse(null)))
                .withCourse(new CourseChoices(
                        word.apply("course.test").map(TabWords::test).orElse(course.test()),
                        word.apply("course.windows")
                                .map(text -> two(
                                        text,
                                        (length, step) ->
                                                new Windows(Double.parseDouble(length), Double.parseDouble(step))))
                                .orElse(null),
                        word.apply("course.followed")
                                .map(text -> Arrays.stream(text.split(", ", -1))
                                        .map(WindowMeasures::named)
                                        .toList())
                                .orElse(course.followed()),
                        word.apply("course.mapped").map(WindowMeasures::named).orElse(course.mapped()),
                        channels,
                        word.apply("course.baseline").map(TabWords::span).orElse(null),
                        word.apply("course.whole").map(Boolean::valueOf).orElse(false)))
                .withShape(new ShapeChoices(
                        word.apply("shape.thresholdPercent")
                                .map(Integer::valueOf)
                                .orElse(0),
                        word.apply("shape.lowPassed").map(Boolean::valueOf).orElse(false),
                        word.apply("shape.compared").map(TabWords::span)))
                .withCompare(new CompareChoices(
                        words.getOrDefault("compare.a", ""),
                        words.getOrDefault("compare.windowA", ""),
                        words.getOrDefault("compare.b", ""),
                        words.getOrDefault("compare.windowB", ""),
                        words.getOrDefault("compare.channels", start.compare().channels()),
                        words.getOrDefault("compare.grid", ""),
                        word.apply("compare.measure")
                                .map(Measure::valueOf)
                                .orElse(start.compare().measure())));
    }

    /** The words without any list of channels that a changed recording no longer has. */
    static Map<String, String> fitted(Map<String, String> words, Recording recording) {
        Map<String, String> kept = new TreeMap<>(words);
        for (String key : List.of("course.channels", "compare.channels")) {
            try {
                Optional.ofNullable(words.get(key))
                        .filter(list -> !list.isBlank())
                        .ifPresent(recording::channelsIn);
            } catch (BadInputException gone) {
                kept.remove(key);
            }
        }
        return kept;
    }

    static void arrange(Document document, Map<String, String> words) {
        Optional.ofNullable(words.get("course.view")).map(CourseView::valueOf).ifPresent(document.courseView()::set);
        Optional.ofNullable(words.get("tab")).map(Document.Page::valueOf).ifPresent(document.page()::set);
    }
}
