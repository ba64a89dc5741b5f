package org.wetgas.app.point;

import java.util.List;
import java.util.Optional;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.GasComposition;
import org.wetgas.fluid.Liquid;
import org.wetgas.fluid.OilAndWater;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Constants;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.Meter;
import org.wetgas.meter.Orifice;

/** The gas and liquid that a case describes. A property that was given always wins over one that can be computed. */
final class Fluids {
    /** Standard conditions are 15 °C and one atmosphere. */
    private static final double STANDARD_TEMPERATURE = 288.15;

    /** Typical of natural gas. An orifice's C moves by under 0.1 % if it is out by half. */
    private static final double ORIFICE_VISCOSITY = 1.2e-5;

    private static final List<Quantity> ONE_LIQUID =
            List.of(Quantity.LIQUID, Quantity.LIQUID_DENSITY, Quantity.LIQUID_VISCOSITY, Quantity.SURFACE_TENSION);
    private static final List<Quantity> OIL =
            List.of(Quantity.OIL_DENSITY, Quantity.OIL_VISCOSITY, Quantity.OIL_SURFACE_TENSION);
    private static final List<Quantity> WATER =
            List.of(Quantity.WATER_DENSITY, Quantity.WATER_VISCOSITY, Quantity.WATER_SURFACE_TENSION);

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
    static Gas gas(Resolver in, Meter meter, boolean needsViscosity) {
        double pressure = in.number(Quantity.PRESSURE);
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
        if (in.has(Quantity.GAS_STANDARD_DENSITY)) {
            return in.number(Quantity.GAS_STANDARD_DENSITY);
        }
        GasComposition gas = composition(in)
                .orElseThrow(() -> Resolver.missing(
                        "gas_standard_density",
                        ": a standard rate needs it, or gas (air, nitrogen, or natural-gas with gas_gravity)"));
        return in.computed(Quantity.GAS_STANDARD_DENSITY, gas.density(Constants.ATMOSPHERE, STANDARD_TEMPERATURE));
    }

    /** The liquid, with viscosity and surface tension if {@code inFull}. Dry gas need not describe one. */
    static Liquid liquid(Resolver in, boolean inFull, boolean dry) {
        Quantity given = in.inputs().choose(Quantity.MIXTURE_OR_ONE);
        if (given == Quantity.WLR) {
            return mixture(in, inFull && !dry);
        }
        if (given == null && !dry) {
            throw Resolver.missing(
                    in.has(Quantity.OIL_DENSITY) || in.has(Quantity.WATER_DENSITY) ? "wlr" : "liquid_density",
                    ": give liquid_density, or wlr with oil_density and water_density");
        }
        SingleLiquid.Kind kind = switch (in.word(Quantity.LIQUID, "hydrocarbon")) {
            case "water" -> SingleLiquid.Kind.WATER;
            case "steam-water" -> SingleLiquid.Kind.STEAM_WATER;
            default -> SingleLiquid.Kind.HYDROCARBON;
        };
        return described(
                in,
                SingleLiquid.of(kind, in.number(Quantity.LIQUID_DENSITY, 1000)),
                Quantity.LIQUID_VISCOSITY,
                Quantity.SURFACE_TENSION,
                inFull && !dry);
    }

    private static Liquid mixture(Resolver in, boolean inFull) {
        for (Quantity quantity : ONE_LIQUID) {
            if (in.has(quantity)
                    && !in.inputs().overrides(Quantity.WLR, quantity)
                    && in.inputs().overrides(quantity, Quantity.OIL_DENSITY)
                    && in.inputs().overrides(quantity, Quantity.WATER_DENSITY)) {
                throw InvalidInputException.aboutCase(
                        quantity.toString(),
                        quantity
                                + " describes one liquid, but wlr makes it oil and water: set the oil_ and water_ properties, or liquid_density too");
            }
        }
        double wlr = Checks.between("wlr", in.number(Quantity.WLR), "", 0, 1);
        if (wlr == 0 || wlr == 1) {
            return wlr == 0
                    ? part(in, SingleLiquid.Kind.HYDROCARBON, OIL, inFull)
                    : part(in, SingleLiquid.Kind.WATER, WATER, inFull);
        }
        return new OilAndWater(
                part(in, SingleLiquid.Kind.HYDROCARBON, OIL, inFull),
                part(in, SingleLiquid.Kind.WATER, WATER, inFull),
                wlr);
    }

    private static SingleLiquid part(Resolver in, SingleLiquid.Kind kind, List<Quantity> names, boolean inFull) {
        return described(in, SingleLiquid.of(kind, in.number(names.get(0))), names.get(1), names.get(2), inFull);
    }

    private static SingleLiquid described(
            Resolver in, SingleLiquid liquid, Quantity viscosity, Quantity tension, boolean inFull) {
        if (in.has(viscosity) && in.has(tension)) {
            return liquid.withViscosity(in.number(viscosity)).withSurfaceTension(in.number(tension));
        }
        if (inFull) {
            throw Resolver.missing(
                    (in.has(viscosity) ? tension : viscosity).toString(),
                    ": this method needs it. A correlation, such as --method iso-11583, does not");
        }
        return liquid;
    }
}
