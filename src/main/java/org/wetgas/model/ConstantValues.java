package org.wetgas.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Hands the laws of one model their constants, and remembers which were asked for. */
final class ConstantValues {
    private final Map<String, Double> values;
    private final Map<String, Double> asked = new LinkedHashMap<>();

    ConstantValues(Map<String, Double> values) {
        this.values = values;
    }

    /** The model's own value, or for a law borrowed from another model, that one's. */
    double get(String name) {
        Double own = values.get(name);
        double value = own != null ? own : Variant.usualValue(name);
        asked.put(name, value);
        return value;
    }

    Map<String, Double> asked() {
        return Collections.unmodifiableMap(asked);
    }
}
