package org.comodulo.coupling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.comodulo.coupling.numeric.Memory;
import org.comodulo.coupling.numeric.Pooled;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.comodulo.recording.Spans;
import org.comodulo.recording.Stretch;

/**
 * A further linear term of the GLMs, as Nadalin et al. (2019) allow: another channel at any sampling rate, or the time.
 *
 * @param channel empty for the time in seconds
 */
public record Covariate(Optional<Channel> channel) {
    public static final String TIME = "time";

    /** The channel of that name or number, or else the time. */
    public static Covariate parse(String text, Recording recording) {
        boolean isTime = text.strip().equalsIgnoreCase(TIME)
                && recording.channels().stream().noneMatch(each -> each.name().equals(text));
        return new Covariate(isTime ? Optional.empty() : Optional.of(recording.channel(text)));
    }

    public String name() {
        return channel.map(Channel::name).orElse(TIME);
    }

    public Optional<String> unit() {
        return channel.isEmpty() ? Optional.of("s") : channel.map(Channel::unit);
    }

    /** Its unbroken runs around a span. */
    private static List<Stretch> runs(Channel own, Span span) {
        if (own.defect() != null) {
            throw new BadInputException(
                    "The covariate " + own.name() + " cannot be used: " + own.defect() + ". Choose another channel.");
        }
        Memory.requireRoomForSamples(span.durationS() * own.rateHz(), own.rateHz());
        return own.readClean(span.widened(2 / own.rateHz()));
    }

    /** The signals without the times at which the covariate has no value. Those are cut after filtering, so no more is lost. */
    Signals whereKnown(Signals signals) {
        if (channel.isEmpty()) {
            return signals;
        }
        Span span = signals.data().selection().span();
        List<Span> missing = new ArrayList<>();
        double fromS = span.fromS();
        for (Stretch run : runs(channel.get(), span)) {
            if (run.onsetS() > fromS) {
                missing.add(new Span(fromS, run.onsetS()));
            }
            fromS = Math.max(fromS, run.span().toS());
        }
        if (fromS < span.toS()) {
            missing.add(new Span(fromS, span.toS()));
        }
        return missing.isEmpty()
                ? signals
                : signals.without(p -> Spans.from(signals.parts().get(p).startS(), missing));
    }

    /** Its value at every point of some signals, by linear interpolation within each run. */
    double[] at(Signals signals) {
        List<Stretch> runs =
                channel.map(own -> runs(own, signals.data().selection().span())).orElse(List.of());
        double[] values = new double[signals.length()];
        double halfPointS = 0.5 / signals.rateHz();
        int filled = 0;
        int run = 0;
        for (Pooled.Part part : signals.parts()) {
            for (int i = 0; i < part.count(); i++) {
                double timeS = part.startS() + i / signals.rateHz();
                while (run + 1 < runs.size() && runs.get(run + 1).onsetS() <= timeS + halfPointS) {
                    run++;
                }
                values[filled++] = channel.isEmpty() ? timeS : interpolated(runs.get(run), timeS);
            }
        }
        return values;
    }

    /** The last sample holds until its run ends. */
    private static double interpolated(Stretch run, double timeS) {
        double[] samples = run.values();
        double place = Math.max(0, Math.min(samples.length - 1, (timeS - run.onsetS()) * run.rateHz()));
        int before = (int) place;
        return before == samples.length - 1
                ? samples[before]
                : samples[before] + (place - before) * (samples[before + 1] - samples[before]);
    }
}
