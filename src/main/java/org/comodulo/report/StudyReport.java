package org.comodulo.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.comodulo.analysis.Headlines;
import org.comodulo.analysis.WarningTitles;
import org.comodulo.analysis.comodulogram.MapFigure;
import org.comodulo.coupling.GlmCoupling;
import org.comodulo.coupling.Headline;
import org.comodulo.coupling.MapSettings;
import org.comodulo.coupling.Selection;
import org.comodulo.coupling.Settings;
import org.comodulo.coupling.TimeCourse;
import org.comodulo.dsp.Band;
import org.comodulo.dsp.Work;
import org.comodulo.io.Version;
import org.comodulo.plot.Labels;
import org.comodulo.plot.export.Article;
import org.comodulo.plot.export.Article.Paragraph;
import org.comodulo.plot.export.Article.Section;
import org.comodulo.plot.export.Article.Tone;
import org.comodulo.plot.export.Provenance;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Recording;
import org.comodulo.recording.Span;
import org.comodulo.recording.Warning;
import org.comodulo.shape.RealityCheck;
import org.comodulo.shape.ShapeSettings;
import org.jspecify.annotations.Nullable;

/** Every analysis of one selection as one document, with its warnings and a methods paragraph. */
public final class StudyReport {
    private static final String NOT_A_DEVICE = "a research and teaching tool, not a medical device.";

    /**
     * What to report on.
     *
     * @param slow null, with {@code fast}, to take both bands from the map's strongest cell
     * @param source where the signal came from, and how it was read and prepared
     * @param modelSettings those of the gamma models, which have a test of their own
     * @param ranked null for no ranking of the channels
     */
    public record Request(
            Recording recording,
            Selection selection,
            @Nullable Band slow,
            @Nullable Band fast,
            MapSettings map,
            Settings settings,
            Provenance source,
            Settings modelSettings,
            GlmCoupling.IntervalKind interval,
            ShapeSettings shape,
            @Nullable Ranked ranked) {
        public Request {
            if ((slow == null) != (fast == null)) {
                throw new BadInputException(
                        "Only one band was given. Give both the phase and the amplitude band, or neither to take them from the map.");
            }
        }
    }

    /**
     * The time course on which to rank channels over the selected span.
     *
     * @param course makes it from the report's slow and fast bands
     */
    public record Ranked(
            BiFunction<Band, Band, TimeCourse.Request> course,
            @Nullable Span baseline) {}

    private StudyReport() {}

    /** The report's methods paragraph and its references, as plain text. It runs the analyses, to tell only of those that work. */
    public static String methods(Request request, Work work) {
        MethodsText methods = new MethodsText(ReportResults.of(request, work));
        return methods.paragraph() + "\n\n" + String.join("\n", methods.references());
    }

    /**
     * Runs the analyses and sets the document. A part that cannot be computed says why, and adds a warning.
     *
     * @throws java.util.concurrent.CancellationException if the work is cancelled
     */
    public static Article of(Request request, Work work) {
        ReportResults results = ReportResults.of(request, work);
        List<Article.Block> parts = new ArrayList<>();
        Map<String, List<String>> missing = new LinkedHashMap<>();
        Map<String, Headline> headlines = results.headlines();
        new ReportParts(results).all().forEach((title, part) -> {
            parts.add(new Section(title));
            Optional.ofNullable(headlines.get(title))
                    .ifPresent(headline -> headline.lead()
                            .ifPresent(lead -> parts.add(new Paragraph(
                                    headline.text() + " " + lead.warning().message(), Tone.ALERT))));
            parts.addAll(part.result()
                    .orElse(List.of(new Paragraph("This part cannot be computed. " + part.obstacle(), Tone.ALERT))));
            if (part.result().isEmpty()) {
                missing.computeIfAbsent(part.obstacle(), why -> new ArrayList<>())
                        .add(title);
            }
        });
        List<Warning> warnings = new ArrayList<>(results.warnings());
        missing.forEach((why, titles) -> warnings.add(
                new Warning("report-part-missing", "Not computed (" + String.join("; ", titles) + "): " + why)));
        Provenance provenance = new Provenance(results.settings(), warnings);

        List<Article.Block> blocks = new ArrayList<>(opening(headlines, warnings));
        blocks.addAll(List.of(summary(results), new Paragraph("Comodulo is " + NOT_A_DEVICE, Tone.SMALL)));
        blocks.addAll(parts);
        blocks.add(new Section("Warnings"));
        warnings.forEach(warning -> blocks.add(new Paragraph(warning.message(), Tone.ALERT)));
        if (warnings.isEmpty()) {
            blocks.add(new Paragraph("None.", Tone.BODY));
        }
        MethodsText methods = new MethodsText(results);
        blocks.addAll(List.of(new Section("Methods"), new Paragraph(methods.paragraph(), Tone.BODY)));
        methods.references().forEach(reference -> blocks.add(new Paragraph(reference, Tone.SMALL)));
        blocks.addAll(List.of(new Section("Settings"), SettingWords.table(provenance.settings())));
        return new Article(
                "Cross-frequency coupling in " + request.recording().name(),
                "Comodulo " + Version.number() + ", " + NOT_A_DEVICE,
                blocks,
                provenance);
    }

