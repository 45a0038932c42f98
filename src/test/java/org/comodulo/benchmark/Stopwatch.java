package org.comodulo.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Times our own code once it is warm, and a peer's Python script. */
final class Stopwatch {
    private static final int WARM_UPS = 3;
    private static final int RUNS = 5;

    private Stopwatch() {}

    /** The median of five runs, after three to warm up. */
    static double seconds(Runnable work) {
        return seconds(work, WARM_UPS, RUNS);
    }

    static double seconds(Runnable work, int warmUps, int runs) {
        double[] times = new double[warmUps + runs];
        for (int run = 0; run < times.length; run++) {
            long start = System.nanoTime();
            work.run();
            times[run] = (System.nanoTime() - start) / 1e9;
        }
        return Arrays.stream(times).skip(warmUps).sorted().toArray()[runs / 2];
    }

    /** The seconds that a script prints as its last line; NaN if it cannot run, as when its library is absent. */
    static double peerSeconds(String script, String... arguments) throws InterruptedException {
        List<String> command = new ArrayList<>(List.of(System.getProperty("python", "python3"), "-c"));
        try (InputStream source = Stopwatch.class.getResourceAsStream(script)) {
            command.add(new String(source.readAllBytes(), StandardCharsets.UTF_8));
            command.addAll(List.of(arguments));
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String lastLine = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .reduce("", (before, line) -> line);
            if (process.waitFor() == 0) {
                return Double.parseDouble(lastLine);
            }
            System.err.println(script + " did not run: " + lastLine);
        } catch (IOException e) {
            System.err.println(script + " did not run: " + e.getMessage());
        }
        return Double.NaN;
    }
}
