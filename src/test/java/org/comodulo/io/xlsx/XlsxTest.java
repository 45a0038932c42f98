package org.comodulo.io.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.comodulo.io.Fixtures.assertRefused;
import static org.comodulo.io.Fixtures.values;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.comodulo.io.Damage;
import org.comodulo.io.ImportOptions;
import org.comodulo.io.Recordings;
import org.comodulo.recording.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XlsxTest {
    private static final String MAIN = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    @TempDir
    Path folder;

    /** A workbook after ECMA-376, with the sheets s1, s2 and so on. Style 1 is a time of day. */
    private Path workbook(String... sheets) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            parts.put(
                    "xl/worksheets/sheet" + i + ".xml",
                    "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
            list.append("<sheet name='s#' sheetId='#' r:id='r#'/>".replace("#", String.valueOf(i)));
            links.append("<Relationship Id='r#' Target='worksheets/sheet#.xml'/>".replace("#", String.valueOf(i)));
        }
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + MAIN
                        + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + MAIN
                        + "styles+xml'/></Types>");
        parts.put("xl/workbook.xml", "<workbook xmlns:r='" + RELATIONS + "'><sheets>" + list + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='47'/></cellXfs></styleSheet>");
        Path file = folder.resolve("a.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }

    private static String row(Object... cells) {
        return Arrays.stream(cells)
                .map(cell -> cell instanceof Number
                        ? "<c><v>" + cell + "</v></c>"
                        : cell.toString().startsWith("<")
                                ? cell.toString()
                                : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                .collect(Collectors.joining("", "<row>", "</row>"));
    }

    private static String table() {
        return row("Rat 7, day 2")
                + row("Time (ms)", "CA1 left [µV]", "CA3")
                + row(0, 1.5, -1)
                + row(4, "<c/>", -2)
                + row(8, "<c><f>1+2</f><v>3</v></c>", -3)
                + row(12, 1e-7);
    }

    @Test
    void aSheetIsReadAsItsCsvWouldBe() throws IOException {
        try (Recording recording = Recordings.open(workbook(row("Notes only"), table()))) {
            assertThat(values(recording.channel("CA1 left"))).containsExactly(1.5, Double.NaN, 3, 1e-7);
            assertThat(values(recording.channel("CA3"))).containsExactly(-1, -2, -3, Double.NaN);
            assertThat(recording.channel("CA1 left").unit()).isEqualTo("µV");
            assertThat(recording.channel("CA3").rateHz()).isEqualTo(250);
            assertThat(recording.warnings()).isEmpty();
        }
    }

    @Test
    void timesOfDayAreNotTakenForSeconds() throws IOException {
        String timed = IntStream.range(0, 20)
                .mapToObj(i -> row("<c s='1'><v>" + (0.5 + i / 200.0 / 86_400) + "</v></c>", i * i))
                .collect(Collectors.joining("", row("Time", "x"), ""));
        try (Recording recording = Recordings.open(
                workbook(table(), timed), ImportOptions.withDefaults().withVariable("s2"))) {
            assertThat(recording.channel("x").rateHz()).isEqualTo(200);
        }
    }

    @Test
    void damageIsReadOrRefused() throws IOException {
        assertRefused(workbook(" ".repeat(40_000_000)), "unpack to 40 MB");
        assertRefused(workbook(table() + "<row><c><v>"), "damaged");
        Damage.assertReadOrRefused(workbook(table()), ImportOptions.withDefaults());
    }
}
