package org.comodulo.io;

import java.nio.file.Path;
import java.util.List;
import org.comodulo.io.edf.EdfWriter;
import org.comodulo.io.numpy.NpyWriter;
import org.comodulo.io.support.FileNames;
import org.comodulo.io.text.ChannelCsv;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Recording;

/** Saves channels of one rate and length, held without gaps, in the format that the file's extension names. */
public final class RecordingExport {

    private RecordingExport() {}

    /** Writes {@code .edf}, {@code .csv} or {@code .npy}. Only EDF keeps the annotations, and only CSV the notes. */
    public static void write(Path path, Recording recording, List<String> notes) {
        List<Channel> channels = recording.channels();
        switch (FileNames.extension(FileNames.name(path))) {
            case "edf" -> EdfWriter.write(path, channels, recording.annotations());
            case "npy" ->
                OutputFile.write(
                        path,
                        out -> NpyWriter.writeRows(
                                out, channels.stream().map(Channel::samples).toList()));
            case "csv" -> OutputFile.write(path, out -> ChannelCsv.write(out, channels, notes));
            default ->
                throw new BadInputException("A recording cannot be saved as " + FileNames.name(path)
                        + ". Give a name that ends in .edf, .csv or .npy.");
        }
    }
}
