package org.comodulo.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.comodulo.dsp.Band;
import org.comodulo.io.OutputFile;
import org.comodulo.io.edf.EdfWriter;
import org.comodulo.recording.Channel;
import org.comodulo.simulate.CoupledRhythms;
import org.comodulo.stats.Seeds;

/** Writes the recordings and the table of a small study. */
public final class Cohorts {
    public static final double RATE_HZ = 400;

    private final Path folder;
    private final List<String> lines = new ArrayList<>(List.of("file,subject,condition,score"));

    public Cohorts(Path folder) {
        this.folder = folder;
    }

    /** Theta and gamma in noise, coupled at the trough to this depth. */
    public static double[] coupled(double depth, double durationS, long seed) {
        return new CoupledRhythms(new Band(7, 9), new Band(70, 90), 180, timeS -> depth)
                .generate(RATE_HZ, (int) (RATE_HZ * durationS), Seeds.stream(seed, 0));
    }

    /** Adds a row, whose file is named after its place from 1. */
    public Cohorts add(String subject, String condition, double score, double[] signal) {
        String file = lines.size() + ".edf";
        EdfWriter.write(folder.resolve(file), List.of(Channel.of("CA1", RATE_HZ, signal)), List.of());
        lines.add(String.join(",", file, subject, condition, Double.toString(score)));
        return this;
    }

    /** Adds subjects s1, s2 and so on, whose coupling grows with their number and is a third as deep in "on" as in "off". */
    public Cohorts addPairs(int count) {
        for (int i = 1; i <= count; i++) {
            add("s" + i, "off", i, coupled(0.4 + 0.6 * i / count, 12, i))
                    .add("s" + i, "on", i, coupled((0.4 + 0.6 * i / count) / 3, 12, 100L + i));
        }
        return this;
    }

    public Path table() {
        Path table = folder.resolve("cohort.csv");
        OutputFile.writeText(table, String.join("\n", lines));
        return table;
    }
}
