package org.comodulo.coupling;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Channel;

/** A time course of many channels whose p-values are corrected over every window of every channel together. */
public record Spread(TimeCourse course) {
    /** {@code soFar} is given the channels that are finished, which have no corrected p yet. */
    public static Spread compute(TimeCourse.Request request, Work work, Consumer<Spread> soFar) {
        return new Spread(new WindowSweep(request, true, work).run(part -> soFar.accept(new Spread(part))));
    }

    /** The start of the first window in which a measure is significant, or NaN if it is in none. */
    public static double onsetS(TimeCourse course, TimeCourse.Track track, int measure) {
        return IntStream.range(0, course.windows().size())
                .filter(w -> track.points().get(measure).get(w).pCorrected()
                        <= course.request().settings().level())
                .mapToDouble(w -> course.windows().get(w).fromS())
                .findFirst()
                .orElse(Double.NaN);
    }

    /** The same for the first measure in a channel. */
    public double onsetS(Channel channel) {
        return track(channel).map(track -> onsetS(course, track, 0)).orElse(Double.NaN);
    }

    public Optional<TimeCourse.Track> track(Channel channel) {
        return course.tracks().stream()
                .filter(track -> track.selection().phase().name().equals(channel.name()))
                .findFirst();
    }
}
