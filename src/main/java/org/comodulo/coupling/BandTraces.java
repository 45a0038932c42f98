package org.comodulo.coupling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.comodulo.coupling.numeric.Pooled;
import org.comodulo.dsp.Analytic;
import org.comodulo.dsp.Band;
import org.comodulo.recording.BadInputException;

/**
 * The two bands as time series, filtered exactly as the measures see them, for showing beside the raw signal.
 *
 * @param pieces one for each stretch that can be analysed; none if a channel is flat or there is no clean signal
 */
public record BandTraces(List<Piece> pieces) {
    /** The analytic signals of both bands from {@code onsetS}. */
    public record Piece(double onsetS, double rateHz, Analytic slow, Analytic fast) {}

    /**
     * Filters the selection's span.
     *
     * @throws BadInputException if a band reaches Nyquist or the bands overlap
     */
    public static BandTraces of(Selection selection, Band slow, Band fast, Settings settings) {
        CleanData data = BandChecks.read(selection, slow, fast, settings);
        Signals signals = new Signals(data, settings, settings.reachS(selection, slow, fast), slow, fast);
        if (signals.length() == 0) {
            return new BandTraces(List.of());
        }
        double[] slowValues = signals.slow(slow, 1).interleaved();
        double[] fastValues = signals.fast(fast).interleaved();
        List<Piece> pieces = new ArrayList<>();
        int from = 0;
        for (Pooled.Part part : signals.parts()) {
            int to = from + 2 * part.count();
            pieces.add(new Piece(
                    part.startS(),
                    signals.rateHz(),
                    new Analytic(Arrays.copyOfRange(slowValues, from, to)),
                    new Analytic(Arrays.copyOfRange(fastValues, from, to))));
            from = to;
        }
        return new BandTraces(List.copyOf(pieces));
    }
}
