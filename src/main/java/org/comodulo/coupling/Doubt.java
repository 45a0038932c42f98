package org.comodulo.coupling;

/**
 * How a warning undermines a result.
 *
 * @param clause the reason, as it follows a colon in a headline
 * @param fakes whether the cause can produce a finding where there is none
 * @param hides whether it can hide one
 * @param partly whether some of the finding stands in spite of it
 */
public record Doubt(String clause, boolean fakes, boolean hides, boolean partly) {
    Doubt(String clause, boolean fakes, boolean hides) {
        this(clause, fakes, hides, false);
    }

    static Doubt ofPart(String clause) {
        return new Doubt(clause, true, false, true);
    }

    static Doubt ofFinding(String clause) {
        return new Doubt(clause, true, false);
    }

    static Doubt ofAbsence(String clause) {
        return new Doubt(clause, false, true);
    }

    static Doubt ofEither(String clause) {
        return new Doubt(clause, true, true);
    }
}
