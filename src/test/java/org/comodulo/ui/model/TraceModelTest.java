package org.comodulo.ui.model;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import org.comodulo.analysis.traces.Display;
import org.comodulo.dsp.DisplayFilter;
import org.comodulo.dsp.Notch;
import org.comodulo.dsp.Work;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Recordings;
import org.comodulo.io.TimeOfDay;
import org.comodulo.io.edf.EdfWriter;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Samples;
import org.comodulo.recording.Span;
import org.comodulo.testing.TestSignals;
import org.comodulo.workspace.SavedRecording;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceModelTest {
    /** As workspaces hold them. These words must keep their meaning in every later release. */
    private static final Map<String, String> STORED = Map.ofEntries(
            entry("traces.only", "true"),
            entry("traces.bands", "false"),
            entry("traces.spectrogram", "true"),
            entry("traces.grid", "false"),
            entry("traces.gaps", "false"),
            entry("traces.timeOfDay", "true"),
            entry("traces.fromS", "12.5"),
            entry("traces.pageS", "7.0"),
            entry("traces.firstRow", "2"),
            entry("traces.perPage", "3"),
            entry("traces.perPageAlone", "all"),
            entry("traces.order", "B\\,\\\\1,A3"),
            entry("traces.hidden", "A2,gone"),
            entry("traces.gainSteps", "-2"),
            entry("traces.perRow.uV", "70.0"),
            entry("traces.highPassHz", "0.5"),
            entry("traces.lowPassHz", "70.0"),
            entry("traces.notchHz", "60"),
            entry("traces.negativeUp", "true"));

    @TempDir
    Path folder;

    private final List<Document> opened = new ArrayList<>();
    private Document document;

    @BeforeEach
    void open() {
        Path file = folder.resolve("a.edf");
        EdfWriter.write(
                file,
                Stream.of("A1", "A2", "A3", "A4", "B,\\1")
                        .map(name -> Channel.continuous(name, 200, "uV", Samples.of(TestSignals.pink(6000, 1))))
                        .toList(),
                List.of());
        document = Document.of(new Origin(file, ImportOptions.withDefaults()), Recordings.open(file));
        opened.add(document);
    }

    @AfterEach
    void close() {
        opened.forEach(Document::close);
    }

    private Document restored(Map<String, String> views) {
        SavedRecording saved = Snapshots.of(document).get();
        Document again = Snapshots.restore(
                new SavedRecording(
                        saved.data(),
                        saved.review(),
                        saved.phaseChannel(),
                        saved.amplitudeChannel(),
                        saved.span(),
                        saved.slow(),
                        saved.fast(),
                        saved.settings(),
                        saved.map(),
                        saved.entries(),
                        views),
                null,
                Work.withDefaults());
        opened.add(again);
        return again;
    }

    private static List<String> names(List<Channel> rows) {
        return rows.stream().map(Channel::name).toList();
    }

    private void select(String name) {
        document.choices()
                .change(now ->
                        now.withPhaseChannel(document.choices().recording().channel(name)));
    }

    @Test
    void storedWordsKeepTheirMeaning() {
        Document again = restored(STORED);
        TraceModel traces = again.traces();
        assertThat(names(traces.rows().get())).containsExactly("B,\\1", "A3", "A1", "A4");
        assertThat(names(traces.rowsOnPage())).containsExactly("A1");
        assertThat(traces.viewport().get().page()).isEqualTo(new Span(12.5, 19.5));
        assertThat(Stream.of(
                                again.tabs().tracesOnly(),
                                traces.bands(),
                                traces.spectrogram(),
                                traces.grid(),
                                traces.gaps(),
                                traces.showsClock())
                        .map(BooleanProperty::get))
                .containsExactly(true, false, true, false, false, true);
        assertThat(List.of(
                        traces.perPage(false).get(),
                        traces.perPage(true).get(),
                        traces.gain().get().steps()))
                .containsExactly(3, TraceModel.ALL, -2);
        assertThat(traces.gain().get().perRow(traces.rowsOnPage().get(0))).isEqualTo(70);
        assertThat(traces.display().get()).isEqualTo(new Display(new DisplayFilter(0.5, 70, Notch.HZ_60), true));
        assertThat(Snapshots.of(again).get().views()).containsAllEntriesOf(STORED);
        assertThat(Carried.from(again).views().keySet()).noneMatch(key -> key.startsWith("traces."));
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "1e999", "yes", ""})
    void badWordsLeaveTheDefaults(String bad) {
        Map<String, String> words = new HashMap<>(STORED);
        words.replaceAll((key, value) -> key.matches(".*(order|hidden)") ? ",\\" : bad);
        assertThat(Snapshots.of(restored(words)).get().views())
                .isEqualTo(Snapshots.of(document).get().views());
    }

    @Test
    void numbersOutOfRangeAreBroughtInsideAndSomeChannelAlwaysShows() {
        TraceModel traces = restored(Map.of(
                        "traces.fromS",
                        "1e50",
                        "traces.pageS",
                        "-3",
                        "traces.firstRow",
                        "-7",
                        "traces.gainSteps",
                        "1e30",
                        "traces.perRow.uV",
                        "0",
                        "traces.lowPassHz",
                        "-1",
                        "traces.hidden",
                        "A1,A2,A3,A4,B\\,\\\\1"))
                .traces();
        assertThat(traces.viewport().get()).isEqualTo(new Viewport(30, 5, 20, 10, 0, 1));
        assertThat(traces.gain().get().perRow(traces.rowsOnPage().get(0))).isPositive();
        assertThat(traces.display().get()).isEqualTo(Display.PLAIN);
    }

    @Test
    void aWorkspaceWithoutWordsOpensAtItsSelection() {
        select("A4");
        document.choices().change(now -> now.withSpan(new Span(8, 12)));
        TraceModel traces = restored(Map.of()).traces();
        assertThat(names(traces.rowsOnPage())).containsExactly("A4");
        assertThat(traces.viewport().get().page()).isEqualTo(new Span(8, 18));
    }

    @Test
    void selectingScrollsToAnOrderedChannelAndShowsAHiddenOneMeanwhile() {
        TraceModel traces = document.traces();
        Choices before = document.choices().get();
        traces.arrange(none -> new ChannelOrder(List.of("A4", "A3"), Set.of("A2")));
        assertThat(document.choices().get()).isSameAs(before);
        select("A2");
        assertThat(names(traces.rows().get())).containsExactly("A4", "A3", "A1", "A2", "B,\\1");
        assertThat(names(traces.rowsOnPage())).containsExactly("A2");
        select("A3");
        assertThat(names(traces.rowsOnPage())).containsExactly("A3");
        List<Channel> all = document.choices().recording().channels();
        traces.arrange(order -> order.moved(all.get(0), 1, all));
        assertThat(names(traces.rows().get())).containsExactly("A4", "A3", "B,\\1", "A1");
    }

    @ParameterizedTest
    @CsvSource({
        "12.5, false, 12.5",
        "2 min, true, 120",
        "1:30, false, 90",
        "1:00:05, false, 3605",
        "23:30, true, 1800",
        "0:00:10.5, true, 3610.5",
        "23:00:07, false, 7"
    })
    void aTimeIsSecondsOrTheTimeOfDay(String typed, boolean clockShown, double expectedS) {
        assertThat(TypedTime.goTo(
                        typed,
                        new Viewport(7200, 1, 0, 10, 0, 1),
                        Optional.of(TimeOfDay.startingAt(23 * 3600, "")),
                        clockShown))
                .isEqualTo(expectedS);
    }

    @ParameterizedTest
    @CsvSource({
        "soon, is not a time",
        "-1, is not a time",
        "'1,250', is not a time",
        "7201, from 0 to 7200 s",
        "2:00, from 23:00:00.0 to 01:00:00.0",
        "24:30, Nothing was recorded"
    })
    void aTimeOutsideTheRecordingIsRefused(String typed, String message) {
        assertThatThrownBy(() -> TypedTime.goTo(
                        typed,
                        new Viewport(7200, 1, 0, 10, 0, 1),
                        Optional.of(TimeOfDay.startingAt(23 * 3600, "")),
                        true))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
