package org.comodulo.io.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Pattern;
import org.comodulo.recording.BadInputException;
import org.comodulo.recording.Warning;
import org.jspecify.annotations.Nullable;

/** Decodes a file's text: as UTF-8 where the bytes are valid as that, and otherwise in one older encoding. */
public final class Decoder {
    private static final Charset WINDOWS_LATIN = Charset.forName("windows-1252");

    /** Western words have a few accented letters. Other alphabets, read as Western, have nothing else. */
    private static final Pattern GARBLED = Pattern.compile("[^\\x00-\\x7f]{3}|\\x{fffd}");

    private final @Nullable Charset chosen;
    private volatile boolean doubtful;

    /** A decoder for the encoding that the user chose, or for Windows-1252 with null. */
    public Decoder(@Nullable Charset chosen) {
        // UTF-16 and UTF-32 are told by their byte-order marks and zero bytes, so there is nothing to choose.
        this.chosen = chosen == null || chosen.name().matches("(?i).*UTF-(16|32).*") ? null : chosen;
    }

    /**
     * The encoding with a name such as {@code windows-1251} or {@code cp932}.
     *
     * @throws BadInputException if there is none
     */
    public static Charset named(String name) {
        try {
            return Charset.forName(name.strip()
                    .replaceFirst("(?i)^mac[ _-]?roman$", "x-MacRoman")
                    .replaceFirst("(?i)^latin[ _-]", "latin"));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "\"" + name + "\" is not a known encoding. Give one such as windows-1250, windows-1251, KOI8-R,"
                            + " Shift_JIS, GBK or MacRoman.",
                    e);
        }
    }

    public String decode(byte[] bytes, int from, int length) {
        try {
            return UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, length))
                    .toString();
        } catch (CharacterCodingException e) {
            String text = new String(bytes, from, length, chosen == null ? WINDOWS_LATIN : chosen);
            if (chosen == null ? GARBLED.matcher(text).find() : text.indexOf(0xfffd) >= 0) {
                doubtful = true;
            }
            return text;
        }
    }

    /** Warns if some of the text so far seems to be in another encoding. */
    public Optional<Warning> warning() {
        return doubtful
                ? Optional.of(new Warning(
                        "unknown-encoding",
                        "Some text is not Unicode, and does not seem to be "
                                + (chosen == null ? WINDOWS_LATIN : chosen).name()
                                + " either, so names and labels may be garbled. Choose the file's encoding, such as"
                                + " windows-1251 for Cyrillic (--encoding)."))
                : Optional.empty();
    }
}
