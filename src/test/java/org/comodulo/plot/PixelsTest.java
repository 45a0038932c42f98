package org.comodulo.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import org.junit.jupiter.api.Test;

class PixelsTest {

    /** Java2D is the plain version. It rounds an edge its own way, so a few pixels along the edges may differ. */
    @Test
    void aPatchLooksAsJava2dDrawsIt() {
        BufferedImage plain = patched(false);
        BufferedImage fast = patched(true);
        int painted = 0;
        int different = 0;
        for (int i = 0; i < 200 * 200; i++) {
            Color expected = new Color(plain.getRGB(i % 200, i / 200));
            Color seen = new Color(fast.getRGB(i % 200, i / 200));
            painted += expected.equals(Color.WHITE) ? 0 : 1;
            different += Math.abs(expected.getRed() - seen.getRed()) > 1
                            || Math.abs(expected.getGreen() - seen.getGreen()) > 1
                            || Math.abs(expected.getBlue() - seen.getBlue()) > 1
                    ? 1
                    : 0;
        }
        assertThat(painted).isGreaterThan(15_000);
        assertThat(different).isLessThan(painted / 100);
    }

    private static BufferedImage patched(boolean direct) {
        BufferedImage image = new BufferedImage(200, 200, BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D g = image.createGraphics();
        g.fillRect(0, 0, 200, 200);
        g.scale(2, 2);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        if (direct) {
            g.setRenderingHint(Pixels.KEY, new Pixels(image));
        }
        Pen pen = new Pen(g, Look.LIGHT);
        pen.clipped(
                Pen.between(-10, 10, 300, 300),
                () -> pen.patch(new double[] {-20, 30, 60, 2, 130, 70, 40, 95}, new Color(200, 90, 20, 150)));
        return image;
    }
}
