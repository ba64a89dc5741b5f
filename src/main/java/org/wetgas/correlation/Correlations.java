package org.wetgas.correlation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wetgas.InvalidInputException;
import org.wetgas.flow.Method;
import org.wetgas.flow.MethodInfo;
import org.wetgas.internal.Names;

/** The published correlations, by name. */
public final class Correlations {
    private static final Iso11583 ISO = new Iso11583(new IsoVenturi(), new IsoOrifice());
    private static final Map<String, Method> BY_NAME = new LinkedHashMap<>();

    static {
        for (Method method : List.of(
                ISO,
                new DeLeeuw(),
                new Steven(),
                new HeBai(),
                Murdock.modified(),
                new Graham(),
                new Chinello(),
                new Pan(3.213, 2.083, 1.181, 3.249),
                new PanQuality(),
                new Xu(),
                new Homogeneous(),
                Murdock.original(),
                new Chisholm(0.25),
                new SmithLeang(),
                new Lin(),
                new HeCone(-1.066, 0.723, 0.720, HeCone.DRY_COEFFICIENT),
                new StevenCone(),
                new Zhang())) {
            BY_NAME.put(method.info().name(), method);
        }
    }

    private Correlations() {}

    /** Every correlation. */
    public static List<Method> all() {
        return List.copyOf(BY_NAME.values());
    }

    /**
     * The correlation of this name, such as {@code iso-11583}. Its {@link Method#info} gives its equation, range and
     * source, and its predictions are {@link CorrelationPrediction}s.
     */
    public static Method named(String name) {
        Method method = BY_NAME.get(name);
        if (method == null) {
            throw new InvalidInputException(
                    "method", "method = " + name + " is not a correlation: " + Names.choices(name, BY_NAME.keySet()));
        }
        return method;
    }

    /** The law and range of every correlation; {@code iso-11583} has one entry for each of its two meters. */
    public static List<MethodInfo> descriptions() {
        List<MethodInfo> descriptions = new ArrayList<>();
        for (Method method : BY_NAME.values()) {
            method.info().meters().stream().map(method::info).distinct().forEach(descriptions::add);
        }
        return List.copyOf(descriptions);
    }
}
