package org.comodulo.analysis.electrodes;

import org.comodulo.plot.Axis;
import org.comodulo.plot.Cells;
import org.comodulo.recording.Channel;
import org.comodulo.plot.Chart;
import org.comodulo.plot.ColourScale;
import org.comodulo.plot.Figure;
import java.util.List;
import org.jspecify.annotations.Nullable;
import java.util.Optional;
import org.comodulo.plot.Range;
import org.comodulo.io.Table;
/** Channels in colour, where their contacts lie. */
public final class ElectrodeMap {
private ElectrodeMap() {}

/** The scale's label names the quantity. Significant contacts and the selected one are marked. */
public static Figure of(String title, List<Contact> contacts, ColourScale scale, @Nullable Channel selected) {
Chart chart = new Chart(title, Axis.named("Channel", contacts.stream().map(each -> each.channel().name()).toList()), new Axis("", Range.of(0, 1)), (x, y) -> "", () -> new Table(List.of(), List.of("channel", "value"), contacts.stream().map(each -> List.<Object>of(each.channel().name(), each.value())).toList()));
chart.add(new Cells(Range.of(-0.5, contacts.size() - 0.5), contacts.size(), Range.of(0, 1), 1).coloured(contacts.stream().map(each -> new double[] {each.value()}).toArray(double[][]::new), scale));
chart.showColourBar(scale);
return chart; }

/** The channel that a map of these channels has at a point of its frame's axes, if it has one there. */
public static Optional<Channel> channelAt(List<Channel> channels, double x, double y) { int place = (int) Math.round(x); return place >= 0 && place < channels.size() ? Optional.of(channels.get(place)) : Optional.empty(); }
}
