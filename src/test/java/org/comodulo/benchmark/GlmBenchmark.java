package org.comodulo.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.comodulo.coupling.GlmCoupling;
import org.comodulo.coupling.GlmModel;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.coupling.TimeCourse;
import org.comodulo.coupling.Windows;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.io.ChannelExport;
import org.comodulo.io.Recordings;
import org.comodulo.io.edf.EdfWriter;
import org.comodulo.plot.Camera;
import org.comodulo.plot.FigureFiles;
import org.comodulo.plot.Look;
import org.comodulo.plot.SurfaceFigure;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Samples;
import org.comodulo.recording.Span;
import org.comodulo.simulate.CoupledRhythms;
import org.comodulo.stats.Correction;
import org.comodulo.stats.Seeds;
import org.comodulo.testing.TestSignals;

/** Times the gamma models on one span, a time course over many channels, and a frame of the 3D scene. */
public final class GlmBenchmark {
    private static final int FRAMES = 90;

    private GlmBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Work work = Work.withDefaults().withThreads(2);
        Band slow = new Band(4, 7);
        Band fast = new Band(100, 140);
        Path folder = Files.createTempDirectory("benchmark");
        Path one = folder.resolve("one.npy");
        Path many = folder.resolve("many.edf");
        Stream.of(folder, one, many).forEach(path -> path.toFile().deleteOnExit());
        System.out.println(
                "Heap limit " + Runtime.getRuntime().maxMemory() / (1 << 20) + " MB, Java " + Runtime.version());

        Channel channel = Channel.of(
                "x",
                500,
                new CoupledRhythms(slow, new Band(110, 130), 0, t -> 0.5).generate(500, 15_000, Seeds.stream(1, 0)));
        AtomicReference<GlmCoupling> glm = new AtomicReference<>();
        double ours = Stopwatch.seconds(() -> glm.set(GlmCoupling.analyse(
                Selection.of(channel, new Span(5, 25)), slow, fast, GlmCoupling.defaultSettings(), work)));
        System.out.printf(Locale.ROOT, "20 s at 500 Hz, 1000 AAFT surrogates and both intervals: %.2f s%n", ours);

        GlmCoupling fitted = glm.get();
        for (double density : new double[] {1, 2}) {
            double seconds = Stopwatch.seconds(() -> IntStream.range(0, FRAMES)
                    .forEach(frame -> FigureFiles.render(
                            SurfaceFigure.of(
                                    fitted, Camera.USUAL.turned(4.0 * frame, 0), EnumSet.allOf(GlmModel.class)),
                            640,
                            480,
                            density,
                            Look.LIGHT,
                            null)));
            System.out.printf(
                    Locale.ROOT,
                    "three surfaces at 640 by 480 points, %.0f pixels to a point: %.0f frames a second%n",
                    density,
                    FRAMES / seconds);
        }

        Samples noise = Samples.of(TestSignals.pink(600_000, 1));
        EdfWriter.write(
                many,
                IntStream.range(0, 100)
                        .mapToObj(c -> Channel.continuous("C" + c, 1000, "uV", noise))
                        .toList(),
                List.of());
        try (Recording recording = Recordings.open(many)) {
            TimeCourse.Request request = new TimeCourse.Request(
                    recording.channels().stream().map(Selection::of).toList(),
                    slow,
                    fast,
                    List.of(Measure.TORT),
                    Windows.of(20),
                    Settings.withDefaults().withSurrogates(0),
                    Correction.NONE,
                    false);
            double seconds = Stopwatch.seconds(() -> TimeCourse.compute(request, work, soFar -> {}), 1, 1);
            System.out.printf(
                    Locale.ROOT,
                    "Tort over 100 channels of 10 minutes at 1 kHz: %.1f s, %.0f times real time%n",
                    seconds,
                    600 / seconds);
        }

        ChannelExport.write(one, channel, null);
        double peer = Stopwatch.peerSeconds("statsmodels_glm.py", one.toString());
        if (!Double.isNaN(peer)) {
            System.out.printf(Locale.ROOT, "statsmodels on the first: %.0f s, %.0f times ours%n", peer, peer / ours);
        }
    }
}
