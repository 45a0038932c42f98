package org.comodulo.simulate;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.comodulo.dsp.Band;
import org.comodulo.io.Recordings;
import org.comodulo.io.edf.EdfWriter;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Samples;
import org.comodulo.stats.Seeds;

/** The simulated recordings in {@code sample-data}, which also ship in the jar. */
public enum Sample {
    THETA_GAMMA(
            "Theta-gamma coupling",
            "Gamma bursts ride the troughs of theta. A second channel has both rhythms and no coupling.",
            7,
            9,
            60,
            100),
    SHARP_WAVES(
            "Sharp waves", "One spiky 10 Hz wave and no fast rhythm. The map lights up all the same.", 9, 11, 50, 90),
    SPREADING(
            "Spreading coupling",
            "Eight contacts. Coupling starts on the first at 15 s and reaches the next three in turn.",
            4,
            6,
            90,
            130);

    private static final double MICROVOLTS = 100;
    private static final double SPREAD_ONSET_S = 15;
    private static final double SPREAD_DELAY_S = 5;

    private final String title;
    private final String description;
    private final double slowLoHz;
    private final double slowHiHz;
    private final double fastLoHz;
    private final double fastHiHz;

    Sample(String title, String description, double slowLoHz, double slowHiHz, double fastLoHz, double fastHiHz) {
        this.title = title;
        this.description = description;
        this.slowLoHz = slowLoHz;
        this.slowHiHz = slowHiHz;
        this.fastLoHz = fastLoHz;
        this.fastHiHz = fastHiHz;
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    /** The slow band that shows the sample's coupling. */
    public Band slow() {
        return new Band(slowLoHz, slowHiHz);
    }

    /** The fast band that shows the sample's coupling. */
    public Band fast() {
        return new Band(fastLoHz, fastHiHz);
    }

    public String fileName() {
        return "simulated-" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".edf";
    }

    /** Simulates the recording, always from the same seed, and writes it into a folder. */
    public Path write(Path folder) {
        UniformRandomProvider random = Seeds.stream(1, fileName().hashCode());
        List<Annotation> notes = new ArrayList<>(List.of(new Annotation(0, 0, "Simulated by Comodulo")));
        List<Channel> channels = switch (this) {
            case THETA_GAMMA ->
                List.of(
                        channel("Coupled", 1000, rhythms(timeS -> 0.7).generate(1000, 40_000, random)),
                        channel("Uncoupled", 1000, rhythms(timeS -> 0).generate(1000, 40_000, random)));
            case SHARP_WAVES ->
                List.of(channel("Spiky", 1000, new SharpWaves(-3, 0.01, 0.1, 0.1).generate(1000, 40_000, random)));
            case SPREADING -> spreading(random, notes);
        };
        Path path = folder.resolve(fileName());
        EdfWriter.write(path, channels, notes);
        return path;
    }

    private List<Channel> spreading(UniformRandomProvider random, List<Annotation> notes) {
        List<Channel> channels = new ArrayList<>();
        for (int contact = 1; contact <= 8; contact++) {
            double onsetS = contact <= 4 ? SPREAD_ONSET_S + SPREAD_DELAY_S * (contact - 1) : Double.POSITIVE_INFINITY;
            channels.add(channel(
                    "G" + contact,
                    500,
                    rhythms(timeS -> timeS < onsetS ? 0 : 0.9).generate(500, 25_000, random)));
            if (Double.isFinite(onsetS)) {
                notes.add(new Annotation(onsetS, 0, "Coupling starts on G" + contact));
            }
        }
        return channels;
    }

    private CoupledRhythms rhythms(DoubleUnaryOperator depth) {
        return new CoupledRhythms(slow(), Band.around(fast().centreHz(), 20), 180, depth);
    }

    private static Channel channel(String name, double rateHz, double[] values) {
        return Channel.continuous(
                name,
                rateHz,
                "uV",
                Samples.of(
                        Arrays.stream(values).map(value -> MICROVOLTS * value).toArray()));
    }

    /** Opens the copy that ships in the jar, by way of a temporary file that goes when the recording is closed. */
    public Recording open() {
        try (InputStream in = Objects.requireNonNull(
                Sample.class.getResourceAsStream("/org/comodulo/samples/" + fileName()), fileName())) {
            Path copy = Files.createTempFile("comodulo-sample", ".edf");
            copy.toFile().deleteOnExit();
            Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
            Recording read = Recordings.open(copy);
            return new Recording(
                    fileName(), read.format(), read.channels(), read.annotations(), read.warnings(), () -> {
                        read.close();
                        copy.toFile().delete();
                    });
        } catch (IOException e) {
            throw new BadInputException(
                    "The sample could not be unpacked into the temporary folder: " + e.getMessage()
                            + ". Free some space there.",
                    e);
        }
    }
}
