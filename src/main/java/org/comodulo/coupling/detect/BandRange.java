package org.comodulo.coupling.detect;

import java.util.ArrayList;
import java.util.List;
import org.comodulo.dsp.Band;

/** The frequencies that an analysis covers: from its lowest to its highest phase band, and likewise for amplitude. */
public record BandRange(Band slow, Band fast) {
    /** A tile is about an octave wide. */
    private static final double WIDEST_RATIO = 2.3;

    public static BandRange of(List<Band> slow, List<Band> fast) {
        return new BandRange(covering(slow), covering(fast));
    }

    private static Band covering(List<Band> bands) {
        return new Band(
                bands.stream().mapToDouble(Band::loHz).min().orElseThrow(),
                bands.stream().mapToDouble(Band::hiHz).max().orElseThrow());
    }

    /** Splits a range into adjoining bands whose edges have one ratio. */
    public static List<Band> tiles(Band range) {
        double ratio = range.hiHz() / range.loHz();
        int count = (int) Math.ceil(Math.log(ratio) / Math.log(WIDEST_RATIO));
        List<Band> tiles = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            tiles.add(new Band(
                    range.loHz() * Math.pow(ratio, (double) i / count),
                    i + 1 == count ? range.hiHz() : range.loHz() * Math.pow(ratio, (i + 1.0) / count)));
        }
        return tiles;
    }
}
