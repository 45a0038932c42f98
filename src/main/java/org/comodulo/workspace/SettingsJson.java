package org.comodulo.workspace;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.comodulo.coupling.AmplitudeWidth;
import org.comodulo.coupling.Grid;
import org.comodulo.coupling.MapSettings;
import org.comodulo.coupling.Measure;
import org.comodulo.coupling.Settings;
import org.comodulo.dsp.Filter;
import org.comodulo.dsp.Notch;
import org.comodulo.dsp.Notches;
import org.comodulo.stats.Correction;
import org.comodulo.stats.Surrogate;

/** The settings and the map that analyses share, as a workspace and the heading of a batch give them. */
public final class SettingsJson {
    private SettingsJson() {}

    public static ObjectNode of(Settings settings) {
        Filter filter = settings.filter();
        ObjectNode node = JsonNodeFactory.instance
                .objectNode()
                .put("filter", filter.kind().toString())
                .put("phaseCycles", filter.phaseCycles())
                .put("amplitudeCycles", filter.amplitudeCycles())
                .put("cyclesOfCentre", filter.cyclesOfCentre())
                .put("notch", settings.notches().toString())
                .put("surrogate", settings.surrogate().toString())
                .put("surrogates", settings.surrogates())
                .put("blocks", settings.blocks())
                .put("seed", settings.seed())
                .put("level", settings.level())
                .put("splines", settings.splines());
        // A default is left out, so that a batch's heading still matches that of shards which release 0.1.0 wrote.
        if (settings.notches().widthHz() != Notches.DEFAULT_WIDTH_HZ) {
            node.put("notchWidthHz", settings.notches().widthHz());
        }
        return settings.cleaning().removesEvoked() ? node.put("removeEvoked", true) : node;
    }

    public static ObjectNode of(MapSettings map) {
        ObjectNode node = JsonNodeFactory.instance
                .objectNode()
                .put("measure", map.measure().toString());
        BiConsumer<String, Grid> grid = (key, value) -> node.putObject(key)
                .put("first", value.firstHz())
                .put("last", value.lastHz())
                .put("step", value.stepHz());
        grid.accept("phaseHz", map.phase());
        grid.accept("amplitudeHz", map.amplitude());
        node.put("phaseWidthHz", map.phaseWidthHz())
                .put("correction", map.correction().toString());
        return map.amplitudeWidth() instanceof AmplitudeWidth.Fixed
                ? node.put("amplitudeWidth", map.amplitudeWidthHz(1))
                : node.put("amplitudeWidth", map.amplitudeWidth().toString());
    }

    static Settings settings(Fields all) {
        return new Settings(
                        new Filter(
                                all.at("filter").oneOf(Filter.Kind.values()),
                                all.at("phaseCycles").number(),
                                all.at("amplitudeCycles").number(),
                                all.at("cyclesOfCentre").flag()),
                        Notch.NONE,
                        all.at("surrogate").oneOf(Surrogate.values()),
                        all.at("surrogates").count(),
                        all.at("blocks").count(),
                        all.at("seed").whole(),
                        all.at("level").number(),
                        all.at("splines").count())
                .withNotches(Notches.parse(
                        all.at("notch").text(),
                        all.optional("notchWidthHz").map(Fields::number).orElse(Notches.DEFAULT_WIDTH_HZ)))
                .withEvokedRemoved(
                        all.optional("removeEvoked").map(Fields::flag).orElse(false));
    }

    static MapSettings map(Fields all) {
        Function<Fields, Grid> grid = each -> new Grid(
                each.at("first").number(),
                each.at("last").number(),
                each.at("step").number());
        Fields width = all.at("amplitudeWidth");
        return new MapSettings(
                grid.apply(all.at("phaseHz")),
                grid.apply(all.at("amplitudeHz")),
                all.at("phaseWidthHz").number(),
                width.node().isNumber() ? new AmplitudeWidth.Fixed(width.number()) : AmplitudeWidth.parse(width.text()),
                all.at("measure").oneOf(Measure.values()),
                all.at("correction").oneOf(Correction.values()));
    }
}
