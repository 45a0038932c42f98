package org.comodulo.study.output;

import java.awt.Graphics2D;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.comodulo.io.Table;
import org.comodulo.plot.Figure;
import org.comodulo.plot.Frame;
import org.comodulo.plot.Look;
import org.comodulo.plot.Zoom;
import org.comodulo.study.Subject;
import org.jspecify.annotations.Nullable;

/** A figure with a dot for each subject. */
public final class SubjectFigure implements Figure {
    private final Figure drawn;
    private final Dots dots;

    SubjectFigure(Figure drawn, Dots dots) {
        this.drawn = drawn;
        this.dots = dots;
    }

    /** The subject whose dot lies at a point of a drawing that returned this frame. */
    public Optional<Subject> subjectAt(Frame frame, double px, double py) {
        return dots.at(frame, px, py).map(Dots.Dot::subject);
    }

    @Override
    public String title() {
        return drawn.title();
    }

    @Override
    public Frame draw(Graphics2D g, double width, double height, Look look, @Nullable Zoom zoom) {
        return drawn.draw(g, width, height, look, zoom);
    }

    @Override
    public String readout(Frame frame, double px, double py) {
        return dots.at(frame, px, py)
                .map(dot -> {
                    StudyTables.Line line = new StudyTables.Line(dot.subject(), "", false);
                    return Stream.of(dot.subject().title() + ": " + dot.numbers(), line.summary(), line.warnings())
                            .filter(text -> !text.isEmpty())
                            .collect(Collectors.joining(". "));
                })
                .orElse("");
    }

    @Override
    public Table numbers() {
        return drawn.numbers();
    }
}
