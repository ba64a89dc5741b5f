package org.wetgas.ui.server;

import java.util.List;
import java.util.Map;

/** The JSON object of a request from the workbench. What it lacks is empty. */
record Options(Map<?, ?> values) {
    String text(String key) {
        Object value = values.get(key);
        return value == null ? "" : value.toString();
    }

    Options part(String key) {
        return new Options(values.get(key) instanceof Map<?, ?> inner ? inner : Map.of());
    }

    /** One object, or else each of the objects in it. */
    List<Options> parts(String key) {
        Options whole = part(key);
        return whole.values.values().stream().allMatch(Map.class::isInstance)
                ? whole.keys().stream().map(whole::part).toList()
                : List.of(whole);
    }

    List<String> keys() {
        return values.keySet().stream().map(Object::toString).toList();
    }
}
