package org.comodulo.plot.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import org.comodulo.plot.Frame;
import org.comodulo.plot.Ink;
import org.comodulo.plot.Look;
import org.comodulo.plot.Pen;
import org.comodulo.plot.Range;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetPainterTest {
    /** Seen from above, red rises from left to right through a level blue sheet, and crosses it inside a cell. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 180})
    void theHigherSheetIsOnTopOnEachSideOfACrossing(double azimuthDeg) {
        double[][] rising = {{0, 0}, {1, 1}};
        double[][] level = {{0.3, 0.3}, {0.3, 0.3}};
        BufferedImage image = new BufferedImage(200, 200, BufferedImage.TYPE_INT_RGB);
        Projection view = new Projection(
                new Camera(azimuthDeg, 90, 1), new Frame(Range.of(0, 1), Range.of(0, 1), 0, 0, 200, 200));
        new SheetPainter(
                        List.of(
                                new SheetPainter.Sheet(rising, Ink.FAST, 1),
                                new SheetPainter.Sheet(level, Ink.SLOW, 1)),
                        view)
                .paint(new Pen(image.createGraphics(), Look.LIGHT));
        for (double x : new double[] {0.1, 0.28, 0.32, 0.9}) {
            for (double y : new double[] {0.1, 0.8}) {
                Color seen = new Color(image.getRGB(
                        (int) view.at(x, y, 0).getX(), (int) view.at(x, y, 0).getY()));
                assertThat(seen.getRed() > seen.getBlue()).as("at %s, %s", x, y).isEqualTo(x > 0.3);
            }
        }
    }

    /** From the side, a near ridge of one sheet must hide the far ridge of the other, whichever way round. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 180})
    void theNearerSheetHidesTheFarther(double azimuthDeg) {
        double[] frontRidge = {0, 1, 0, 0, 0};
        double[] backRidge = {0, 0, 0, 1, 0};
        BufferedImage image = new BufferedImage(200, 200, BufferedImage.TYPE_INT_RGB);
        Projection view =
                new Projection(new Camera(azimuthDeg, 0, 1), new Frame(Range.of(0, 1), Range.of(0, 1), 0, 0, 200, 200));
        new SheetPainter(
                        List.of(
                                new SheetPainter.Sheet(new double[][] {frontRidge, frontRidge}, Ink.FAST, 1),
                                new SheetPainter.Sheet(new double[][] {backRidge, backRidge}, Ink.SLOW, 1)),
                        view)
                .paint(new Pen(image.createGraphics(), Look.LIGHT));
        Color seen = new Color(image.getRGB(100, 100));
        assertThat(seen.getRed() > seen.getBlue()).isEqualTo(azimuthDeg == 0);
    }
}
