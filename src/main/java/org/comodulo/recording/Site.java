package org.comodulo.recording;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a channel lies, and its labels. An instance is immutable. Start from {@link #NONE}.
 *
 * <p>A pair of a montage lies midway between its contacts, and has the labels of both.
 */
public final class Site {
    /** The site of a channel that has no position and no labels. */
    public static final Site NONE = new Site(null, Set.of(), null, "", List.of());

    private final @Nullable Point point;
    private final Set<String> labels;
    private final @Nullable ContactGrid grid;
    private final String group;
    private final List<RecordedContact> contacts;

    private Site(
            @Nullable Point point,
            Collection<String> labels,
            @Nullable ContactGrid grid,
            String group,
            List<RecordedContact> contacts) {
        this.point = point;
        this.labels = LabelWords.tidy(labels);
        this.grid = grid;
        this.group = group;
        this.contacts = List.copyOf(contacts);
    }

    /** The site of a channel that is computed from these contacts. */
    static Site among(List<RecordedContact> contacts) {
        List<Point> points =
                contacts.stream().flatMap(contact -> contact.point().stream()).toList();
        return new Site(
                points.size() == contacts.size() ? Point.mean(points) : null,
                contacts.stream()
                        .flatMap(contact -> contact.site().labels.stream())
                        .toList(),
                null,
                "",
                contacts);
    }

    /** {@return x, y and z in millimetres, or an empty list if the position is unknown} */
    public List<Double> positionMm() {
        return point == null ? List.of() : List.of(point.x(), point.y(), point.z());
    }

    /** {@return the labels in alphabetical order, such as "onset zone" and "resected"} */
    public Set<String> labels() {
        return labels;
    }

    /**
     * Sets the position. The channels of a recording must share one system of coordinates.
     *
     * @param x the first coordinate, in millimetres
     * @param y the second coordinate, in millimetres
     * @param z the third coordinate, in millimetres
     * @return a copy at that position
     * @throws BadInputException if a coordinate is not finite
     */
    public Site withPositionMm(double x, double y, double z) {
        Point position = new Point(x, y, z);
        if (!position.isFinite()) {
            throw new BadInputException("A contact's position must be three finite numbers of millimetres.");
        }
        return withPoint(position);
    }

    /**
     * Replaces the labels. They are put in lower case, and a synonym such as "SOZ" becomes "onset zone".
     *
     * @param value the labels; blank ones are dropped
     * @return a copy with those labels
     */
    public Site withLabels(Collection<String> value) {
        return new Site(point, value, grid, group, contacts);
    }

    Site withPoint(@Nullable Point value) {
        return new Site(value, labels, grid, group, contacts);
    }

    Site withGrid(@Nullable ContactGrid value) {
        return new Site(point, labels, value, group, contacts);
    }

    Site withGroup(String value) {
        return new Site(point, labels, grid, value, contacts);
    }

    Optional<Point> point() {
        return Optional.ofNullable(point);
    }

    Optional<ContactGrid> grid() {
        return Optional.ofNullable(grid);
    }

    String group() {
        return group;
    }

    /** What a computed channel was made from. A recorded one has none. */
    List<RecordedContact> contacts() {
        return contacts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Site that
                && Objects.equals(point, that.point)
                && labels.equals(that.labels)
                && Objects.equals(grid, that.grid)
                && group.equals(that.group)
                && contacts.equals(that.contacts);
    }

    @Override
    public int hashCode() {
        return Objects.hash(point, labels, grid, group, contacts);
    }

    @Override
    public String toString() {
        return "Site[positionMm=" + positionMm() + ", labels=" + labels + ", grid=" + grid + ", group=" + group
                + ", contacts=" + contacts + "]";
    }
}
