package org.comodulo.report;

import java.util.ArrayList;
import java.util.List;
import org.comodulo.analysis.glm.ModelsResult;
import org.comodulo.analysis.shape.ShapeResult;
import org.comodulo.coupling.Settings;
import org.comodulo.plot.export.Article.Block;
import org.comodulo.plot.export.Article.Paragraph;
import org.comodulo.plot.export.Article.Tone;
import org.comodulo.recording.Numbers;
import org.comodulo.shape.Lean;
import org.comodulo.shape.RealityCheck;

/** Why two of the numbers under "Is it real?" are not those of other sections. */
final class CrossNotes {
    private CrossNotes() {}

    static List<Block> of(RealityCheck check, ReportResults results) {
        if (check.summary() == Lean.NO_COUPLING) {
            return List.of();
        }
        List<String> notes = new ArrayList<>();
        String here = test(check.run().settings());
        results.find(ModelsResult.class)
                .map(models -> test(models.run().settings()))
                .filter(above -> !above.equals(here))
                .ifPresent(above -> notes.add("R_PAC has two p-values because it has two tests: " + here
                        + " here, as for the other signs, and " + above
                        + " under Surfaces. The methods paragraph describes the one under Surfaces."));
        results.find(ShapeResult.class)
                .map(found -> found.figures().shape().settings().lowPassHz())
                .ifPresent(fixedHz -> check.findings()
                        .shape()
                        .map(shape -> shape.settings().lowPassHz())
                        .filter(hz -> !hz.equals(fixedHz))
                        .ifPresent(
                                hz -> notes.add("ESR and RDSR are given after two low-passes: " + Numbers.format(hz, 3)
                                        + " Hz here, which is set to remove the chosen amplitude band, and "
                                        + Numbers.format(fixedHz)
                                        + " Hz under Waveform shape, which is the same for any bands.")));
        return notes.stream()
                .<Block>map(note -> new Paragraph(note, Tone.SMALL))
                .toList();
    }

    private static String test(Settings settings) {
        return settings.surrogates() == 0
                ? "no surrogates"
                : settings.surrogates() + " " + settings.surrogate() + " surrogates";
    }
}
