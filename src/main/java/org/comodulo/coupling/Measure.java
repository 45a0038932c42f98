package org.comodulo.coupling;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.comodulo.coupling.numeric.Regression;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;

/**
 * The coupling measures. Below, z is the slow band's analytic signal, φ its phase, and a the fast band's envelope. To
 * add one, write its {@link Kernel} and list it here.
 */
public enum Measure implements WindowMeasure {
    /** {@code 1 + ΣP·ln P / ln 18}, where P is the mean of a in 18 phase bins, normalised (Tort and others, 2010). */
    TORT("Tort MI", "Tort's modulation index: how far the amplitude-by-phase histogram is from flat", TortKernel::new),
    /** {@code abs(mean(a·e^{iφ}))}, in the signal's unit (Canolty and others, 2006). */
    MVL(
            "Mean vector length",
            "Canolty's modulation index: the amplitude-weighted mean phase vector, in the signal's unit",
            RegressionKernel.of(Regression::meanVector)),
    /** {@code mvl / sqrt(mean(a²))} (Özkurt and Schnitzler, 2011). */
    OZKURT(
            "Özkurt index",
            "The mean vector length divided by the fast amplitude's root mean square",
            RegressionKernel.of(Regression::normalisedMeanVector)),
    /** {@code abs(mean(e^{i(φ−ψ)}))}, where ψ is the phase of a in the slow band. */
    PLV(
            "Phase-locking value",
            "How steadily the fast envelope's own slow rhythm keeps step with the slow wave",
            PlvKernel::new),
    /** Pearson's r of Re z and a. */
    ESC(
            "Envelope-signal r",
            "Correlation of the slow wave with the fast envelope; blind to coupling a quarter cycle from the peak",
            RegressionKernel.of(slow -> Regression.correlation(slow.real()))),
    /** Pearson's r of cos φ and a. */
    NESC(
            "Normalised ESC r",
            "Correlation of the slow phase's cosine with the fast envelope",
            RegressionKernel.of(
                    slow -> Regression.correlation(slow.unitVectors().get(0)))),
    /** Pearson's r of abs z and a. */
    AEC(
            "Amplitude-envelope r",
            "Correlation of the slow and the fast envelopes: amplitude-amplitude coupling",
            RegressionKernel.of(slow -> Regression.correlation(slow.envelope()))),
    /** The share of the variance of a that cos φ, sin φ and a constant explain (Penny and others, 2008). */
    GLM_R2(
            "GLM r²",
            "The share of the fast envelope's variance that the slow phase explains",
            RegressionKernel.of(Regression::explainedVariance)),
    /** Welch's magnitude-squared coherence of the unfiltered phase channel with a², at the slow band's centre. */
    COHERENCE(
            "Coherence",
            "Coherence of the unfiltered signal with the fast band's power, at the slow band's centre",
            CoherenceKernel::new),
    /** The largest relative gap between the gamma models with and without φ (Nadalin and others, 2019). */
    R_PAC(
            "R_PAC",
            "Phase-amplitude coupling that remains after allowing for the slow amplitude",
            GlmKernel.against(GlmModel.AMPLITUDE)),
    /** The largest relative gap between the gamma models with and without abs z. */
    R_AAC(
            "R_AAC",
            "Amplitude-amplitude coupling that remains after allowing for the slow phase",
            GlmKernel.against(GlmModel.PHASE));

    /** All but the two that fit gamma models, which take far longer. */
    public static final List<Measure> CLASSIC = List.copyOf(EnumSet.range(TORT, COHERENCE));

    private final String label;
    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // Every factory is a stateless function.
    private final Kernel.Factory factory;

    Measure(String label, String description, Kernel.Factory factory) {
        this.label = label;
        this.description = description;
        this.factory = factory;
    }

    @Override
    public String label() {
        return label;
    }

    /** What it measures, in one plain phrase. */
    public String description() {
        return description;
    }

    /** Whether it can be negative. A signed measure is tested on its absolute value. */
    @Override
    public boolean isSigned() {
        return this == ESC || this == NESC || this == AEC;
    }

    /** Whether it is in the amplitude channel's unit. The others have none. */
    public boolean hasUnit() {
        return this == MVL;
    }

    @Override
    public Estimate inWindow(Selection window, Band slow, Band fast, Settings settings, Work work) {
        return Coupling.analyse(window, slow, fast, List.of(this), settings.withoutArtefactChecks(), work)
                .estimate(this);
    }

    Kernel.Factory factory() {
        return factory;
    }

    /** The name on the command line and in exports. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
