package org.comodulo.coupling;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Spans;
import org.comodulo.stats.Contrast;
import org.comodulo.stats.Correction;

/**
 * What a comparison of spans has, whether it is by channel or by cell. It holds nothing of a second recording's samples.
 *
 * @param run that of the first channel that was compared, with the warnings of all
 * @param differences one for each channel or cell
 */
public record PieceTest(
        Run run,
        Measure measure,
        Correction correction,
        double pieceS,
        Side a,
        Side b,
        List<PieceDifference> differences) {
    /** How many block surrogates give a piece its chance level. */
    public static final int CHANCE_SURROGATES = 20;

    /** One condition, with the pieces that have a value in each channel. */
    public record Side(Condition condition, List<List<PieceValue>> pieces) {
        /** The number of pieces in the channel that has most. */
        public int count() {
            return pieces.stream().mapToInt(List::size).max().orElse(0);
        }

        /** The time that was chosen, whether it could be used or not. */
        public double chosenS() {
            return Pieces.totalS(condition.spans());
        }
    }

    /** One channel's pieces in both conditions, and the pair of bands to take from them; -1 for none. */
    record Place(int channel, int pair) {}

    /** Tests the places together. A map's rows are {@code columns} long. */
    static List<PieceDifference> differences(
            Side a, Side b, List<Place> places, int columns, Settings settings, Correction correction, Work work) {
        List<PieceContrast> contrasts = PieceContrast.of(
                places.stream()
                        .map(place -> values(a, b, place, PieceValue::excess))
                        .toList(),
                settings.surrogates(),
                settings.seed(),
                work);
        double[] corrected =
                correction.apply(contrasts.stream().map(PieceContrast::permuted).toList(), columns);
        return IntStream.range(0, places.size())
                .mapToObj(i -> {
                    Contrast.Values values = values(a, b, places.get(i), PieceValue::values);
                    Contrast.Values chance = values(a, b, places.get(i), PieceValue::chance);
                    PieceContrast contrast = contrasts.get(i);
                    return new PieceDifference(
                            PieceContrast.count(values.a()),
                            PieceContrast.count(values.b()),
                            Contrast.mean(values.a()),
                            Contrast.mean(values.b()),
                            Contrast.mean(chance.a()),
                            Contrast.mean(chance.b()),
                            contrast.t(),
                            contrast.permuted().p(),
                            corrected[i]);
                })
                .toList();
    }

    static Contrast.Values values(Side a, Side b, Place place, Function<PieceValue, double[]> numbers) {
        Function<Side, double[]> of = side -> side.pieces().get(place.channel()).stream()
                .mapToDouble(piece -> place.pair() < 0 ? Double.NaN : numbers.apply(piece)[place.pair()])
                .toArray();
        return new Contrast.Values(of.apply(a), of.apply(b));
    }

    /** The same with further warnings. */
    public PieceTest adding(List<Advice> more) {
        return new PieceTest(run.adding(more), measure, correction, pieceS, a, b, differences);
    }

    public boolean differs(PieceDifference difference) {
        return difference.pCorrected() <= run.settings().level();
    }

    /** The seconds of a condition that were analysed, in the channel that has most. */
    public double analysedS(Side side) {
        return Math.rint(1e9 * side.count() * pieceS) / 1e9;
    }

    /** Adds the conditions and their test to a result's settings, in place of one selected span. */
    Map<String, Object> describeIn(Map<String, Object> used) {
        used.keySet().removeAll(List.of("fromS", "toS"));
        used.put("spansA", Spans.asPairs(a.condition().spans()));
        used.put("spansB", Spans.asPairs(b.condition().spans()));
        used.put("pieceS", pieceS);
        used.put("analysedAS", analysedS(a));
        used.put("analysedBS", analysedS(b));
        used.put("measure", measure.toString());
        if (!Measure.CLASSIC.contains(measure)) {
            used.put("splines", run.settings().splines());
        }
        used.put("transform", Transform.of(measure).formula());
        used.put("chanceSurrogates", CHANCE_SURROGATES);
        return Conditions.describeTest(used, run.settings(), correction);
    }
}
