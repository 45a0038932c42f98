package org.comodulo.ui.controller;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The rules by which a platform's shell takes any text as one word. */
public enum Shell {
    POSIX,
    /** Double quotes serve both the Command Prompt and PowerShell. Text that either would expand inside them is quoted for PowerShell. */
    WINDOWS;

    private static final Pattern PLAIN_IN_POSIX = Pattern.compile("[\\w./:,+=-]+");
    private static final Pattern PLAIN_IN_WINDOWS = Pattern.compile("--[\\w-]+|\\w[\\w./:\\\\+-]*");
    private static final Pattern EXPANDED_IN_WINDOWS = Pattern.compile("[\"$`%!\\r\\n\u201c-\u201e]|\\\\$");

    public static Shell ofThisSystem() {
        return System.getProperty("os.name", "").startsWith("Windows") ? WINDOWS : POSIX;
    }

    /** Some commands, each a program with its arguments, to be run one after another. */
    String script(String program, List<List<String>> commands) {
        return commands.stream()
                .map(words ->
                        program + words.stream().map(word -> " " + quoted(word)).collect(Collectors.joining()))
                .collect(Collectors.joining(this == POSIX ? " && " : "\r\n"));
    }

    String quoted(String word) {
        if ((this == POSIX ? PLAIN_IN_POSIX : PLAIN_IN_WINDOWS).matcher(word).matches()) {
            return word;
        }
        if (this == POSIX) {
            return "'" + word.replace("'", "'\\''") + "'";
        }
        // PowerShell takes typographic quotation marks for plain ones.
        return EXPANDED_IN_WINDOWS.matcher(word).find()
                ? "'" + word.replaceAll("['\u2018-\u201b]", "$0$0") + "'"
                : "\"" + word + "\"";
    }

    /** Whether only PowerShell reads these commands as they are meant. */
    boolean needsPowerShell(List<List<String>> commands) {
        return this == WINDOWS
                && commands.stream()
                        .flatMap(List::stream)
                        .anyMatch(word -> EXPANDED_IN_WINDOWS.matcher(word).find());
    }
}
