package org.comodulo.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.comodulo.analysis.states.StateChoice;
import org.comodulo.analysis.states.StateRule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The state to analyse, and rules that find states. */
final class StateOptions {
    @Option(
            names = "--state",
            paramLabel = "LABEL",
            description = "Analyses all the annotations with this label together, and leaves out the rest of the time.")
    private @Nullable String label;

    @Option(
            names = "--state-rule",
            paramLabel = "RULE",
            showDefaultValue = CommandLine.Help.Visibility.NEVER,
            description =
                    "Adds annotations by a rule, such as \"running=speed>5 for 2\", \"still=rms(EMG)<20\" or \"theta=ratio(CA1,6-10,1-4)>2 for 5\". It can be repeated.")
    private List<String> rules = new ArrayList<>();

    StateChoice choice() {
        return new StateChoice(
                Optional.ofNullable(label), rules.stream().map(StateRule::parse).toList());
    }
}
