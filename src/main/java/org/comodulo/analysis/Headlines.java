package org.comodulo.analysis;

import java.util.List;
import java.util.stream.DoubleStream;
import org.comodulo.coupling.Advice;
import org.comodulo.coupling.Headline;
import org.comodulo.coupling.Run;

/** The parts that the analyses' headlines share. */
public final class Headlines {
    private Headlines() {}

    /** For a result whose values have no test. */
    public static Headline untested(String finding, List<Advice> advice) {
        return new Headline(Headline.Subject.COUPLING, Headline.Outcome.UNTESTED, finding, advice);
    }

    /** What some p-values amount to at a run's level. */
    public static Headline.Outcome outcome(DoubleStream p, Run run) {
        return Headline.Outcome.of(p, run.settings().level());
    }
}
