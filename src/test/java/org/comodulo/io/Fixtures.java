package org.comodulo.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Warning;

/** What the tests of every format share. */
public final class Fixtures {
    public static final ImportOptions AT_100_HZ = ImportOptions.withDefaults().withRateHz(100);

    private Fixtures() {}

    public static double[] values(Channel channel) {
        return channel.samples().read(0, (int) channel.samples().count());
    }

    public static List<String> names(Recording recording) {
        return recording.channels().stream().map(Channel::name).toList();
    }

    public static List<String> warningCodes(Recording recording) {
        return recording.warnings().stream().map(Warning::code).toList();
    }

    public static double[] series(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }

    /** A signal that never repeats and is never mistaken for a time axis. */
    public static double[] wave(int count) {
        return series(count, i -> 100 * Math.sin(0.7 * i) + Math.cos(0.013 * i));
    }

    public static Path write(Path folder, String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path write(Path folder, String name, String text) {
        return write(folder, name, text.getBytes(UTF_8));
    }

    /** Opening must fail for good, and not for want of a choice. */
    public static void assertRefused(Path file, String... words) {
        assertThatThrownBy(() -> Recordings.open(file, AT_100_HZ).close())
                .isExactlyInstanceOf(BadInputException.class)
                .hasMessageContainingAll(words);
    }

    public static void assertAsks(Path file, MissingChoiceException.Choice choice, String... candidates) {
        assertThatThrownBy(() -> Recordings.open(file).close())
                .isInstanceOfSatisfying(MissingChoiceException.class, asked -> {
                    assertThat(asked.choice()).isEqualTo(choice);
                    assertThat(asked.candidates()).containsExactly(candidates);
                    assertThat(asked.getMessage()).doesNotContain("--");
                });
    }

    /** Each annotation as its onset, its duration and its text, with the times in milliseconds. */
    public static List<String> notes(Recording recording) {
        return recording.annotations().stream()
                .map(note -> Math.round(1000 * note.onsetS()) + "+" + Math.round(1000 * note.durationS()) + " "
                        + note.text())
                .toList();
    }

    /** Each segment as its onset in milliseconds and its number of samples. */
    public static List<String> segments(Channel channel) {
        return channel.segments().stream()
                .map(each -> Math.round(1000 * each.onsetS()) + ":" + each.count())
                .toList();
    }

    /** Takes some bytes off a file's end. */
    public static Path cut(Path file, int bytes) throws IOException {
        byte[] whole = Files.readAllBytes(file);
        return Files.write(file, Arrays.copyOf(whole, whole.length - bytes));
    }

    public static Recording stream(Path path, String name) {
        return Recordings.open(path, ImportOptions.withDefaults().withVariable(name));
    }
}
