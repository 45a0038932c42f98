package org.comodulo.io.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.comodulo.io.support.Draft;
import org.comodulo.io.timing.Timing;
import org.comodulo.recording.Annotation;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Numbers;
import org.comodulo.recording.Segment;

/** Trials that lie one below another in a table, as pandas and R keep them, with columns that number and label them. */
final class StackedTrials {
    private static final Pattern NUMBERING =
            Pattern.compile("(?i)(epoch|trial|sweep|segment)s?([ _.]?(number|num|no\\.?|nr|id|index|idx|#))?");
    private static final Pattern LABELLING = Pattern.compile(
            "(?i)cond(ition)?|trial[ _.]?type|label|class|state|stage|(subject|session|run|block)([ _.]?id)?");
    private static final Pattern NAMING_CHANNELS =
            Pattern.compile("(?i)(ch|chan|channel|electrode)s?([ _.]?(name|label|id|number))?");

    private final String fileName;
    private final Grid grid;
    private final List<TextColumns.Column> texts;
    private final Set<Long> starts = new TreeSet<>();
    private final List<TextColumns.Column> numbered = new ArrayList<>();
    private final Set<String> used = new HashSet<>();

    StackedTrials(String fileName, Grid grid, TextColumns texts) {
        this.fileName = fileName;
        this.grid = grid;
        this.texts = texts.all();
        for (TextColumns.Column column : this.texts) {
            if (NAMING_CHANNELS.matcher(column.name()).matches()
                    && column.texts().size() > 1) {
                throw longFormat(column.name());
            }
            if (NUMBERING.matcher(column.name()).matches()
                    && isSeldom(column.texts().size())) {
                starts.addAll(column.texts().keySet());
                used.add(column.name());
            }
        }
    }

    private BadInputException longFormat(String column) {
        return new BadInputException(
                fileName + " has the samples of several channels in one column, and names them in the column \""
                        + column + "\". Pivot the table, so that each channel has a column of its own.");
    }

    /** Takes a column of numbers if it numbers or labels trials, and says whether it did. Such a column is no channel. */
    boolean takes(String name, int column) {
        boolean numbering = NUMBERING.matcher(name).matches();
        boolean channels = NAMING_CHANNELS.matcher(name).matches();
        if ((!numbering && !channels && !LABELLING.matcher(name).matches())
                || LongStream.range(0, grid.rows())
                        .anyMatch(row -> grid.get(row, column) != Math.rint(grid.get(row, column)))) {
            return false;
        }
        long[] changes = LongStream.range(1, grid.rows())
                .filter(row -> grid.get(row, column) != grid.get(row - 1, column))
                .limit(Draft.MAX_CHANNELS + 1)
                .toArray();
        if (!isSeldom(changes.length) || (channels && changes.length == 0)) {
            return false;
        }
        if (channels) {
            throw longFormat(name);
        }
        if (numbering) {
            Arrays.stream(changes).forEach(starts::add);
        } else {
            TreeMap<Long, String> values = new TreeMap<>();
            LongStream.concat(LongStream.of(0), Arrays.stream(changes))
                    .forEach(row -> values.put(row, name + " " + Numbers.format(grid.get(row, column), 15)));
            numbered.add(new TextColumns.Column(name, column, values));
        }
        return true;
    }

    private boolean isSeldom(long changes) {
        return changes <= Draft.MAX_CHANNELS && changes < grid.rows() / 4;
    }

    /** Whether a column numbers the trials. */
    boolean areNumbered() {
        return !starts.isEmpty();
    }

    /** The timing with a new segment at the start of each trial. */
    Timing split(Timing timing) {
        return timing.brokenAt(starts);
    }

    /**
     * An annotation for each trial from every column of text that is constant within trials. A column of conditions that
     * changes elsewhere gives one for each run of a value.
     */
    List<Annotation> annotations(Timing timing) {
        Set<Long> firsts = timing.segments().stream().map(Segment::first).collect(Collectors.toSet());
        List<Annotation> annotations = new ArrayList<>();
        for (TextColumns.Column column :
                Stream.concat(texts.stream(), numbered.stream()).toList()) {
            boolean byTrial = firsts.size() > 1
                    && firsts.containsAll(column.texts().headMap(grid.rows()).keySet());
            if (used.contains(column.name())
                    || !isSeldom(column.texts().size())
                    || !(byTrial || LABELLING.matcher(column.name()).matches())) {
                continue;
            }
            used.add(column.name());
            NavigableSet<Long> bounds = new TreeSet<>(firsts);
            bounds.addAll(column.texts().headMap(grid.rows()).keySet());
            for (long first : bounds) {
                long count = Objects.requireNonNullElse(bounds.higher(first), grid.rows()) - first;
                if (!Cells.isMissing(column.textAt(first))) {
                    annotations.add(new Annotation(
                            timing.timeS(first), (double) count / timing.rateHz(), column.textAt(first)));
                }
            }
        }
        return annotations;
    }

    /** Whether a column of text has been read as the numbers or the labels of trials. */
    boolean hasUsed(String name) {
        return used.contains(name);
    }
}
