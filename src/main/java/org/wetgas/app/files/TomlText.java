package org.wetgas.app.files;

import java.util.Locale;
import java.util.regex.Pattern;

/** Writes the parts of a case file. */
public final class TomlText {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}\\u0085\\u2028\\u2029]");

    private TomlText() {}

    public static String quoted(String text) {
        String escaped = CONTROL.matcher(text.replace("\\", "\\\\").replace("\"", "\\\""))
                .replaceAll(found -> String.format(
                        Locale.ROOT, "\\\\u%04X", (int) found.group().charAt(0)));
        return '"' + escaped + '"';
    }

    /** On one line, whatever the text holds. */
    public static String comment(String text) {
        return "# " + CONTROL.matcher(text).replaceAll(" ");
    }
}
