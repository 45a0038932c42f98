package org.comodulo.io;

import java.nio.file.Path;
import org.comodulo.recording.Recording;

/** Opens a recording for the parts of the program that need to know more of how it was read than the API tells. */
public final class NotedOpening {
    private NotedOpening() {}

    /** Opens a file as {@link Recordings#open(Path, ImportOptions)} does, and fills in the notes even if that fails. */
    public static Recording open(Path path, ImportOptions options, ReadingNotes notes) {
        return Recordings.open(path, options, notes);
    }
}
