package org.comodulo.ui.view.sidebar;

import java.util.ArrayList;
import java.util.List;
import org.comodulo.coupling.Selection;
import org.comodulo.dsp.PowerSpectrum;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Span;
import org.comodulo.recording.Spans;
import org.comodulo.recording.Stretch;

/** The spectra of the two selected channels over the span. */
record Spectra(Selection selection, PowerSpectrum phase, PowerSpectrum amplitude) {
    private static final double WINDOW_S = 2;

    /** The spectrum is a guide for choosing bands, so it reads no more of a span than this. */
    private static final double MAX_SAMPLES = 4e6;

    static Spectra of(Selection selection) {
        PowerSpectrum phase = spectrum(selection.phase(), selection.span());
        return new Spectra(
                selection,
                phase,
                selection.isWithinChannel() ? phase : spectrum(selection.amplitude(), selection.span()));
    }

    private static PowerSpectrum spectrum(Channel channel, Span span) {
        List<Stretch> runs = new ArrayList<>();
        double leftS = channel.defect() == null ? MAX_SAMPLES / channel.rateHz() : 0;
        for (Span good : Spans.outside(span, channel.badSpans())) {
            if (good.fromS() + leftS > good.fromS()) {
                runs.addAll(channel.readClean(new Span(good.fromS(), Math.min(good.toS(), good.fromS() + leftS))));
            }
            leftS -= good.durationS();
        }
        return PowerSpectrum.welch(runs, WINDOW_S)
                .orElseThrow(() -> new BadInputException(
                        "Channel " + channel.name() + " has too little signal in this span for a spectrum."));
    }
}
