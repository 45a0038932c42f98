package org.comodulo.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.comodulo.testing.Workbooks.row;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.comodulo.coupling.Measure;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Notch;
import org.comodulo.recording.Warning;
import org.comodulo.shape.ShapeMeasure;
import org.comodulo.study.table.Part;
import org.comodulo.study.table.StudyTable;
import org.comodulo.study.table.TableFiles;
import org.comodulo.study.table.TableProblems;
import org.comodulo.testing.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTableTest {
    @TempDir
    Path folder;

    private void touch(String... names) throws IOException {
        for (String name : names) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), "1\n2\n");
        }
    }

    private StudyTable read(String text) throws IOException {
        return TableFiles.read(Files.writeString(folder.resolve("t.csv"), text), null);
    }

    private static List<Part> parts(StudyTable table) {
        TableProblems problems = new TableProblems(table);
        List<Part> parts = Part.allIn(table, problems);
        problems.refuseIfAny();
        return parts;
    }

    @Test
    void aTableIsReadAsASpreadsheetSavesIt() throws IOException {
        touch("data/a.txt", "b.txt");
        StudyTable table = read(
                "\uFEFFMy cohort;;;;;\r\n\r\nSubject;FILE;From (min);To_s;Rate;Group\r\nm1;data\\a.txt;0,5;90;173,61;Mutant\r\nM1;b.txt;;;;mutant \r\n;;;;;\r\n");
        assertThat(parts(table))
                .containsExactly(
                        new Part(folder.resolve("data/a.txt"), "", "", 30, 90, "", 173.61, "", Optional.empty()),
                        new Part(
                                folder.resolve("b.txt"),
                                "",
                                "",
                                Double.NaN,
                                Double.NaN,
                                "",
                                Double.NaN,
                                "",
                                Optional.empty()));
        assertThat(table.subjects()).containsExactly("m1", "m1");
        assertThat(table.levels(table.column("group"))).containsExactly("Mutant");
    }

    @Test
    void theSheetThatHasTheColumnsIsRead() throws IOException {
        touch("a b.txt");
        Path file = Workbooks.write(
                folder,
                row("Notes"),
                row("Cohort")
                        + row("File", "Subject", "rate", "UPDRS (off)", "UPDRS (on)")
                        + row("a b.txt", 7, 173.61, 40, 22));
        assertThat(TableFiles.isTable(file)).isTrue();
        StudyTable table = TableFiles.read(file, null);
        assertThat(parts(table).get(0).rateHz()).isEqualTo(173.61);
        assertThat(table.subjects()).containsExactly("7");
        assertThat(table.words(table.column("updrs (on)"))).containsExactly("22");
    }

    @Test
    void everyProblemIsListedAtOnce() throws IOException {
        touch("a.txt");
        Study study = Study.of(
                        read(
                                "file,subject,from,to,score\ngone.txt,s1,,,1\na.txt,,soon,,2\na.txt,s3,9,4,high\na.txt,s4,,,n/a\n"))
                .with(StudyOptions.PHASE, new Band(6, 10))
                .with(StudyOptions.AMPLITUDE, new Band(60, 100))
                .with(StudyOptions.CORRELATE, "Score");
        assertThatThrownBy(study::check)
                .hasMessageContainingAll(
                        "3 rows",
                        "Line 2 of t.csv names gone.txt",
                        "Line 3 of t.csv has no subject",
                        "\"soon\"",
                        "Line 4 of t.csv has a span",
                        "\"high\"")
                .hasMessageNotContaining("Line 5");
    }

    @Test
    void columnsThatCouldMisleadAreRefusedOrNamed() throws IOException {
        touch("a.txt");
        assertThatThrownBy(() -> read("file,mouse\na.txt,1\n"))
                .hasMessageContaining("needs the columns file and subject, and has file, mouse");
        assertThatThrownBy(() -> parts(read("file,subject,from (samples)\na.txt,1,500\n")))
                .hasMessageContaining("is in samples");
        assertThatThrownBy(() -> parts(read("file,subject,to,To\na.txt,1,5,6\n")))
                .hasMessageContaining("more than one column named to");
        assertThat(read("file,subject,start\na.txt,1,5\n").warnings())
                .extracting(Warning::code)
                .containsExactly("column-unused");
    }

    @Test
    void aBidsDataSetGivesItsEntitiesAndParticipants() throws IOException {
        touch(
                "sub-01/ses-off/ieeg/sub-01_ses-off_task-rest_ieeg.vhdr",
                "sub-01/ses-off/ieeg/sub-01_ses-off_task-rest_ieeg.eeg",
                "sub-01/ses-off/ieeg/sub-01_ses-off_task-rest_events.tsv",
                "sub-02/ses-on/ieeg/sub-02_ses-on_task-rest_ieeg.edf",
                "derivatives/sub-01_task-rest_ieeg.edf");
        Files.writeString(
                folder.resolve("participants.tsv"),
                "participant_id\tage\tstate\nsub-02\t61\tOhio\nsub-01\tn/a\tIowa\n");
        StudyTable table = TableFiles.read(folder, null);
        assertThat(table.columns()).containsExactly("file", "subject", "session", "age", "participant state");
        assertThat(table.cells())
                .containsExactly(
                        List.of("sub-01/ses-off/ieeg/sub-01_ses-off_task-rest_ieeg.vhdr", "sub-01", "off", "", "Iowa"),
                        List.of("sub-02/ses-on/ieeg/sub-02_ses-on_task-rest_ieeg.edf", "sub-02", "on", "61", "Ohio"));
        assertThat(table.warnings()).isEmpty();
    }

    @Test
    void aFoldersSubjectsAreGuessedUntilTheyAreEdited() throws IOException {
        touch("off/p10.txt", "off/p2.txt", "on/p2.txt", "on/p10.txt", "on/._p2.txt", "README.txt");
        StudyTable table = TableFiles.read(folder, null);
        assertThat(table.cells())
                .containsExactly(
                        List.of("off/p2.txt", "p2", "off"),
                        List.of("off/p10.txt", "p10", "off"),
                        List.of("on/p2.txt", "p2", "on"),
                        List.of("on/p10.txt", "p10", "on"));
        assertThat(table.warnings()).extracting(Warning::code).containsExactly("subjects-guessed");
        assertThat(table.withCells(List.of(0), 1, "x").warnings()).isEmpty();
    }

    @Test
    void anEditedTableIsSavedElsewhereWithItsPathsAndItsTextIntact() throws IOException {
        touch("a.txt", "out/b.txt");
        StudyTable table = read("file,subject\na.txt,s1\n")
                .withFiles(List.of(folder.resolve("out/b.txt")))
                .withColumn("group")
                .withCells(List.of(0, 1), 2, "=1+1, or so");
        TableFiles.write(folder.resolve("out/saved.csv"), table);
        assertThat(Files.readString(folder.resolve("out/saved.csv"))).contains("../a.txt,s1,\"'=1+1, or so\"");
        StudyTable again = TableFiles.read(folder.resolve("out/saved.csv"), null);
        assertThat(parts(again)).isEqualTo(parts(table));
        assertThat(again.levels(2)).containsExactly("=1+1, or so");
    }

    @Test
    void versionOneOpensWholeAndIsWrittenBackTheSame() throws IOException {
        Path file = folder.resolve("cohort.comodulo-study");
        try (InputStream in = getClass().getResourceAsStream("version-1.comodulo-study")) {
            Files.copy(in, file);
        }
        Study study = StudyFile.read(file);
        assertThat(study.table().cells().get(1))
                .containsExactly("data/m1_night.npy", "m1", "REM", "data/m1.txt", "12,5");
        assertThat(study.exclusions()).containsExactly(new Exclusion("a=b", "=loose wire"));
        assertThat(study.measures()).containsExactly(Measure.PLV, ShapeMeasure.ESR);
        assertThat(study.map().orElseThrow().phaseWidthHz()).isEqualTo(4);
        assertThat(study.settings().notch()).isEqualTo(Notch.HZ_50);
        assertThat(study.reading().rateHz()).isEqualTo(500);
        assertThat(study.workspace()).contains(folder.resolve("marks.comodulo"));
        Path copy = folder.resolve("copy.comodulo-study");
        StudyFile.write(copy, study);
        JsonNode before = new ObjectMapper().readTree(file.toFile());
        JsonNode after = new ObjectMapper().readTree(copy.toFile());
        List.of("columns", "rows", "warnings", "import", "workspace")
                .forEach(key -> assertThat(after.get(key)).isEqualTo(before.get(key)));
        before.get("options")
                .properties()
                .forEach(option ->
                        assertThat(after.get("options").get(option.getKey())).isEqualTo(option.getValue()));
        Files.writeString(file, Files.readString(file).replace("\"comoduloStudy\": 1", "\"comoduloStudy\": 2"));
        assertThatThrownBy(() -> StudyFile.read(file)).hasMessageContaining("newer Comodulo");
    }
}
