package org.comodulo.io.spikeglx;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Where a probe's saved channels lie. Recent files give that in micrometres, and older ones as columns and rows. */
final class ProbeSites {
    private static final int CHANNELS_PER_BANK = 384;

    /** A site, from the left edge of the first shank and from the lowest row. A reference site is not used. */
    record Place(double acrossUm, double alongUm, boolean used) {}

    /** The layout of a kind of probe, in micrometres. The even and the odd rows each have their own left margin. */
    private record Layout(String parts, int columns, double columnUm, double rowUm, double evenUm, double oddUm) {
        private static final double SHANK_UM = 250;

        Place place(double shank, double column, double row, boolean used) {
            return new Place(shank * SHANK_UM + (row % 2 == 0 ? evenUm : oddUm) + column * columnUm, row * rowUm, used);
        }
    }

    /** By part number. A probe of phase 3A states none. */
    private static final List<Layout> LAYOUTS = List.of(
            new Layout("|PRB_1_.*|NP100[01]|NP101[0-4]", 2, 32, 20, 27, 11),
            new Layout("NP101[5-7]", 2, 32, 20, 27, 27),
            new Layout("NP10[23][01]", 2, 87, 20, 27, 11),
            new Layout("NP10[23]2", 2, 103, 20, 11, 11),
            new Layout("NP1100", 8, 6, 6, 14, 14),
            new Layout("NP1110", 8, 6, 6, 15.5, 15.5),
            new Layout("NP1300", 2, 48, 20, 11, 11),
            new Layout("PRB2_.*|NP20[012][0-4]", 2, 32, 15, 27, 27));

    private ProbeSites() {}

    /** A place for each of the probe's channels, which come first in the file, or none if any is unknown. */
    static List<Place> of(Meta meta, List<String> names) {
        int count = (int) names.stream().takeWhile(Meta::isOfProbe).count();
        List<double[]> measured = Meta.table(meta.values().text("snsGeomMap"));
        List<double[]> counted = Meta.table(meta.values().text("snsShankMap"));
        Optional<Layout> layout = LAYOUTS.stream()
                .filter(each -> meta.values().text("imDatPrb_pn").matches(each.parts()))
                .findFirst();
        List<Place> places = IntStream.rangeClosed(1, count)
                .mapToObj(i -> {
                    if (measured.size() == count + 1) {
                        return Optional.of(new Place(
                                Meta.cell(measured, i, 0) * Meta.cell(measured, 0, 2) + Meta.cell(measured, i, 1),
                                Meta.cell(measured, i, 2),
                                Meta.cell(measured, i, 3) != 0));
                    }
                    return counted.size() == count + 1
                            ? layout.map(known -> known.place(
                                    Meta.cell(counted, i, 0),
                                    Meta.cell(counted, i, 1),
                                    Meta.cell(counted, i, 2),
                                    Meta.cell(counted, i, 3) != 0))
                            : layout.filter(known -> meta.isFirstGeneration()
                                            && meta.imro().size() == CHANNELS_PER_BANK + 1)
                                    .map(known -> byBank(meta, known, Meta.number(names.get(i - 1))));
                })
                .flatMap(Optional::stream)
                .filter(place -> Double.isFinite(place.acrossUm() + place.alongUm()))
                .toList();
        return places.size() == count ? places : List.of();
    }

    /** An older file of field potentials has no map, but its read-out table gives each channel's bank. */
    private static Place byBank(Meta meta, Layout layout, int channel) {
        double site = Meta.cell(meta.imro(), channel + 1, 1) * CHANNELS_PER_BANK + channel;
        return layout.place(0, site % layout.columns(), Math.floor(site / layout.columns()), true);
    }
}
