package org.comodulo.benchmark;

import java.util.List;
import org.comodulo.coupling.Comodulogram;
import org.comodulo.coupling.Grid;
import org.comodulo.coupling.MapSettings;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Numbers;
import org.comodulo.shape.RealityCheck;
import org.comodulo.testing.TestSignals;

/** Times the full "Is it real?" check of 60 s at 1250 Hz against the standard map of the same signal. */
public final class CheckBenchmark {
    private CheckBenchmark() {}

    public static void main(String[] args) {
        Selection selection = Selection.of(Channel.of("simulated", 1250, TestSignals.thetaGamma(1250, 60, 1)));
        Settings settings = Settings.withDefaults();
        Work work = Work.withDefaults().withThreads(2);
        double mapS = Stopwatch.seconds(() -> Comodulogram.compute(
                selection, MapSettings.of(new Grid(3, 20, 1), new Grid(40, 200, 5)), settings, work));
        System.out.println("standard map: " + Numbers.format(mapS, 3) + " s");
        for (List<Band> bands :
                List.of(List.of(new Band(6, 10), new Band(60, 100)), List.of(new Band(13, 30), new Band(50, 200)))) {
            double checkS =
                    Stopwatch.seconds(() -> RealityCheck.of(selection, bands.get(0), bands.get(1), settings, work));
            System.out.println("check of " + bands + ": " + Numbers.format(checkS, 3) + " s, or "
                    + Numbers.format(checkS / mapS, 2) + " maps");
        }
    }
}
