package org.comodulo.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The public recordings and reference values that lie beside the checkout and are not part of it. */
public final class Shared {
    private Shared() {}

    /** Returns a shared file. Without it the calling test is skipped, or fails where the files are required. */
    public static Path file(String relative) {
        Path path = Path.of(System.getProperty("comodulo.shared", "../shared"))
                .resolve(relative)
                .normalize();
        if (!Files.exists(path)) {
            String reason = "the shared file " + path + " is absent";
            return Boolean.getBoolean("comodulo.shared.required") ? fail(reason) : abort(reason);
        }
        return path;
    }

    public static JsonNode json(String relative) {
        try {
            return new ObjectMapper().readTree(file(relative).toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
