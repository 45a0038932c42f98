package org.comodulo.cli;

import java.nio.file.Path;
import java.util.List;
import org.comodulo.recording.BadInputException;
import org.comodulo.study.Shards;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "merge", description = "Joins the tables of a sharded batch into the one that an unsharded run writes.")
final class MergeCommand implements Runnable {

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "SHARD", description = "Every shard's table, in any order.")
    private List<Path> tables;

    @Option(names = "--out", paramLabel = "FILE", description = "The .csv table.")
    private @Nullable Path out;

    @Override
    public void run() {
        long failed = Shards.merge(tables, BatchCommand.table(out));
        spec.commandLine().getOut().println("Joined " + tables.size() + " shards into " + out);
        if (failed > 0) {
            throw new BadInputException(
                    failed + " of its files failed. Their rows have the status failed, and say why.");
        }
    }
}
