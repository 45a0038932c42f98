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
    private static final String SAVE_CSV = "Save the sheet as CSV.";

    /** A format known by its first bytes, if it has a signature, or else by an extension. */
    private record Format(String description, String remedy, String signature, List<String> extensions) {
        Format(String description, String remedy, String signature, String... extensions) {
            this(description, remedy, signature, List.of(extensions));
        }
    }

    private static final List<Format> FORMATS = List.of(
            new Format("a MATLAB v7.3 file", SAVE_V7, "MATLAB 7."),
            new Format("an EEGLAB dataset", "In EEGLAB, export it as EDF.", "", "set", "fdt"),
            new Format("a BrainVision file", CONVERT, "Brain", "vhdr", "vmrk"),
            new Format("a BrainVision or Nihon Kohden file", CONVERT, "", "eeg"),
            new Format("an NWB file", CONVERT, "", "nwb"),
            new Format("an HDF5 file", CONVERT, "\211HDF", "h5", "hdf5"),
            new Format("a Neuralynx file", CONVERT, "######## Neuralynx", "ncs"),
            new Format("a Blackrock file", CONVERT, "NEURAL", "ns1", "ns2", "ns3", "ns4", "ns5", "ns6"),
            new Format("a Neuralynx or Blackrock event file", CONVERT, "", "nev"),
            new Format("an Intan file", CONVERT, "", "rhd", "rhs"),
            new Format("an Open Ephys file", CONVERT, "", "oebin", "continuous"),
            new Format("a FIF file", CONVERT, "", "fif"),
            new Format("a GDF file", CONVERT, "GDF ", "gdf"),
            new Format("an Axon file", CONVERT, "ABF", "abf"),
            new Format("a spreadsheet", SAVE_CSV, "", "xlsx", "xls", "ods"),
            new Format("a Python pickle", "In Python, save the array with numpy.save.", "", "pkl", "pickle"),
            new Format("a gzip archive", UNPACK, "\037\213"),
            new Format("a zip archive", UNPACK, "PK\003\004"),
            new Format("a Git LFS pointer", "Fetch the data with git lfs pull.", "version https://git-lfs"),
            new Format("a MATLAB v4 or Octave file, or a damaged one", SAVE_V7, "", "mat"),
            new Format("raw binary data with no header", CONVERT, "", "dat", "bin", "raw", "lfp"));

    private ForeignFormats() {}

    static BadInputException refusal(byte[] head, String fileName, String readableFormats) {
        String extension = FileNames.extension(fileName);
        for (Format format : FORMATS) {
            if (format.extensions().contains(extension)
                    || (!format.signature().isEmpty() && Texts.startsWith(head, format.signature()))) {
                return new BadInputException(
                        fileName + " is " + format.description() + ", which Comodulo cannot read. " + format.remedy());
            }
        }
        return new BadInputException(fileName + " does not begin like any format that Comodulo reads ("
                + readableFormats + "). Copy it again if it is damaged, or convert it to one of these.");
    }
}
