package org.comodulo.workspace;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.comodulo.analysis.Option;
import org.comodulo.analysis.TestOptions;
import org.comodulo.analysis.Values;
import org.comodulo.analysis.compare.CompareOptions;
import org.comodulo.analysis.glm.GlmAnalysis;
import org.comodulo.analysis.shape.ShapeAnalysis;
import org.comodulo.analysis.timecourse.TimeCourseAnalysis;
import org.comodulo.analysis.timecourse.WindowOptions;
import org.comodulo.coupling.Condition;
import org.comodulo.coupling.Windows;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Span;

/** Turns the named words under {@code views}, in which format 1 holds the tabs' choices, into the analyses' values. */
final class FormerViews {
    private final Map<String, String> words;
    private Values values = Values.NONE;

    FormerViews(Map<String, String> stored, boolean firstRelease) {
        words = new TreeMap<>(stored);
        if (firstRelease) {
            // In release 0.1.0, the tabs of the GLMs used AAFT by default.
            words.putIfAbsent("glm.test", "1000 AAFT");
            words.putIfAbsent("course.test", "200 AAFT");
        }
        try {
            readGlm();
            readCourse();
            readShape();
            readComparison();
            moveChannelViews();
        } catch (NumberFormatException e) {
            throw new BadInputException(
                    "One of its views holds something that is not a number (" + e.getMessage() + ").", e);
        }
    }

    Values entries() {
        return values;
    }

    /** The words that say which tab and view were in front. */
    Map<String, String> rest() {
        return words;
    }

    private void readGlm() {
        test("glm.test", GlmAnalysis.TEST);
        constant("glm.interval", GlmAnalysis.INTERVAL);
        for (int i = 0; i < 2; i++) {
            Option<Condition> side = GlmAnalysis.SIDES.get(i);
            String spans = take("glm.condition" + (i + 1) + ".spans").orElse("");
            take("glm.condition" + (i + 1))
                    .ifPresent(name -> values = values.with(
                            side,
                            new Condition(
                                    name,
                                    Arrays.stream(spans.split(", ", -1))
                                            .map(FormerViews::span)
                                            .toList())));
        }
    }

    private void readCourse() {
        test("course.test", TimeCourseAnalysis.TEST);
        take("course.windows").ifPresent(text -> values = WindowOptions.with(values, two(text, Windows::new)));
        take("course.followed")
                .ifPresent(text -> values = values.parsed(TimeCourseAnalysis.MEASURES, List.of(text.split(", ", -1))));
        word("course.mapped", WindowOptions.MAPPED);
        word("course.channels", TimeCourseAnalysis.CHANNELS);
        word("course.whole", TimeCourseAnalysis.ALL_HOURS);
        take("course.baseline").ifPresent(text -> values = values.with(TimeCourseAnalysis.BASELINE, span(text)));
    }

    private void readShape() {
        word("shape.thresholdPercent", ShapeAnalysis.THRESHOLD);
        word("shape.lowPassed", ShapeAnalysis.LOW_PASSED);
        take("shape.compared").ifPresent(text -> values = values.with(ShapeAnalysis.COMPARE, span(text)));
    }

    private void readComparison() {
        word("compare.a", CompareOptions.A);
        word("compare.b", CompareOptions.B);
        word("compare.windowA", CompareOptions.WINDOW_A);
        word("compare.windowB", CompareOptions.WINDOW_B);
        word("compare.grid", CompareOptions.GRID);
        constant("compare.measure", CompareOptions.MEASURE);
        // Here a blank stands for the selected channel.
        take("compare.channels").ifPresent(text -> values = values.with(CompareOptions.CHANNELS, text));
    }

    /** The views of many channels have moved from the Time course tab to the Channels tab. */
    private void moveChannelViews() {
        String moved = Map.of("CHANNELS", "OVER_TIME", "PAIRS", "PAIRS").get(words.getOrDefault("course.view", ""));
        if (moved != null) {
            words.remove("course.view");
            words.put("channels.view", moved);
            words.replace("tab", "TIME_COURSE", "CHANNELS");
        }
    }

    private Optional<String> take(String name) {
        return Optional.ofNullable(words.remove(name));
    }

    private void word(String name, Option<?> option) {
        take(name).filter(text -> !text.isBlank()).ifPresent(text -> values = values.parsed(option, List.of(text)));
    }

    /** The name of a Java constant, such as {@code GLM_R2}. */
    private void constant(String name, Option<?> option) {
        take(name).ifPresent(text -> values = values.parsed(option, List.of(text.replace('_', '-'))));
    }

    private void test(String name, TestOptions test) {
        take(name)
                .map(text -> text.split(" ", 2))
                .ifPresent(both -> values = values.parsed(test.count(), List.of(both[0]))
                        .parsed(test.kind(), List.of(both[both.length - 1])));
    }

    private static Span span(String text) {
        return two(text, Span::new);
    }

    private static <T> T two(String text, BiFunction<Double, Double, T> make) {
        String[] both = text.split(" ", 2);
        return make.apply(Double.parseDouble(both[0]), Double.parseDouble(both[both.length - 1]));
    }
}
