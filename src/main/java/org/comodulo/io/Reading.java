package org.comodulo.io;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a file was read: for each of the {@link ImportOptions}, what was taken and what else the file offers.
 *
 * @param variable the array, structure, series, stream or sheet
 * @param layout how a matrix or a table holds its signals
 * @param rateHz the highest sampling rate among the channels, in hertz; there are candidates only where the file gives
 *     rates that disagree
 * @param unit the unit, which is taken only if all channels have the same; the candidates are those that the channels
 *     have
 * @param timeColumn what holds the time stamps
 * @param timeScale the unit of the time stamps
 * @param raw the description by which raw binary was read, or null for any other format
 */
public record Reading(
        Pick<String> variable,
        Pick<Layout> layout,
        Pick<Double> rateHz,
        Pick<String> unit,
        Pick<String> timeColumn,
        Pick<TimeScale> timeScale,
        @Nullable RawFormat raw) {

    /**
     * One choice. Each value can be given back to {@link ImportOptions} as it is.
     *
     * @param <T> the type of the values
     * @param taken the value that was used; empty if the choice is still open, or does not arise in this file
     * @param candidates the values that the file offers
     */
    public record Pick<T>(Optional<T> taken, List<T> candidates) {
        /** Creates a choice, with a copy of the candidates. */
        public Pick {
            candidates = List.copyOf(candidates);
        }

        static <T> Pick<T> of(@Nullable T taken, List<T> candidates) {
            return new Pick<>(Optional.ofNullable(taken), candidates);
        }

        static <T> Pick<T> none() {
            return new Pick<>(Optional.empty(), List.of());
        }
    }
}
