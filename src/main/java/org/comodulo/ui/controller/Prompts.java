package org.comodulo.ui.controller;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.MissingChoiceException;
import org.comodulo.report.ReportSection;
import org.comodulo.ui.model.Origin;
import org.jspecify.annotations.Nullable;

/** The questions that the window puts to the user. */
public interface Prompts {
    Optional<Path> fileToOpen();

    /** One file or several. */
    default List<Path> filesToOpen() {
        return fileToOpen().stream().toList();
    }

    default Optional<Path> folderToOpen() {
        return fileToOpen();
    }

    /** A study's table, or a saved study. */
    default Optional<Path> studyToOpen() {
        return fileToOpen();
    }

    /** A folder of recordings to build a study from. */
    default Optional<Path> folderOfStudy() {
        return fileToOpen();
    }

    Optional<Path> fileToSave(String suggestedName, String extension);

    /**
     * Asks how to read a file, and passes on the answer unless the user cancels.
     *
     * @param missing the choice that the file cannot be read without, or null if it has a reading to confirm or change
     */
    void importOptions(Origin soFar, @Nullable MissingChoiceException missing, Consumer<ImportOptions> answer);

    /** Asks which sections a report should have, and passes on at least one unless the user cancels. */
    void reportSections(Set<ReportSection> offered, Consumer<Set<ReportSection>> answer);

    /** Asks whether to save the work on the named recordings, and runs the answer. */
    void unsavedWork(String name, Runnable save, Runnable drop, Runnable cancel);

    /** Asks whether to save the study, and runs the answer unless the user cancels. */
    void unsavedStudy(Runnable save, Runnable drop);

    /** Hands a file to the system's viewer, and says whether one took it. It waits, so it is not for the FX thread. */
    boolean showInViewer(Path file);

    void about();
}
