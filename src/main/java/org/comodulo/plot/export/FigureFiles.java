package org.comodulo.plot.export;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.comodulo.io.OutputFile;
import org.comodulo.io.Table;
import org.comodulo.io.TableWriter;
import org.comodulo.io.numpy.NpzWriter;
import org.comodulo.plot.Drawing;
import org.comodulo.plot.Figure;
import org.comodulo.plot.Frame;
import org.comodulo.plot.Ink;
import org.comodulo.plot.Look;
import org.comodulo.plot.Pixels;
import org.comodulo.plot.Recorder;
import org.comodulo.plot.Zoom;
import org.comodulo.recording.BadInputException;
import org.jspecify.annotations.Nullable;

/** Turns figures into images and files. */
public final class FigureFiles {
    /** A drawn figure, and where its data went in points. */
    public record Picture(BufferedImage image, Frame frame) {
        /** The image's own pixels, premultiplied ARGB. */
        public int[] pixels() {
            return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        }

        public int width() {
            return image.getWidth();
        }

        public int height() {
            return image.getHeight();
        }
    }

    private record Cells(List<String> columns, List<List<Object>> rows) {}

    private FigureFiles() {}

    /** Draws a figure of this size in points, with {@code density} pixels to a point. */
    public static Picture render(
            Figure figure, double width, double height, double density, Look look, @Nullable Zoom zoom) {
        BufferedImage image = blank(new PaperSize(width, height), density, BufferedImage.TYPE_INT_ARGB_PRE);
        return paint(image, density, look, g -> figure.draw(g, width, height, look, zoom));
    }

    public static Picture render(Plate plate, double density) {
        return paint(blank(plate.size(), density, BufferedImage.TYPE_INT_ARGB_PRE), density, Look.LIGHT, plate::draw);
    }

    /** Saves a figure as PNG, SVG or PDF, with what made it in the file's metadata. Only PNG uses the resolution. */
    public static void writeImage(Path path, FileFormat format, Plate plate, int dpi) {
        Supplier<Drawing> drawing =
                () -> Recorder.record(plate.size().width(), plate.size().height(), plate::draw);
        switch (format) {
            case PNG -> {
                BufferedImage image = opaque(plate, dpi);
                OutputFile.write(path, out -> PngWriter.write(image, dpi, plate.description(), out));
            }
            case SVG -> {
                StringBuilder svg = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
                OutputFile.write(path, out -> {
                    new SvgWriter(svg, "clip").write(drawing.get(), plate.title(), plate.description());
                    out.write(svg.toString().getBytes(StandardCharsets.UTF_8));
                });
            }
            case PDF ->
                OutputFile.write(
                        path, out -> PdfWriter.write(List.of(drawing.get()), plate.title(), plate.description(), out));
            default ->
                throw new BadInputException(
                        "A figure cannot be saved as " + format + ". End the name in .png, .svg or .pdf.");
        }
    }

    /** Saves a table as CSV, JSON or .npz, with what made it. */
    public static void writeNumbers(Path path, FileFormat format, Table numbers, Provenance provenance) {
        switch (format) {
            case CSV -> writeCsv(path, numbers, provenance);
            case JSON -> writeJson(path, provenance.json(new Cells(numbers.header(), numbers.rows())));
            case NPZ -> OutputFile.write(path, out -> NpzWriter.write(out, numbers, provenance.json()));
            default ->
                throw new BadInputException(
                        "A table cannot be saved as " + format + ". End the name in .csv, .json or .npz.");
        }
    }

    public static void writeJson(Path path, String json) {
        OutputFile.write(path, out -> out.write((json + "\n").getBytes(StandardCharsets.UTF_8)));
    }

    /** Saves a figure's numbers, under comment lines that say what made them. */
    public static void writeCsv(Path path, Table numbers, Provenance provenance) {
        TableWriter.writeCsv(path, withNotes(numbers, provenance));
    }

    public static Table withNotes(Table numbers, Provenance provenance) {
        return new Table(provenance.lines(), numbers.header(), numbers.rows());
    }

    /** An image with no alpha channel, which some journals refuse. */
    private static BufferedImage opaque(Plate plate, int dpi) {
        double density = plate.size().densityAt(dpi);
        BufferedImage image;
        try {
            image = blank(plate.size(), density, BufferedImage.TYPE_INT_RGB);
        } catch (OutOfMemoryError e) {
            throw new BadInputException(
                    "There is not enough memory for an image of this size at " + dpi
                            + " DPI. Lower the DPI or the size, or save as SVG or PDF.",
                    e);
        }
        return paint(image, density, Look.LIGHT, plate::draw).image();
    }

    private static BufferedImage blank(PaperSize size, double density, int type) {
        // Rounding error must not add a pixel to a size that is a whole number of them.
        DoubleToIntFunction pixels = points -> (int) Math.max(1, Math.ceil(points * density - 1e-6));
        return new BufferedImage(pixels.applyAsInt(size.width()), pixels.applyAsInt(size.height()), type);
    }

    private static Picture paint(BufferedImage image, double density, Look look, Function<Graphics2D, Frame> drawing) {
        Graphics2D g = image.createGraphics();
        g.setColor(look.colour(Ink.PAPER));
        g.fillRect(0, 0, image.getWidth(), image.getHeight());
        g.scale(density, density);
        g.setRenderingHint(Pixels.KEY, new Pixels(image));
        Frame frame = drawing.apply(g);
        g.dispose();
        return new Picture(image, frame);
    }
}
