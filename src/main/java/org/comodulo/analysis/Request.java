package org.comodulo.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Recording;

/** An analysis with its data and values, ready to be run, described or written as a command. */
public record Request<R extends Result>(
        Analysis<R> analysis, Selection selection, Values values, Optional<SecondRecording> second) {
    /** A request on one recording. */
    public Request(Analysis<R> analysis, Selection selection, Values values) {
        this(analysis, selection, values, Optional.empty());
    }

    /** A request that has been run. */
    public record Answer<R extends Result>(Request<R> request, R result) {
        public void describe(Methods text) {
            request.analysis.describe(text, request.values, Optional.of(result));
            request.second.ifPresent(other -> other.describe(text));
        }
    }

    /** A request made from the values that a workspace's analyses share. */
    public static <R extends Result> Request<R> adopting(Analysis<R> analysis, Selection selection, Values values) {
        return new Request<>(analysis, selection, analysis.adopt(values, selection));
    }

    /** The same request, with a second recording to compare the first with. */
    public Request<R> against(SecondRecording other) {
        return new Request<>(analysis, selection, values, Optional.of(other));
    }

    public Settings settings() {
        return analysis.settings(values);
    }

    public Answer<R> run(Recording recording, TransientRemoval transients, Work work) {
        return new Answer<>(this, analysis.run(new Inputs(recording, selection, transients, second), values, work));
    }

    /** The methods paragraph and its references, as plain text. Nothing is computed. */
    public String methods(Recording recording, Preparation preparation) {
        Methods text = new Methods(
                preparation, selection, analysis.channels(recording, values), analysis.usesSpan(values), settings());
        analysis.describe(text, values, Optional.empty());
        second.ifPresent(other -> other.describe(text));
        return (text.paragraph() + "\n\n" + String.join("\n", text.references())).strip();
    }

    /** The options that give this result, defaults included. */
    public List<Argument> arguments() {
        List<Argument> all = new ArrayList<>();
        for (Option<?> option : analysis.options()) {
            List<String> words =
                    analysis.bearsOn(option, values) ? values.words(option).orElse(List.of()) : List.of();
            switch (option.syntax().arity()) {
                case FLAG ->
                    words.stream()
                            .filter(Boolean::parseBoolean)
                            .forEach(set -> all.add(new Argument(option.name(), Optional.empty())));
                case LIST ->
                    words.stream()
                            .reduce((first, second) -> first + "," + second)
                            .ifPresent(list -> all.add(new Argument(option.name(), Optional.of(list))));
                case ONE, REPEATED -> words.forEach(word -> all.add(new Argument(option.name(), Optional.of(word))));
            }
        }
        return all;
    }
}
