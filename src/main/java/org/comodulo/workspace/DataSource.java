package org.comodulo.workspace;

import java.nio.file.Path;
import org.comodulo.io.ImportOptions;
import org.comodulo.recording.Review;
import org.comodulo.recording.Span;
import org.comodulo.simulate.Recipe;
import org.comodulo.simulate.Sample;
import org.jspecify.annotations.Nullable;

/** Where a workspace's signal comes from. */
public sealed interface DataSource {

    /** A file or a folder, with the {@link Fingerprint} that it had when the workspace was saved.
     *
     * @param readByFirstRelease whether release 0.1.0 saved the workspace, and so may have read the file in another way
     */
    record OnDisk(Path path, ImportOptions options, String fingerprint, boolean readByFirstRelease)
            implements DataSource {
        public OnDisk(Path path, ImportOptions options, String fingerprint) {
            this(path, options, fingerprint, false);
        }
    }

    /** One of the samples in the jar. */
    record Shipped(Sample sample) implements DataSource {}

    /** A simulation, whose recipe here has no background: {@code into} says where that comes from. */
    record Simulated(Recipe recipe, @Nullable Background into) implements DataSource {}

    /** A channel and span of another signal, as that was reviewed. */
    record Background(DataSource data, Review review, String channel, Span span) {}
}
