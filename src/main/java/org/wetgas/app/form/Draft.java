package org.wetgas.app.form;

import java.util.Collections;
import java.util.LinkedHashMap;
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

    /** The unit that was chosen for a field. */
    Optional<String> unitOf(String key) {
        return Optional.ofNullable(opened.get(key)).filter(unit -> !unit.equals(USUAL));
    }

    Draft with(String key, String value) {
        return new Draft(text.with(key, value), opened);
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
        Map<String, String> fewer = new LinkedHashMap<>(opened);
        fewer.remove(key);
        return new Draft(text.without(key), Collections.unmodifiableMap(fewer));
    }
}
