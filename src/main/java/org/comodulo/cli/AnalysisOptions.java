package org.comodulo.cli;

import java.io.PrintWriter;
import java.util.Objects;
import org.comodulo.coupling.MapSettings;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.coupling.Transients;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Filter;
import org.comodulo.dsp.Notch;
import org.comodulo.dsp.Notches;
import org.comodulo.dsp.Work;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.stats.Surrogate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the analysing commands share: the data to select, the filters and the test. */
final class AnalysisOptions {

    @Mixin
    private final SpanOptions span = new SpanOptions();

    @Option(
            names = "--amplitude-channel",
            paramLabel = "NAME|#N",
            description = "Takes the amplitude from another channel than the phase.")
    private @Nullable String amplitudeChannel;

    @Option(names = "--filter", paramLabel = "KIND", description = "One of ${COMPLETION-CANDIDATES}.")
    private Filter.Kind filter;

    @Option(
            names = "--phase-cycles",
            paramLabel = "N",
            description = "The slow filter's cycles. Default: 3 for fir and firls, 7 for morlet.")
    private @Nullable Double phaseCycles;

    @Option(
            names = "--amplitude-cycles",
            paramLabel = "N",
            description = "The fast filter's cycles. Default: 6 for fir, 10 for firls, 7 for morlet.")
    private @Nullable Double amplitudeCycles;

    @Option(names = "--cycles-of-centre", description = "Counts FIR cycles at the band's centre, not its lower edge.")
    private boolean cyclesOfCentre;

    @Option(
            names = "--notch",
            paramLabel = "LIST",
            description = "Frequencies to remove, such as 130.2,260.4. 50 or 60 stands for mains with its harmonics.")
    private String notch;

    @Option(names = "--notch-width", paramLabel = "HZ", description = "The width of each notch, at half gain.")
    private double notchWidthHz = Notches.DEFAULT_WIDTH_HZ;

    @Mixin
    final TransientOptions transients = new TransientOptions();

    @Option(names = "--surrogates", paramLabel = "N", description = "How many surrogates; 0 for no test.")
    private int surrogates;

    @Option(names = "--surrogate", paramLabel = "KIND", description = "One of ${COMPLETION-CANDIDATES}.")
    private Surrogate surrogate;

    @Option(
            names = "--blocks",
            paramLabel = "N",
            description = "How many blocks to cut; 0 for one per second, from 8 to 1000.")
    private int blocks;

    @Option(names = "--level", paramLabel = "P", description = "The significance level.")
    private double level;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of every random draw.")
    private long seed;

    @Mixin
    private final ThreadOptions threads = new ThreadOptions();

    @Option(names = "--splines", paramLabel = "N", description = "The gamma models' splines of phase, from 4 to 30.")
    private int splines;

    AnalysisOptions() {
        this(Settings.withDefaults());
    }

    AnalysisOptions(Settings defaults) {
        filter = defaults.filter().kind();
        notch = defaults.notches().toString();
        surrogates = defaults.surrogates();
        surrogate = defaults.surrogate();
        blocks = defaults.blocks();
        level = defaults.level();
        seed = defaults.seed();
        splines = defaults.splines();
    }

    Selection selection(Recording recording) {
        Channel phase = span.channel(recording);
        Channel amplitude = amplitudeChannel == null ? phase : recording.channel(amplitudeChannel);
        return new Selection(
                phase,
                amplitude,
                span.span(
                        recording,
                        Math.min(phase.endS(), amplitude.endS()),
                        Math.max(phase.rateHz(), amplitude.rateHz())));
    }

    /** The selection without its transients in a pair of bands, if they are to be dropped. */
    Selection cleaned(Selection selection, Band slow, Band fast, Work work) {
        return transients.applyTo(selection, chosen -> Transients.find(chosen, slow, fast, settings(), work));
    }

    /** The same for the bands of a map. */
    Selection cleaned(Selection selection, MapSettings map, Work work) {
        return transients.applyTo(selection, chosen -> Transients.find(chosen, map, settings(), work));
    }

    Settings settings() {
        if (filter == Filter.Kind.COSINE && (phaseCycles != null || amplitudeCycles != null || cyclesOfCentre)) {
            throw new BadInputException(
                    "The cosine filter has no cycles to set. Add --filter fir, firls or morlet, or leave the cycles out.");
        }
        Filter usual = Filter.of(filter);
        Filter chosen = usual.withCycles(
                        Objects.requireNonNullElse(phaseCycles, usual.phaseCycles()),
                        Objects.requireNonNullElse(amplitudeCycles, usual.amplitudeCycles()))
                .withCyclesOfCentre(cyclesOfCentre);
        return new Settings(chosen, Notch.NONE, surrogate, surrogates, blocks, seed, level, splines)
                .withNotches(Notches.parse(notch, notchWidthHz));
    }

    Work work(PrintWriter err) {
        return threads.work(err);
    }
}
