package org.wetgas.app.point;

import java.util.ArrayList;
import java.util.List;
import org.wetgas.InvalidInputException;
import org.wetgas.correlation.Correlations;
import org.wetgas.flow.Method;
import org.wetgas.internal.Names;
import org.wetgas.meter.MeterType;
import org.wetgas.model.FlowModel;

/** Every method, by name. */
public final class Catalogue {
    private Catalogue() {}

    public static List<Method> all() {
        List<Method> methods = new ArrayList<>(List.of(FlowModel.physics(), FlowModel.wegmove()));
        methods.addAll(Correlations.all());
        return methods;
    }

    /** The methods that were made for a meter. */
    public static List<Method> forMeter(MeterType meter) {
        return all().stream()
                .filter(method -> method.info().meters().contains(meter))
                .toList();
    }

    public static String defaultFor(MeterType meter) {
        return switch (meter) {
            case VENTURI -> "physics";
            case ORIFICE -> "iso-11583";
            case CONE -> "steven-cone";
            case VORTEX -> "zhang";
        };
    }

    public static Method named(String name) {
        if (name.equals("physics") || name.equals("wegmove")) {
            return name.equals("physics") ? FlowModel.physics() : FlowModel.wegmove();
        }
        for (Method method : all()) {
            if (Names.squeeze(method.info().name()).equals(Names.squeeze(name))) {
                return method;
            }
        }
        List<String> names = all().stream().map(method -> method.info().name()).toList();
        throw new InvalidInputException(
                "method",
                "method = " + Names.quote(name) + " is unknown: "
                        + Names.suggestion(name, names, "choose from " + String.join(", ", names)));
    }
}
