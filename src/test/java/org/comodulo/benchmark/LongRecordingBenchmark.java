package org.comodulo.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.comodulo.analysis.traces.Display;
import org.comodulo.analysis.traces.PageReader;
import org.comodulo.analysis.traces.SpectrogramFigure;
import org.comodulo.analysis.traces.TraceFigure;
import org.comodulo.analysis.traces.TraceGain;
import org.comodulo.analysis.traces.TracePage;
import org.comodulo.analysis.traces.TraceSummary;
import org.comodulo.coupling.BandTraces;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.coupling.TimeCourse;
import org.comodulo.coupling.Windows;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Spectrogram;
import org.comodulo.dsp.Work;
import org.comodulo.io.Recordings;
import org.comodulo.io.edf.EdfWriter;
import org.comodulo.plot.Look;
import org.comodulo.plot.export.FigureFiles;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Numbers;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Samples;
import org.comodulo.recording.Span;
import org.comodulo.stats.Correction;
import org.comodulo.stats.Seeds;
import org.comodulo.testing.TestSignals;

/** Opens, draws and follows a generated EDF of 128 channels at 1 kHz, at a tenth of its length and at all of it. */
public final class LongRecordingBenchmark {

    private static final int CHANNELS = 128;
    private static final int RATE_HZ = 1000;
    private static final int ROWS = 64;
    private static final Work WORK = Work.withDefaults().withThreads(2);

    private LongRecordingBenchmark() {}

    /** The arguments are a folder for the files, which are kept and used again, and the hours of the longer; or one recording of at least 64 channels. */
    public static void main(String[] args) throws IOException {
        System.setProperty("java.awt.headless", "true");
        System.out.println(
                "Heap limit " + Runtime.getRuntime().maxMemory() / (1 << 20) + " MB, Java " + Runtime.version());
        if (Files.isRegularFile(Path.of(args[0]))) {
            measure(Path.of(args[0]));
            return;
        }
        int longestS = (int) (3600 * Double.parseDouble(args[1]));
        for (int seconds : new int[] {longestS / 10, longestS}) {
            Path file = Path.of(args[0], "long-" + seconds + "s.edf");
            if (Files.notExists(file)) {
                generate(file, seconds);
            }
            System.out.printf(Locale.ROOT, "%n%d s, %.1f GB%n", seconds, Files.size(file) / 1e9);
            measure(file);
        }
    }

    /** A minute of noise goes round and round, from another place in each channel. */
    private static void generate(Path file, int seconds) {
        double[] noise = TestSignals.pink(60 * RATE_HZ + 7, 1);
        IntFunction<Samples> looped = channel -> new Samples() {
            @Override
            public long count() {
                return (long) seconds * RATE_HZ;
            }

            @Override
            public double[] read(long first, int length) {
                double[] values = new double[length];
                for (int i = 0, at = (int) ((first + 433L * channel) % noise.length);
                        i < length;
                        i++, at = at + 1 == noise.length ? 0 : at + 1) {
                    values[i] = 50 * noise[at];
                }
                return values;
            }
        };
        EdfWriter.write(
                file,
                IntStream.range(0, CHANNELS)
                        .mapToObj(c -> Channel.continuous("C" + (c + 1), RATE_HZ, "uV", looped.apply(c)))
                        .toList(),
                List.of());
    }

    private static void measure(Path file) throws IOException {
        long start = System.nanoTime();
        try (Recording recording = Recordings.open(file);
                TraceSummary summary = new TraceSummary(recording.channels())) {
            PageReader reader = new PageReader(summary, Display.PLAIN);
            TraceGain gain = TraceGain.fit(recording, new Span(0, 10));
            Function<Span, TracePage> read = span -> new TracePage(
                    span,
                    WORK.map(ROWS, row -> reader.read(recording.channels().get(row), span, WORK)),
                    new BandTraces(List.of()));
            Consumer<TracePage> draw = page -> FigureFiles.render(
                    new TraceFigure(recording, page, Selection.of(recording.channel("#1")), gain, Optional.empty()),
                    1600,
                    900,
                    1,
                    Look.LIGHT,
                    null);
            draw.accept(read.apply(new Span(0, 10)));
            System.out.printf(Locale.ROOT, "opened, and first page drawn: %.2f s%n", (System.nanoTime() - start) / 1e9);
            System.out.printf(
                    Locale.ROOT,
                    "summary: %.1f s, heap %d MB%n",
                    Stopwatch.seconds(() -> summary.build(WORK), 0, 1),
                    heapMb());

            UniformRandomProvider random = Seeds.stream(1, 0);
            for (double pageS : DoubleStream.of(0.1, 1, 10, 20, 50, 200, 2000, recording.durationS())
                    .filter(each -> each <= recording.durationS())
                    .toArray()) {
                AtomicReference<TracePage> page = new AtomicReference<>();
                double readS = Stopwatch.seconds(
                        () -> {
                            double fromS = random.nextDouble() * (recording.durationS() - pageS);
                            page.set(read.apply(new Span(fromS, fromS + pageS)));
                        },
                        20,
                        21);
                System.out.printf(
                        Locale.ROOT,
                        "page of %s s: read in %.1f ms, drawn in %.1f ms; its spectrogram in %.0f ms%n",
                        Numbers.format(pageS),
                        1000 * readS,
                        1000 * Stopwatch.seconds(() -> draw.accept(page.get()), 40, 21),
                        1000
                                * Stopwatch.seconds(
                                        () -> FigureFiles.render(
                                                SpectrogramFigure.of(
                                                        Spectrogram.of(
                                                                recording.channel("#1"),
                                                                page.get().span(),
                                                                WORK.withThreads(1)),
                                                        250),
                                                1600,
                                                200,
                                                1,
                                                Look.LIGHT,
                                                null),
                                        3,
                                        5));
            }

            TimeCourse.Request request = new TimeCourse.Request(
                    recording.channelsIn("#1-#4").stream().map(Selection::of).toList(),
                    new Band(4, 8),
                    new Band(60, 140),
                    List.of(Measure.TORT),
                    Windows.of(20),
                    Settings.withDefaults().withSurrogates(0),
                    Correction.NONE,
                    false);
            AtomicLong most = new AtomicLong();
            double courseS = Stopwatch.seconds(
                    () -> TimeCourse.compute(request, WORK, soFar -> most.accumulateAndGet(heapMb(), Math::max)), 0, 1);
            System.out.printf(
                    Locale.ROOT, "Tort's index through all of 4 channels: %.1f s, heap %d MB%n", courseS, most.get());
        }
    }

    /** What is still in use after a collection. */
    private static long heapMb() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20;
    }
}
