package org.comodulo.ui.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.comodulo.analysis.SecondRecording;
import org.comodulo.io.ImportWords;
import org.comodulo.recording.Span;
import org.comodulo.simulate.Recipe;

/**
 * Another open recording as it stands, with its own review and selected span. No choice or history may keep one, since that would keep its samples.
 *
 * @param key what a choice calls it
 */
public record OtherRecording(String key, String name, Source source, Span span, Optional<Origin> origin) {
    SecondRecording asSecond() {
        Map<String, Object> used = new LinkedHashMap<>(
                origin.map(file -> ImportWords.of(file.options())).orElse(Map.of()));
        used.putAll(source.recipe().map(Recipe::describe).orElse(Map.of()));
        used.putAll(source.preparation().review().describe());
        return new SecondRecording(source.recording(), source.preparation(), used);
    }
}
