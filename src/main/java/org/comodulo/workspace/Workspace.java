package org.comodulo.workspace;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.comodulo.io.Overwrites;

/**
 * The recordings that were open together, in the order of their list.
 *
 * @param front the index of the one that was in front, whose settings a batch uses
 */
public record Workspace(List<SavedRecording> recordings, int front) {
    public Workspace {
        recordings = List.copyOf(recordings);
        Objects.checkIndex(front, recordings.size());
    }

    public static Workspace of(SavedRecording only) {
        return new Workspace(List.of(only), 0);
    }

    public SavedRecording inFront() {
        return recordings.get(front);
    }

    /** All but the one in front. */
    public List<SavedRecording> others() {
        return IntStream.range(0, recordings.size())
                .filter(i -> i != front)
                .mapToObj(recordings::get)
                .toList();
    }

    /** Protects the files that it reads from being replaced. */
    public Overwrites inputs() {
        Overwrites inputs = new Overwrites();
        recordings.forEach(each -> each.file().ifPresent(own -> inputs.reading(own.path(), own.options())));
        recordings.forEach(each -> each.review().layout().file().ifPresent(inputs::reading));
        return inputs;
    }
}
