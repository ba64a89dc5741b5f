package org.wetgas.app.point;

import java.util.List;
import java.util.OptionalDouble;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.Advice;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.flow.Warning;
import org.wetgas.fluid.Condensate;
import org.wetgas.fluid.Flash;
import org.wetgas.fluid.Liquid;
import org.wetgas.fluid.OilAndWater;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.fluid.Steam;
import org.wetgas.fluid.Water;
import org.wetgas.internal.Checks;

/** The liquid that a case describes. A property that was given always wins over one that can be computed. */
final class LiquidProperties {
    static final List<Quantity> OIL =
            List.of(Quantity.OIL_DENSITY, Quantity.OIL_VISCOSITY, Quantity.OIL_SURFACE_TENSION);
    static final List<Quantity> WATER =
            List.of(Quantity.WATER_DENSITY, Quantity.WATER_VISCOSITY, Quantity.WATER_SURFACE_TENSION);
    static final List<Quantity> ONE =
            List.of(Quantity.LIQUID_DENSITY, Quantity.LIQUID_VISCOSITY, Quantity.SURFACE_TENSION);

    static final String WATER_LAWS = "the laws for liquid water";

    private static final List<PropertySource> OF_OIL =
            List.of(PropertySource.OIL_DENSITY, PropertySource.OIL_VISCOSITY, PropertySource.OIL_TENSION);
    private static final List<PropertySource> OF_WATER =
            List.of(PropertySource.WATER_DENSITY, PropertySource.WATER_VISCOSITY, PropertySource.WATER_TENSION);

    private static final List<SurrogateOutput> OIL_FIGURES =
            List.of(SurrogateOutput.OIL_DENSITY, SurrogateOutput.OIL_VISCOSITY, SurrogateOutput.OIL_TENSION);
    private static final List<SurrogateOutput> WATER_FIGURES =
            List.of(SurrogateOutput.WATER_DENSITY, SurrogateOutput.WATER_VISCOSITY, SurrogateOutput.WATER_TENSION);

    private final InputReader in;
    private final LineFluids fluids;

    LiquidProperties(InputReader in, LineFluids fluids) {
        this.in = in;
        this.fluids = fluids;
    }

    /** Whether the oil's properties can be had by saturating the stock tank's with an analysed gas. */
    static boolean canSaturate(Inputs inputs) {
        return inputs.has(Quantity.OIL_STANDARD_DENSITY)
                && inputs.has(Quantity.TEMPERATURE)
                && inputs.isAnalysed()
                && !inputs.isWellStream();
    }

    /** Whether its density is had so. Only then does it shrink, since an oil that is typed may be a dead one. */
    static boolean isSaturated(Inputs inputs) {
        return canSaturate(inputs)
                && !inputs.has(Quantity.OIL_DENSITY)
                && (!inputs.has(Quantity.LIQUID_DENSITY)
                        || inputs.overrides(Quantity.WLR, Quantity.LIQUID_DENSITY)
                        || (inputs.hasAny(Quantity.OIL_AMOUNTS) && inputs.hasAny(Quantity.WATER_AMOUNTS)));
    }

    /** The liquid, with viscosity and surface tension if {@code inFull}. Dry gas need not describe one. */
    Liquid of(LiquidLoad load, boolean inFull) {
        boolean dry = load.isDry();
        OptionalDouble split = load.waterLiquidRatio();
        Quantity given = in.inputs().choose(Quantity.MIXTURE_OR_ONE);
        boolean described = !dry || in.has(Quantity.OIL_DENSITY);
        if (split.isPresent() && described && (fluids.steam == null || split.getAsDouble() < 1)) {
            return mixture(split.getAsDouble(), inFull && !dry);
        }
        if (given == Quantity.WLR && (described || !fluids.isAnalysed())) {
            refuseOneLiquid();
            return mixture(in.number(Quantity.WLR), inFull && !dry);
        }
        SingleLiquid.Kind kind = switch (in.word(
                Quantity.LIQUID,
                fluids.steam != null
                        ? "steam-water"
                        : Quantity.WATER_AMOUNTS.contains(load.given()) ? "water" : "hydrocarbon")) {
            case "water" -> SingleLiquid.Kind.WATER;
            case "steam-water" -> SingleLiquid.Kind.STEAM_WATER;
            default -> SingleLiquid.Kind.HYDROCARBON;
        };
        if (dry && given != Quantity.LIQUID_DENSITY) {
            return SingleLiquid.of(kind, in.number(Quantity.LIQUID_DENSITY, 1000));
        }
        boolean water = kind != SingleLiquid.Kind.HYDROCARBON;
        if (given == null && !((water || fluids.isWellStream()) ? canCompute(water) : isSaturated(in.inputs()))) {
            throw MissingInputs.error(
                    in.has(Quantity.OIL_DENSITY) || in.has(Quantity.WATER_DENSITY)
                            ? Quantity.WLR
                            : Quantity.LIQUID_DENSITY,
                    "give liquid_density, or wlr with oil_density and water_density. They are computed for a well stream, for a [composition] with oil_standard_density, and for liquid = water with a temperature");
        }
        return part(kind, ONE, inFull && !dry);
    }

    /** In the line. One of the two may be all the liquid that there is. */
    double density(boolean oil) {
        List<Quantity> names = oil ? OIL : WATER;
        boolean one = in.has(Quantity.LIQUID_DENSITY)
                && (in.inputs().choose(Quantity.OIL_AMOUNTS) == null
                        || in.inputs().choose(Quantity.WATER_AMOUNTS) == null);
        return property(one && !in.has(names.get(0)) ? ONE : names, 0, !oil);
    }

