package org.wetgas.app.point;

import java.util.Optional;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Site;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.GasComposition;
import org.wetgas.internal.Constants;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.Meter;
import org.wetgas.meter.Orifice;

/** The gas that a case describes. A property that was given always wins over one that can be computed. */
final class Fluids {

    /** Typical of natural gas. An orifice's C moves by under 0.1 % if it is out by half. */
    private static final double ORIFICE_VISCOSITY = 1.2e-5;

    private Fluids() {}

    static Optional<GasComposition> composition(Resolver in) {
        if (!hasComposition(in.inputs())) {
            return Optional.empty();
        }
        return Optional.of(
                switch (in.word(Quantity.GAS, "natural-gas")) {
                    case "air" -> GasComposition.air();
                    case "nitrogen" -> GasComposition.nitrogen();
                    default -> GasComposition.naturalGas(in.number(Quantity.GAS_GRAVITY));
                });
    }

    /** The gas, with a viscosity if the method or the meter needs one. */
    static Gas gas(Resolver in, Meter meter, double pressure, boolean needsViscosity) {
        Optional<GasComposition> named = composition(in);
        Gas gas = Gas.of(
                pressure,
                in.has(Quantity.GAS_DENSITY) ? in.number(Quantity.GAS_DENSITY) : density(in, named, pressure));
        if (meter instanceof DpMeter) {
            gas = gas.withIsentropicExponent(in.number(
                    Quantity.ISENTROPIC_EXPONENT,
                    named.isPresent() ? named.get().isentropicExponent() : gas.isentropicExponent()));
        }
        boolean forCoefficient = meter instanceof Orifice orifice
                && orifice.calibratedCoefficient().isEmpty();
        if (in.has(Quantity.GAS_VISCOSITY)) {
            return gas.withViscosity(in.number(Quantity.GAS_VISCOSITY));
        }
        if (!needsViscosity && !forCoefficient) {
            return gas;
        }
        if (named.isPresent() && in.has(Quantity.TEMPERATURE)) {
            return gas.withViscosity(in.computed(
                    Quantity.GAS_VISCOSITY, named.get().viscosity(gas.density(), in.number(Quantity.TEMPERATURE))));
        }
        if (needsViscosity) {
            throw Resolver.missing("gas_viscosity", ": this method needs it. Give it, or gas and temperature");
        }
        return gas.withViscosity(in.number(Quantity.GAS_VISCOSITY, ORIFICE_VISCOSITY));
    }

    private static double density(Resolver in, Optional<GasComposition> named, double pressure) {
        if (named.isEmpty()) {
            throw Resolver.missing(
                    "gas_density",
                    ": give it, or temperature and gas (air, nitrogen, or natural-gas with gas_gravity)");
        }
        double temperature = in.number(Quantity.TEMPERATURE);
        double z = in.has(Quantity.COMPRESSIBILITY)
                ? in.number(Quantity.COMPRESSIBILITY)
                : in.computed(Quantity.COMPRESSIBILITY, named.get().compressibility(pressure, temperature));
        return in.computed(Quantity.GAS_DENSITY, named.get().idealDensity(pressure, temperature) / z);
    }

    static boolean hasStandardDensity(Inputs inputs) {
        return inputs.has(Quantity.GAS_STANDARD_DENSITY) || hasComposition(inputs);
    }

    /** Natural gas without a gravity says nothing of its properties. */
    private static boolean hasComposition(Inputs inputs) {
        Inputs.Entry gas = inputs.get(Quantity.GAS);
        return inputs.has(Quantity.GAS_GRAVITY)
                || (gas != null && !gas.value().word().equals("natural-gas"));
    }

    static double standardDensity(Resolver in) {
        double pressure = in.has(Quantity.BASE_PRESSURE) ? in.number(Quantity.BASE_PRESSURE) : Constants.ATMOSPHERE;
        double temperature =
                in.has(Quantity.BASE_TEMPERATURE) ? in.number(Quantity.BASE_TEMPERATURE) : Site.BASE_TEMPERATURE;
        if (in.has(Quantity.GAS_STANDARD_DENSITY)) {
            return in.number(Quantity.GAS_STANDARD_DENSITY);
        }
        GasComposition gas = composition(in)
                .orElseThrow(() -> Resolver.missing(
                        "gas_standard_density",
                        ": a standard rate needs it, or gas (air, nitrogen, or natural-gas with gas_gravity)"));
        return in.computed(Quantity.GAS_STANDARD_DENSITY, gas.density(pressure, temperature));
    }
}
