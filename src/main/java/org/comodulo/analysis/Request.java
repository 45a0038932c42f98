package org.comodulo.analysis;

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
        return text.withReferences();
    }

    /** The options that give this result, defaults included. */
    public List<Argument> arguments() {
        return Argument.all(
                analysis.options().stream()
                        .filter(option -> analysis.bearsOn(option, values))
                        .toList(),
                values);
    }
}
