package org.comodulo.ui.controller;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.comodulo.coupling.AmplitudeWidth;
import org.comodulo.coupling.Condition;
import org.comodulo.coupling.Grid;
import org.comodulo.coupling.MapSettings;
import org.comodulo.coupling.Settings;
import org.comodulo.dsp.Filter;
import org.comodulo.dsp.Notches;
import org.comodulo.io.ImportWords;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Channel;
import org.comodulo.recording.Epochs;
import org.comodulo.recording.Montage;
import org.comodulo.recording.Review;
import org.comodulo.recording.Span;
import org.comodulo.recording.TimeZero;
import org.comodulo.simulate.Recipe;
import org.comodulo.ui.model.Choices;
import org.comodulo.ui.model.CompareChoices;
import org.comodulo.ui.model.CompareView;
import org.comodulo.ui.model.CourseChoices;
import org.comodulo.ui.model.CourseView;
import org.comodulo.ui.model.Document;
import org.comodulo.ui.model.GlmView;
import org.comodulo.ui.view.compare.CompareResults;
import org.comodulo.ui.view.timecourse.CourseResults;

/** The command line that gives the numbers of the view in front, quoted for a POSIX shell. */
public final class CommandText {

    private final Document document;
    private final Choices now;
    private final List<String> words = new ArrayList<>();

    private CommandText(Document document) {
        this.document = document;
        now = document.choices();
    }

    /** The command, or a refusal that says why this view has none. */
    public static String of(Document document, String program) {
        return new CommandText(document).build(program);
    }

