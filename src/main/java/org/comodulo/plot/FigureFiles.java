package org.comodulo.plot;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.comodulo.io.OutputFile;
import org.comodulo.io.Table;
import org.comodulo.io.TableWriter;
import org.comodulo.recording.BadInputException;
import org.jspecify.annotations.Nullable;

/** Turns figures into images and files. */
public final class FigureFiles {
    /** Pixels per point in a saved image: 288 dots per inch. */
    private static final int EXPORT_DENSITY = 3;

    private static final double CAPTION_LINE = 14;
    private static final double CAPTION_MARGIN = 12;
    private static final String PNG_METADATA = "javax_imageio_png_1.0";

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

    private FigureFiles() {}

    /** Draws a figure of this size in points, with {@code density} pixels to a point. */
    public static Picture render(
            Figure figure, double width, double height, double density, Look look, @Nullable Zoom zoom) {
        return render(figure, width, height, density, look, zoom, List.of());
    }

    /** Draws a figure on white, with its warnings printed beneath it. */
    public static Picture renderForExport(
            Figure figure, double width, double height, double density, @Nullable Zoom zoom, Provenance provenance) {
        Graphics2D ruler = begin(blank(1, 1, 1), 1, Look.LIGHT);
        Pen measuring = new Pen(ruler, Look.LIGHT);
        List<String> caption = provenance.warnings().stream()
                .flatMap(warning ->
                        measuring
                                .wrap("Warning: " + warning.message(), Pen.Type.TICK, width - 2 * CAPTION_MARGIN)
                                .stream())
                .toList();
        ruler.dispose();
        return render(figure, width, height, density, Look.LIGHT, zoom, caption);
    }

    private static Picture render(
            Figure figure,
            double width,
            double height,
            double density,
            Look look,
            @Nullable Zoom zoom,
            List<String> caption) {
        BufferedImage image =
                blank(width, height + (caption.isEmpty() ? 0 : (caption.size() + 1) * CAPTION_LINE), density);
        Graphics2D g = begin(image, density, look);
        Frame frame = figure.draw(g, width, height, look, zoom);
        Pen pen = new Pen(g, look);
        for (int i = 0; i < caption.size(); i++) {
            pen.text(caption.get(i), CAPTION_MARGIN, height + (i + 0.75) * CAPTION_LINE, Pen.LEFT, Pen.Type.TICK);
        }
        g.dispose();
        return new Picture(image, frame);
    }

    /** Saves a figure as {@link #renderForExport} draws it, with its settings in the file's text field. */
    public static void writePng(
            Path path, Figure figure, double width, double height, @Nullable Zoom zoom, Provenance provenance) {
        Picture picture = renderForExport(figure, width, height, EXPORT_DENSITY, zoom, provenance);
        OutputFile.write(path, out -> encode(picture.image(), String.join("\n", provenance.lines()), out));
    }

    /** Refuses an output that is the recording itself. */
    public static void refuseToReplace(Path recording, Path output) {
        try {
            if (Files.exists(output) && Files.exists(recording) && Files.isSameFile(output, recording)) {
                throw new BadInputException(
                        output + " is the recording itself, which would be lost. Give another name.");
            }
        } catch (IOException e) {
            throw new BadInputException("Cannot look at " + output + ": " + e.getMessage() + ". Give another name.", e);
        }
    }

    /** Saves a figure's numbers, under comment lines that say what made them. */
    public static void writeCsv(Path path, Table numbers, Provenance provenance) {
        TableWriter.writeCsv(path, withNotes(numbers, provenance));
    }

    public static Table withNotes(Table numbers, Provenance provenance) {
        return new Table(provenance.lines(), numbers.header(), numbers.rows());
    }

    private static BufferedImage blank(double width, double height, double density) {
        return new BufferedImage(
                (int) Math.max(1, Math.ceil(width * density)),
                (int) Math.max(1, Math.ceil(height * density)),
                BufferedImage.TYPE_INT_ARGB_PRE);
    }

    private static Graphics2D begin(BufferedImage image, double density, Look look) {
        Graphics2D g = image.createGraphics();
        g.setColor(look.colour(Ink.PAPER));
        g.fillRect(0, 0, image.getWidth(), image.getHeight());
        g.scale(density, density);
        g.setRenderingHint(Pixels.KEY, new Pixels(image));
        return g;
    }

    private static void encode(BufferedImage image, String description, OutputStream out) throws IOException {
        IIOMetadataNode entry = new IIOMetadataNode("iTXtEntry");
        Map.of(
                        "keyword",
                        "Description",
                        "compressionFlag",
                        "FALSE",
                        "compressionMethod",
                        "0",
                        "languageTag",
                        "en",
                        "translatedKeyword",
                        "",
                        "text",
                        description)
                .forEach(entry::setAttribute);
        IIOMetadataNode root = new IIOMetadataNode(PNG_METADATA);
        root.appendChild(new IIOMetadataNode("iTXt")).appendChild(entry);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            IIOMetadata metadata =
                    writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
            metadata.mergeTree(PNG_METADATA, root);
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
    }
}
