package org.comodulo.io.support;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Path;

/** Reads the JSON files that describe recordings. */
public final class JsonFiles {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private JsonFiles() {}

    public static JsonNode read(Path path) throws IOException {
        try {
            return MAPPER.readTree(Texts.read(path, new Decoder(null)));
        } catch (JsonProcessingException e) {
            // The parser's own message would quote the file, which may hold a patient's details.
            String line =
                    e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
            throw Failures.damaged(FileNames.name(path), "it is not valid JSON" + line);
        }
    }
}
