package org.comodulo.coupling;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Filter;
import org.comodulo.dsp.Notches;
import org.comodulo.recording.Warning;
import org.comodulo.stats.Surrogate;

/**
 * What went into a result, and what to know about it.
 *
 * @param selection the channels and the time that were chosen
 * @param settings how the data were filtered and tested
 * @param analysedS the seconds that are left of the span after gaps, missing samples and the filters' edges beside them
 * @param advice the warnings, with their remedies
 */
public record Run(Selection selection, Settings settings, double analysedS, List<Advice> advice) {
    /** Creates a run, with a copy of the advice. */
    public Run {
        advice = List.copyOf(advice);
    }

    /** {@return the warnings alone, in the order of the advice} */
    public List<Warning> warnings() {
        return advice.stream().map(Advice::warning).toList();
    }

    /** The same run with further warnings. */
    Run adding(List<Advice> more) {
        return new Run(
                selection,
                settings,
                analysedS,
                Stream.concat(advice.stream(), more.stream()).toList());
    }

    /** {@return the data and the filters, by the names that exports give them} */
    public Map<String, Object> describeFiltering() {
        Filter filter = settings.filter();
        Map<String, Object> used = new LinkedHashMap<>();
        used.put("channel", selection.phase().name());
        used.put("amplitudeChannel", selection.amplitude().name());
        used.put("rateHz", selection.phase().rateHz());
        used.put("amplitudeRateHz", selection.amplitude().rateHz());
        used.put("fromS", selection.span().fromS());
        used.put("toS", selection.span().toS());
        TrialSet trials = selection.trials();
        if (trials != null) {
            trials.describeIn(used, "");
        }
        used.put("filter", filter.kind().toString());
        if (filter.kind() != Filter.Kind.COSINE) {
            used.put("phaseCycles", filter.phaseCycles());
            used.put("amplitudeCycles", filter.amplitudeCycles());
            used.put("cyclesOfCentre", filter.cyclesOfCentre());
        }
        Notches notches = settings.notches();
        used.put("notch", notches.toString());
        if (!notches.linesHz().isEmpty() || notches.widthHz() != Notches.DEFAULT_WIDTH_HZ) {
            used.put("notchWidthHz", notches.widthHz());
        }
        if (settings.cleaning().removesEvoked()) {
            used.put("evoked", "remove");
        }
        return used;
    }

    /**
     * Describes the data, the filters and a pair of bands.
     *
     * @param slow the phase band
     * @param fast the amplitude band
     * @return a new map, with the names that exports use as its keys
     */
    public Map<String, Object> describeFiltering(Band slow, Band fast) {
        return withBands(describeFiltering(), slow, fast);
    }

    private static Map<String, Object> withBands(Map<String, Object> used, Band slow, Band fast) {
        used.put("phaseHz", List.of(slow.loHz(), slow.hiHz()));
        used.put("amplitudeHz", List.of(fast.loHz(), fast.hiHz()));
        return used;
    }

    /**
     * Describes the data, the filters, the test and a pair of bands.
     *
     * @param slow the phase band
     * @param fast the amplitude band
     * @return a new map, with the names that exports use as its keys
     */
    public Map<String, Object> describe(Band slow, Band fast) {
        return withBands(describe(), slow, fast);
    }

    /** The data, the filters and the test. */
    Map<String, Object> describe() {
        Map<String, Object> used = describeFiltering();
        used.put("analysedS", analysedS);
        used.put("surrogate", settings.surrogate().toString());
        used.put("surrogates", settings.surrogates());
        if (settings.surrogate() == Surrogate.BLOCKS) {
            used.put("blocks", settings.blocksFor(analysedS));
        }
        used.put("seed", settings.seed());
        used.put("level", settings.level());
        return used;
    }
}
