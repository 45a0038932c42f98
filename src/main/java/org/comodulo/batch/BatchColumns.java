package org.comodulo.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.comodulo.analysis.BatchRow;
import org.comodulo.coupling.Selection;
import org.comodulo.dsp.Band;
import org.comodulo.recording.BadInputException;

/** The columns of a batch's table: those of every analysis, then the analysis's own, then the notes. */
record BatchColumns(List<String> own) {
    /** Those of {@code pac} and {@code comodulogram}, and so of every table of release 0.1.0. */
    static final BatchColumns PLAIN = new BatchColumns(List.of());

    static final String FAILED = "failed";

    private static final List<String> COMMON = List.of(
            "file_number",
            "status",
            "file",
            "channel",
            "amplitude_channel",
            "from_s",
            "to_s",
            "phase_lo_hz",
            "phase_hi_hz",
            "amplitude_lo_hz",
            "amplitude_hi_hz",
            "measure",
            "value",
            "z",
            "p",
            "p_corrected",
            "preferred_phase_deg");

    List<String> header() {
        return Stream.of(COMMON, own, List.of("notes")).flatMap(List::stream).toList();
    }

    /** A row's cells, without the file's number and name. */
    List<Object> cells(BatchRow row, String notes) {
        Selection selection = row.selection();
        List<Object> cells = new ArrayList<>(List.of(
                "ok",
                selection.phase().name(),
                selection.amplitude().name(),
                selection.span().fromS(),
                selection.span().toS(),
                row.slow().loHz(),
                row.slow().hiHz(),
                row.fast().map(Band::loHz).orElse(Double.NaN),
                row.fast().map(Band::hiHz).orElse(Double.NaN),
                row.measure(),
                row.value(),
                row.z(),
                row.p(),
                row.pCorrected(),
                row.preferredPhaseDeg()));
        cells.addAll(row.more());
        cells.add(notes);
        return cells;
    }

    /** The same for what could not be analysed. */
    List<Object> failure(String phase, String amplitude, BadInputException cause) {
        List<Object> cells = new ArrayList<>(List.of(FAILED, phase, amplitude));
        cells.addAll(Collections.nCopies(header().size() - 6, ""));
        cells.add(cause.getMessage());
        return cells;
    }
}
