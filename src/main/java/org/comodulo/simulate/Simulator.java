package org.comodulo.simulate;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.comodulo.recording.BadInputException;

/** The signal models. To add one, write its {@link Model} and list it here. */
public enum Simulator {
    THETA_GAMMA(Family.COMODULO, "Theta and gamma", OwnModels.THETA_GAMMA),
    SEIZURE(Family.COMODULO, "A spreading seizure", OwnModels.SEIZURE),
    NADALIN_PAC(Family.NADALIN, "Phase-amplitude coupling", NadalinModels.everyPeak(1, 0)),
    NADALIN_AAC(Family.NADALIN, "Amplitude-amplitude coupling", NadalinModels.everyPeak(0, 1)),
    NADALIN_BOTH(Family.NADALIN, "Both kinds of coupling", NadalinModels.everyPeak(1, 1)),
    NADALIN_SPARSE(Family.NADALIN, "Sparse coupling", NadalinModels.SPARSE),
    NADALIN_OPPOSED(Family.NADALIN, "Opposed coupling", NadalinModels.OPPOSED),
    NADALIN_STEP(Family.NADALIN, "A step in slow amplitude", NadalinModels.STEP),
    NADALIN_SPIKING(Family.NADALIN, "A spiking neuron", NadalinModels.SPIKING),
    ONSLOW_PAIR(Family.ONSLOW, "An amplitude-modulated pair", OnslowModels.PAIR),
    ONSLOW_NULL(Family.ONSLOW, "Two uncoupled tones", OnslowModels.UNCOUPLED),
    PENNY_SIGMOID(Family.PENNY, "Sigmoidal coupling", PennyModels.SIGMOID),
    PENNY_VON_MISES(Family.PENNY, "Von Mises coupling", PennyModels.VON_MISES),
    PENNY_NONSTATIONARY(Family.PENNY, "Non-stationary theta", PennyModels.NONSTATIONARY),
    PENNY_BIPHASIC(Family.PENNY, "Biphasic coupling", PennyModels.BIPHASIC),
    PENNY_NETWORK(Family.PENNY, "An interneuron network", PennyModels.NETWORK),
    GERBER_SPIKES(Family.GERBER, "A train of sharp waves", GerberModels.SPIKES),
    GERBER_COUPLED(Family.GERBER, "Coupled sources", GerberModels.COUPLED),
    COLE_SYNCHRONY(Family.COLE, "Synaptic synchrony", SynapticSynchrony.MODEL),
    ELECTRODE_POPS(Family.ARTEFACTS, "Electrode pops", ArtefactModels.POPS),
    HEARTBEAT(Family.ARTEFACTS, "A heartbeat", ArtefactModels.HEARTBEAT),
    STIMULATION(Family.ARTEFACTS, "Stimulation pulses", ArtefactModels.STIMULATION);

    private enum Family {
        COMODULO("Comodulo", "Typical recordings"),
        NADALIN("Nadalin", "Phase and amplitude coupling (Nadalin et al.)"),
        ONSLOW("Onslow", "Pure tones in noise (Onslow et al.)"),
        PENNY("Penny", "Forms of nested gamma (Penny et al.)"),
        GERBER("Gerber", "Sharp waves and true coupling (Gerber et al.)"),
        COLE("Cole", "Waveform shape from synchrony (Cole et al.)"),
        ARTEFACTS("Comodulo", "Artefacts");

        private final String source;
        private final String heading;

        Family(String source, String heading) {
            this.source = source;
            this.heading = heading;
        }
    }

    private final Family family;
    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // A model is a fixed list and a stateless function.
    private final Model model;

    Simulator(Family family, String title, Model model) {
        this.family = family;
        this.title = title;
        this.model = model;
    }

    /** Finds one by its name, or refuses with the list of names. */
    public static Simulator named(String name) {
        return Arrays.stream(values())
                .filter(each -> each.toString().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("\"" + name + "\" is not a simulator. Choose one of "
                        + Arrays.stream(values()).map(Simulator::toString).collect(Collectors.joining(", ")) + "."));
    }

    /** The first author of the paper that it comes from, or Comodulo. */
    public String source() {
        return family.source;
    }

    /** What the simulators from its source have in common, with the paper. */
    public String heading() {
        return family.heading;
    }

    public String title() {
        return title;
    }

    /** Whether it can use a real recording in place of its noise. */
    public boolean takesBackground() {
        return model.takesBackground();
    }

    Model model() {
        return model;
    }

    /** The name on the command line and in exports. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
