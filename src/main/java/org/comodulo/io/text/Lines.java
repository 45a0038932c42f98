package org.comodulo.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.comodulo.io.support.Decoder;
import org.comodulo.io.support.FileNames;
import org.comodulo.io.support.Heap;
import org.comodulo.io.support.Texts;
import org.jspecify.annotations.Nullable;

/** The lines of a text file in any encoding that is read, with any kind of line break. */
final class Lines implements Closeable {
    private static final int SAMPLE_LINES = 1000;
    private static final int SAMPLE_CHARS = 1 << 20;

    /** What a character of a line can cost once the line is split into cells. */
    private static final int BYTES_PER_CHAR = 40;

    private final String fileName;
    private final Reader in;
    private final @Nullable Decoder decoder;
    private final char[] buffer = new char[1 << 16];
    private int position;
    private int limit;
    private boolean afterReturn;
    private boolean ended;

    /**
     * The lines of some text.
     *
     * @param decoder null if the text is decoded already; otherwise each character stands for a byte
     */
    Lines(String fileName, Reader in, @Nullable Decoder decoder) {
        this.fileName = fileName;
        this.in = in;
        this.decoder = decoder;
    }

    static Lines of(Path path, Decoder decoder) throws IOException {
        Charset charset;
        try (InputStream head = Files.newInputStream(path)) {
            charset = charset(head.readNBytes(4));
        }
        return new Lines(
                FileNames.name(path),
                new InputStreamReader(Files.newInputStream(path), charset),
                charset.equals(ISO_8859_1) ? decoder : null);
    }

    /** Whether the first bytes of a file are free of the control characters that binary data is full of. */
    static boolean isText(byte[] head) {
        return new String(head, charset(head))
                .chars()
                .allMatch(c -> c >= ' ' || Character.isWhitespace(c) || c == 0x1a);
    }

    /** Anything but UTF-16 and UTF-32 is decoded a line at a time. */
    private static Charset charset(byte[] head) {
        return Objects.requireNonNullElse(Texts.wideCharset(head), ISO_8859_1);
    }

    /** Enough of the first lines to tell the table's shape. */
    List<String> sample() throws IOException {
        List<String> lines = new ArrayList<>();
        long chars = 0;
        for (String line = next(); line != null; line = next()) {
            lines.add(line);
            chars += line.length();
            if (lines.size() >= SAMPLE_LINES || chars > SAMPLE_CHARS) {
                break;
            }
        }
        return lines;
    }

    /** The next line, or null at the end of the file. */
    @Nullable
    String next() throws IOException {
        StringBuilder line = new StringBuilder();
        while (position < limit || fill()) {
            if (afterReturn && buffer[position] == '\n') {
                position++;
            }
            afterReturn = false;
            int start = position;
            while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            line.append(buffer, start, position - start);
            if (position < limit) {
                afterReturn = buffer[position++] == '\r';
                return decoded(line.toString());
            }
            Heap.require(fileName, (long) BYTES_PER_CHAR * line.length());
        }
        ended = true;
        return line.isEmpty() ? null : decoded(line.toString());
    }

    /** Whether the line just returned ran into the end of the file, with no line break. */
    boolean ended() {
        return ended;
    }

    private boolean fill() throws IOException {
        position = 0;
        limit = Math.max(0, in.read(buffer));
        return limit > 0;
    }

    private String decoded(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (line.charAt(i) > '~' || line.charAt(i) == 0x1a) {
                String text = decoder == null ? line : decoder.decode(line.getBytes(ISO_8859_1), 0, line.length());
                return Texts.tidy(text);
            }
        }
        return line;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
