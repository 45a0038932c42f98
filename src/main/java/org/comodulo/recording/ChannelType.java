package org.comodulo.recording;

import java.util.Arrays;
import java.util.stream.Collectors;

/** What a channel records. The names are those of a BIDS channels.tsv, apart from {@link #BRAIN} and {@link #LFP}. */
public enum ChannelType {
    /** A signal of the brain whose kind is not stated. A channel has this type unless something says otherwise. */
    BRAIN,
    EEG,
    ECOG,
    SEEG,
    DBS,
    LFP,
    MEG,
    ECG,
    EOG,
    EMG,
    RESP,
    TRIG,
    REF,
    MISC;

    /** Whether the channel enters the average reference, automatic bipolar pairs and rankings. */
    public boolean isBrain() {
        return compareTo(MEG) <= 0;
    }

    /**
     * Reads a type by its name, in any case, or by a common synonym such as {@code EKG}.
     *
     * @throws BadInputException if the word is no type
     */
    public static ChannelType parse(String word) {
        return TypeWords.stated(word)
                .orElseThrow(() -> new BadInputException("\"" + word + "\" is not a channel type. Give one of "
                        + Arrays.stream(values()).map(ChannelType::name).collect(Collectors.joining(", ")) + "."));
    }
}
