package org.wetgas.app.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.wetgas.internal.Names;

/**
 * A column that says whether a row's values are good.
 *
 * @param good the texts that mean good; none if they are the usual ones
 */
record Flag(int index, String heading, Set<String> good) {
    /** 192 to 219 are OPC's good qualities. */
    private static final Pattern GOOD =
            Pattern.compile("|good.*|ok|valid|normal|true|1(\\.0+)?|(19[2-9]|2[01]\\d)(\\.0+)?|0xc0");

    /** For a mapping such as {@code quality_flag [0]}, whose brackets may list the good values. */
    static Flag of(int index, String heading, String listed) {
        return new Flag(
                index,
                Names.trim(heading),
                listed.isEmpty()
                        ? Set.of()
                        : Set.copyOf(List.of(listed.toLowerCase(Locale.ROOT).split("\\s*[,|;]\\s*", -1))));
    }

    /** Whether a cell could only be a flag. */
    static boolean isTelling(String cell) {
        return cell.toLowerCase(Locale.ROOT).matches("(good|bad|uncertain|questionable).*|192(\\.0+)?");
    }

    /** Why a row is not to be used; empty if it is good. */
    String fault(String[] row) {
        String cell = index < row.length ? Names.trim(row[index]) : "";
        String text = cell.toLowerCase(Locale.ROOT);
        return (good.isEmpty() ? GOOD.matcher(text).matches() : good.contains(text))
                ? ""
                : "the flag " + Names.quote(heading) + " is " + Names.quote(cell) + ", so the row is left out";
    }

    @Override
    public String toString() {
        return Names.quote(heading) + " is a quality flag: a row is left out unless it is "
                + (good.isEmpty() ? "Good, OK, 1, 192 to 219 or blank" : String.join(" or ", new TreeSet<>(good)));
    }
}
