package org.comodulo.coupling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Warning;

/** Short ways to run the analyses with their defaults. */
final class Analyses {
    static final Band THETA = new Band(6, 10);
    static final Band GAMMA = new Band(50, 110);
    static final List<Measure> ALL = Measure.CLASSIC;
    static final Settings TESTED = Settings.withDefaults();
    static final Settings UNTESTED = TESTED.withSurrogates(0);
    static final Work WORK = Work.withDefaults();
    static final MapSettings SMALL_MAP = MapSettings.of(new Grid(4, 12, 2), new Grid(40, 110, 10));

    private Analyses() {}

    static Selection whole(double rateHz, double[] values) {
        return Selection.of(Channel.of("x", rateHz, values));
    }

    static Coupling pair(Selection selection, Settings settings) {
        return Coupling.analyse(selection, THETA, GAMMA, ALL, settings, WORK);
    }

    static Coupling pair(double rateHz, double[] values) {
        return pair(whole(rateHz, values), UNTESTED);
    }

    static List<String> codes(Run run) {
        return run.warnings().stream().map(Warning::code).toList();
    }

    static Advice advice(Run run, String code) {
        assertThat(codes(run)).contains(code);
        return run.advice().get(codes(run).indexOf(code));
    }

    /** The settings after taking the remedy that a warning offers. */
    static Settings mended(Run run, String code) {
        return ((Remedy.UseSettings) advice(run, code).remedy()).change().apply(run.settings());
    }
}
