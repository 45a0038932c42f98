package org.comodulo.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.comodulo.io.ChannelExport;
import org.comodulo.plot.Labels;
import org.comodulo.plot.Provenance;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Numbers;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = "Writes one channel's recorded samples to the .npy, .csv or .edf file given by --out.")
final class ExportCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private final FileOptions file = new FileOptions();

    @Mixin
    private final SpanOptions span = new SpanOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Override
    public void run() {
        Path out = output.required();
        output.check(file.file(), "npy", "csv", "edf");
        try (Recording recording = file.open()) {
            Channel channel = span.channel(recording);

            Span chosen = span.span(channel.endS(), channel.rateHz());
            ChannelExport.write(out, channel, chosen);
            Provenance provenance = file.provenance(
                    recording,
                    new Provenance(
                            Json.object("channel", channel.name(), "fromS", chosen.fromS(), "toS", chosen.toS()),
                            List.of()));
            Map<String, Object> fields = Json.object(
                    "out", out.toString(), "rateHz", channel.rateHz(), "unit", Optional.ofNullable(channel.unit()));
            String text = "Wrote " + Labels.withUnit(channel.name(), channel.unit()) + ", " + chosen + " at "
                    + Numbers.format(channel.rateHz()) + " Hz, to " + out;
            output.print(Report.plain(fields, provenance, text), spec.commandLine());
        }
    }
}
