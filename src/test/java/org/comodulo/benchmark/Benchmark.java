package org.comodulo.benchmark;

import static org.comodulo.benchmark.Tables.heading;
import static org.comodulo.benchmark.Tables.memory;
import static org.comodulo.benchmark.Tables.ratios;
import static org.comodulo.benchmark.Tables.row;
import static org.comodulo.benchmark.Tables.time;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.comodulo.coupling.Measure;
import org.comodulo.dsp.Band;
import org.comodulo.io.ChannelExport;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Numbers;
import org.comodulo.simulate.CoupledRhythms;
import org.comodulo.stats.Seeds;
import org.comodulo.stats.Surrogate;
import org.comodulo.testing.TestSignals;

/** Times Comodulo, and each peer that Python can import, on the same work. It prints the tables of docs/performance.md. */
public final class Benchmark {
    private static final List<String> PEERS = List.of("Tensorpac", "pactools");
    private static final String RATE = Double.toString(WarmRuns.MAP_RATE_HZ);

    private final Path folder;
    private final String recording;

    private Benchmark(Path folder, String given) {
        this.folder = folder;
        recording = given.isEmpty() ? thetaGamma(60) : given;
    }

    /**
     * The property {@code recording} names a .npy file of 60 s at 1250 Hz; without it such a signal is simulated.
     * {@code parts} may name some of release, maps, checks, other, rank, study, night, kernel and window.
     */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("comodulo-benchmark");
        folder.toFile().deleteOnExit();
        Benchmark benchmark = new Benchmark(folder, System.getProperty("recording", ""));
        System.out.println(
                "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores, "
                        + Path.of(benchmark.recording).getFileName());
        for (String part : System.getProperty("parts", "release,maps,checks,other,rank,study,night,kernel,window")
                .split(",", -1)) {
            switch (part) {
                case "maps" -> benchmark.maps();
                case "checks" -> benchmark.checks();
                case "other" -> benchmark.other();
                case "rank" -> benchmark.rank();
                case "kernel" -> benchmark.kernel();
                case "window" -> benchmark.window();
                case "release" -> new WholeCommands(folder).againstRelease(benchmark.recording);
                case "study" -> new WholeCommands(folder).study();
                case "night" -> new WholeCommands(folder).night();
                default -> throw new IllegalArgumentException("There is no part called " + part);
            }
        }
    }

    private void maps() {
        Map<Measure, Child> warm = new LinkedHashMap<>();
        Measure.CLASSIC.forEach(
                measure -> warm.put(measure, Child.java(WarmRuns.class, "map", recording, measure.name())));
        heading("measure", "`blocks`", "`shift`", "slower, in `tort` maps", "peak memory");
        warm.forEach((measure, ours) -> row(
                "`" + measure + "`",
                time(ours.figure("blocks")),
                time(ours.figure("shift")),
                Numbers.format(slower(ours) / slower(warm.get(Measure.TORT)), 2),
                memory(ours)));
        for (Measure measure : List.of(Measure.TORT, Measure.MVL)) {
            againstPeers(measure, warm.get(measure));
        }
    }

    private static double slower(Child map) {
        return Math.max(map.figure("blocks"), map.figure("shift"));
    }

    private void againstPeers(Measure measure, Child warm) {
        Child blocks = wholeProcess(measure, Surrogate.BLOCKS);
        Child shift = wholeProcess(measure, Surrogate.SHIFT);
        heading(
                "`" + measure + "`",
                "warm",
                "times `blocks`, `shift`",
                "whole process",
                "times `blocks`, `shift`",
                "peak memory");
        row("Comodulo, `blocks`", time(warm.figure("blocks")), "", time(blocks.seconds()), "", memory(blocks));
        row("Comodulo, `shift`", time(warm.figure("shift")), "", time(shift.seconds()), "", memory(shift));
        for (String name : PEERS) {
            Child.python("peer_map.py", name.toLowerCase(Locale.ROOT), recording, RATE, measure.toString())
                    .ifPresent(peer -> row(
                            name + (name.equals("Tensorpac") ? ", any shift" : ", a shift of 1 s or more"),
                            time(peer.figure("warm")),
                            ratios(peer.figure("warm"), warm.figure("blocks"), warm.figure("shift")),
                            time(peer.figure("first")),
                            ratios(peer.figure("first"), blocks.seconds(), shift.seconds()),
                            memory(peer)));
        }
    }

    private Child wholeProcess(Measure measure, Surrogate surrogate) {
        return Child.median(
                () -> Child.java(
                        List.of("-jar", "target/comodulo.jar"),
                        "comodulogram",
                        recording,
                        "--rate",
                        RATE,
                        "--measure",
                        measure.toString(),
                        "--surrogate",
                        surrogate.toString(),
                        "--threads",
                        "2",
                        "--json"),
                Child::seconds);
    }

    private void checks() {
        Child map = Child.java(WarmRuns.class, "checks", recording);
        heading("the standard map, warm", "without the checks", "with them", "added");
        row(
                "`tort`, `blocks`",
                time(map.figure("without")),
                time(map.figure("with")),
                Math.round(100 * (map.figure("with") / map.figure("without") - 1)) + "%");
    }

    private void other() {
        heading("work", "time", "against", "peak memory");
        String span = simulated(
                "glm",
                WarmRuns.GLM_RATE_HZ,
                new CoupledRhythms(new Band(4, 7), new Band(110, 130), 0, t -> 0.5)
                        .generate(WarmRuns.GLM_RATE_HZ, 15_000, Seeds.stream(1, 0)));
        Child glm = Child.java(WarmRuns.class, "glm", span);
        row("the GLM span", time(glm.figure("warm")), "", memory(glm));
        Child.python("statsmodels_glm.py", span)
                .ifPresent(peer -> row(
                        "the same in statsmodels",
                        time(peer.figure("warm")),
                        ratios(peer.figure("warm"), glm.figure("warm")) + " times ours",
                        memory(peer)));

        String tenMinutes = thetaGamma(600);
        Child shorter = Child.java(WarmRuns.class, "map", thetaGamma(60), Measure.TORT.name());
        Child longer = Child.java(WarmRuns.class, "map", tenMinutes, Measure.TORT.name());
        for (String surrogate : List.of("blocks", "shift")) {
            row(
                    "the `tort` map of 600 s, `" + surrogate + "`",
                    time(longer.figure(surrogate)),
                    Numbers.format(longer.figure(surrogate) / shorter.figure(surrogate), 3) + " times that of 60 s",
                    memory(longer));
        }

        Child check = Child.java(WarmRuns.class, "check", recording);
        row("\"Is it real?\" on 60 s", time(check.figure("warm")), "", memory(check));
        Child course = Child.java(WarmRuns.class, "course", tenMinutes);
        row(
                "Tort's index through 100 channels of 600 s",
                time(course.figure("warm")),
                ratios(600, course.figure("warm")) + " times real time",
                memory(course));
        row("a frame of the three surfaces, 640 by 480, with no GPU", time(glm.figure("frame")), "", "");
    }

    private void rank() {
        heading("a ranking over 20 s with 200 surrogates", "channels with coupling to weigh", "warm", "peak memory");
        String noise =
                simulated("noise", WarmRuns.MAP_RATE_HZ, TestSignals.pink((int) (600 * WarmRuns.MAP_RATE_HZ), 1));
        for (List<String> each : List.of(
                List.of("78 channels of noise", noise, "78"),
                List.of("78 channels of the recording", recording, "78"),
                List.of("256 channels of the recording", recording, "256"))) {
            Child ranked = Child.java(WarmRuns.class, "rank", each.get(1), each.get(2));
            row(each.get(0), Numbers.format(ranked.figure("coupled")), time(ranked.figure("warm")), memory(ranked));
        }
    }

    private void kernel() {
        Child limits = Child.java(WarmRuns.class, "kernel", recording);
        heading("200 surrogates of the `tort` map", "time");
        row(
                "reading " + Numbers.format(limits.figure("bytes") / 1e9, 2) + " GB of running sums, in order",
                time(limits.figure("copying")));
        row(
                Numbers.format(limits.figure("additions") / 1e9, 2) + " billion additions, all in the nearest cache",
                time(limits.figure("adding")));
        row("the kernel", time(limits.figure("kernel")));
    }

    private void window() {
        // The window takes a file's rate from the file, and keeps its preferences in a home of its own.
        Path edf = folder.resolve("window.edf");
        edf.toFile().deleteOnExit();
        Child.java(
                List.of("-jar", "target/comodulo.jar"), "export", recording, "--rate", RATE, "--out", edf.toString());
        List<String> options = List.of(
                "-Duser.home="
                        + Path.of("target", "home-" + ProcessHandle.current().pid()),
                "-cp",
                System.getProperty("java.class.path"),
                WindowTimes.class.getName());
        try {
            Child launch = Child.median(() -> Child.java(options), each -> each.figure("launch"));
            Child used = Child.java(options, edf.toString());
            heading("the window", "time", "slowest", "peak memory");
            row("launch, to the first screen", time(launch.figure("launch")), "", memory(launch));
            row("launch on the recording, to its tested map", time(used.figure("map")), "", memory(used));
            row("band moved, to new values", time(used.figure("band")), time(used.figure("band slowest")), "");
            row("cancel, to idle", time(used.figure("cancel")), time(used.figure("cancel slowest")), "");
        } catch (UncheckedIOException e) {
            System.err.println("The window is not timed: " + e.getCause().getMessage());
        }
    }

    private String thetaGamma(int durationS) {
        return simulated(
                "simulated-" + durationS + "s",
                WarmRuns.MAP_RATE_HZ,
                TestSignals.thetaGamma(WarmRuns.MAP_RATE_HZ, durationS, 1));
    }

    private String simulated(String name, double rateHz, double[] samples) {
        Path file = folder.resolve(name + ".npy");
        file.toFile().deleteOnExit();
        ChannelExport.write(file, Channel.of(name, rateHz, samples), null);
        return file.toString();
    }
}
