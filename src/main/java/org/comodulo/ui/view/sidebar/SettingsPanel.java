package org.comodulo.ui.view.sidebar;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import org.comodulo.coupling.AmplitudeWidth;
import org.comodulo.coupling.Grid;
import org.comodulo.coupling.Measure;
import org.comodulo.dsp.Filter;
import org.comodulo.dsp.Notch;
import org.comodulo.dsp.Notches;
import org.comodulo.stats.Correction;
import org.comodulo.stats.Surrogate;
import org.comodulo.ui.model.AppState;
import org.comodulo.ui.model.ChoiceModel;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.CourseView;
import org.comodulo.ui.model.Page;
import org.comodulo.ui.model.TabModel;
import org.comodulo.ui.view.controls.Form;
import org.comodulo.ui.view.controls.Widgets;

/** The measure and the test, with the rarer settings folded away beneath. */
public final class SettingsPanel extends VBox {
    public SettingsPanel(ChoiceModel choices, TabModel tabs, AppState app) {
        super(5);
        ObjectProperty<Page> page = tabs.page();
        Form form = new Form(choices, app).following(page);
        form.addRow(
                "Measure",
                form.choice(
                        "measure",
                        "The measure that the comodulogram maps",
                        List.of(Measure.values()),
                        Measure::label,
                        now -> now.map().measure(),
                        (now, value) -> now.withMap(now.map().withMeasure(value))),
                now -> page.get() == Page.COMODULOGRAM);
        TextField count = form.count(
                "surrogates",
                "How many surrogates to test against; 0 for no test",
                now -> now.settingsOn(page.get()).surrogates(),
                (now, value) -> now.changedOn(page.get(), old -> old.withSurrogates(value)));
        ComboBox<Surrogate> kind = form.choice(
                "surrogate",
                "How surrogates are made: the fast envelope in shuffled blocks, shifted in time, or from a random signal of the same spectrum",
                List.of(Surrogate.values()),
                Surrogate::toString,
                now -> now.settingsOn(page.get()).surrogate(),
                (now, value) -> now.changedOn(page.get(), old -> old.withSurrogate(value)));
        kind.disableProperty().bind(page.isEqualTo(Page.COMPARE));
        Node test = Widgets.row(count, kind);
        Label testLabel = form.addLabelled("Surrogates", test);
        BooleanBinding untested =
                page.isEqualTo(Page.TIME_COURSE).and(tabs.courseView().isNotEqualTo(CourseView.MEASURES));
        test.disableProperty().bind(untested);
        testLabel.disableProperty().bind(untested);
        // The Annotations tab analyses nothing.
        form.visibleProperty().bind(page.isNotEqualTo(Page.REVIEW));
        form.managedProperty().bind(form.visibleProperty());
        TitledPane advanced = new TitledPane();
        advanced.setText("Advanced");
        advanced.setId("advanced");
        advanced.setExpanded(false);
        advanced.setAnimated(false);
        advanced.expandedProperty().addListener((property, before, expanded) -> {
            if (advanced.getContent() == null) {
                Form rare = new Form(choices, app).following(page);
                addFiltering(rare);
                addMap(rare);
                addTest(rare, page);
                advanced.setContent(rare);
            }
        });
        Label summary = Widgets.paragraph("", Styles.TEXT_MUTED, "fine-print");
        choices.watch(now -> summary.setText(summary(now)));
        getChildren().addAll(Widgets.label("ANALYSIS", "section"), form, evoked(choices, page), summary, advanced);
    }

    /** The folded settings that most change a result, kept in sight. */
    private static String summary(Choices now) {
        Notches notches = now.settings().notches();
        int lines = notches.linesHz().size();
        String others = lines + (lines == 1 ? " line notched" : " lines notched");
        String notched = notches.isEmpty()
                ? "no notch"
                : notches.mains() == Notch.NONE
                        ? others
                        : notches.mains() + " Hz notch" + (lines == 0 ? "" : ", " + others);
        return now.settings().filter().kind() + " filter · " + notched + " · correction: "
                + now.map().correction();
    }

    private static CheckBox evoked(ChoiceModel choices, ObjectProperty<Page> page) {
        CheckBox box = Widgets.described(
                new CheckBox("Remove the evoked response"),
                "Leaves out the times at which the trials share a response to their event, and with them any coupling that is locked to it");
        box.setId("evoked");
        box.setOnAction(
                event -> choices.change(now -> now.withSettings(now.settings().withEvokedRemoved(box.isSelected()))));
        choices.watch(now -> {
            box.setSelected(now.settings().cleaning().removesEvoked());
            Widgets.setShown(box, now.hasTrialsOn(page.get()));
        });
        page.addListener(
                (property, before, now) -> Widgets.setShown(box, choices.get().hasTrialsOn(now)));
        return box;
    }

    private static Filter filter(Choices now) {
        return now.settings().filter();
    }

