package org.comodulo.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.dsp.Work;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;

/**
 * An analysis, declared once. Its command, "Copy as command", its workspace entry, its methods paragraph, its section of the
 * report and its rows in a batch all follow from this and from its {@link Result}.
 */
public interface Analysis<R extends Result> {
    /** The name of its command, of its workspace entry and of its section of the report. */
    String id();

    /** The heading of that section. */
    String title();

    /** One sentence for the command's help. */
    String summary();

    /** The command's options, in the order of its help, besides those that choose the data and the output. */
    List<Option<?>> options();

    /** Computes the result, or refuses with a {@link BadInputException}. */
    R run(Inputs inputs, Values values, Work work);

    /** Adds its sentences to a methods paragraph. It computes nothing; a result, if there is one, adds what only a run can tell. */
    void describe(Methods text, Values values, Optional<R> result);

    /** The same options as its own command takes them, which may require fewer than a batch does. */
    default List<Option<?>> commandOptions() {
        return options();
    }

    /** The option that names a second recording, if it can take one. */
    default Optional<Option<String>> secondRecording() {
        return Optional.empty();
    }

    /** Choices of its tab that the command does not have. A workspace keeps them in its entry too. */
    default List<Option<?>> tabOptions() {
        return List.of();
    }

    /** The options for its surrogates, which are the shared ones unless it has its own. */
    default TestOptions test() {
        return TestOptions.SHARED;
    }

    /** Refuses options that contradict each other, before any file is read. {@code typed} tells whether a flag was given. */
    default void check(Values values, Predicate<String> typed) {}

    /** Whether an option can change the result of these values. One that cannot is left out of a copied command. */
    default boolean bearsOn(Option<?> option, Values values) {
        return true;
    }

    /** Fits the values that a workspace's analyses share to this analysis and this selection. */
    default Values adopt(Values values, Selection selection) {
        return values;
    }

    /** The channels that it analyses in place of the selected one; empty for that one. */
    default List<Channel> channels(Recording recording, Values values) {
        return List.of();
    }

    /** The option that lists those channels, if they must be analysed together. A batch then makes one run for each file. */
    default Optional<Option<String>> jointChannels() {
        return Optional.empty();
    }

    /** Whether it analyses the selected span, and not times of its own. */
    default boolean usesSpan(Values values) {
        return true;
    }

    /** Whether its values may name annotations. */
    default boolean usesAnnotations(Values values) {
        return false;
    }

    /** Its figures besides the result's own. The command offers them as {@code --figure}. */
    default List<Plot<R>> plots() {
        return List.of();
    }

    /** The columns that its {@link BatchRow}s add to a batch's table. */
    default List<String> batchColumns() {
        return List.of();
    }

    /** Whether a report has its section unless the user chooses otherwise. */
    default boolean isStandard() {
        return false;
    }

    /** The filters and the test that some values stand for. */
    default Settings settings(Values values) {
        return SettingsOptions.read(values, test())
                .withEvokedRemoved(options().contains(SettingsOptions.EVOKED)
                        && values.get(SettingsOptions.EVOKED) == KeepOrRemove.REMOVE);
    }
}
