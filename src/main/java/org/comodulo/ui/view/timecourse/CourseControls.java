package org.comodulo.ui.view.timecourse;

import atlantafx.base.theme.Styles;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.comodulo.analysis.timecourse.WindowMeasures;
import org.comodulo.coupling.WindowMeasure;
import org.comodulo.coupling.Windows;
import org.comodulo.recording.Span;
import org.comodulo.ui.model.AppState;
import org.comodulo.ui.model.CourseView;
import org.comodulo.ui.model.Document;
import org.comodulo.ui.view.controls.Form;
import org.comodulo.ui.view.controls.Widgets;
import org.jspecify.annotations.Nullable;

/** The Time course tab's row of settings, each shown in the views that it bears on. */
final class CourseControls extends HBox {
    private final CourseResults results;

    CourseControls(Document document, CourseResults results, AppState app) {
        super(14);
        this.results = results;
        getStyleClass().add("view-tools");
        Form form = new Form(document, app);
        TextField window = form.number(
                "window",
                "Each window's length in seconds",
                now -> CourseResults.windows(now).windowS(),
                (now, seconds) -> now.withCourse(now.course().withWindows(Windows.of(seconds))));
        TextField step = form.number(
                "step",
                "The step between windows in seconds",
                now -> CourseResults.windows(now).stepS(),
                (now, seconds) -> now.withCourse(now.course()
                        .withWindows(new Windows(CourseResults.windows(now).windowS(), seconds))));
        TextField channels = form.text(
                "course-channels",
                "all, or a list such as C3, #10-#20",
                now -> now.course().channels(),
                (now, text) -> {
                    document.recording().channelsIn(text);
                    return now.withCourse(now.course().withChannels(text));
                });
        channels.setPrefColumnCount(7);
        TextField baseline = form.text(
                "baseline",
                "The span that channels are compared with, in seconds such as 0-60; empty for none",
                now -> Optional.ofNullable(now.course().baseline())
                        .map(Span::toString)
                        .orElse(""),
                (now, text) -> now.withCourse(now.course().withBaseline(text.isBlank() ? null : Span.parse(text))));
        baseline.setPromptText("none");
        baseline.setPrefColumnCount(8);
        MenuButton setBaseline =
                Widgets.described(new MenuButton("Set baseline"), "What the selected span is compared with");
        setBaseline.setId("set-baseline");
        setBaseline.setMinWidth(Region.USE_PREF_SIZE);
        setBaseline
                .getItems()
                .addAll(
                        Widgets.menuItem(
                                "To the time before the span",
                                () -> CourseResults.baselineBefore(document.choices())
                                        .ifPresentOrElse(
                                                before -> setBaseline(document, before),
                                                () -> app.problem()
                                                        .set(
                                                                "There is no room for a window before the span. Select a later span, or type a baseline."))),
                        Widgets.menuItem(
                                "To the selected span; then select another to rank",
                                () -> setBaseline(
                                        document, document.choices().selection().span())),
                        Widgets.menuItem("No baseline", () -> setBaseline(document, null)));
        ComboBox<WindowMeasure> mapped = form.choice(
                "course-measure",
                "The measure shown in colour",
                WindowMeasures.all(),
                WindowMeasure::label,
                now -> now.course().mapped(),
                (now, measure) -> now.withCourse(now.course().withMapped(measure)));
        mapped.setPrefWidth(150);

        group(EnumSet.of(CourseView.MEASURES), followed(document));
        group(EnumSet.complementOf(EnumSet.of(CourseView.MEASURES)), mapped);
        group(EnumSet.complementOf(EnumSet.of(CourseView.PAIRS)), caption("Window (s)"), window, caption("step"), step);
        CheckBox whole = Widgets.described(
                new CheckBox("All hours"),
                "Follows the whole recording, and not only the hour in which the selected span starts");
        whole.setMinWidth(Region.USE_PREF_SIZE);
        whole.setOnAction(
                event -> document.change(now -> now.withCourse(now.course().withWhole(whole.isSelected()))));
        document.watch(now -> {
            whole.setSelected(now.course().whole());
            Widgets.setShown(whole, now.source().recording().durationS() > CourseResults.LONGEST_S);
        });
        getChildren().add(whole);
        group(EnumSet.of(CourseView.CHANNELS, CourseView.PAIRS), caption("Channels"), channels);
        group(EnumSet.of(CourseView.CHANNELS), caption("Baseline"), baseline, setBaseline);
    }

    private static void setBaseline(Document document, @Nullable Span baseline) {
        document.change(now -> now.withCourse(now.course().withBaseline(baseline)));
    }

    private static Label caption(String text) {
        Label label = Widgets.label(text, Styles.TEXT_MUTED);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    private static MenuButton followed(Document document) {
        MenuButton menu = Widgets.described(new MenuButton("Measures"), "The measures to follow over time");
        for (WindowMeasure measure : WindowMeasures.all()) {
            CheckMenuItem item = new CheckMenuItem(measure.label());
            item.setMnemonicParsing(false);
            document.watch(now -> item.setSelected(now.course().followed().contains(measure)));
            item.setOnAction(event -> {
                document.change(now -> now.withCourse(now.course().toggled(measure)));
                item.setSelected(document.choices().course().followed().contains(measure));
            });
            menu.getItems().add(item);
        }
        return menu;
    }

    private void group(Set<CourseView> views, Node... controls) {
        HBox group = Widgets.row(controls);
        List.of(controls).forEach(control -> HBox.setHgrow(control, Priority.NEVER));
        group.visibleProperty().bind(results.view().map(views::contains));
        group.managedProperty().bind(group.visibleProperty());
        getChildren().add(group);
    }
}
