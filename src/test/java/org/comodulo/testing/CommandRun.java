package org.comodulo.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.comodulo.cli.Commands;

/** One run of the command line, inside the test's own process. */
public record CommandRun(int exitCode, String out, String err) {
    public static CommandRun of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Commands.run(
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err),
                file -> out.write("window on " + file));
        return new CommandRun(code, out.toString(), err.toString());
    }

    /** Runs a command on a file, with further arguments separated by spaces. */
    public static CommandRun on(String command, Path file, String arguments) {
        return of(Stream.concat(
                        Stream.of(command, file),
                        Arrays.stream(arguments.split(" ")).filter(word -> !word.isEmpty()))
                .toArray());
    }

    /** The output of a run that must have succeeded. */
    public JsonNode json() throws IOException {
        assertThat(exitCode).as(err).isZero();
        return new ObjectMapper().readTree(out);
    }
}
