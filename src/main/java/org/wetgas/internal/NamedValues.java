package org.wetgas.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wetgas.InvalidInputException;

/** Ordered, unmodifiable sets of named constants. */
public final class NamedValues {
    private NamedValues() {}

    public static Map<String, Double> of(List<String> names, double... values) {
        Map<String, Double> map = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            map.put(names.get(i), values[i]);
        }
        return Collections.unmodifiableMap(map);
    }

    /** The values of {@code current} in order, with {@code changes} applied. An unknown name is refused. */
    public static double[] replace(Map<String, Double> current, Map<String, Double> changes, String owner) {
        for (Map.Entry<String, Double> change : changes.entrySet()) {
            String name = change.getKey();
            if (!current.containsKey(name)) {
                throw new InvalidInputException(
                        name,
                        name + " is not a constant of " + owner
                                + (current.isEmpty()
                                        ? ", which has none"
                                        : ": " + Names.choices(name, current.keySet())));
            }
            if (!Double.isFinite(change.getValue())) {
                throw Checks.invalid(name, change.getValue(), "", "a finite number");
            }
        }
        double[] values = new double[current.size()];
        int i = 0;
        for (Map.Entry<String, Double> entry : current.entrySet()) {
            values[i++] = changes.getOrDefault(entry.getKey(), entry.getValue());
        }
        return values;
    }
}
