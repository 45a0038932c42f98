package org.comodulo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.comodulo.io.ErrorLog;
import org.comodulo.recording.BadInputException;
import org.comodulo.testing.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ProblemsTest {
    @TempDir
    Path folder;

    private String explained(Throwable problem, int exitCode, String... args) {
        StringWriter err = new StringWriter();
        CommandLine line = new CommandLine(CommandLine.Model.CommandSpec.create()
                .name("pac")
                .addOption(CommandLine.Model.OptionSpec.builder("--debug").build())
                .addOption(CommandLine.Model.OptionSpec.builder("--channel")
                        .type(String.class)
                        .build()));
        assertThat(new Problems(new PrintWriter(err), new ErrorLog(folder.resolve("errors.log")))
                        .explain(problem, line.parseArgs(args)))
                .isEqualTo(exitCode);
        return err.toString();
    }

    @Test
    void anInternalErrorIsLoggedWithoutTheOptionsValues() {
        assertThat(explained(new IllegalStateException(), 1, "--channel", "Surname"))
                .contains("errors.log")
                .doesNotContain("\tat ");
        assertThat(folder.resolve("errors.log"))
                .content()
                .contains("pac --channel", "ProblemsTest")
                .doesNotContain("Surname");
    }

    @Test
    void debugPrintsTheTraceAndBadInputIsNotLogged() {
        assertThat(explained(new BadInputException("No."), 2, "--debug")).contains("\tat org.comodulo");
        assertThat(folder).isEmptyDirectory();
        assertThat(CommandRun.of("info", folder.resolve("absent.edf"), "--debug")
                        .err())
                .contains("does not exist", "\tat org.comodulo");
    }
}
