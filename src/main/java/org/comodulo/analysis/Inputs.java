package org.comodulo.analysis;

import java.util.List;
import java.util.Optional;
import org.comodulo.coupling.MapSettings;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.coupling.Transients;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;

/** The data for one run of an analysis: the reviewed recording, the selected channels and span, and what is done about transients. */
public record Inputs(
        Recording recording, Selection selection, TransientRemoval transients, Optional<SecondRecording> second) {
    /** The data of one recording. */
    public Inputs(Recording recording, Selection selection, TransientRemoval transients) {
        this(recording, selection, transients, Optional.empty());
    }

    public Inputs withSecond(Optional<SecondRecording> value) {
        return new Inputs(recording, selection, transients, value);
    }

    /** The selection alone if no channels are listed, and otherwise each of them over its span. */
    public List<Selection> each(List<Channel> listed) {
        return listed.isEmpty()
                ? List.of(selection)
                : listed.stream()
                        .map(channel -> Selection.of(channel, selection.span()))
                        .toList();
    }

    /** A selection without its transients in a pair of bands, if they are to be dropped. */
    public Selection cleaned(Selection chosen, Band slow, Band fast, Settings settings, Work work) {
        return transients.applyTo(chosen, whole -> Transients.find(whole, slow, fast, settings, work));
    }

    /** The same for the bands of a map. */
    public Selection cleaned(Selection chosen, MapSettings map, Settings settings, Work work) {
        return transients.applyTo(chosen, whole -> Transients.find(whole, map, settings, work));
    }
}
