package org.comodulo.recording;

import java.util.Arrays;
import java.util.stream.Collectors;

/** What a channel records. The names are those of a BIDS channels.tsv, apart from {@link #BRAIN} and {@link #LFP}. */
public enum ChannelType {
    /** A signal of the brain whose kind is not stated. A channel has this type unless something says otherwise. */
    BRAIN,
    /** An electroencephalogram, from the scalp. */
    EEG,
    /** An electrocorticogram, from the surface of the cortex. */
    ECOG,
    /** A stereo-electroencephalogram, from a depth electrode. */
    SEEG,
    /** A signal from an electrode for deep brain stimulation. */
    DBS,
    /** A local field potential. */
    LFP,
    /** A magnetoencephalogram, from a magnetometer or a gradiometer. */
    MEG,
    /** An electrocardiogram. */
    ECG,
    /** An electro-oculogram. */
    EOG,
    /** An electromyogram. */
    EMG,
    /** A signal of respiration. */
    RESP,
    /** A trigger, status or event channel. */
    TRIG,
    /** A reference electrode or sensor. */
    REF,
    /** Any other signal that is not of the brain. */
    MISC;

    /** {@return whether a channel of this type enters the average reference, automatic bipolar pairs and rankings} */
    public boolean isBrain() {
        return compareTo(MEG) <= 0;
    }

    /**
     * Reads a type by its name, in any case, or by a common synonym such as {@code EKG}.
     *
     * @param word the name or the synonym
     * @return the type
     * @throws BadInputException if the word is not a type
     */
    public static ChannelType parse(String word) {
        return TypeWords.stated(word)
                .orElseThrow(() -> new BadInputException("\"" + word + "\" is not a channel type. Give one of "
                        + Arrays.stream(values()).map(ChannelType::name).collect(Collectors.joining(", ")) + "."));
    }
}
