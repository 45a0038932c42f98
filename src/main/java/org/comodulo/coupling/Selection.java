package org.comodulo.coupling;

import java.util.Objects;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Span;
import org.jspecify.annotations.Nullable;

/**
 * The data to analyse: where the phase and the amplitude come from, and over what time.
 *
 * @param phase the channel of the phase band
 * @param amplitude the channel of the amplitude band, which may be the same one or have another rate
 * @param span the time to analyse
 * @param trials if not null, only those of them that begin in the span are analysed, pooled
 */
public record Selection(
        Channel phase,
        Channel amplitude,
        Span span,
        @Nullable TrialSet trials) {

    /**
     * Selects all of a span, with no trials.
     *
     * @param phase the channel of the phase band
     * @param amplitude the channel of the amplitude band
     * @param span the time to analyse
     */
    public Selection(Channel phase, Channel amplitude, Span span) {
        this(phase, amplitude, span, null);
    }

    /**
     * Selects coupling within one channel, over a span.
     *
     * @param channel the channel of both bands
     * @param span the time to analyse
     * @return the selection
     */
    public static Selection of(Channel channel, Span span) {
        return new Selection(channel, channel, span);
    }

    /**
     * Selects coupling within one channel, over all of it.
     *
     * @param channel the channel of both bands
     * @return the selection
     * @throws BadInputException if the channel has no samples
     */
    public static Selection of(Channel channel) {
        return of(channel, new Span(0, channel.endS()));
    }

    /** {@return whether the phase and the amplitude come from the same channel} */
    public boolean isWithinChannel() {
        return Objects.equals(phase, amplitude);
    }

    /**
     * Sets the time to analyse.
     *
     * @param other the span
     * @return a copy with that span, and the same channels and trials
     */
    public Selection withSpan(Span other) {
        return new Selection(phase, amplitude, other, trials);
    }

    /**
     * Restricts the analysis to trials, which are pooled.
     *
     * @param chosen the trials; only those that begin in the span are analysed
     * @return a copy with those trials
     */
    public Selection withTrials(TrialSet chosen) {
        return new Selection(phase, amplitude, span, chosen);
    }
}
