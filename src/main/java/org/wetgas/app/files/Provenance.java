package org.wetgas.app.files;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What a case was made from, for the record of a run. Immutable.
 *
 * @param lines what was given for each key, as it was typed
 */
public record Provenance(Optional<Fingerprint> file, Map<String, String> lines) {
    static final Provenance NONE = new Provenance(Optional.empty(), Map.of());

    /** With no text, the line is taken out. */
    Provenance with(String key, Optional<String> text) {
        Map<String, String> changed = new LinkedHashMap<>(lines);
        text.ifPresentOrElse(typed -> changed.put(key, typed), () -> changed.remove(key));
        return new Provenance(file, Collections.unmodifiableMap(changed));
    }
}
