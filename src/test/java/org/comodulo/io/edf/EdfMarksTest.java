package org.comodulo.io.edf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.comodulo.io.Fixtures.write;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.comodulo.io.Annotations;
import org.comodulo.io.Recordings;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Review;
import org.comodulo.recording.Segment;
import org.comodulo.recording.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The joins, triggers and times that EDF and BDF files mark. */
class EdfMarksTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"BAD boundary", "EDGE boundary", "bad_boundary", "boundary"})
    void aBoundaryOfNoLengthIsAJoin(String mark) {
        Path file = write(
                folder,
                "a.edf",
                new EdfBuilder()
                        .signal("A", 10)
                        .plus("EDF+C", "+0||$+1.5|" + mark + "|$", "+1||$", "+2||$")
                        .bytes());
        try (Recording recording = Recordings.open(file)) {
            assertThat(recording.channel("A").segments())
                    .containsExactly(new Segment(0, 0, 15), new Segment(1.5, 15, 15));
            assertThat(Review.of(recording)
                            .adding(List.of(new Annotation(2, 0, mark)))
                            .applyTo(recording)
                            .channel("A")
                            .segments())
                    .hasSize(3);
        }
    }

    @Test
    void aFileOfAnnotationsHasItsOwnStart() {
        Path recording = write(
                folder,
                "a.edf",
                new EdfBuilder().signal("A", 10).plus("EDF+C", "+0.25||$").bytes());
        byte[] notes = new EdfBuilder()
                .recordDurationS("0")
                .plus("EDF+C", "+0.25||$+5.25|apart|$")
                .bytes();
        Annotations together = Annotations.read(write(folder, "notes.edf", notes), recording, null);
        notes[183] = '2';
        Annotations later = Annotations.read(write(folder, "notes.edf", notes), recording, null);

        assertThat(together).isEqualTo(new Annotations(List.of(new Annotation(5, 0, "apart")), List.of()));
        assertThat(later.found()).containsExactly(new Annotation(7, 0, "apart"));
        assertThat(later.warnings()).extracting(Warning::code).containsExactly("annotations-shifted");
    }

    @Test
    void aRecordThatStartsASampleEarlyIsNoGap() {
        try (Recording recording = Recordings.open(write(
                folder,
                "a.edf",
                new EdfBuilder()
                        .signal("A", 1000)
                        .plus("EDF+D", "+0||$", "+0.999||$", "+2||$")
                        .bytes()))) {
            assertThat(recording.channel("A").segments()).hasSize(1);
        }
    }

    /** Bit 20 says that the electrodes are in range, and input 9 has nothing plugged in. */
    @Test
    void biosemiTriggersAreAnnotationsAndAPauseIsAJoin() {
        byte[] bytes = new EdfBuilder()
                .bdf()
                .signal("A1", 10)
                .signal("Status", 5)
                .records(2)
                .bytes();
        int[] words = {0x10000, 0, 3, 3, 1, 0, 0x10000, 0x10002, 0x10000, 0};
        for (int i = 0; i < words.length; i++) {
            for (int part = 0; part < 3; part++) {
                bytes[768 + 45 * (i / 5) + 30 + 3 * (i % 5) + part] = (byte) ((words[i] | 0x100100) >> (8 * part));
            }
        }
        try (Recording recording = Recordings.open(write(folder, "a.bdf", bytes))) {
            assertThat(recording.annotations())
                    .containsExactly(new Annotation(0.4, 0, "3"), new Annotation(1.4, 0, "2"));
            assertThat(recording.channel("A1").segments())
                    .extracting(Segment::first)
                    .containsExactly(0L, 12L);
        }
    }

    @Test
    void noRecordExceedsTenMegabytes() {
        RecordPlan plan = RecordPlan.of(Collections.nCopies(256, Channel.of("x", 30_000, new double[60_000])));
        assertThat(plan.recordS().doubleValue() * 256 * 30_000 * Short.BYTES).isLessThan(10e6);
        assertThat(plan.paddingS()).isZero();
    }
}
