package org.comodulo.cli;

import java.nio.file.Path;
import org.comodulo.simulate.Sample;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "samples", description = "Simulates the sample recordings and writes them into a folder.")
final class SamplesCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FOLDER", description = "An existing folder.")
    private Path folder;

    @Override
    public void run() {
        for (Sample sample : Sample.values()) {
            spec.commandLine().getOut().println(sample.write(folder));
        }
    }
}
