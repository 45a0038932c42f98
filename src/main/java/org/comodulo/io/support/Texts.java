package org.comodulo.io.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.comodulo.recording.Warning;
import org.jspecify.annotations.Nullable;

/** Names, units and other text as files hold them. */
public final class Texts {
    private static final Charset WINDOWS_LATIN = Charset.forName("windows-1252");
    private static final Set<String> NO_UNIT =
            Set.of("", "?", "??", "???", "-", "--", "*", "n/a", "none", "null", "unknown", "undefined");

    private Texts() {}

    /** Decodes UTF-8 where the bytes are valid as that, and otherwise Latin-1 as Windows extends it. */
    public static String decode(byte[] bytes, int from, int length) {
        try {
            return UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, length))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, from, length, WINDOWS_LATIN);
        }
    }

    /** Whether the bytes begin with a signature, each of whose characters stands for one byte. */
    public static boolean startsWith(byte[] bytes, String signature) {
        return new String(bytes, 0, Math.min(bytes.length, signature.length()), ISO_8859_1).equals(signature);
    }

    /** The unit as written, or null if it is blank or says that it is unknown. */
    public static @Nullable String unit(String text) {
        String unit = text.strip();
        return NO_UNIT.contains(unit.toLowerCase(Locale.ROOT)) ? null : unit;
    }

    /** Tells equal names apart: the first keeps its name, and the others become "Fp1 (2)", "Fp1 (3)". */
    public static List<String> distinctNames(List<String> names, List<Warning> warnings) {
        Set<String> taken = new HashSet<>(names);
        Map<String, Integer> uses = new HashMap<>();
        List<String> distinct = new ArrayList<>();
        List<String> renamed = new ArrayList<>();
        for (String name : names) {
            String unique = name;
            if (uses.putIfAbsent(name, 1) != null) {
                do {
                    unique = name + " (" + uses.merge(name, 1, Integer::sum) + ")";
                } while (!taken.add(unique));
                renamed.add(unique);
            }
            distinct.add(unique);
        }
        if (!renamed.isEmpty()) {
            warnings.add(new Warning(
                    "duplicate-names", "Channels that repeat an earlier name are now called " + list(renamed) + "."));
        }
        return distinct;
    }

    /** The first few items, for a message. */
    public static String list(List<String> items) {
        int shown = Math.min(items.size(), 8);
        return String.join(", ", items.subList(0, shown))
                + (shown < items.size() ? " and " + (items.size() - shown) + " more" : "");
    }
}
