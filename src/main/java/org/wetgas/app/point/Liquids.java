package org.wetgas.app.point;

import java.util.List;
import java.util.OptionalDouble;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.fluid.Liquid;
import org.wetgas.fluid.OilAndWater;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.internal.Checks;

/** The liquid that a case describes. A property that was given always wins over one that can be computed. */
final class Liquids {
    private static final List<Quantity> ONE_LIQUID =
            List.of(Quantity.LIQUID, Quantity.LIQUID_DENSITY, Quantity.LIQUID_VISCOSITY, Quantity.SURFACE_TENSION);
    private static final List<Quantity> OIL =
            List.of(Quantity.OIL_DENSITY, Quantity.OIL_VISCOSITY, Quantity.OIL_SURFACE_TENSION);
    private static final List<Quantity> WATER =
            List.of(Quantity.WATER_DENSITY, Quantity.WATER_VISCOSITY, Quantity.WATER_SURFACE_TENSION);

    private Liquids() {}

    /** The liquid, with viscosity and surface tension if {@code inFull}. Dry gas need not describe one. */
    static Liquid of(Resolver in, Load load, boolean inFull) {
        boolean dry = load.isDry();
        OptionalDouble split = load.waterLiquidRatio();
        if (split.isPresent() && (!dry || in.has(Quantity.OIL_DENSITY))) {
            return mixture(in, split.getAsDouble(), inFull && !dry);
        }
        Quantity given = in.inputs().choose(Quantity.MIXTURE_OR_ONE);
        if (given == Quantity.WLR) {
            refuseOneLiquid(in);
            return mixture(in, in.number(Quantity.WLR), inFull && !dry);
        }
        if (given == null && !dry) {
            throw Resolver.missing(
                    in.has(Quantity.OIL_DENSITY) || in.has(Quantity.WATER_DENSITY) ? "wlr" : "liquid_density",
                    ": give liquid_density, or wlr with oil_density and water_density");
        }
        SingleLiquid.Kind kind = switch (in.word(
                Quantity.LIQUID, Quantity.WATER_AMOUNTS.contains(load.given()) ? "water" : "hydrocarbon")) {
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

    static double oilDensity(Resolver in) {
        return in.number(
                in.has(Quantity.OIL_DENSITY) || !isOneLiquid(in) ? Quantity.OIL_DENSITY : Quantity.LIQUID_DENSITY);
    }

    static double waterDensity(Resolver in) {
        return in.number(
                in.has(Quantity.WATER_DENSITY) || !isOneLiquid(in) ? Quantity.WATER_DENSITY : Quantity.LIQUID_DENSITY);
    }

    /** The water's share by mass. */
    static double waterShare(Liquid liquid) {
        return liquid instanceof OilAndWater mixture
                ? mixture.waterLiquidRatio() * mixture.water().density() / mixture.density()
                : liquid.waterLiquidRatio();
    }

    private static boolean isOneLiquid(Resolver in) {
        return in.has(Quantity.LIQUID_DENSITY)
                && (in.inputs().choose(Quantity.OIL_AMOUNTS) == null
                        || in.inputs().choose(Quantity.WATER_AMOUNTS) == null);
    }

    private static void refuseOneLiquid(Resolver in) {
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
    }

    private static Liquid mixture(Resolver in, double wlr, boolean inFull) {
        Checks.between("wlr", wlr, "", 0, 1);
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
