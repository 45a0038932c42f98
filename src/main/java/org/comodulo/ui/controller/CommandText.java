package org.comodulo.ui.controller;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.comodulo.analysis.Request;
import org.comodulo.analysis.Syntax;
import org.comodulo.analysis.compare.CompareOptions;
import org.comodulo.analysis.electrodes.LayoutWords;
import org.comodulo.cli.AgainstOptions;
import org.comodulo.coupling.Selection;
import org.comodulo.io.ImportWords;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Epochs;
import org.comodulo.recording.Joins;
import org.comodulo.recording.Montage;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Review;
import org.comodulo.recording.Span;
import org.comodulo.recording.TimeZero;
import org.comodulo.simulate.Recipe;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.Document;
import org.comodulo.ui.model.Origin;
import org.comodulo.ui.model.OtherRecording;
import org.comodulo.ui.model.Requests;
import org.comodulo.ui.model.Source;

/** The commands that give the numbers of the view in front: any that make its signal, and then its analysis. */
public final class CommandText {
    /** More would not fit on a command line of Windows. */
    private static final int MOST_ANNOTATIONS = 150;

    private final List<List<String>> commands = new ArrayList<>();
    private final List<String> words = new ArrayList<>();

    private CommandText() {}

    /** The commands, or a refusal that says what this view lacks. {@code other} is the recording that the Compare tab has chosen. */
    public static CommandText of(Document document, Optional<OtherRecording> other) {
        CommandText text = new CommandText();
        Choices now = document.choices().get();
        Optional<Request<?>> request = Requests.inFront(now, document.tabs(), other);
        List<String> file = text.signal(now.source(), document.origin());
        text.words.add(request.map(each -> each.analysis().id()).orElse("info"));
        text.words.addAll(file);
        request.ifPresent(each -> text.analysis(each, now.source().recording()));
        int reviewFrom = text.words.size();
        text.review(
                now.source(),
                request.map(each -> each.analysis().usesAnnotations(each.values()))
                        .orElse(true));
        if (request.flatMap(Request::second).isPresent()) {
            text.against(
                    other.orElseThrow(),
                    Stream.concat(file.stream().skip(1), text.words.stream().skip(reviewFrom))
                            .toList());
        }
        text.endCommand();
        return text;
    }

    public String in(Shell shell, String program) {
        return shell.script(program, commands);
    }

    /** Each command as the words after the program's name. */
    List<List<String>> commands() {
        return commands;
    }

    private List<String> takeWords() {
        List<String> taken = List.copyOf(words);
        words.clear();
        return taken;
    }

    private void endCommand() {
        commands.add(takeWords());
    }

    private void option(String name, Object value) {
        String text = value instanceof Double number ? Syntax.exact(number) : value.toString();
        words.addAll(text.startsWith("-") ? List.of("--" + name + "=" + text) : List.of("--" + name, text));
    }

    private void span(Span span) {
        option("from", span.fromS());
        option("to", span.toS());
    }

    /** Adds any commands that write the signal, and returns the words that name its file and say how to read it. */
    private List<String> signal(Source source, Optional<Origin> origin) {
        Recipe recipe = source.recipe().orElse(null);
        if (recipe != null) {
            return List.of(simulate(recipe, source, origin));
        }
        if (origin.isEmpty()) {
            commands.add(List.of("samples", "."));
            return List.of(source.recording().name());
        }
        words.add(origin.get().file().toString());
        ImportWords.of(origin.get().options())
                .forEach((name, value) -> option(
                        name.replaceAll("Hz$|Bytes$", "")
                                .replaceAll("([A-Z])", "-$1")
                                .toLowerCase(Locale.ROOT),
                        value));
        return takeWords();
    }

    private String simulate(Recipe recipe, Source source, Optional<Origin> origin) {
        Choices before = source.before();
        List<String> into = before == null ? List.of() : signal(before.source(), origin);
        words.addAll(List.of("simulate", recipe.simulator().toString()));
        if (before != null) {
            Source background = before.source();
            if (!background.review().withTimeZero(TimeZero.START).equals(Review.of(background.recorded()))
                    || origin.filter(file -> !Set.of("rateHz", "variable")
                                    .containsAll(ImportWords.of(file.options()).keySet()))
                            .isPresent()) {
                throw new BadInputException(
                        "The simulate command cannot read or mark its recording as this window has. Save the simulation as EDF, open that file, and copy again.");
            }
            words.add("--into");
            words.addAll(into);
            option("channel", before.selection().phase().name());
            span(before.selection().span());
        }
        String file = recipe.simulator() + "-seed-" + recipe.seed() + ".csv";
        option("seed", recipe.seed());
        option(
                "set",
                recipe.parameters().stream()
                        .map(each -> each.name() + "=" + Syntax.exact(recipe.get(each.name())))
                        .collect(Collectors.joining(",")));
        option("out", file);
        endCommand();
        return file;
    }

