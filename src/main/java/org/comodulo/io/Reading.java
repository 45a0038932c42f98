package org.comodulo.io;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a file was read: for each of the {@link ImportOptions}, what was taken and what else the file offers.
 *
 * @param rateHz that of the fastest channel; there are candidates only where the file gives rates that disagree
 * @param unit taken only if all channels have the same; the candidates are those that the channels have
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
     * @param taken empty if the choice is still open, or does not arise in this file
     */
    public record Pick<T>(Optional<T> taken, List<T> candidates) {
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
