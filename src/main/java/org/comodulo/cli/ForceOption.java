package org.comodulo.cli;

import java.nio.file.Path;
import org.comodulo.io.ExistingFile;
import org.comodulo.io.Overwrites;
import picocli.CommandLine.Option;

/** The consent to replace a recording with a result. */
final class ForceOption {
    @Option(
            names = "--force",
            description = "Lets --out replace a recording or a sidecar that this command does not read.")
    private boolean force;

    /** Refuses an output that would replace an input or, without consent, another recording. */
    void check(Overwrites inputs, Path out, ExistingFile... replaceable) {
        inputs.refuseForResult(out, force, replaceable);
    }
}