    private void analysis(Request<?> request, Recording recording) {
        Selection selection = request.selection();
        if (request.analysis().channels(recording, request.values()).isEmpty()) {
            option("channel", selection.phase().name());
            if (!selection.isWithinChannel()) {
                option("amplitude-channel", selection.amplitude().name());
            }
        }
        if (request.analysis().usesSpan(request.values())) {
            span(selection.span());
        }
        request.arguments().stream()
                .filter(argument -> request.analysis()
                        .secondRecording()
                        .filter(option -> option.name().equals(argument.name()))
                        .isEmpty())
                .forEach(argument -> argument.value()
                        .ifPresentOrElse(
                                value -> option(argument.name(), value), () -> words.add("--" + argument.name())));
    }

    /** Names the second recording, with each option in which it differs from the first, whose words are given. */
    private void against(OtherRecording other, List<String> first) {
        CommandText second = new CommandText();
        List<String> file = second.signal(other.source(), other.origin());
        for (List<String> command : second.commands) {
            if (!commands.contains(command)) {
                if (commands.stream()
                        .anyMatch(own -> own.get(own.size() - 1).equals(command.get(command.size() - 1)))) {
                    throw new BadInputException(
                            "Both simulations would be written to one file. Give one of them another seed, and copy again.");
                }
                commands.add(command);
            }
        }
        second.words.addAll(file.subList(1, file.size()));
        second.review(other.source(), false);
        option(CompareOptions.AGAINST.name(), file.get(0));
        Map<String, List<String>> shared = settings(first);
        shared.keySet().removeAll(AgainstOptions.NOT_SHARED);
        Map<String, List<String>> own = settings(second.words);
        shared.keySet().forEach(name -> own.putIfAbsent(name, List.of(name + "=")));
        own.forEach((name, settings) -> {
            if (!settings.equals(shared.get(name))) {
                settings.forEach(setting -> option("against-set", setting));
            }
        });
    }

    /** Options that {@link #option} wrote, by name, each as {@code name=value} or as a bare flag. */
    private static Map<String, List<String>> settings(List<String> written) {
        Map<String, List<String>> byName = new LinkedHashMap<>();
        for (int i = 0; i < written.size(); i++) {
            if (written.get(i).startsWith("--")) {
                String setting = written.get(i).substring(2)
                        + (i + 1 < written.size() && !written.get(i + 1).startsWith("--")
                                ? "=" + written.get(i + 1)
                                : "");
                byName.computeIfAbsent(setting.split("=", 2)[0], name -> new ArrayList<>())
                        .add(setting);
            }
        }
        return byName;
    }

    /** Adds what the user has changed about the recording. A simulation's own marks do not reach its CSV, so they count as changes. */
    private void review(Source source, boolean everyAnnotation) {
        Review review = source.review();
        Review own = source.simulation() == null
                ? Review.of(source.recorded())
                : new Review(Montage.RECORDED, List.of(), List.of());
        Predicate<Annotation> bears =
                note -> everyAnnotation || !review.state().isEmpty() || note.isBad() || Joins.isMark(note);
        Set<Annotation> inFile = own.annotations().stream().filter(bears).collect(Collectors.toSet());
        boolean keepsOwn = review.badChannels().containsAll(own.badChannels())
                && Set.copyOf(review.annotations()).containsAll(inFile);
        if (!keepsOwn) {
            words.add("--ignore-marks");
        }
        if (!review.montage().equals(Montage.RECORDED)) {
            option("montage", review.montage());
        }
        if (!review.state().isEmpty()) {
            option("state", review.state());
        }
        channels(review, source.recorded());
        words.addAll(LayoutWords.of(review, source.recorded()));
        if (review.timeZero() == TimeZero.FILE && Epochs.haveAxes(source.recording())) {
            option("time-zero", TimeZero.FILE);
        }
        annotate(review.annotations().stream()
                .filter(bears)
                .filter(note -> !keepsOwn || !inFile.contains(note))
                .toList());
    }

    private void channels(Review review, Recording recorded) {
        List<String> names = recorded.channels().stream().map(Channel::name).toList();
        UnaryOperator<String> listed = name -> name.contains(",") ? "#" + (names.indexOf(name) + 1) : name;
        String bad = review.badChannels().stream()
                .filter(names::contains)
                .map(listed)
                .collect(Collectors.joining(","));
        if (!bad.isEmpty()) {
            option("bad-channels", bad);
        }
        review.types().forEach((name, type) -> {
            if (names.contains(name)) {
                option("channel-type", listed.apply(name) + "=" + type);
            }
        });
    }

    private void annotate(List<Annotation> notes) {
        if (notes.size() > MOST_ANNOTATIONS) {
            throw new BadInputException(
                    "The command would have to list " + notes.size()
                            + " annotations. Export them from the Annotations tab, and give a command --ignore-marks --add-annotations FILE.");
        }
        notes.forEach(note -> option(
                "annotate", Syntax.exact(note.onsetS()) + "," + Syntax.exact(note.durationS()) + "," + note.text()));
    }
}
