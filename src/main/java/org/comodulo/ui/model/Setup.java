package org.comodulo.ui.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.comodulo.analysis.timecourse.TimeCourseAnalysis;
import org.comodulo.coupling.AmplitudeWidth;
import org.comodulo.coupling.Grid;
import org.comodulo.dsp.Band;
import org.comodulo.recording.Span;
import org.comodulo.simulate.Recipe;
import org.comodulo.simulate.Simulator;
import org.comodulo.stats.Correction;
import org.comodulo.stats.Surrogate;

/**
 * How a lesson's step sets the workbench, as {@code name=value} words. {@code simulate} names the simulator and {@code
 * sim.NAME} sets one of its parameters; the other names are those in {@link #applyTo}, {@link #tab} and {@link #arrange}.
 */
public record Setup(Map<String, String> words) {

    private static final String PARAMETER = "sim.";

    /** Later words replace earlier ones. Naming a simulator drops the parameters set so far. */
    Setup with(String text) {
        Map<String, String> all = new LinkedHashMap<>(words);
        for (String word : text.isBlank() ? new String[0] : text.strip().split("\\s+", -1)) {
            String[] pair = word.split("=", 2);
            all.keySet().removeIf(name -> pair[0].equals("simulate") && name.startsWith(PARAMETER));
            all.put(pair[0], pair[1]);
        }
        return new Setup(Collections.unmodifiableMap(all));
    }

    public Recipe recipe() {
        Map<String, Double> changed = new HashMap<>();
        words.forEach((name, value) -> {
            if (name.startsWith(PARAMETER)) {
                changed.put(name.substring(PARAMETER.length()), Double.valueOf(value));
            }
        });
        return new Recipe(Simulator.named(words.getOrDefault("simulate", "")), changed, 1, null);
    }

    public Choices applyTo(Choices start) {
        Choices now = start;
        for (Map.Entry<String, String> word : words.entrySet()) {
            now = apply(now, word.getKey(), word.getValue());
        }
        return now;
    }

    private Choices apply(Choices now, String name, String value) {
        return switch (name.startsWith(PARAMETER) ? "simulate" : name) {
            case "simulate", "tab", "view", "page" -> now;
            case "span" -> now.withSpan(Span.parse(value));
            case "slow" -> now.withBands(Band.parse(value), now.fast());
            case "fast" -> now.withBands(now.slow(), Band.parse(value));
            case "phase-grid" ->
                now.withMap(now.map().withGrids(Grid.parse(value), now.map().amplitude()));
            case "amplitude-grid" -> now.withMap(now.map().withGrids(now.map().phase(), Grid.parse(value)));
            case "width" -> now.withMap(now.map().withAmplitudeWidth(AmplitudeWidth.parse(value)));
            case "correction" -> now.withMap(now.map().withCorrection(named(Correction.class, value)));
            case "surrogate" -> now.changedOn(tab(), old -> old.withSurrogate(named(Surrogate.class, value)));
            case "surrogates" -> now.changedOn(tab(), old -> old.withSurrogates(Integer.parseInt(value)));
            case "baseline" -> now.typed(TimeCourseAnalysis.BASELINE, value);
            default -> throw new IllegalArgumentException("A lesson sets the unknown " + name);
        };
    }

    /** Sets the view within the tab, and the traces' page. */
    public void arrange(Document document) {
        document.tabs().courseView().set(CourseView.MEASURES);
        document.tabs().channelsView().set(named(ChannelsView.class, words.getOrDefault("view", "map")));

        document.tabs().blankRest().set(false);
        document.traces().bands().set(true);
        Span page = Span.parse(words.getOrDefault("page", "2-5"));
        document.traces().move(view -> view.showing(page));
    }

    public Page tab() {
        return named(Page.class, words.getOrDefault("tab", "comodulogram"));
    }

    private static <E extends Enum<E>> E named(Class<E> type, String name) {
        return Enum.valueOf(type, name.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
