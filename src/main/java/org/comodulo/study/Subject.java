package org.comodulo.study;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.comodulo.shape.Lean;
import org.comodulo.stats.Contrast;

/**
 * One subject at one level, with everything that was measured in its rows. Each channel of each row counts once.
 *
 * @param rows the places in the table of the rows that were measured
 * @param score the mean of its rows' scores, or NaN
 */
public record Subject(String name, String level, List<Integer> rows, List<Measured> measured, double score) {
    /** The mean of the transformed values, which is what is tested; NaN if it has none. */
    public double transformed(Quantity quantity) {
        return Contrast.mean(measured.stream().mapToDouble(quantity.read()).toArray());
    }

    /** The same in the quantity's own scale. */
    public double value(Quantity quantity) {
        return quantity.transform().invert(transformed(quantity));
    }

    /** Its transformed map. A cell that any of its channels lacks is NaN. */
    double[] cells() {
        return IntStream.range(0, measured.get(0).cells().length)
                .mapToDouble(cell -> measured.stream()
                        .mapToDouble(each -> each.cells()[cell])
                        .average()
                        .orElseThrow())
                .toArray();
    }

    /** The circular mean of its pieces' preferred phases; NaN without bands. */
    public double preferredPhaseDeg() {
        IntToDoubleFunction part = i -> Contrast.mean(measured.stream()
                .filter(each -> each.phase().length > 0)
                .mapToDouble(each -> each.phase()[i])
                .toArray());
        return Math.toDegrees(Math.atan2(part.applyAsDouble(1), part.applyAsDouble(0)));
    }

    /** The summary of "Is it real?" that most of its parts gave, which is unclear if two tie. Empty if it was not checked. */
    public Optional<Lean> lean() {
        Map<Lean, Long> counts = measured.stream()
                .flatMap(each -> each.leans().stream())
                .collect(Collectors.groupingBy(lean -> lean, Collectors.counting()));
        List<Lean> most = counts.entrySet().stream()
                .filter(each -> each.getValue().equals(Collections.max(counts.values())))
                .map(Map.Entry::getKey)
                .toList();
        return most.size() > 1 ? Optional.of(Lean.UNCLEAR) : most.stream().findFirst();
    }

    /** Its warnings, one of each kind. */
    public List<Measured.Note> notes() {
        return Measured.Note.distinct(measured.stream().flatMap(each -> each.notes().stream()));
    }

    public int pieces() {
        return measured.stream().mapToInt(Measured::pieces).sum();
    }

    /** "s01 (off)", or the name alone in a study with no levels. */
    public String title() {
        return level.isEmpty() || level.equals(Design.ALL) ? name : name + " (" + level + ")";
    }
}
