package org.wetgas.metering;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.correlation.Correlations;
import org.wetgas.flow.Method;
import org.wetgas.internal.Names;
import org.wetgas.meter.MeterType;
import org.wetgas.model.FlowModel;

/**
 * Every method by its name in a case file: the flow models and the correlations.
 *
 * @since 0.2
 */
public final class Methods {
    private static final List<Method> MODELS = List.copyOf(FlowModel.versions());

    private Methods() {}

    /** The flow models, then the correlations. */
    public static List<Method> all() {
        List<Method> methods = new ArrayList<>(MODELS);
        methods.addAll(Correlations.all());
        return List.copyOf(methods);
    }

    /** The methods that were made for a meter. */
    public static List<Method> forMeter(MeterType meter) {
        return all().stream()
                .filter(method -> method.info().meters().contains(meter))
                .toList();
    }

    /** The method that is used when a case names none. */
    public static Method defaultFor(MeterType meter) {
        return named(
                switch (meter) {
                    case VENTURI, CONTOUR -> "physics";
                    case ORIFICE -> "iso-11583";
                    case CONE -> "steven-cone";
                    case VORTEX -> "zhang";
                });
    }

    /**
     * The method of this name, whatever its case and hyphens.
     *
     * @throws InvalidInputException if there is none, with the nearest name
     */
    public static Method named(String name) {
        // The correlations are loaded only if they are needed.
        Method found = among(MODELS, name);
        found = found != null ? found : among(Correlations.all(), name);
        if (found == null) {
            List<String> names =
                    all().stream().map(method -> method.info().name()).toList();
            throw new InvalidInputException(
                    "method",
                    "method = " + Names.quote(name) + " is unknown: "
                            + Names.suggestion(name, names, "choose from " + String.join(", ", names)));
        }
        return found;
    }

    private static @Nullable Method among(List<Method> methods, String name) {
        String squeezed = Names.squeeze(name);
        for (Method method : methods) {
            if (Names.squeeze(method.info().name()).equals(squeezed)) {
                return method;
            }
        }
        return null;
    }
}
