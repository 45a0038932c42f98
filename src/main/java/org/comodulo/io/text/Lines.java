package org.comodulo.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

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
import org.comodulo.io.support.FileNames;
import org.comodulo.io.support.Heap;
import org.comodulo.io.support.Texts;
import org.jspecify.annotations.Nullable;

/** The lines of a text file in UTF-8, UTF-16 or Latin-1, with any kind of line break. */
final class Lines implements Closeable {
    private static final int SAMPLE_LINES = 1000;
    private static final int SAMPLE_CHARS = 1 << 20;

    /** What a character of a line can cost once the line is split into cells. */
    private static final int BYTES_PER_CHAR = 40;

    private final String fileName;
    private final Reader in;
    private final boolean eightBit;
    private final char[] buffer = new char[1 << 16];
    private int position;
    private int limit;
    private boolean afterReturn;
    private boolean ended;

    /**
     * The lines of some text.
     *
     * @param eightBit whether each character stands for a byte that has yet to be decoded
     */
    Lines(String fileName, Reader in, boolean eightBit) {
        this.fileName = fileName;
        this.in = in;
        this.eightBit = eightBit;
    }

    static Lines of(Path path) throws IOException {
        Charset charset;
        try (InputStream head = Files.newInputStream(path)) {
            charset = charset(head.readNBytes(4));
        }
        return new Lines(
                FileNames.name(path),
                new InputStreamReader(Files.newInputStream(path), charset),
                charset.equals(ISO_8859_1));
    }

    /** Whether the first bytes of a file are free of the control characters that binary data is full of. */
    static boolean isText(byte[] head) {
        return new String(head, charset(head))
                .chars()
                .allMatch(c -> c >= ' ' || Character.isWhitespace(c) || c == 0x1a);
    }

    /** UTF-16 shows in its byte-order mark or its zero bytes. Anything else is decoded a line at a time. */
    private static Charset charset(byte[] head) {
        if (Texts.startsWith(head, "\377\376") || (head.length >= 4 && head[0] != 0 && head[1] == 0 && head[3] == 0)) {
            return UTF_16LE;
        }
        boolean bigEndian = head.length >= 4 && head[0] == 0 && head[1] != 0 && head[2] == 0;
        return bigEndian || Texts.startsWith(head, "\376\377") ? UTF_16BE : ISO_8859_1;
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
                String text = eightBit ? Texts.decode(line.getBytes(ISO_8859_1), 0, line.length()) : line;
                return text.replaceAll("[\\x{feff}\\x{200b}\\x1a]", "").replaceAll("[\\xa0\\x{202f}]", " ");
            }
        }
        return line;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
