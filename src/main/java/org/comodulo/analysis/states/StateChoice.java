package org.comodulo.analysis.states;

import java.util.List;
import java.util.Optional;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Review;

/**
 * The rules to apply to each recording, and the state to analyse in it.
 *
 * @param label empty to keep the state that a review has
 */
public record StateChoice(Optional<String> label, List<StateRule> rules) {
    /** Changes nothing. */
    public static final StateChoice NONE = new StateChoice(Optional.empty(), List.of());

    /** Adds the rules' annotations to a review, and sets its state. */
    public Review applyTo(Review review, Recording recorded, Work work) {
        Review marked = review.adding(rules.stream()
                .flatMap(rule -> rule.annotations(recorded, work).stream())
                .toList());
        return label.map(marked::withState).orElse(marked);
    }
}
