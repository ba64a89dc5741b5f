package org.wetgas.app.validation;

import static org.wetgas.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The scores of one validation, by name, each an error to be kept under its bound in validation/bounds.csv. */
final class Scores {
    private final Map<String, Double> bounds = new LinkedHashMap<>();
    private final Map<String, Double> values = new LinkedHashMap<>();

    Scores() {
        ReferenceRow.packaged("bounds.csv").forEach(row -> bounds.put(row.text("score"), row.number("bound")));
    }

    void put(String name, double value) {
        values.put(name, value);
    }

    Map<String, Double> values() {
        return values;
    }

    double bound(String name) {
        return bounds.getOrDefault(name, 0.0);
    }

    /** A line for each score that is worse than its bound or has none, and for each bound that has no score. */
    List<String> breaches() {
        List<String> breaches = new ArrayList<>();
        values.forEach((name, value) -> {
            if (!bounds.containsKey(name) || !(value <= bound(name))) {
                breaches.add(
                        name + " = " + brief(value) + " is worse than its recorded bound of " + brief(bound(name)));
            }
        });
        bounds.keySet().stream()
                .filter(name -> !values.containsKey(name))
                .forEach(name -> breaches.add(name + " was not scored"));
        return breaches;
    }
}
