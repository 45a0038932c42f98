package org.comodulo.cli;

import java.nio.file.Path;
import java.util.List;
import org.comodulo.batch.Shards;
import org.comodulo.io.Overwrites;
import org.comodulo.recording.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

    @Mixin
    private final ForceOption force = new ForceOption();

    @Override
    public void run() {
        Path table = BatchCommand.table(out);
        Overwrites inputs = new Overwrites();
        tables.forEach(inputs::reading);
        force.check(inputs, table);
        long failed = Shards.merge(
                tables, table, warning -> spec.commandLine().getErr().println("Warning: " + warning.message()));
        spec.commandLine().getOut().println("Joined " + tables.size() + " shards into " + out);
        if (failed > 0) {
            throw new BadInputException(
                    failed + " of its files failed. Their rows have the status failed, and say why.");
        }
    }
}
