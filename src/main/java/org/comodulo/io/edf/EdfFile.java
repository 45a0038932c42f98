package org.comodulo.io.edf;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.comodulo.io.support.Failures;
import org.comodulo.io.support.FileBytes;
import org.comodulo.io.support.Heap;
import org.comodulo.io.support.StoredNumbers;
import org.comodulo.io.support.Texts;
import org.comodulo.io.support.Warnings;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Numbers;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Segment;
import org.comodulo.recording.Warning;
import org.jspecify.annotations.Nullable;

/** Makes a recording of an EDF file's header, timeline and data records. */
final class EdfFile {
    /** A header that claims this many times the records that exist is false, rather than that of a cut file. */
    private static final int FALSE_CLAIM_RATIO = 1000;

    private final FileBytes file;
    private final EdfHeader header;
    private final List<EdfSignal> signals;
    private final List<Warning> warnings = new ArrayList<>();

    EdfFile(FileBytes file) {
        this.file = file;
        header = EdfHeader.read(file);
        signals = header.signals().stream()
                .filter(signal -> !signal.holdsAnnotations() && signal.samplesPerRecord() > 0)
                .toList();
    }

    /** A given rate becomes that of the fastest channel, and the file's whole clock is scaled to match. */
    Recording recording(@Nullable Double givenHz) {
        long records = records();
        if (!signals.isEmpty() && !(header.recordS() > 0)) {
            throw Failures.damaged(file.name(), "its data records last " + Numbers.format(header.recordS()) + " s");
        }
        double fastestHz = signals.stream().mapToDouble(header::rateHz).max().orElse(0);
        EdfTimeline timeline = new EdfTimeline(file, header, records, 0.5 / fastestHz);
        warnings.addAll(timeline.warnings());
        double newHz = givenHz == null || signals.isEmpty() ? fastestHz : givenHz;
        double stretch = newHz == fastestHz ? 1 : fastestHz / newHz;
        if (signals.isEmpty()) {
            warnings.add(
                    Warnings.annotationsOnly(file.name(), timeline.annotations().size()));
        } else if (stretch != 1) {
            warnings.add(Warnings.rateOverridden(newHz, fastestHz));
        }
        List<Annotation> annotations = new ArrayList<>(timeline.annotations());
        double paddingS = takePadding(annotations, records, fastestHz);
        annotations.replaceAll(
                note -> new Annotation(note.onsetS() * stretch, note.durationS() * stretch, note.text()));
        Heap.require(file.name(), 50L * signals.size() * timeline.runs().size());

        List<String> names = names();
        StoredNumbers data = new StoredNumbers(file, header.dataOffset(), header.type(), ByteOrder.LITTLE_ENDIAN);
        List<Channel> channels = new ArrayList<>();
        for (EdfSignal signal : signals) {
            double fileHz = header.rateHz(signal);
            int perRecord = signal.samplesPerRecord();
            long count = records * perRecord - Math.round(paddingS * fileHz);
            channels.add(new Channel(
                    names.get(channels.size()),
                    fileHz == fastestHz ? newHz : fileHz / stretch,
                    Texts.unit(signal.unit()),
                    signal.physical(data.runs(signal.offset(), 1, perRecord, header.recordSamples(), count)),
                    segments(timeline.runs(), perRecord, count, stretch),
                    signal.defect()));
        }
        warnings.addAll(Warnings.unusable(channels));
        return new Recording(file.name(), header.format(), channels, annotations, warnings, file::close);
    }

    private long records() {
        long dataBytes = file.size() - header.dataOffset();
        long held = dataBytes / header.recordBytes();
        long claimed = header.claimedRecords();
        if (held == 0 || claimed / FALSE_CLAIM_RATIO > held) {
            throw Failures.damaged(
                    file.name(),
                    "its header claims " + claimed + " data records of " + header.recordBytes()
                            + " bytes, and it holds " + held);
        }
        if (claimed <= 0 || claimed > held) {
            warn(
                    "length-from-size",
                    (claimed <= 0
                                    ? "The header does not count the data records"
                                    : "The header claims " + claimed + " data records, so the file is cut short")
                            + ". The " + held
                            + " whole records that it holds are read; copy it again if it should be longer.");
            return held;
        }
        if (claimed < held) {
            warn(
                    "trailing-data",
                    "The file has room for " + held + " data records, and only the " + claimed
                            + " that its header counts are read. Export it again if it should be longer.");
        }
        return claimed;
    }

    /** Removes the annotation with which {@link EdfWriter} marks a filled last record, and returns its duration. */
    private double takePadding(List<Annotation> annotations, long records, double fastestHz) {
        for (Annotation note : annotations) {
            if (note.text().equals(EdfWriter.PADDING)
                    && header.format().equals("EDF+C")
                    && note.durationS() < header.recordS()
                    && Math.abs(note.onsetS() + note.durationS() - records * header.recordS()) * fastestHz < 0.5) {
                annotations.removeIf(note::equals);
                return note.durationS();
            }
        }
        return 0;
    }

    private List<String> names() {
        return Texts.distinctNames(
                IntStream.range(0, signals.size())
                        .mapToObj(i -> signals.get(i).label().isEmpty()
                                ? "channel " + (i + 1)
                                : signals.get(i).label())
                        .toList(),
                warnings);
    }

    private static List<Segment> segments(List<EdfTimeline.Run> runs, int perRecord, long count, double stretch) {
        List<Segment> segments = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            long first = runs.get(i).firstRecord() * perRecord;
            long end = i + 1 < runs.size() ? runs.get(i + 1).firstRecord() * perRecord : count;
            segments.add(new Segment(runs.get(i).onsetS() * stretch, first, end - first));
        }
        return segments;
    }

    private void warn(String code, String message) {
        warnings.add(new Warning(code, message));
    }
}