    private static void addFiltering(Form form) {
        form.addLabelled(
                "Filter",
                form.choice(
                        "filter",
                        "The family of band-pass filters",
                        List.of(Filter.Kind.values()),
                        Filter.Kind::toString,
                        now -> filter(now).kind(),
                        (now, kind) -> now.withFilter(Filter.of(kind))));
        TextField slow = form.number(
                "phase-cycles",
                "The slow filter's length in cycles",
                now -> filter(now).phaseCycles(),
                (now, cycles) -> now.withFilter(
                        filter(now).withCycles(cycles, filter(now).amplitudeCycles())));
        TextField fast = form.number(
                "amplitude-cycles",
                "The fast filter's length in cycles",
                now -> filter(now).amplitudeCycles(),
                (now, cycles) ->
                        now.withFilter(filter(now).withCycles(filter(now).phaseCycles(), cycles)));
        form.addRow(
                "Cycles",
                Widgets.row(
                        Widgets.label("slow", Styles.TEXT_MUTED), slow, Widgets.label("fast", Styles.TEXT_MUTED), fast),
                now -> filter(now).kind() != Filter.Kind.COSINE);
        form.addRow(
                "Cycles of",
                form.choice(
                        "cycles-of",
                        "The frequency whose cycles set a FIR filter's length",
                        List.of(false, true),
                        centre -> centre ? "the centre" : "the lower edge",
                        now -> filter(now).cyclesOfCentre(),
                        (now, centre) -> now.withFilter(filter(now).withCyclesOfCentre(centre))),
                now -> filter(now).kind() == Filter.Kind.FIR || filter(now).kind() == Filter.Kind.FIRLS);
        form.addLabelled(
                "Mains notch",
                form.choice(
                        "notch",
                        "Removes mains hum and its harmonics before the analysis",
                        List.of(Notch.values()),
                        notch -> notch == Notch.NONE ? "none" : notch + " Hz",
                        now -> now.settings().notch(),
                        (now, notch) -> now.withSettings(now.settings().withNotch(notch))));
        TextField lines = form.text(
                "notch-lines",
                "Further frequencies to remove, such as a stimulator's, in hertz and separated by commas",
                now -> now.settings().notches().linesHz().isEmpty()
                        ? ""
                        : now.settings()
                                .notches()
                                .withMains(Notch.NONE)
                                .toString()
                                .replace(",", ", "),
                (now, text) -> {
                    Notches typed = Notches.parse(text, now.settings().notches().widthHz());
                    return now.withSettings(now.settings()
                            .withNotches(
                                    typed.mains() == Notch.NONE
                                            ? typed.withMains(now.settings().notch())
                                            : typed));
                });
        lines.setPromptText("such as 130, 260");
        form.addLabelled("Other notches", lines);
        form.addRow(
                "Notch width",
                form.number(
                        "notch-width",
                        "The width of each notch in hertz, at half gain",
                        now -> now.settings().notches().widthHz(),
                        (now, hz) -> now.withSettings(now.settings()
                                .withNotches(now.settings().notches().withWidthHz(hz)))),
                now -> !now.settings().notches().isEmpty());
    }

    private static void addMap(Form form) {
        form.addLabelled(
                "Phase grid",
                form.text(
                        "phase-grid",
                        "The map's slow centres in hertz, as first:last:step",
                        now -> now.map().phase().toString(),
                        (now, text) -> now.withMap(
                                now.map().withGrids(Grid.parse(text), now.map().amplitude()))));
        form.addLabelled(
                "Amplitude grid",
                form.text(
                        "amplitude-grid",
                        "The map's fast centres in hertz, as first:last:step",
                        now -> now.map().amplitude().toString(),
                        (now, text) -> now.withMap(now.map().withGrids(now.map().phase(), Grid.parse(text)))));
        form.addLabelled(
                "Phase width",
                form.number(
                        "phase-width",
                        "The width of the map's slow bands in hertz",
                        now -> now.map().phaseWidthHz(),
                        (now, hz) -> now.withMap(now.map().withPhaseWidthHz(hz))));
        form.addLabelled(
                "Amplitude width",
                form.text(
                        "amplitude-width",
                        "auto (twice the highest phase frequency), adaptive (twice each cell's own), or a width in hertz",
                        now -> now.map().amplitudeWidth().toString(),
                        (now, text) -> now.withMap(now.map().withAmplitudeWidth(AmplitudeWidth.parse(text)))));
    }

    private static void addTest(Form form, ObjectProperty<Page> page) {
        form.addLabelled(
                "Correction",
                form.choice(
                        "correction",
                        "How p allows for a map's many cells, or a time course's many windows. Outside maps, cluster gives way to max",
                        List.of(Correction.values()),
                        Correction::toString,
                        now -> now.map().correction(),
                        (now, value) -> now.withMap(now.map().withCorrection(value))));
        form.addLabelled(
                "Level",
                form.number(
                        "level",
                        "The p at or below which a result is significant",
                        now -> now.settings().level(),
                        (now, level) -> now.withSettings(now.settings().withLevel(level))));
        form.addRow(
                "Blocks",
                form.count(
                        "blocks",
                        "How many blocks to cut the envelope into; 0 for one per second",
                        now -> now.settings().blocks(),
                        (now, blocks) -> now.withSettings(now.settings().withBlocks(blocks))),
                now -> now.settingsOn(page.get()).surrogate() == Surrogate.BLOCKS);
        form.addLabelled(
                "Seed",
                form.count(
                        "seed",
                        "The same seed gives the same surrogates",
                        now -> (int) now.settings().seed(),
                        (now, seed) -> now.withSettings(now.settings().withSeed(seed))));
    }
}