    /** The water's share by mass. */
    static double waterShare(Liquid liquid) {
        return liquid instanceof OilAndWater mixture
                ? mixture.waterLiquidRatio() * mixture.water().density() / mixture.density()
                : liquid.waterLiquidRatio();
    }

    /** The density, the viscosity or the surface tension, by its place among these names. */
    double property(List<Quantity> names, int which, boolean water) {
        Quantity name = names.get(which);
        if (in.has(name)) {
            double value = in.number(name);
            if (name == Quantity.OIL_DENSITY && fluids.isWellStream() && in.has(Quantity.TEMPERATURE)) {
                TypedPropertyCheck.compare(
                        in,
                        name,
                        () -> canCompute(false) ? in.costly(SurrogateOutput.OIL_DENSITY, () -> ofOil(0)) : value);
            }
            return value;
        }
        if (!canCompute(water)) {
            throw missing(name, which, water);
        }
        Steam steam = fluids.steam;
        if (water && steam != null) {
            double value =
                    which == 0 ? steam.liquidDensity() : which == 1 ? steam.liquidViscosity() : steam.surfaceTension();
            return in.computed(name, value, PropertySource.STEAM);
        }
        if (water) {
            return in.computed(name, ofWater(which), OF_WATER.get(which));
        }
        return in.computed(
                name,
                in.costly(OIL_FIGURES.get(which), () -> ofOil(which)),
                which == 0 && !fluids.isWellStream() ? PropertySource.SATURATED_OIL : OF_OIL.get(which));
    }

    private double ofOil(int which) {
        if (!fluids.isWellStream()) {
            Condensate oil = fluids.condensate();
            return which == 0 ? oil.density() : which == 1 ? oil.viscosity() : oil.surfaceTension();
        }
        Flash flash = fluids.flash();
        return which == 0
                ? flash.condensateDensity()
                : which == 1 ? flash.condensateViscosity() : flash.condensateSurfaceTension();
    }

    private InvalidInputException missing(Quantity name, int which, boolean water) {
        if (fluids.isWellStream() && !water) {
            return new InvalidInputException(
                    name.toString(),
                    name + " is missing: the well stream has no condensate here from which to compute it");
        }
        return which > 0
                ? MissingInputs.error(
                        name, "this method needs it. A correlation, such as {}, does not", Advice.method("iso-11583"))
                : MissingInputs.error(
                        name,
                        "give it as it is in the line, or have it computed from "
                                + (water
                                        ? "a temperature"
                                        : "a [composition] with oil_standard_density, or with composition_of = well-stream"));
    }

    boolean canCompute(boolean water) {
        return water
                ? in.has(Quantity.TEMPERATURE) || fluids.steam != null
                : fluids.isWellStream() ? fluids.condensateMass() > 0 : canSaturate(in.inputs());
    }

    private double ofWater(int which) {
        double temperature = in.number(Quantity.TEMPERATURE);
        Water water = fluids.water();
        double salt = in.stated(Quantity.SALINITY);
        double glycol = in.stated(Quantity.MEG_FRACTION);
        double lowest = 273.15 - 60 * salt - 75 * glycol * (glycol + 0.5);
        double highest = glycol > 0 ? 373.15 : salt > 0 ? 413.15 : 600;
        if (temperature < lowest || temperature > highest) {
            in.warn(Warning.outside(WATER_LAWS, "temperature", temperature, "K", lowest, highest));
        }
        if (salt > 0 && glycol > 0) {
            in.note(
                    "the water has both salt and MEG. Their effects are multiplied, which has not been checked against measurements: give the water's properties if you know them");
        }
        boolean hasGas = in.has(Quantity.GAS_DENSITY) || LineFluids.isDescribed(in.inputs());
        return in.costly(
                WATER_FIGURES.get(which),
                () -> which == 0
                        ? water.density(fluids.pressure(), temperature)
                        : which == 1
                                ? water.viscosity(fluids.pressure(), temperature)
                                : water.surfaceTension(fluids.pressure(), temperature, hasGas ? fluids.density() : 0));
    }

    private void refuseOneLiquid() {
        for (Quantity quantity : List.of(
                Quantity.LIQUID, Quantity.LIQUID_DENSITY, Quantity.LIQUID_VISCOSITY, Quantity.SURFACE_TENSION)) {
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
    }

    private Liquid mixture(double wlr, boolean inFull) {
        Checks.between("wlr", wlr, "", 0, 1);
        if (wlr == 0 || wlr == 1) {
            return wlr == 0
                    ? part(SingleLiquid.Kind.HYDROCARBON, OIL, inFull)
                    : part(SingleLiquid.Kind.WATER, WATER, inFull);
        }
        return new OilAndWater(
                part(SingleLiquid.Kind.HYDROCARBON, OIL, inFull), part(SingleLiquid.Kind.WATER, WATER, inFull), wlr);
    }

    private SingleLiquid part(SingleLiquid.Kind kind, List<Quantity> names, boolean inFull) {
        boolean water = kind != SingleLiquid.Kind.HYDROCARBON;
        SingleLiquid liquid = SingleLiquid.of(kind, property(names, 0, water));
        return inFull || (in.has(names.get(1)) && in.has(names.get(2)))
                ? liquid.withViscosity(property(names, 1, water)).withSurfaceTension(property(names, 2, water))
                : liquid;
    }
}
