package org.comodulo.dsp;

import java.util.Locale;
import java.util.Optional;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Numbers;

/**
 * A family of band-pass filters with its settings.
 *
 * @param phaseCycles the length of a slow band's FIR filter, or the width w of its wavelet; unused by cosine
 * @param amplitudeCycles the same for a fast band
 * @param cyclesOfCentre whether FIR cycles are those of the band's centre, as in Penny, and not of its lower edge
 */
public record Filter(Kind kind, double phaseCycles, double amplitudeCycles, boolean cyclesOfCentre) {
    /** The families, each with its usual cycles for phase and amplitude. */
    public enum Kind {
        /** Raised-cosine edges with half gain at the band's edges. */
        COSINE(1, 1),
        /** A Hamming-window FIR filter, run forward and backward. */
        FIR(3, 6),
        /** A least-squares FIR filter, run forward and backward. */
        FIRLS(3, 10),
        /** A Morlet wavelet at the band's centre. */
        MORLET(7, 7);

        private final double phaseCycles;
        private final double amplitudeCycles;

        Kind(double phaseCycles, double amplitudeCycles) {
            this.phaseCycles = phaseCycles;
            this.amplitudeCycles = amplitudeCycles;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What a band is filtered for. */
    public enum Role {
        PHASE,
        AMPLITUDE
    }

    private static final double MAX_CYCLES = 100;

    /** A wavelet reaches this many standard deviations of its envelope. */
    private static final double WAVELET_REACH = 3;

    public Filter {
        for (double cycles : new double[] {phaseCycles, amplitudeCycles}) {
            if (!(cycles >= 1 && cycles <= MAX_CYCLES)) {
                throw new BadInputException(
                        "A filter's cycles must be from 1 to 100, not " + Numbers.format(cycles) + ".");
            }
        }
    }

    /** The family with its usual cycles. */
    public static Filter of(Kind kind) {
        return new Filter(kind, kind.phaseCycles, kind.amplitudeCycles, false);
    }

    public Filter withCycles(double phase, double amplitude) {
        return new Filter(kind, phase, amplitude, cyclesOfCentre);
    }

    public Filter withCyclesOfCentre(boolean ofCentre) {
        return new Filter(kind, phaseCycles, amplitudeCycles, ofCentre);
    }

    /** Why this filter cannot pass the band at this rate, with the remedy; empty if it can. */
    public Optional<String> obstacle(Band band, double rateHz) {
        String nyquist =
                Numbers.format(rateHz / 2) + " Hz, the Nyquist limit of a " + Numbers.format(rateHz) + " Hz channel";
        if (band.hiHz() >= rateHz / 2) {
            return Optional.of("The band " + band + " reaches " + nyquist + ". Keep its upper edge below that.");
        }
        if (kind == Kind.FIRLS && FirTaps.UPPER_STOP * band.hiHz() >= rateHz / 2) {
            return Optional.of("The firls filter for " + band + " needs a stop band below " + nyquist
                    + ". Keep the upper edge below " + Numbers.format(rateHz / 2 / FirTaps.UPPER_STOP, 4)
                    + " Hz, or use the cosine filter.");
        }
        return Optional.empty();
    }

    /** How far to each side of a sample the filter draws on the signal. */
    public double reachS(Band band, Role role, double rateHz) {
        return switch (kind) {
            case COSINE -> 1.5 / edgeHz(band, role, rateHz);
            case FIR, FIRLS -> order(band, role, rateHz) / rateHz;
            case MORLET -> WAVELET_REACH * cycles(role) / (2 * Math.PI * band.centreHz());
        };
    }

    /**
     * Designs the filter for one band.
     *
     * @throws BadInputException if there is an {@link #obstacle}
     */
    public Gain gain(Band band, Role role, double rateHz) {
        obstacle(band, rateHz).ifPresent(reason -> {
            throw new BadInputException(reason);
        });
        return switch (kind) {
            case COSINE -> ShapedGain.cosine(band, edgeHz(band, role, rateHz), rateHz);
            case FIR -> new FirGain(band, rateHz, FirTaps.hamming(band, rateHz, order(band, role, rateHz)));
            case FIRLS -> new FirGain(band, rateHz, FirTaps.leastSquares(band, rateHz, order(band, role, rateHz)));
            case MORLET -> ShapedGain.gaussian(band, band.centreHz() / cycles(role), rateHz);
        };
    }

    private double cycles(Role role) {
        return role == Role.PHASE ? phaseCycles : amplitudeCycles;
    }

    private int order(Band band, Role role, double rateHz) {
        double exact = cycles(role) * rateHz / (cyclesOfCentre ? band.centreHz() : band.loHz());
        int order = (int) Math.min(1e9, Math.floor(exact + 1e-9));
        return order + order % 2;
    }

    private static double edgeHz(Band band, Role role, double rateHz) {
        double share = role == Role.PHASE ? 1 : 0.5;
        return Math.min(share * band.widthHz(), Math.min(band.loHz(), rateHz - 2 * band.hiHz()));
    }
}
