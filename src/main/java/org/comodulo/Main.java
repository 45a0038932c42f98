package org.comodulo;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.comodulo.cli.Commands;
import org.comodulo.ui.Workbench;

/**
 * Runs a command, or opens the window. It does not extend JavaFX's Application, so it can start from a plain jar, and
 * a command never loads JavaFX.
 */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        // No option needs these, and picocli would load their classes at every start.
        System.setProperty("picocli.converters.excludes", "java[.](sql|time)[.].*");
        System.setProperty("picocli.disable.closures", "true");
        System.exit(Commands.run(
                args, console(FileDescriptor.out), console(FileDescriptor.err), file -> Workbench.show(file)));
    }

    /** System.out would hide a failure to write. */
    private static PrintWriter console(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }
}
