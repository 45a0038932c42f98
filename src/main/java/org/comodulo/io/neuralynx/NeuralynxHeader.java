package org.comodulo.io.neuralynx;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.comodulo.io.support.Decoder;
import org.comodulo.io.support.Failures;
import org.comodulo.io.support.FileBytes;
import org.comodulo.io.support.Texts;

/** The text with which every Neuralynx file begins: a setting on each line, such as {@code -ADBitVolts 3.05e-8}. */
record NeuralynxHeader(Map<String, String> settings) {
    static final String SIGNATURE = "######## Neuralynx";
    static final int BYTES = 1 << 14;

    static NeuralynxHeader read(FileBytes file, Decoder decoder) {
        String text = Texts.field(file.header(0, BYTES), 0, BYTES, decoder);
        Map<String, String> settings = new HashMap<>();
        text.lines()
                .map(line -> line.strip().split("\\s+", 2))
                .filter(words -> words.length == 2 && words[0].startsWith("-"))
                .forEach(words -> settings.putIfAbsent(words[0].substring(1).toLowerCase(Locale.ROOT), words[1]));
        if (settings.isEmpty() && !text.startsWith(SIGNATURE)) {
            throw Failures.damaged(file.name(), "it does not begin with a Neuralynx header");
        }
        return new NeuralynxHeader(settings);
    }

    /** A setting without its quotes, or empty text. */
    String text(String key) {
        return settings.getOrDefault(key.toLowerCase(Locale.ROOT), "")
                .replace("\"", "")
                .strip();
    }

    /** A setting's number, or NaN. */
    double number(String key) {
        return Texts.number(text(key));
    }
}
