package org.comodulo.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Span;
import org.comodulo.testing.TestSignals;
import org.junit.jupiter.api.Test;

class AaftEnvelopesTest {
    @Test
    void aDrawForTheGlmsFollowsTheSameDrawAtTheFullRate() {
        Band slow = new Band(6, 10);
        Band fast = new Band(60, 100);
        Selection selection = Selection.of(Channel.of("x", 1250, TestSignals.thetaGamma(1250, 20, 1)), new Span(0, 20));
        Signals signals = Signals.forVaryingPair(selection, Settings.withDefaults(), slow, fast);
        Work work = Work.withDefaults();
        List<double[]> both = Stream.of(Measure.TORT, Measure.R_PAC)
                .map(measure -> new AaftEnvelopes(signals, List.of(fast), List.of(measure), work)
                        .draw(3, work)
                        .get(0)
                        .values())
                .map(values -> IntStream.range(0, values.length)
                        .mapToDouble(i -> values[i])
                        .toArray())
                .toList();
        assertThat(both.get(1)).isNotEqualTo(both.get(0));
        assertThat(new PearsonsCorrelation().correlation(both.get(0), both.get(1)))
                .isGreaterThan(0.98);
        assertThat(StatUtils.mean(both.get(1))).isCloseTo(StatUtils.mean(both.get(0)), withinPercentage(1));
    }
}
