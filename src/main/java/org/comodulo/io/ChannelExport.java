package org.comodulo.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.comodulo.io.edf.EdfWriter;
import org.comodulo.io.numpy.NpyWriter;
import org.comodulo.io.support.FileNames;
import org.comodulo.io.text.ChannelCsv;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Numbers;
import org.comodulo.recording.Samples;
import org.comodulo.recording.Segment;
import org.comodulo.recording.Span;
import org.jspecify.annotations.Nullable;

/** Saves one channel's recorded samples, in the format that the file's extension names. */
public final class ChannelExport {
    private ChannelExport() {}

    /**
     * Writes {@code .npy}, {@code .csv} or {@code .edf}, a chunk at a time.
     *
     * @param span the part to write, or null for all of it
     * @throws BadInputException if the extension is unknown, the span holds no sample or the format cannot hold it
     */
    public static void write(Path path, Channel channel, @Nullable Span span) {
        if (channel.defect() != null) {
            throw new BadInputException(
                    "Channel " + channel.name() + " cannot be exported: " + channel.defect() + ". Choose another.");
        }
        Channel part = span == null ? channel : part(channel, span);
        switch (FileNames.extension(FileNames.name(path))) {
            case "npy" -> OutputFile.write(path, out -> NpyWriter.write(out, part.samples()));
            case "csv" -> OutputFile.write(path, out -> ChannelCsv.write(out, part));
            case "edf" -> EdfWriter.write(path, List.of(part), trialMarks(part));
            default ->
                throw new BadInputException("A channel cannot be saved as " + FileNames.name(path)
                        + ". Give a name that ends in .npy, .csv or .edf.");
        }
    }

    /** EDF+C has no segments, so annotations keep the bounds of trials. */
    private static List<Annotation> trialMarks(Channel channel) {
        List<Segment> segments = channel.segments();
        return IntStream.range(0, segments.size() > 1 ? segments.size() : 0)
                .mapToObj(i -> new Annotation(
                        segments.get(i).first() / channel.rateHz(),
                        segments.get(i).count() / channel.rateHz(),
                        "trial " + (i + 1)))
                .toList();
    }

    /** The samples that {@link Channel#read} gives for the span, still unread. */
    private static Channel part(Channel channel, Span span) {
        List<Segment> segments = new ArrayList<>();
        long first = 0;
        long count = 0;
        for (Segment segment : channel.segments()) {
            long from = sampleAt(span.fromS(), segment, channel.rateHz());
            long to = sampleAt(span.toS(), segment, channel.rateHz());
            if (to > from) {
                first = segments.isEmpty() ? segment.first() + from : first;
                segments.add(new Segment(segment.onsetS() + from / channel.rateHz(), count, to - from));
                count += to - from;
            }
        }
        if (segments.isEmpty()) {
            throw new BadInputException("The span " + span + " holds no sample of " + channel.name()
                    + ", which ends at " + Numbers.format(channel.endS()) + " s. Choose a span that was recorded.");
        }
        Samples samples = new Slice(channel.samples(), first, count);
        return new Channel(channel.name(), channel.rateHz(), channel.unit(), samples, segments, null);
    }

    private static long sampleAt(double timeS, Segment segment, double rateHz) {
        return Math.max(0, Math.min(segment.count(), Math.round((timeS - segment.onsetS()) * rateHz + 1e-6)));
    }

    private record Slice(Samples whole, long offset, long count) implements Samples {
        @Override
        public double[] read(long first, int length) {
            return whole.read(offset + first, length);
        }
    }
}
