package org.wetgas.app.form;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wetgas.app.files.CaseText;

/**
 * A case that is being worked on, which need not be whole or valid. Immutable.
 *
 * @param opened the fields that stay in the form while they are empty, each with its unit, or with {@link #USUAL}. They
 *     change no number
 */
public record Draft(CaseText text, Map<String, String> opened) {
    /** For a field whose unit is that of the chosen system. */
    static final String USUAL = "*";

    /** Stands before the key of a field that was chosen in another's place, until it is filled in. */
    private static final String AWAITED = "?";

    List<String> fields() {
        return opened.keySet().stream().filter(key -> !key.startsWith(AWAITED)).toList();
    }

    /** The empty fields without which there is to be no result. */
    List<String> awaited() {
        return fields().stream()
                .filter(key -> opened.containsKey(AWAITED + key) && !text.has(key))
                .toList();
    }

    Draft awaiting(String key) {
        return opening(AWAITED + key);
    }

    /** That of its value, or else the one that was chosen for the field, or else the system's. */
    String shownUnit(String key, FieldUnits units) {
        return text.get(key)
                .flatMap(value -> units.split(value).unit())
                .or(() -> Optional.ofNullable(opened.get(key)).filter(unit -> !unit.equals(USUAL)))
                .orElseGet(units::usual);
    }

    Draft with(CaseText other) {
        return new Draft(other, opened);
    }

    Draft with(String key, String value) {
        return closing(AWAITED + key).with(text.with(key, value));
    }

    Draft cleared(String key) {
        return new Draft(text.without(key), opened);
    }

    Draft opening(String key, String unit) {
        Map<String, String> more = new LinkedHashMap<>(opened);
        more.put(key, unit);
        return new Draft(text, Collections.unmodifiableMap(more));
    }

    Draft opening(String key) {
        return opening(key, opened.getOrDefault(key, USUAL));
    }

    /** With neither its value nor its field. */
    Draft without(String key) {
        return closing(key).closing(AWAITED + key).cleared(key);
    }

    private Draft closing(String key) {
        Map<String, String> fewer = new LinkedHashMap<>(opened);
        fewer.remove(key);
        return new Draft(text, Collections.unmodifiableMap(fewer));
    }
}
