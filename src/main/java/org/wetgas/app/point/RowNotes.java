package org.wetgas.app.point;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The notes of many rows. Those that differ only in their numbers are told once, by the first of them. */
final class RowNotes {
    /** A number that stands alone, and not the digits of a name. */
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.-])-?\\d[\\d.]*(?:[eE][-+]?\\d+)?(?![\\w-])");

    private final Map<String, String> firstOfKind = new LinkedHashMap<>();
    private final Set<String> firsts = new HashSet<>();
    private final Set<String> varied = new HashSet<>();

    void addAll(List<String> notes) {
        for (String note : notes) {
            if (!firsts.contains(note)) {
                String first = firstOfKind.putIfAbsent(NUMBER.matcher(note).replaceAll("#"), note);
                (first == null ? firsts : varied).add(first == null ? note : first);
            }
        }
    }

    List<String> all() {
        return firstOfKind.values().stream()
                .map(note -> varied.contains(note) ? note + " (and similarly in other rows)" : note)
                .toList();
    }
}
