package org.comodulo.io;

import java.util.List;
import org.comodulo.io.support.FileNames;
import org.comodulo.io.support.Texts;
import org.comodulo.recording.BadInputException;

/** Names the formats that can be recognised and not read, each with a way to get at the data. */
final class ForeignFormats {
    private static final String CONVERT = "Convert it to EDF, NumPy or CSV, with MNE-Python or Neo for example.";
    private static final String UNPACK = "Unpack it and open the recording inside.";
    private static final String SAVE_V7 = "In MATLAB, save it again with save(name, '-v7').";
    private static final String SAVE_CSV = "Save the sheet as CSV or as a plain .xlsx.";

    /** A format known by its first bytes, if it has a signature, or else by an extension. */
    private record Format(String description, String remedy, String signature, List<String> extensions) {
        Format(String description, String remedy, String signature, String... extensions) {
            this(description, remedy, signature, List.of(extensions));
        }

        boolean signs(byte[] head) {
            return !signature.isEmpty() && Texts.startsWith(head, signature);
        }
    }

    private static final List<Format> FORMATS = List.of(
            new Format("a Git LFS pointer", "Fetch the data with git lfs pull.", "version https://git-lfs"),
            new Format("a part of a BrainVision recording", "Open its .vhdr file.", "", "vmrk"),
            new Format("a protected BrainVision recording", CONVERT, "", "ahdr"),
            new Format("the data of an EEGLAB dataset", "Open its .set file.", "", "fdt"),
            new Format("a Nihon Kohden file", CONVERT, "EEG-1"),
            new Format("a file of events or spikes", "Open the .ncs or .nsx file beside it.", "", "nev", "nse", "ntt"),
            new Format("an Intan stimulation file", CONVERT, "", "rhs"),
            new Format("a file in the older Open Ephys format", CONVERT, "", "continuous"),
            new Format("a FIF file", CONVERT, "", "fif"),
            new Format("a GDF file", CONVERT, "GDF ", "gdf"),
            new Format("an Axon file", CONVERT, "ABF", "abf"),
            new Format("an older, foreign or locked spreadsheet", SAVE_CSV, "", "xlsx", "xls", "xlsb", "ods"),
            new Format("a Python pickle", "In Python, save the array with numpy.save.", "", "pkl", "pickle"),
            new Format("a gzip archive", UNPACK, "\037\213"),
            new Format("a zip archive", UNPACK, "PK\003\004"),
            new Format(
                    "a table with control characters or binary data in it",
                    "Save it again as plain text.",
                    "",
                    "csv",
                    "tsv",
                    "txt"),
            new Format("a MATLAB v4 or Octave file, or a damaged one", SAVE_V7, "", "mat", "set"));

    private ForeignFormats() {}

    /** Whether the first bytes are the signature of one of these formats. */
    static boolean hasSignature(byte[] head) {
        return FORMATS.stream().anyMatch(format -> format.signs(head));
    }

    static BadInputException refusal(byte[] head, String fileName, String readableFormats) {
        String extension = FileNames.extension(fileName);
        for (Format format : FORMATS) {
            if (format.extensions().contains(extension) || format.signs(head)) {
                return new BadInputException(
                        fileName + " is " + format.description() + ", which Comodulo cannot read. " + format.remedy());
            }
        }
        return new BadInputException(fileName + " does not begin like any format that Comodulo reads ("
                + readableFormats + "). Copy it again if it is damaged, or convert it to one of these.");
    }
}
