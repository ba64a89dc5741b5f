package org.wetgas.app.point;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.flow.Method;
import org.wetgas.internal.Names;
import org.wetgas.meter.MeterType;
import org.wetgas.metering.Calibration;
import org.wetgas.metering.Methods;
import org.wetgas.model.FlowModel;

/**
 * Where a case's method comes from, besides the published ones.
 *
 * @param own a Java user's method, which answers to its own name
 */
public record KnownMethods(Optional<Calibration> calibration, Optional<Method> own) {
    public static final KnownMethods PUBLISHED = new KnownMethods(Optional.empty(), Optional.empty());

    /** The method of this name. */
    public Method named(String name) {
        return own.isPresent() && own.get().info().name().equalsIgnoreCase(name) ? own.get() : Methods.named(name);
    }

    /** The names of the methods that are compared on a meter. */
    public Set<String> namesFor(MeterType meter) {
        Set<String> names = new LinkedHashSet<>();
        Methods.forMeter(meter).forEach(method -> names.add(method.info().name()));
        calibration.ifPresent(fitted -> names.add(fitted.versionName()));
        own.ifPresent(method -> names.add(method.info().name()));
        return names;
    }

    /** Whether a summary leaves out this method: a frozen version that neither the case nor its calibration asks for. */
    public boolean isUnaskedFrozen(String name, Inputs inputs) {
        Inputs.Entry asked = inputs.get(Quantity.METHOD);
        return named(name) instanceof FlowModel model
                && model.isFrozen()
                && (asked == null || !Names.squeeze(asked.value().word()).equals(Names.squeeze(name)))
                && calibration
                        .filter(fitted -> fitted.versionName().equals(name))
                        .isEmpty();
    }

    /** With the calibration only if it is of this method. */
    public KnownMethods forMethod(String name) {
        return new KnownMethods(
                calibration.filter(fitted -> fitted.versionName().equals(name)), own);
    }
}
