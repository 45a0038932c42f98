package org.comodulo.ui.controller;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.comodulo.dsp.Work;
import org.comodulo.io.support.FileNames;
import org.comodulo.recording.BadInputException;
import org.comodulo.ui.model.Document;
import org.comodulo.ui.model.Snapshots;
import org.comodulo.workspace.DataSource;
import org.comodulo.workspace.SavedRecording;
import org.comodulo.workspace.Workspace;
import org.comodulo.workspace.WorkspaceFile;

/** One attempt to open the recordings of a workspace. It keeps what the user has said about those that have moved. */
final class WorkspaceOpening {
    private final Path file;
    private final Map<Path, Path> moved = new HashMap<>();
    private final Set<Path> givenUp = new HashSet<>();
    private final List<String> problems = new ArrayList<>();
    private boolean whole;
    private int front;

    /** A recording that is not where the workspace says, and whether any other can be opened without it. */
    record Missing(Path path, boolean hasOthers) {}

    WorkspaceOpening(Path file) {
        this.file = file;
    }

    Path file() {
        return file;
    }

    void foundAt(Path missing, Path found) {
        moved.put(missing, found);
    }

    void giveUp(Path missing) {
        givenUp.add(missing);
    }

    /** Opens every recording that can be opened, off the FX thread.
     *
     * @param ask makes what is thrown when the user has to find a recording first
     * @throws BadInputException if none can be opened */
    List<Document> read(Work work, Function<Missing, RuntimeException> ask) {
        Workspace saved = WorkspaceFile.read(file);
        List<SavedRecording> wanted = saved.recordings().stream()
                .filter(each -> path(each).filter(givenUp::contains).isEmpty())
                .toList();
        wanted.stream()
                .flatMap(each -> path(each).stream())
                .filter(path -> Files.notExists(path) && !isFound(path))
                .findFirst()
                .ifPresent(path -> {
                    throw ask.apply(new Missing(
                            path, wanted.stream().anyMatch(other -> !path(other).equals(Optional.of(path)))));
                });
        List<Document> opened = new ArrayList<>();
        try {
            for (SavedRecording each : wanted) {
                work.checkpoint();
                int place = opened.size();
                restore(each, work).ifPresent(document -> {
                    front = each.equals(saved.inFront()) ? place : front;
                    opened.add(document);
                });
            }
        } catch (RuntimeException e) {
            opened.forEach(Document::close);
            throw e;
        }
        if (opened.isEmpty()) {
            throw new BadInputException(String.join(" ", problems));
        }
        whole = opened.size() == saved.recordings().size();
        return opened;
    }

    private Optional<Document> restore(SavedRecording saved, Work work) {
        try {
            return Optional.of(
                    Snapshots.restore(saved, path(saved).map(moved::get).orElse(null), work));
        } catch (BadInputException e) {
            problems.add(e.getMessage());
            return Optional.empty();
        }
    }

    private static Optional<Path> path(SavedRecording saved) {
        return saved.file().map(DataSource.OnDisk::path);
    }

    /** A recording that shared a folder with one that the user has found is looked for beside that one. */
    private boolean isFound(Path path) {
        Map.copyOf(moved).forEach((from, to) -> {
            Path beside = to.resolveSibling(FileNames.name(path));
            if (Objects.equals(from.getParent(), path.getParent()) && Files.exists(beside)) {
                moved.putIfAbsent(path, beside);
            }
        });
        return moved.containsKey(path);
    }

    /** Whether every recording was opened. */
    boolean isWhole() {
        return whole;
    }

    boolean hasMoved() {
        return !moved.isEmpty();
    }

    /** The place of the recording to show first. */
    int front() {
        return front;
    }

    /** What to tell the user of the recordings that were left out, or nothing. */
    String leftOut() {
        return whole
                ? ""
                : (String.join(" ", problems) + " Not every recording of " + file.getFileName()
                                + " was opened. That file is unchanged, and saving will ask for another name.")
                        .strip();
    }
}
