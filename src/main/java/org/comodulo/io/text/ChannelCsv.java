package org.comodulo.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import org.comodulo.io.support.Chunks;
import org.comodulo.io.support.CsvCells;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Segment;

/** Writes a channel as two columns, time and value, under a comment that gives the exact rate. */
public final class ChannelCsv {
    private ChannelCsv() {}

    public static void write(OutputStream out, Channel channel) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        text.write(CsvCells.comment("Sampling rate = " + CsvCells.number(channel.rateHz()) + " Hz"));
        text.write(CsvCells.row(List.of("time_s", new Heading(channel.name(), channel.unit()).text())));
        for (Segment segment : channel.segments()) {
            Chunks.forEach(channel.samples(), segment.first(), segment.count(), (index, values) -> {
                for (int i = 0; i < values.length; i++) {
                    text.write(CsvCells.number(segment.onsetS() + (index + i) / channel.rateHz()));
                    text.write(',');
                    text.write(CsvCells.number(values[i]));
                    text.write('\n');
                }
            });
        }
        text.flush();
    }
}