    /** Whatever it holds, the shell takes it as one word of plain text. */
    private static String quoted(String word) {
        return word.matches("[\\w./:,+=-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** Every digit, and never an exponent. */
    private static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static String range(double from, double to) {
        return exact(from) + "-" + exact(to);
    }

    private static String range(Span span) {
        return range(Math.max(0, span.fromS()), span.toS());
    }

    private void option(String name, Object value) {
        String text = value instanceof Double number ? exact(number) : value.toString();
        words.add("--" + name + (text.startsWith("-") ? "=" : " ") + quoted(text));
    }

    private String build(String program) {
        Document.Page page = document.page().get();
        String command = switch (page) {
            case COMODULOGRAM -> comodulogram();
            case COUPLING -> overSelection("pac");
            case SURFACES -> glm();
            case TIME_COURSE -> timeCourse();
            case SHAPE -> shape();
            case CHECK -> overSelection("check");
            case COMPARE -> compare();
            case REVIEW -> "info";
        };
        if (page != Document.Page.REVIEW) {
            settings(now.settingsOn(page), page != Document.Page.SHAPE);
        }
        review();
        Recipe recipe = now.source().recipe().orElse(null);
        String start = "";
        String file;
        if (recipe != null && recipe.background() != null) {
            throw new BadInputException(
                    "A simulation inside a recording has no single command. Save it as EDF, open that, and copy again.");
        } else if (recipe != null) {
            file = document.recording().name() + ".csv";
            start = program + " simulate " + recipe.simulator() + " --seed " + recipe.seed() + " --set "
                    + recipe.parameters().stream()
                            .map(each -> each.name() + "=" + exact(recipe.get(each.name())))
                            .collect(Collectors.joining(","))
                    + " --out " + file + " && ";
        } else if (document.origin().isPresent()) {
            file = quoted(document.origin().get().file().toString());
            ImportWords.of(document.origin().get().options())
                    .forEach((name, value) -> option(
                            name.replaceAll("Hz$|Bytes$", "")
                                    .replaceAll("([A-Z])", "-$1")
                                    .toLowerCase(Locale.ROOT),
                            value));
        } else {
            file = document.recording().name();
            start = program + " samples . && ";
        }
        return start + program + " " + command + " " + file + " " + String.join(" ", words);
    }

    private void channelsAndSpan(Span span) {
        option("channel", now.selection().phase().name());
        if (!now.selection().isWithinChannel()) {
            option("amplitude-channel", now.selection().amplitude().name());
        }
        span(span);
    }

    private void span(Span span) {
        option("from", span.fromS());
        option("to", span.toS());
    }

    private void bands(String slowName) {
        option(slowName, range(now.slow().loHz(), now.slow().hiHz()));
        option("amplitude", range(now.fast().loHz(), now.fast().hiHz()));
    }

    private String overSelection(String command) {
        channelsAndSpan(now.selection().span());
        bands("phase");
        return command;
    }

    private String comodulogram() {
        channelsAndSpan(now.selection().span());
        map(now.map());
        if (document.blankRest().get()) {
            words.add("--blank");
        }
        return "comodulogram";
    }

    private String compare() {
        CompareChoices chosen = CompareResults.chosen(now);
        Channel channel = now.selection().phase();
        if (!keepsItsOwnMarks()
                || !now.source()
                        .recorded()
                        .annotations()
                        .equals(document.recording().annotations())) {
            // Without annotations this refuses any trials that are named by them.
            try {
                chosen.sets(List.of(), channel);
            } catch (BadInputException e) {
                throw new BadInputException(
                        "These trials come from annotations that differ from the file's. Export them, and give the command --ignore-marks --add-annotations.",
                        e);
            }
        }
        chosen.sets(document.recording().annotations(), channel);
        CompareView view = document.compareView().get();
        BiConsumer<String, String> ifGiven = (name, text) ->
                Optional.of(text).filter(given -> !given.isBlank()).ifPresent(given -> option(name, given));
        ifGiven.accept("a", chosen.a());
        ifGiven.accept("window", chosen.windowA());
        ifGiven.accept("b", chosen.b());
        ifGiven.accept("window-b", chosen.windowB());
        if (view == CompareView.CHANNELS && !chosen.channels().isBlank()) {
            option("channels", chosen.channels());
            ifGiven.accept("grid", chosen.grid());
        } else {
            channelsAndSpan(new Span(
                    0, Math.min(channel.endS(), now.selection().amplitude().endS())));
        }
        if (view == CompareView.DIFFERENCE) {
            option("view", "comodulogram");
            map(now.map().withMeasure(chosen.measure()));
        } else {
            bands("phase");
            option("correction", now.map().correction().outsideMaps());
            option(
                    view == CompareView.CHANNELS ? "measure" : "view",
                    view == CompareView.CHANNELS ? chosen.measure() : "event-related");
        }
        return "compare";
    }

    private void map(MapSettings map) {
        Function<Grid, String> grid =
                each -> exact(each.firstHz()) + ":" + exact(each.lastHz()) + ":" + exact(each.stepHz());
        option("phase", grid.apply(map.phase()));
        option("amplitude", grid.apply(map.amplitude()));
        option("measure", map.measure());
        option("phase-width", map.phaseWidthHz());
        option(
                "amplitude-width",
                map.amplitudeWidth() instanceof AmplitudeWidth.Fixed
                        ? exact(map.amplitudeWidthHz(1))
                        : map.amplitudeWidth());
        option("correction", map.correction());
    }

    private String glm() {
        if (document.glmView().get() != GlmView.CONDITIONS) {
            option("interval", now.glm().interval());
            return overSelection("glm");
        }
        for (int i = 0; i < 2; i++) {
            Condition condition =
                    now.glm().condition(i).orElseThrow(() -> new BadInputException("Choose both conditions first."));
            if (condition.spans().size() > 1
                    && !(keepsItsOwnMarks()
                            && Condition.parse(condition.name(), now.source().recorded())
                                    .equals(condition))) {
                throw new BadInputException(
                        "The condition " + condition.name()
                                + " comes from annotations that are not in the file. Export them, and give the command --add-annotations.");
            }
            option(
                    "condition",
                    condition.spans().size() > 1
                            ? condition.name()
                            : range(condition.spans().get(0)));
        }
        channelsAndSpan(new Span(
                0,
                Math.min(
                        now.selection().phase().endS(),
                        now.selection().amplitude().endS())));
        bands("phase");
        return "glm";
    }

    private String timeCourse() {
        CourseView view = document.courseView().get();
        if (view != CourseView.MEASURES && view != CourseView.CHANNELS) {
            throw new BadInputException("This view has no command. Save its numbers from the figure's menu.");
        }
        CourseChoices course = now.course();
        if (view == CourseView.MEASURES) {
            channelsAndSpan(CourseResults.range(now));
        } else {
            option("channels", course.channels());
            span(CourseResults.range(now));
            option("rank-span", range(now.selection().span()));
            Optional.ofNullable(course.baseline()).ifPresent(span -> option("baseline", range(span)));
        }
        bands("phase");
        option(
                "measure",
                (view == CourseView.MEASURES ? course.followed() : List.of(course.mapped()))
                        .stream().map(Object::toString).collect(Collectors.joining(",")));
        option("window", CourseResults.windows(now).windowS());
        option("step", CourseResults.windows(now).stepS());
        option("correction", now.map().correction().outsideMaps());
        return "timecourse";
    }

    private String shape() {
        channelsAndSpan(now.selection().span());
        bands("band");
        option("threshold", now.shape().thresholdPercent());
        now.shape().compared().ifPresent(span -> option("compare", range(span)));
        return "shape";
    }

    private void settings(Settings settings, boolean tested) {
        Filter filter = settings.filter();
        option("filter", filter.kind());
        if (filter.kind() != Filter.Kind.COSINE) {
            option("phase-cycles", filter.phaseCycles());
            option("amplitude-cycles", filter.amplitudeCycles());
            words.addAll(filter.cyclesOfCentre() ? List.of("--cycles-of-centre") : List.of());
        }
        option("notch", settings.notches());
        if (settings.notches().widthHz() != Notches.DEFAULT_WIDTH_HZ) {
            option("notch-width", settings.notches().widthHz());
        }
        if (settings.cleaning().removesEvoked()) {
            option("evoked", "remove");
        }
        if (tested) {
            boolean untestedMap = document.page().get() == Document.Page.TIME_COURSE
                    && document.courseView().get() == CourseView.CHANNELS;
            option("surrogates", untestedMap ? 0 : settings.surrogates());
            if (document.page().get() != Document.Page.COMPARE) {
                option("surrogate", settings.surrogate());
                option("blocks", settings.blocks());
            }
            option("level", settings.level());
            option("splines", settings.splines());
        }
        option("seed", settings.seed());
    }

    /** Whether all that the file marks as bad still is. A simulation's marks do not reach its CSV. */
    private boolean keepsItsOwnMarks() {
        Review own = Review.of(now.source().recorded());
        Review review = now.source().review();
        return now.source().simulation() == null
                && review.badChannels().containsAll(own.badChannels())
                && review.annotations()
                        .containsAll(own.annotations().stream()
                                .filter(Annotation::isBad)
                                .toList());
    }

    private void review() {
        Review review = now.source().review();
        if (!keepsItsOwnMarks()) {
            words.add("--ignore-marks");
        }
        if (!review.montage().equals(Montage.RECORDED)) {
            option("montage", review.montage());
        }
        List<String> names =
                now.source().recorded().channels().stream().map(Channel::name).toList();
        String bad = review.badChannels().stream()
                .filter(names::contains)
                .map(name -> name.contains(",") ? "#" + (names.indexOf(name) + 1) : name)
                .collect(Collectors.joining(","));
        if (!bad.isEmpty()) {
            option("bad-channels", bad);
        }
        review.types().forEach((name, type) -> {
            if (names.contains(name)) {
                option("channel-type", (name.contains(",") ? "#" + (names.indexOf(name) + 1) : name) + "=" + type);
            }
        });
        if (review.timeZero() == TimeZero.FILE && Epochs.haveAxes(document.recording())) {
            option("time-zero", TimeZero.FILE);
        }
        review.badSpans().stream().filter(span -> span.toS() > 0).forEach(span -> option("bad-span", range(span)));
    }
}
