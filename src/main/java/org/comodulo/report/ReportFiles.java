package org.comodulo.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.comodulo.io.support.FileNames;
import org.comodulo.plot.export.Article;
import org.comodulo.plot.export.FileFormat;

/** Names and writes a report's files. */
public final class ReportFiles {
    private ReportFiles() {}

    /** Writes a PDF if the name ends in .pdf, and otherwise HTML. */
    public static void write(Article report, Path path) {
        if (isPdf(path)) {
            report.writePdf(path);
        } else {
            report.writeHtml(path);
        }
    }

    /**
     * Writes the chosen file, and the other format beside it. That second file replaces an older one only if the
     * chosen file does too, which the user has agreed to; otherwise it takes a free name.
     *
     * @return the second file
     */
    public static Path writeBoth(Article report, Path chosen) {
        String stem = FileNames.name(chosen).replaceFirst("(?i)\\.(html?|pdf)$", "");
        String extension = isPdf(chosen) ? ".html" : ".pdf";
        Path second = chosen.resolveSibling(stem + extension);
        for (int copy = 2; !Files.exists(chosen) && Files.exists(second); copy++) {
            second = chosen.resolveSibling(stem + "-" + copy + extension);
        }
        write(report, chosen);
        write(report, second);
        return second;
    }

    private static boolean isPdf(Path path) {
        return FileFormat.of(path).equals(Optional.of(FileFormat.PDF));
    }
}