    /** The answer: the first headline that a warning changes, or else the first of all. Then a line for the other warnings. */
    private static List<Article.Block> opening(Map<String, Headline> headlines, List<Warning> warnings) {
        List<Article.Block> blocks = new ArrayList<>();
        Optional<Map.Entry<String, Headline>> first = headlines.entrySet().stream()
                .min(Comparator.comparing(entry -> entry.getValue().lead().isEmpty()));
        first.ifPresent(entry -> {
            blocks.add(new Paragraph(entry.getValue().text(), Tone.HEADLINE));
            entry.getValue()
                    .lead()
                    .ifPresent(lead -> blocks.add(new Paragraph(
                            "Under \"" + entry.getKey() + "\": "
                                    + entry.getValue().explanation(),
                            Tone.ALERT)));
        });
        Optional<String> leading = first.flatMap(entry -> entry.getValue().lead())
                .map(lead -> lead.warning().code());
        List<Warning> others = warnings.stream()
                .filter(warning -> !leading.equals(Optional.of(warning.code())))
                .toList();
        if (!others.isEmpty()) {
            blocks.add(new Paragraph(
                    WarningTitles.line(others, leading.isPresent()) + " The section \"Warnings\" has the details.",
                    Tone.BODY));
        }
        return blocks;
    }

    private static Article.Rows summary(ReportResults results) {
        Selection data = results.request().selection();
        List<List<String>> rows = new ArrayList<>();
        BiConsumer<String, Optional<String>> add =
                (name, text) -> text.ifPresent(found -> rows.add(List.of(name, found)));
        rows.add(List.of(
                "Data",
                Labels.channels(data) + ", " + data.span() + " ("
                        + results.request().recording().format() + ")"));
        rows.add(List.of(
                "Montage", SettingWords.montage(results.request().source().settings())));
        add.accept(
                "Bad channels",
                Optional.of(String.join(", ", results.request().recording().badChannels()))
                        .filter(names -> !names.isEmpty()));
        add.accept("Ranking", results.ranking().flatMap(Attempt::result).map(ReviewParts::leaders));
        add.accept(
                "Bands",
                results.bands()
                        .result()
                        .map(bands ->
                                bands + (results.bandsFromMap().isPresent() ? ", from the map's strongest cell" : "")));
        add.accept(
                "Strongest cell",
                results.map()
                        .result()
                        .flatMap(map -> map.peak()
                                .map(cell -> MapFigure.describe(map, cell)
                                        + (results.nothingSignificant() ? ". No cell is significant" : "")
                                        + Headlines.of(map)
                                                .lead()
                                                .map(lead ->
                                                        ". " + Headlines.of(map).text())
                                                .orElse("."))));
        add.accept("Is it real?", results.check().result().map(RealityCheck::sentence));
        return new Article.Rows(List.of(), List.of(18, 82), rows);
    }
}
