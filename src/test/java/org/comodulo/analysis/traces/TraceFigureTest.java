package org.comodulo.analysis.traces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.comodulo.dsp.DisplayFilter;
import org.comodulo.dsp.Notch;
import org.comodulo.dsp.Spectrogram;
import org.comodulo.dsp.Work;
import org.comodulo.io.TimeOfDay;
import org.comodulo.plot.Drawing;
import org.comodulo.plot.Figure;
import org.comodulo.plot.Frame;
import org.comodulo.plot.Look;
import org.comodulo.plot.Pen;
import org.comodulo.plot.Recorder;
import org.comodulo.plot.export.FigureFiles;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Samples;
import org.comodulo.recording.Span;
import org.comodulo.testing.TestSignals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceFigureTest {
    private static final Span PAGE = new Span(0, 10);

    private static Recording flat(Stream<String> names) {
        return new Recording(
                "x",
                "test",
                names.map(name -> Channel.of(name, 100, new double[1000])).toList(),
                List.of(new Annotation(3, 0, "Onset")),
                List.of(),
                () -> {});
    }

    private static List<Drawing.Words> words(Figure figure, double height) {
        return words(Recorder.record(1366, height, g -> figure.draw(g, 1366, height, Look.LIGHT, null))
                        .marks())
                .toList();
    }

    private static Stream<Drawing.Words> words(List<Drawing.Mark> marks) {
        return marks.stream()
                .flatMap(mark -> mark instanceof Drawing.Clipped group
                        ? words(group.marks())
                        : mark instanceof Drawing.Words text ? Stream.of(text) : Stream.empty());
    }

    @ParameterizedTest
    @CsvSource({
        "C1 C2 C3 BTM1 BTM2 BTM3 EKGL EKGR, BTM1 EKGL",
        "POL_A1 EEG_A2-Ref POL_A3 POL_A'1 POL_A'2 POL_A'3, POL_A'1",
        "G1-G2 G2-G3 G3-G4 H01-H02 H02-H03, H01-H02",
        "Fp1 Fp2 F3 F4 C3 C4 F7 F8 Cz, ''"
    })
    void gapsGoByTheElectrodesNames(String names, String expected) {
        Recording recording = flat(Stream.of(names.split(" ", -1)));
        assertThat(ElectrodeGaps.above(recording.channels(), recording).stream()
                        .sorted()
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"C%d", "EEG LAmyg%d-Ref"})
    void seventyEightNamesAreWholeAndApartAndEachPicksItsRow(String pattern) {
        Recording recording = flat(IntStream.rangeClosed(1, 78).mapToObj(n -> String.format(Locale.ROOT, pattern, n)));
        TraceFigure figure = TraceFigure.of(recording, recording.channels(), PAGE);
        Frame frame = FigureFiles.render(figure, 1366, 640, 1, Look.LIGHT, null).frame();
        List<Drawing.Words> words = words(figure, 640);
        assertThat(words)
                .extracting(Drawing.Words::text)
                .contains("Onset", "Time (s)")
                .doesNotContain("phase");
        List<Rectangle2D> taken = new ArrayList<>();
        for (Channel channel : recording.channels()) {
            Drawing.Words name = words.stream()
                    .filter(each -> each.text().equals(channel.name()))
                    .findFirst()
                    .orElseThrow();
            double width = Pen.ruler().width(name.text(), name.type());
            Rectangle2D box = new Rectangle2D.Double(
                    name.place().getTranslateX() - width, name.place().getTranslateY() - 9, width, 10.5);
            assertThat(box.getMinX()).isPositive();
            assertThat(taken).noneMatch(box::intersects);
            assertThat(figure.rowAt(frame, box.getCenterX(), box.getCenterY())
                            .orElseThrow()
                            .channel())
                    .isEqualTo(channel);
            taken.add(box);
        }
    }

    @Test
    void theSelectedPaperIsClearButForALineAtEachSecond() {
        Recording recording = flat(Stream.of("A1", "A2", "A3"));
        TraceFigure plain = TraceFigure.of(recording, recording.channels(), PAGE);
        FigureFiles.Picture picture = FigureFiles.render(
                new TraceFigure(recording, plain.page(), plain.selection(), plain.gain(), Optional.empty()),
                1160,
                400,
                1,
                Look.LIGHT,
                null);
        int[] marked = IntStream.range(92, 1084)
                .filter(x -> picture.pixels()[40 * picture.width() + x] != Color.WHITE.getRGB())
                .toArray();
        assertThat(marked)
                .containsExactly(IntStream.rangeClosed(1, 9)
                        .map(second -> 88 + 100 * second)
                        .toArray());
    }

    @Test
    void theCursorReadsSamplesThatALongPageDoesNotHold() {
        Channel channel = Channel.continuous(
                "A1",
                4000,
                "uV",
                Samples.of(TestSignals.sampled(
                        4000,
                        10,
                        t -> 30
                                + 100 * Math.sin(2 * Math.PI * 5 * t)
                                + (t >= 9 ? 0 : 20 * Math.cos(2 * Math.PI * 400 * t)))));
        TracePage page = TraceFigure.of(flat(Stream.of()).withChannels(List.of(channel)), List.of(channel), PAGE)
                .page();
        assertThat(page.rows().get(0).reduced()).isTrue();
        assertThat(Measurement.read(page, channel, 9.05004, 9.15).words(Optional.empty()))
                .isEqualTo("A1   Δt 100 ms (10 Hz)   Δ −200 µV");
        assertThat(Measurement.read(page, channel, 2.05, 2.05).words(Optional.of(TimeOfDay.startingAt(86_399, ""))))
                .isEqualTo("A1   00:00:01.050   150 µV");
        TracePage filtered =
                new TracePage(PAGE, page.rows(), page.bands(), new Display(new DisplayFilter(0, 70, Notch.NONE), true));
        assertThat(Measurement.read(filtered, channel, 2.05, 2.05).to()).isCloseTo(100, within(0.5));
    }

    @Test
    void aTypedSensitivityHoldsForItsUnitAndStepsToRoundOnes() {
        Channel brain = Channel.continuous("A1", 100, "µV", Samples.of(new double[1]));
        Channel heart = Channel.continuous("ECG", 100, "mV", Samples.of(new double[1]));
        TraceGain gain = new TraceGain(Map.of("A1", 400.0, "ECG", 2.0), 0).withPerRow("uV", 70);
        assertThat(Stream.of(gain, gain.turned(1), gain.turned(-1), gain.reset())
                        .map(each -> List.of(each.perRow(brain), each.perRow(heart))))
                .containsExactly(List.of(70.0, 2.0), List.of(50.0, 1.0), List.of(100.0, 5.0), List.of(500.0, 2.0));
        assertThatThrownBy(() -> gain.withPerRow("uV", 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("positive amount");
    }

    @Test
    void theSpectrogramIsLabelledAndPeaksAtItsSine() {
        Channel channel = Channel.continuous(
                "A1", 500, "uV", Samples.of(TestSignals.sampled(500, 10, t -> Math.sin(2 * Math.PI * 40 * t))));
        SpectrogramFigure figure = SpectrogramFigure.of(Spectrogram.of(channel, PAGE, Work.withDefaults()), 1000);
        assertThat(words(figure, 200))
                .extracting(Drawing.Words::text)
                .contains("Frequency (Hz)", "Power (dB)", "Time (s)", "A1", "200")
                .doesNotContain("500");
        List<Object> peak = figure.numbers().rows().stream()
                .filter(row -> Double.isFinite((double) row.get(2)))
                .max(Comparator.comparingDouble(row -> (double) row.get(2)))
                .orElseThrow();
        assertThat((double) peak.get(1)).isCloseTo(40, within(2.5));
    }
}
