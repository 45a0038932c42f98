package org.comodulo.ui.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A few steps beside the live views, read from a text file among the resources. In it {@code # } starts the title and
 * {@code ## } a step. A line that starts with {@code > } holds {@link Setup} words, for the step or, before any, for all
 * of them. {@code slider: NAME} offers a simulator's parameter, {@code slider: NAME LEAST} the same from a value up, and
 * {@code button: LABEL > WORDS} another setup. The
 * rest is the step's text.
 */
public record Lesson(String id, String title, List<Step> steps) {

    /** A button that sets the step up in another way. */
    public record Variant(String label, Setup setup) {

        /** Whether the workbench stands as this button would set it. */
        public boolean holdsIn(Choices now, Page page) {
            return page == setup.tab()
                    && now.source().recipe().equals(Optional.of(setup.recipe()))
                    && now.equals(setup.applyTo(Choices.fitting(now.source())));
        }
    }

    /** The sliders are parameters' names, each with the least value to offer. */
    public record Step(String title, String text, Setup setup, Map<String, Double> sliders, List<Variant> variants) {}

    /** A step of a lesson, counted from 0. */
    public record Place(Lesson lesson, int index) {

        public Step step() {
            return lesson.steps().get(index);
        }

        public boolean isLast() {
            return index == lesson.steps().size() - 1;
        }
    }

    /** Every lesson, in the order of the index file. */
    public static List<Lesson> all() {
        return resource("index").lines().map(Lesson::read).toList();
    }

    private static Lesson read(String id) {
        String[] parts = resource(id).split("(?m)^## ", -1);
        Setup shared = new Setup(Map.of()).with(String.join(" ", tagged(parts[0], "> ")));
        return new Lesson(
                id,
                tagged(parts[0], "# ").get(0),
                Arrays.stream(parts).skip(1).map(part -> step(part, shared)).toList());
    }

    private static Step step(String part, Setup shared) {
        Setup setup = shared.with(String.join(" ", tagged(part, "> ")));
        String text = part.lines()
                .skip(1)
                .filter(line -> !line.matches("(>|slider:|button:) .*"))
                .collect(Collectors.joining("\n"))
                .strip()
                .replaceAll("(?<!\n)\n(?!\n)", " ");
        return new Step(
                part.lines().findFirst().orElseThrow(),
                text,
                setup,
                tagged(part, "slider: ").stream()
                        .map(line -> line.split(" ", 2))
                        .collect(Collectors.toUnmodifiableMap(
                                words -> words[0],
                                words -> words.length > 1 ? Double.parseDouble(words[1]) : Double.NEGATIVE_INFINITY)),
                tagged(part, "button: ").stream()
                        .map(line -> line.split(" >", 2))
                        .map(halves -> new Variant(halves[0], setup.with(halves[1])))
                        .toList());
    }

    private static List<String> tagged(String text, String tag) {
        return text.lines()
                .filter(line -> line.startsWith(tag))
                .map(line -> line.substring(tag.length()))
                .toList();
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(
                Lesson.class.getResourceAsStream("/org/comodulo/lessons/" + name + ".txt"), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
