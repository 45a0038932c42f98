package org.comodulo.plot;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import org.comodulo.coupling.Comodulogram;
import org.comodulo.coupling.Grid;
import org.comodulo.coupling.MapSettings;
import org.comodulo.coupling.Settings;
import org.comodulo.recording.Numbers;
import org.comodulo.recording.Span;
import org.comodulo.stats.Correction;
import org.jspecify.annotations.Nullable;

/** Draws a comodulogram. */
public final class MapFigure {
    /**
     * How to show it.
     *
     * @param blankRest whether cells that are not significant are left blank, as in Onslow, and not just unoutlined
     * @param colourLimit the top of the colour scale; NaN fits it to the map
     * @param marked the cell to mark as chosen, if any
     */
    public record Options(boolean blankRest, double colourLimit, Comodulogram.@Nullable Cell marked) {
        public static Options withDefaults() {
            return new Options(false, Double.NaN, null);
        }
    }

    private MapFigure() {}

    public static Figure of(Comodulogram map, Options options) {
        MapSettings layout = map.map();
        Cells cells = cells(map);
        Settings settings = map.run().settings();
        String measure = Labels.measure(layout.measure(), map.run().selection());
        Chart chart = new Chart(
                "Comodulogram, " + Labels.channels(map.run().selection()) + ", " + span(map),
                new Axis("Phase frequency (Hz)", cells.x()),
                new Axis("Amplitude frequency (Hz)", cells.y()),
                (x, y) -> describe(map, cellAt(map, x, y)),
                () -> Tables.of(map));
        ColourScale scale = ColourScale.upTo(
                Double.isNaN(options.colourLimit()) ? largest(map) : options.colourLimit(),
                layout.measure().isSigned(),
                measure);
        chart.showColourBar(scale);
        boolean tested = settings.surrogates() > 0;
        boolean blank = tested && options.blankRest();
        Layer colours = cells.coloured(
                map.matrix(cell -> blank && !map.isSignificant(cell)
                        ? Double.NaN
                        : cell.estimate().value()),
                scale);
        String level = Labels.level(settings, layout.correction());
        if (blank) {
            chart.add(colours, new Key(Key.Mark.OUTLINE, Ink.NEUTRAL, "blank unless " + level));
        } else {
            chart.add(colours);
        }
        if (tested && !blank) {
            chart.add(
                    cells.outlined((column, row) -> map.isSignificant(map.cell(column, row))),
                    new Key(Key.Mark.OUTLINE, Ink.TEXT, (map.significantCount() == 0 ? "no cell has " : "") + level));
        }
        if (map.cells().stream().anyMatch(Comodulogram.Cell::isMasked)) {
            chart.add(
                    cells.hatched((column, row) -> map.cell(column, row).isMasked()),
                    new Key(Key.Mark.HATCH, Ink.NEUTRAL, "masked"));
        }
        Comodulogram.Cell marked = options.marked();
        if (marked != null) {
            chart.add((pen, frame) -> {
                Ellipse2D dot =
                        new Ellipse2D.Double(frame.px(marked.phaseHz()) - 4, frame.py(marked.amplitudeHz()) - 4, 8, 8);
                pen.fill(dot, Look.LIGHT.colour(Ink.ACCENT));
                pen.stroke(dot, Color.WHITE, 1.6);
            });
        }
        return chart;
    }

    private static String span(Comodulogram map) {
        Span span = map.run().selection().span();
        return Numbers.format(span.fromS(), 4) + "-" + Numbers.format(span.toS(), 4) + " s";
    }

    /** The largest absolute value, which tops the colour scale unless that is locked. */
    public static double largest(Comodulogram map) {
        return map.cells().stream()
                .filter(cell -> !cell.isMasked())
                .mapToDouble(cell -> Math.abs(cell.estimate().value()))
                .max()
                .orElse(1);
    }

    /** The cell nearest a pair of frequencies. */
    public static Comodulogram.Cell cellAt(Comodulogram map, double phaseHz, double amplitudeHz) {
        Cells cells = cells(map);
        return map.cell(cells.columnAt(phaseHz), cells.rowAt(amplitudeHz));
    }

    private static Cells cells(Comodulogram map) {
        Grid phase = map.map().phase();
        Grid amplitude = map.map().amplitude();
        return new Cells(
                Cells.around(phase.centresHz(), phase.stepHz()),
                phase.size(),
                Cells.around(amplitude.centresHz(), amplitude.stepHz()),
                amplitude.size());
    }

    /** A cell's frequencies and numbers, or why it is masked. */
    public static String describe(Comodulogram map, Comodulogram.Cell cell) {
        String place = Numbers.format(cell.phaseHz()) + " Hz × " + Numbers.format(cell.amplitudeHz()) + " Hz: ";
        if (cell.isMasked()) {
            return place + "masked. " + cell.estimate().obstacle();
        }
        boolean corrected = !Double.isNaN(cell.pCorrected()) && map.map().correction() != Correction.NONE;
        return place + map.map().measure().label() + " " + Labels.estimate(cell.estimate())
                + (corrected ? ", corrected p " + Labels.number(cell.pCorrected(), 2) : "");
    }
}
