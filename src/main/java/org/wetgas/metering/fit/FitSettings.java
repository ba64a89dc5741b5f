package org.wetgas.metering.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wetgas.InvalidInputException;
import org.wetgas.flow.Constant;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.internal.Internals;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.Meter;
import org.wetgas.meter.Venturi;
import org.wetgas.model.FlowModel;

/** What a fit depends on besides its constants, as a calibration holds it. */
public final class FitSettings {
    /** The version of the model that was fitted. */
    public static final String VERSION = "model_version";

    /** The warnings about how the table was read. */
    public static final String WARNING = "warning";

    /** What was fitted, if none of it shows the error of a corrected rate in wet gas. */
    public static final String FITTED_TO = "fitted_to";

    /** These tell of the fit. The rest are inputs. */
    public static final List<String> REMARKS = List.of(VERSION, WARNING, FITTED_TO);

    private static final String NONE = "none";
    private static final String CUSTOM = "custom";

    private FitSettings() {}

    /** The settings with which a method was fitted to these points. */
    public static Map<String, String> of(Method method, List<OperatingPoint> points) {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put(
                VERSION,
                method instanceof FlowModel model
                        ? Internals.of(model).version.version
                        : method.info().name());
        points.forEach(point -> point.meter().pipe().inlet().names().forEach(name -> settings.put(name, "varies")));
        if (method instanceof FlowModel model) {
            settings.putAll(model.laws());
            model.constantsInUse().forEach((name, value) -> settings.put(name, String.valueOf(value)));
            settings.keySet().removeAll(model.constants().keySet());
        }
        String coefficient = shared(
                points,
                meter -> meter instanceof DpMeter dp
                                && dp.calibratedCoefficient().isPresent()
                        ? String.valueOf(dp.calibratedCoefficient().getAsDouble())
                        : NONE);
        settings.put("discharge_coefficient", coefficient);
        if (coefficient.equals(NONE) && points.get(0).meter() instanceof Venturi) {
            settings.put(
                    "venturi_finish",
                    shared(
                            points,
                            meter -> meter instanceof Venturi venturi
                                            && venturi.finish().isPresent()
                                    ? venturi.finish()
                                            .get()
                                            .name()
                                            .toLowerCase(Locale.ROOT)
                                            .replace('_', '-')
                                    : NONE));
        }
        return settings;
    }

    /** The constants that a method fits unasked. */
    public static List<String> usualConstants(Method method) {
        List<String> names = method.fittable().stream()
                .filter(Constant::isUsuallyFitted)
                .map(Constant::name)
                .toList();
        return requireSome(method, names);
    }

    /** Returns the names of the constants to fit, and refuses a method that has none. */
    public static List<String> requireSome(Method method, List<String> names) {
        if (names.isEmpty()) {
            throw new InvalidInputException(
                    "method",
                    "method = " + method.info().name()
                            + " has no constants to fit: choose chisholm, pan, he-cone or physics");
        }
        return names;
    }

    private static String shared(List<OperatingPoint> points, Function<Meter, String> setting) {
        Set<String> values =
                points.stream().map(point -> setting.apply(point.meter())).collect(Collectors.toSet());
        return values.size() == 1 ? values.iterator().next() : "varies";
    }

    /** The model with these laws, and the constants that they read. A law that was passed in must be passed in again. */
    public static FlowModel apply(Map<String, String> settings, FlowModel model) {
        FlowModel.Builder builder = model.toBuilder();
        model.laws().forEach((closure, own) -> {
            String law = settings.getOrDefault(closure, own);
            if (law.equals(CUSTOM) && !own.equals(CUSTOM)) {
                throw new InvalidInputException(
                        closure,
                        "the calibration was fitted with a law for " + closure
                                + " that was passed in from Java: apply it to a model with that law");
            }
            if (!law.equals(own)) {
                builder.law(closure, law);
            }
        });
        for (String name : builder.build().constantsInUse().keySet()) {
            String value = settings.get(name);
            if (value != null) {
                builder.constant(name, Double.parseDouble(value));
            }
        }
        return builder.build();
    }
}
