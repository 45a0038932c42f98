package org.comodulo.analysis;

import java.util.List;
import java.util.Map;
import org.comodulo.recording.Recording;

/**
 * A further recording for an analysis that compares two.
 *
 * @param recording as it was reviewed
 * @param source how it was read and reviewed, by the names that exports use
 */
public record SecondRecording(Recording recording, Preparation preparation, Map<String, Object> source) {
    /** Says what was done to its signal, in a methods paragraph. */
    void describe(Methods text) {
        List<String> sentences = preparation.sentences();
        if (sentences.isEmpty()) {
            text.say("The second recording was used as recorded.");
        }
        sentences.forEach(sentence -> text.say(
                "In the second recording, " + Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1)));
    }
}
