package org.comodulo.benchmark;

import static org.comodulo.benchmark.Tables.heading;
import static org.comodulo.benchmark.Tables.memory;
import static org.comodulo.benchmark.Tables.row;
import static org.comodulo.benchmark.Tables.time;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.comodulo.io.ChannelExport;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Numbers;
import org.comodulo.stats.Quantiles;
import org.comodulo.testing.TestSignals;

/** Times commands from start to exit: beside an earlier release, on a study, and on a whole night. */
final class WholeCommands {
    private static final String JAR = "target/comodulo.jar";
    private static final String BANDS = " --phase 6-10 --amplitude 60-100";
    private static final String GRIDS = " --phase 3:20:1 --amplitude 40:200:5";
    private static final String AT_1250 = " --rate 1250";
    private static final int ROUNDS = 5;

    private final Path folder;

    WholeCommands(Path folder) {
        this.folder = folder;
    }

    /** The property {@code earlier} names the earlier jar, and {@code grid} a recording of many channels. */
    void againstRelease(String recording) {
        String release = System.getProperty("earlier", "");
        String grid = System.getProperty("grid", "");
        if (release.isEmpty()) {
            System.err.println("No release is compared: -Dearlier names no jar.");
            return;
        }
        heading("whole command", "the release", "now", "times faster");
        compare(release, "`glm`", recording, "glm" + AT_1250 + BANDS);
        compare(release, "`glm --surrogate aaft`", recording, "glm --surrogate aaft" + AT_1250 + BANDS);
        compare(
                release,
                "`timecourse` on 300 s at 1 kHz",
                simulated("course", 1000, 300, 1),
                "timecourse --rate 1000" + BANDS);
        if (!grid.isEmpty()) {
            compare(
                    release,
                    "`timecourse --all-channels --measure tort`",
                    grid,
                    "timecourse --all-channels --measure tort" + BANDS);
        }
        compare(
                release,
                "`report`, as PDF",
                recording,
                "report" + AT_1250 + BANDS + " --out target/benchmark-report.pdf");
        compare(
                release,
                "`comodulogram --measure r-pac --surrogates 0`",
                recording,
                "comodulogram --measure r-pac --surrogates 0" + AT_1250 + GRIDS);
        compare(release, "the standard map", recording, "comodulogram" + AT_1250 + GRIDS);
        Child tested = run(List.of("-jar", JAR), recording, "comodulogram --measure r-pac" + AT_1250 + GRIDS);
        row("the standard map of `r-pac`, with its test (one run)", "", time(tested.seconds()), "");
    }

    /** The two jars take turns, so that a slow spell of the machine falls on both. */
    private static void compare(String release, String name, String file, String command) {
        double[] before = new double[ROUNDS];
        double[] now = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            before[round] = run(List.of("-jar", release), file, command).seconds();
            now[round] = run(List.of("-jar", JAR), file, command).seconds();
        }
        double beforeS = Quantiles.medianInPlace(before);
        double nowS = Quantiles.medianInPlace(now);
        row(name, time(beforeS), time(nowS), Numbers.format(beforeS / nowS, 2));
    }

    void study() throws IOException {
        heading("a study's mean maps and cluster test", "time", "again, from its cache", "peak memory");
        for (int count : List.of(40, 400)) {
            List<String> lines = new ArrayList<>(List.of("file,subject,condition,rate"));
            for (int i = 0; i < count; i++) {
                Path file = Path.of(simulated("study-" + count + "-" + i, 1250, 60, count + i));
                lines.add(file.getFileName() + ",s" + i / 2 + "," + (i % 2 == 0 ? "a" : "b") + ",1250");
            }
            String table = Files.write(folder.resolve("study.csv"), lines).toString();
            Child first = inOneGigabyte(table, "study --by condition" + GRIDS);
            row(
                    count + " recordings of 60 s",
                    time(first.seconds()),
                    time(inOneGigabyte(table, "study --by condition" + GRIDS).seconds()),
                    memory(first));
        }
        try (Stream<Path> made = Files.walk(folder)) {
            made.forEach(path -> path.toFile().deleteOnExit());
        }
    }

    void night() {
        String night = simulated("night", 1000, 8 * 3600, 1);
        heading("in a 1 GB heap", "1 hour at 1 kHz", "8 hours at 1 kHz", "peak memory");
        for (String command :
                List.of("pac" + BANDS, "comodulogram" + GRIDS, "timecourse" + BANDS, "modulogram" + BANDS)) {
            Child hour = inOneGigabyte(night, command + " --rate 1000 --to 3600");
            Child whole = inOneGigabyte(night, command + " --rate 1000");
            row(
                    "`" + command.substring(0, command.indexOf(' ')) + "`",
                    time(hour.seconds()),
                    time(whole.seconds()),
                    memory(whole));
        }
    }

    private static Child inOneGigabyte(String file, String command) {
        return run(List.of("-Xmx1g", "-jar", JAR), file, command);
    }

    private static Child run(List<String> options, String file, String command) {
        List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
        words.add(1, file);
        return Child.java(options, words.toArray(String[]::new));
    }

    private String simulated(String name, double rateHz, int durationS, long seed) {
        // A long signal is made ten minutes at a time, which keeps the generator's own memory small.
        double[] samples = new double[(int) (rateHz * durationS)];
        for (int fromS = 0; fromS < durationS; fromS += 600) {
            double[] part = TestSignals.thetaGamma(rateHz, Math.min(600, durationS - fromS), seed + fromS);
            System.arraycopy(part, 0, samples, (int) (rateHz * fromS), part.length);
        }
        Path file = folder.resolve(name + ".npy");
        file.toFile().deleteOnExit();
        ChannelExport.write(file, Channel.of(name, rateHz, samples), null);
        return file.toString();
    }
}
