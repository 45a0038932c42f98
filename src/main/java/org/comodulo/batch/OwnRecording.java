package org.comodulo.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Overwrites;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Review;
import org.comodulo.recording.Warning;
import org.comodulo.workspace.DataSource;
import org.comodulo.workspace.Reopened;
import org.comodulo.workspace.SavedRecording;
import org.comodulo.workspace.Workspace;

/**
 * What a batch knows of a recording that its workspace was saved with. Only such a file gets marks from the workspace.
 *
 * @param options how it is read today
 * @param review the workspace's, fitted to that reading
 * @param warnings how it has changed
 */
public record OwnRecording(
        Optional<DataSource.OnDisk> file, ImportOptions options, Review review, List<Warning> warnings) {
    /** Looks at a workspace's recordings, and gives the one in front first. */
    public static List<OwnRecording> of(Workspace workspace) {
        return Stream.concat(Stream.of(workspace.inFront()), workspace.others().stream())
                .map(OwnRecording::of)
                .toList();
    }

    /** A batch can run without the recording, so one that is missing or unreadable is no error. */
    private static OwnRecording of(SavedRecording workspace) {
        Optional<DataSource.OnDisk> file = workspace.file().filter(workspace.data()::equals);
        ImportOptions options = workspace.file().map(DataSource.OnDisk::options).orElse(ImportOptions.withDefaults());
        OwnRecording unseen = new OwnRecording(file, options, workspace.review(), List.of());
        if (!(workspace.data() instanceof DataSource.OnDisk own) || !Files.exists(own.path())) {
            return unseen;
        }
        try {
            Reopened now = Reopened.of(own, own.path(), workspace.review());
            now.recording().close();
            return new OwnRecording(file, now.options(), now.review(), now.warnings());
        } catch (BadInputException e) {
            return new OwnRecording(
                    file,
                    options,
                    workspace.review(),
                    List.of(new Warning(
                            "recording-changed",
                            "The recording that this workspace was saved with can no longer be read. "
                                    + e.getMessage())));
        }
    }

    /** Whether it had these samples. */
    boolean has(String fingerprint) {
        return file.filter(own -> own.fingerprint().equals(fingerprint)).isPresent();
    }

    /** Whether a path leads to it. */
    boolean isAt(Path path) {
        return file.filter(own -> Overwrites.isSame(own.path(), path)).isPresent();
    }
}
