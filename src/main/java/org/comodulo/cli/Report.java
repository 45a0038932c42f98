package org.comodulo.cli;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.comodulo.coupling.Headline;
import org.comodulo.coupling.Settings;
import org.comodulo.io.Table;
import org.comodulo.plot.Figure;
import org.comodulo.plot.export.Provenance;
import org.jspecify.annotations.Nullable;

/**
 * What a command found, in each form that it can be given out.
 *
 * @param fields the JSON keys besides the settings and warnings
 * @param figure null for a command that draws nothing
 */
record Report(
        Map<String, Object> fields,
        Provenance provenance,
        String text,
        Supplier<Table> table,
        @Nullable Supplier<Figure> figure) {
    /** A report that is only printed. */
    static Report plain(Map<String, Object> fields, Provenance provenance, String text) {
        return new Report(fields, provenance, text, () -> new Table(List.of(), List.of(), List.of()), null);
    }

    /** The same under its headline, which comes first in the text and is the JSON's {@code headline}. */
    Report under(Headline headline, Settings used) {
        Map<String, Object> all = Json.object("headline", headline.text());
        all.putAll(fields);
        return new Report(all, provenance, HeadlineText.of(headline, used) + text, table, figure);
    }

    Report withProvenance(Provenance other) {
        return new Report(fields, other, text, table, figure);
    }

    /** One JSON object, with null for each number that is not finite. */
    String json() {
        return provenance.json(fields);
    }
}
