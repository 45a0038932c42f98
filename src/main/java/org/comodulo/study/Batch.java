package org.comodulo.study;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.comodulo.dsp.Work;
import org.comodulo.io.OutputFile;
import org.comodulo.io.Table;
import org.comodulo.io.TableWriter;
import org.comodulo.io.support.CsvCells;
import org.comodulo.plot.FigureFiles;
import org.comodulo.recording.BadInputException;

/**
 * Runs a plan over many files into one table. Each finished file's rows are first saved in a folder beside the table, so
 * an interrupted run goes on where it stopped. Shard i of n takes every nth file from the ith.
 */
public record Batch(BatchPlan plan, List<Path> files, int shard, int shards) {

    static final String SHARD_NOTE = "shard: ";

    /** How a run went. {@code failures} says of each failed file why. */
    public record Outcome(int files, int resumed, long rows, List<String> failures) {}

    public Batch {
        if (files.isEmpty()) {
            throw new BadInputException(
                    "There are no files to analyse. Name them after the workspace, or list them in --files-from FILE.");
        }
        if (shard < 1 || shard > shards) {
            throw new BadInputException(
                    "There is no shard " + shard + " of " + shards + ". Count them from 1, as in 1/4 to 4/4.");
        }
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>(plan.describe());
        notes.add("files: " + files.size() + ", list "
                + Fingerprint.ofText(files.toString()).substring(0, 16));
        return notes;
    }

    public Outcome run(Path out, Work work) {
        files.forEach(file -> FigureFiles.refuseToReplace(file, out));
        int[] mine = IntStream.range(0, files.size())
                .filter(i -> i % shards == shard - 1)
                .toArray();
        Path progress = out.resolveSibling(out.getFileName() + ".progress");
        List<String> notes = notes();
        String job = Fingerprint.ofText(notes.toString());
        Map<Integer, String> failures = new ConcurrentSkipListMap<>();
        AtomicInteger done = new AtomicInteger();
        AtomicInteger resumed = new AtomicInteger();
        Work inner = (mine.length < 2 * work.threads() ? work : work.withThreads(1))
                .withListener((stage, count, total) -> {});
        try {
            Files.createDirectories(progress);
            List<Path> parts = (inner.threads() > 1 ? work.withThreads(1) : work).map(mine.length, at -> {
                int i = mine[at];
                Path part = progress.resolve((i + 1) + "-"
                        + Fingerprint.ofText(job + stamp(files.get(i))).substring(0, 16) + ".rows");
                if (Files.exists(part)) {
                    resumed.incrementAndGet();
                } else {
                    List<List<Object>> rows = plan.rows(files.get(i), inner);
                    rows.stream()
                            .filter(row -> row.get(0).equals(BatchPlan.FAILED))
                            .findFirst()
                            .ifPresent(row -> failures.put(i, files.get(i) + ": " + row.get(row.size() - 1)));
                    // A failed file is kept under another name, so that the next run tries it again.
                    part = failures.containsKey(i) ? progress.resolve((i + 1) + "-failed.rows") : part;
                    String text = rows.stream().map(row -> line(i, row)).collect(Collectors.joining());
                    OutputFile.write(part, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
                }
                work.report("Files", done.incrementAndGet(), mine.length);
                return part;
            });
            if (shards > 1) {
                notes.add(SHARD_NOTE + shard + "/" + shards);
            }
            AtomicLong rows = new AtomicLong();
            OutputFile.write(out, stream -> {
                stream.write(TableWriter.toCsv(new Table(notes, BatchPlan.HEADER, List.of()))
                        .getBytes(StandardCharsets.UTF_8));
                for (Path part : parts) {
                    rows.addAndGet(Files.readString(part).lines().count());
                    Files.copy(part, stream);
                }
            });
            if (failures.isEmpty()) {
                clear(progress);
            }
            return new Outcome(mine.length, resumed.get(), rows.get(), List.copyOf(failures.values()));
        } catch (IOException e) {
            throw new BadInputException(
                    "The progress cannot be kept in " + progress + ": " + e.getMessage()
                            + ". Give --out a folder that you can write to.",
                    e);
        }
    }

    /** A file whose size or date has changed is analysed again. */
    private static String stamp(Path file) {
        return file.toFile().length() + "@" + file.toFile().lastModified();
    }

    /** One line, whatever a name holds, so that shards merge by lines. */
    private String line(int index, List<Object> row) {
        return CsvCells.row(Stream.concat(
                        Stream.of(index + 1, row.get(0), files.get(index).toString()),
                        row.stream().skip(1))
                .map(cell -> cell instanceof String text ? text.replaceAll("\\R", " ") : cell)
                .toList());
    }

    /** Removes only what a batch wrote. */
    private static void clear(Path progress) throws IOException {
        try (Stream<Path> parts = Files.list(progress)) {
            parts.map(Path::toFile)
                    .filter(part -> part.getName().matches("\\d+-\\w+\\.rows"))
                    .forEach(File::delete);
        }
        progress.toFile().delete();
    }
}
