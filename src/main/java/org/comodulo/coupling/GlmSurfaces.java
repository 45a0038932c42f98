package org.comodulo.coupling;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.comodulo.coupling.numeric.Envelope;
import org.comodulo.stats.GammaFit;
import org.comodulo.stats.GammaGlm;
import org.comodulo.stats.Interval;
import org.comodulo.stats.Seeds;

/**
 * The three {@linkplain GlmModel GLMs} fitted to one envelope: their surfaces, and the distances between them. A
 * surface is the envelope that a model expects at each phase and each A_low, the amplitude of the phase band (Nadalin
 * et al., 2019).
 */
public final class GlmSurfaces {
    /** The blocks that are taken as independent last this long, within the limits on their number. */
    private static final double BLOCK_S = 1;

    private static final int MIN_BLOCKS = 10;
    private static final int MAX_BLOCKS = 100;

    /** Random streams for intervals, apart from those of the surrogates, which count up from 0. */
    static final long INTERVAL_STREAM = -1;

    /**
     * A place on the surfaces.
     *
     * @param phase the phase of the phase band, in radians
     * @param slowAmplitude A_low, in the phase channel's unit
     */
    public record Place(double phase, double slowAmplitude) {}

    private final SlowTerms terms;
    private final int splines;
    private final double envelopeMean;
    private final Map<GlmModel, GammaFit> fits;
    private final Map<GlmModel, Optional<double[][]>> pulls = new ConcurrentHashMap<>();
    private final int blocks;

    private GlmSurfaces(
            SlowTerms terms, int splines, double envelopeMean, Map<GlmModel, GammaFit> fits, double analysedS) {
        this.terms = terms;
        this.splines = splines;
        this.envelopeMean = envelopeMean;
        this.fits = fits;
        blocks = (int) Math.max(MIN_BLOCKS, Math.min(MAX_BLOCKS, analysedS / BLOCK_S));
    }

    /** Empty if a model is singular or does not converge. */
    static Optional<GlmSurfaces> fit(SlowTerms terms, int splines, Envelope envelope, double analysedS) {
        float[] response = envelope.relative();
        Map<GlmModel, GammaFit> fits = new EnumMap<>(GlmModel.class);
        for (GlmModel model : GlmModel.values()) {
            new GammaGlm(terms.design(model, splines, 1))
                    .fit(response, GammaGlm.CLOSE)
                    .ifPresent(fit -> fits.put(model, fit));
        }
        return fits.size() < GlmModel.values().length
                ? Optional.empty()
                : Optional.of(new GlmSurfaces(terms, splines, envelope.moments().mean(), fits, analysedS));
    }

    /** {@return the 5th percentile of A_low in the phase channel's unit, where the surfaces begin} */
    public double lowestSlowAmplitude() {
        return terms.levels().get(0).lowest() * terms.unit();
    }

    /** {@return the 95th percentile of A_low in the phase channel's unit, where the surfaces end} */
    public double highestSlowAmplitude() {
        return terms.levels().get(0).highest() * terms.unit();
    }

    /**
     * Gives the envelope of the amplitude band that a model expects at a place.
     *
     * @param model the model
     * @param place the phase and A_low
     * @return the height of the model's surface, in the amplitude channel's unit
     */
    public double height(GlmModel model, Place place) {
        return envelopeMean
                * Math.exp(
                        model.row(splines, terms.conditions(), 0, place.phase(), place.slowAmplitude() / terms.unit())
                                .dot(coefficients(model)));
    }

    /**
     * Finds where the two surfaces that define a statistic are farthest apart.
     *
     * @param measure {@link Measure#R_PAC} or {@link Measure#R_AAC}
     * @return the place where {@code abs(1 − S_reduced / S_full)} is largest
     * @throws IllegalArgumentException if the measure is another
     */
    public Place widest(Measure measure) {
        SlowTerms.Point point = gap(measure).widest(coefficients(reducedModel(measure)), coefficients(GlmModel.FULL));
        return new Place(point.phase(), point.aLow() * terms.unit());
    }

    /**
     * Gives the model that a statistic compares with the full one, which is the one that lacks what it measures.
     *
     * @param measure {@link Measure#R_PAC} or {@link Measure#R_AAC}
     * @return {@link GlmModel#AMPLITUDE} for R_PAC, and {@link GlmModel#PHASE} for R_AAC
     * @throws IllegalArgumentException if the measure is another
     */
    public static GlmModel reducedModel(Measure measure) {
        if (Measure.CLASSIC.contains(measure)) {
            throw new IllegalArgumentException(measure + " is not a distance between surfaces");
        }
        return measure == Measure.R_PAC ? GlmModel.AMPLITUDE : GlmModel.PHASE;
    }

    SlowTerms terms() {
        return terms;
    }

    double value(Measure measure) {
        return gap(measure).value(coefficients(reducedModel(measure)), coefficients(GlmModel.FULL));
    }

    Interval independentInterval(Measure measure, long seed) {
        return gap(measure)
                .independentInterval(
                        fit(reducedModel(measure)), fit(GlmModel.FULL), Seeds.stream(seed, INTERVAL_STREAM));
    }

    Interval blockInterval(Measure measure, long seed) {
        GlmModel reduced = reducedModel(measure);
        return pulls(reduced)
                .flatMap(part -> pulls(GlmModel.FULL)
                        .map(whole -> gap(measure)
                                .blockInterval(
                                        coefficients(reduced),
                                        coefficients(GlmModel.FULL),
                                        part,
                                        whole,
                                        Seeds.stream(seed, INTERVAL_STREAM))))
                .orElse(Interval.NONE);
    }

    /** Each block of time's influence on a model's coefficients. */
    Optional<double[][]> pulls(GlmModel model) {
        return pulls.computeIfAbsent(model, key -> fit(key).blockInfluences(blocks));
    }

    double[] coefficients(GlmModel model) {
        return fit(model).coefficients();
    }

    private GammaFit fit(GlmModel model) {
        return Objects.requireNonNull(fits.get(model));
    }

    private SurfaceGap gap(Measure measure) {
        return new SurfaceGap(terms, reducedModel(measure), splines);
    }
}
