package org.comodulo.ui.view.compare;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.comodulo.analysis.Option;
import org.comodulo.analysis.compare.CompareKind;
import org.comodulo.analysis.compare.CompareOptions;
import org.comodulo.analysis.compare.SpanSources;
import org.comodulo.coupling.Condition;
import org.comodulo.coupling.TrialSet;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.comodulo.ui.controller.Action;
import org.comodulo.ui.model.ChoiceModel;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.CompareChoices;
import org.comodulo.ui.model.OtherRecording;
import org.comodulo.ui.model.SpanOffers;
import org.comodulo.ui.view.controls.Form;
import org.comodulo.ui.view.controls.Services;
import org.comodulo.ui.view.controls.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The controls that choose conditions A and B, in one row for each kind of condition. */
final class ConditionControls {
    private static final int LABELS_LISTED = 30;
    private static final List<String> WINDOWS =
            List.of("0:0.5", "0:1", "0:2", "0:5", "-1:0", "-2:0", "-5:0", "-0.5:1.5");

    private final ChoiceModel choices;
    private final Form form;
    private final Services services;

    ConditionControls(ChoiceModel choices, Form form, Services services) {
        this.choices = choices;
        this.form = form;
        this.services = services;
    }

    HBox trials() {
        return Widgets.row(
                trials("A", CompareOptions.A),
                window("a", CompareOptions.WINDOW_A),
                trials("B", CompareOptions.B),
                window("b", CompareOptions.WINDOW_B));
    }

    private Node trials(String name, Option<String> option) {
        String id = name.toLowerCase(Locale.ROOT);
        return new ListedField(
                name,
                "offer-" + id,
                trialField(
                        "trials-" + id,
                        "Condition " + name
                                + ": an annotation's label or, in an epoched file, all, odd, even or numbers such as 1-80",
                        name.equals("A") ? "choose trials" : "as A",
                        option),
                110,
                () -> {
                    List<String> offered = offered(choices.recording());
                    if (offered.isEmpty()) {
                        MenuItem none = new MenuItem("This recording has no annotations or epochs");
                        none.setDisable(true);
                        return List.of(none);
                    }
                    return offered.stream()
                            .map(text -> trialItem(text, option, text))
                            .toList();
                });
    }

    private Node window(String id, Option<String> option) {
        boolean first = id.equals("a");
        return new ListedField(
                "Window (s)",
                "offer-window-" + id,
                trialField(
                        "window-" + id,
                        "The seconds from each onset, or from an epoch's time zero as the side panel sets it, such as -0.5:1.5",
                        first ? "whole" : "as A",
                        option),
                76,
                () -> Stream.concat(
                                Stream.of(trialItem(first ? "The whole trial" : "The same as A", option, "")),
                                WINDOWS.stream().map(text -> trialItem(text.replace(":", " to ") + " s", option, text)))
                        .toList());
    }

    private MenuItem trialItem(String words, Option<String> option, String text) {
        return Widgets.menuItem(words, () -> choices.change(now -> withTrials(now, option, text)));
    }

    private TextField trialField(String id, String description, String prompt, Option<String> option) {
        TextField field = form.text(
                id,
                description,
                now -> new CompareChoices(now).text(option),
                (now, text) -> withTrials(now, option, text));
        field.setPromptText(prompt);
        return field;
    }

    private static Choices withTrials(Choices now, Option<String> option, String text) {
        return new CompareChoices(now).typed(option, text).with(CompareOptions.KIND, CompareKind.TRIALS);
    }

    private static List<String> offered(Recording recording) {
        List<String> offered = new ArrayList<>();
        recording.channels().stream().filter(TrialSet::isEpoched).findFirst().ifPresent(channel -> {
            int count = channel.segments().size();
            offered.addAll(List.of("all", "odd", "even", "1-" + count / 2, (count / 2 + 1) + "-" + count));
        });
        recording.annotations().stream()
                .map(Annotation::text)
                .distinct()
                .limit(LABELS_LISTED)
                .forEach(offered::add);
        return offered;
    }

    HBox spans() {
        Button swap = Widgets.iconButton(new Action(
                "Swap A and B",
                Feather.REPEAT,
                List.of(),
                () -> true,
                () -> choices.change(now -> {
                    CompareChoices chosen = new CompareChoices(now);
                    return chosen.withSpans(chosen.text(CompareOptions.SPAN_B), chosen.text(CompareOptions.SPAN_A));
                })));
        swap.setId("swap-spans");
        return Widgets.row(
                span("A", CompareOptions.SPAN_A),
                swap,
                span("B", CompareOptions.SPAN_B),
                new SpanStrip(choices, services).node());
    }

    private Node span(String name, Option<String> option) {
        String id = name.toLowerCase(Locale.ROOT);
        BiFunction<Choices, String, Choices> set =
                (now, text) -> now.with(CompareOptions.KIND, CompareKind.SPANS).typed(option, text);
        TextField field = form.text(
                "span-" + id,
                "Condition " + name + ": seconds such as 40-60, or an annotation's label",
                now -> now.own()
                        .find(option)
                        .map(text -> Span.isWritten(text) ? SpanSources.brief(Span.parse(text)) : text)
                        .orElse(""),
                (now, text) -> {
                    if (!text.isBlank()) {
                        Condition.parse(text.strip(), now.source().recording());
                    }
                    return set.apply(now, text.strip());
                });
        field.setPromptText("choose or drag");
        return new ListedField(name, "offer-span-" + id, field, 112, () -> {
            Span selected = choices.get().selection().span();
            return Stream.concat(
                            Stream.of(new SpanOffers.Offered(
                                    "The span selected on the traces, " + SpanSources.brief(selected),
                                    CompareChoices.written(selected))),
                            SpanOffers.of(choices.recording()).stream())
                    .map(each ->
                            Widgets.menuItem(each.words(), () -> choices.change(now -> set.apply(now, each.text()))))
                    .toList();
        });
    }

    /** The list holds keys and names alone, so that it keeps no recording from being freed. */
    HBox recordings(ObservableValue<?> revision) {
        Label own = Widgets.described(
                Widgets.label(""),
                "Condition A is the span that is selected in this recording. Drag on the traces to change it.");
        own.setId("compare-own");
        MenuButton other = Widgets.described(
                new MenuButton(), "Condition B: another open recording, with its own montage, marks and selected span");
        other.setId("compare-other");
        other.setMnemonicParsing(false);
        other.setStyle("-fx-padding: 0;");
        Runnable show = () -> {
            own.setText("A: " + choices.recording().name() + ", "
                    + SpanSources.brief(choices.get().selection().span()));
            other.setText("B: "
                    + services.others()
                            .chosenBy(choices)
                            .map(ConditionControls::words)
                            .orElse("choose a recording"));
            other.getItems()
                    .setAll(services.others().besides(choices).stream()
                            .map(each -> recordingItem(words(each), each.key()))
                            .toList());
            other.setDisable(other.getItems().isEmpty());
        };
        choices.watch(now -> show.run());
        revision.addListener((property, before, now) -> show.run());
        return Widgets.row(own, Widgets.label("against", Styles.TEXT_MUTED), other);
    }

    private MenuItem recordingItem(String words, String key) {
        return Widgets.menuItem(words, () -> choices.change(now -> new CompareChoices(now).against(key)));
    }

    private static String words(OtherRecording other) {
        return other.name() + ", " + SpanSources.brief(other.span());
    }
}
