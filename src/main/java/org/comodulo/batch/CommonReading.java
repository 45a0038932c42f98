package org.comodulo.batch;

import java.nio.file.Path;
import java.util.List;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Preview;
import org.comodulo.io.Recordings;
import org.comodulo.recording.ElectrodeLayout;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Review;
import org.comodulo.recording.Warning;

/**
 * How each of many files is read and reviewed.
 *
 * @param common the review whose montage, time zero, channel types, grids and state apply to every file
 * @param own the recordings that have marks of their own in a workspace, with the one in front first
 */
public record CommonReading(ImportOptions options, Review common, List<OwnRecording> own) {
    /** The choices for reading a file. A rate given for one file must not override that of another which states its own. */
    public ImportOptions optionsFor(Path file) {
        return own.stream()
                .filter(each -> each.isAt(file))
                .findFirst()
                .map(OwnRecording::options)
                .orElseGet(() -> {
                    if (options.rateHz() == null) {
                        return options;
                    }
                    try (Preview stated = Recordings.preview(file, options.withoutRate())) {
                        return stated.recording().isPresent() ? options.withoutRate() : options;
                    }
                });
    }

    /** Says how a file has changed since the workspace was saved with it. */
    public List<Warning> warningsOf(Path file) {
        return own.stream()
                .filter(each -> each.isAt(file))
                .findFirst()
                .map(OwnRecording::warnings)
                .orElse(List.of());
    }

    Recording open(Path file) {
        return Recordings.open(file, optionsFor(file)).adding(warningsOf(file));
    }

    /**
     * One of the workspace's recordings has the marks that were saved for it. Another file keeps its own, and takes the
     * common types and grids for channels of the same names, but no positions or labels. All take one montage, one time
     * zero and one state.
     */
    public Review review(Path file, Recording recorded, String fingerprint) {
        return own.stream()
                .filter(each -> each.isAt(file))
                .findFirst()
                .or(() -> own.stream().filter(each -> each.has(fingerprint)).findFirst())
                .map(each -> each.equals(own.get(0))
                        ? each.review()
                        : each.review().withMontage(common.montage()).withTimeZero(common.timeZero()))
                .orElseGet(() -> new Review(
                        common.montage(),
                        recorded.badChannels(),
                        recorded.annotations(),
                        common.types(),
                        common.timeZero(),
                        ElectrodeLayout.NONE.withGrids(common.layout().grids()),
                        ""))
                .withState(common.state());
    }
}
