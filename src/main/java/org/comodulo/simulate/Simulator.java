package org.comodulo.simulate;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.comodulo.recording.BadInputException;

/** The signal models. To add one, write its {@link Model} and list it here. */
public enum Simulator {
    THETA_GAMMA("Comodulo", "Theta and gamma", OwnModels.THETA_GAMMA),
    SEIZURE("Comodulo", "A spreading seizure", OwnModels.SEIZURE),
    NADALIN_PAC("Nadalin", "Phase-amplitude coupling", NadalinModels.everyPeak(1, 0)),
    NADALIN_AAC("Nadalin", "Amplitude-amplitude coupling", NadalinModels.everyPeak(0, 1)),
    NADALIN_BOTH("Nadalin", "Both kinds of coupling", NadalinModels.everyPeak(1, 1)),
    NADALIN_SPARSE("Nadalin", "Sparse coupling", NadalinModels.SPARSE),
    NADALIN_OPPOSED("Nadalin", "Opposed coupling", NadalinModels.OPPOSED),
    NADALIN_STEP("Nadalin", "A step in slow amplitude", NadalinModels.STEP),
    NADALIN_SPIKING("Nadalin", "A spiking neuron", NadalinModels.SPIKING),
    ONSLOW_PAIR("Onslow", "An amplitude-modulated pair", OnslowModels.PAIR),
    ONSLOW_NULL("Onslow", "Two uncoupled tones", OnslowModels.UNCOUPLED),
    PENNY_SIGMOID("Penny", "Sigmoidal coupling", PennyModels.SIGMOID),
    PENNY_VON_MISES("Penny", "Von Mises coupling", PennyModels.VON_MISES),
    PENNY_NONSTATIONARY("Penny", "Non-stationary theta", PennyModels.NONSTATIONARY),
    PENNY_BIPHASIC("Penny", "Biphasic coupling", PennyModels.BIPHASIC),
    PENNY_NETWORK("Penny", "An interneuron network", PennyModels.NETWORK),
    GERBER_SPIKES("Gerber", "A train of sharp waves", GerberModels.SPIKES),
    GERBER_COUPLED("Gerber", "Coupled sources", GerberModels.COUPLED),
    COLE_SYNCHRONY("Cole", "Synaptic synchrony", SynapticSynchrony.MODEL);

    private final String source;
    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // A model is a fixed list and a stateless function.
    private final Model model;

    Simulator(String source, String title, Model model) {
        this.source = source;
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
        return source;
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
