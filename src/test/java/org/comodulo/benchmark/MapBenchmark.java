package org.comodulo.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.comodulo.coupling.Comodulogram;
import org.comodulo.coupling.Grid;
import org.comodulo.coupling.MapSettings;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.dsp.Work;
import org.comodulo.io.ChannelExport;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Recordings;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.stats.Surrogate;
import org.comodulo.testing.TestSignals;

/** Times the standard map for every measure, and Tensorpac beside it where Python can import that. */
public final class MapBenchmark {
    private static final double RATE_HZ = 1250;

    private MapBenchmark() {}

    /** The argument is a .npy file of 60 s at 1250 Hz; without one, such a signal is simulated. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path file = args.length > 0 ? Path.of(args[0]) : simulated();
        MapSettings standard = MapSettings.of(new Grid(3, 20, 1), new Grid(40, 200, 5));
        Work work = Work.withDefaults().withThreads(2);
        System.out.println(
                "Heap limit " + Runtime.getRuntime().maxMemory() / (1 << 20) + " MB, Java " + Runtime.version());
        System.out.println("measure    blocks_s  shift_s  tensorpac_s  ratio_to_slower");
        try (Recording recording =
                Recordings.open(file, ImportOptions.withDefaults().withRateHz(RATE_HZ))) {
            Selection selection = Selection.of(recording.channel("#1"));
            for (Measure measure : Measure.CLASSIC) {
                double[] ours = Stream.of(Surrogate.BLOCKS, Surrogate.SHIFT)
                        .mapToDouble(surrogate -> Stopwatch.seconds(() -> Comodulogram.compute(
                                selection,
                                standard.withMeasure(measure),
                                Settings.withDefaults().withSurrogate(surrogate),
                                work)))
                        .toArray();
                double peer = measure == Measure.TORT || measure == Measure.MVL
                        ? Stopwatch.peerSeconds(
                                "tensorpac_map.py", file.toString(), Double.toString(RATE_HZ), measure.toString())
                        : Double.NaN;
                System.out.printf(
                        Locale.ROOT,
                        "%-10s %8.3f %8.3f%s%n",
                        measure,
                        ours[0],
                        ours[1],
                        Double.isNaN(peer)
                                ? ""
                                : String.format(
                                        Locale.ROOT, " %12.1f %16.0f", peer, peer / Math.max(ours[0], ours[1])));
            }
        }
    }

    private static Path simulated() throws IOException {
        Path file = Files.createTempFile("simulated", ".npy");
        file.toFile().deleteOnExit();
        ChannelExport.write(file, Channel.of("simulated", RATE_HZ, TestSignals.thetaGamma(RATE_HZ, 60, 1)), null);
        return file;
    }
}
