package org.wetgas.app.point;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Liquid;
import org.wetgas.internal.Checks;
import org.wetgas.metering.LiquidAmount;

/** How much liquid a case gives: as one amount, as oil and water apart, or by a second reading. */
final class Load {
    private final Resolver in;
    private final Quantity given;

    /** Oil and water in kg/s, or in kg per Sm³ of gas. */
    private record Parts(double oil, double water, boolean perGas) {}

    private @Nullable Parts parts;

    private Load(Resolver in, Quantity given) {
        this.in = in;
        this.given = given;
    }

    /** From the highest layer that gives one of these, or oil or water apart. */
    static Load of(Resolver in, List<Quantity> amounts) {
        Inputs inputs = in.inputs();
        Quantity whole = inputs.choose(amounts);
        Quantity oil = inputs.choose(Quantity.OIL_AMOUNTS);
        Quantity water = inputs.choose(Quantity.WATER_AMOUNTS);
        Quantity part = oil == null || (water != null && inputs.overrides(water, oil)) ? water : oil;
        if (part == null || (whole != null && inputs.overrides(whole, part))) {
            return new Load(in, in.oneOf("the liquid amount", amounts));
        }
        if (whole != null && !inputs.overrides(part, whole)) {
            throw InvalidInputException.aboutCase(
                    part.toString(), whole + " and " + part + " are alternatives: give only one");
        }
        return new Load(in, part);
    }

    Quantity given() {
        return given;
    }

    /** Whether it says that there is no liquid. */
    boolean isDry() {
        return switch (given) {
            case GVF, QUALITY -> in.number(given) == 1;
            case PRESSURE_LOSS, VORTEX_VOLUME_RATE -> false;
            default -> isApart() ? parts().oil + parts().water == 0 : in.number(given) == 0;
        };
    }

    /** The water's share of the liquid's volume, if oil and water are given apart and that is what sets it. */
    OptionalDouble waterLiquidRatio() {
        Quantity oil = in.inputs().choose(Quantity.OIL_AMOUNTS);
        Quantity water = in.inputs().choose(Quantity.WATER_AMOUNTS);
        boolean described = in.has(Quantity.WLR) || in.has(Quantity.LIQUID_DENSITY);
        if ((oil == null && water == null) || (described && (!isApart() || oil == null || water == null))) {
            return OptionalDouble.empty();
        }
        Parts both = parts();
        double waterVolume = both.water == 0 ? 0 : both.water / Liquids.waterDensity(in);
        return OptionalDouble.of(in.computed(
                Quantity.WLR,
                waterVolume == 0
                        ? 0
                        : both.oil == 0 ? 1 : waterVolume / (waterVolume + both.oil / Liquids.oilDensity(in))));
    }

    /** The liquid rate in kg/s beside a known gas rate. {@code unit} is the point at a gas rate of 1 kg/s. */
    double rate(OperatingPoint unit, double gasRate) {
        return isRate() ? rateOrRatio(unit) : gasRate * rateOrRatio(unit);
    }

    /** What a correction knows of the liquid. */
    LiquidAmount amount(OperatingPoint unit) {
        return switch (given) {
            case PRESSURE_LOSS ->
                isByModel()
                        ? LiquidAmount.pressureLossByModel(in.number(given))
                        : LiquidAmount.pressureLoss(in.number(given));
            case VORTEX_VOLUME_RATE ->
                LiquidAmount.vortexReading(
                        in.number(given), Meters.bluffBodyRatio(in, unit.meter().pipe()));
            default -> isRate() ? LiquidAmount.massRate(rateOrRatio(unit)) : LiquidAmount.massRatio(rateOrRatio(unit));
        };
    }

    /** Whether it is a pressure loss that the flow model is to read. */
    boolean isByModel() {
        return given == Quantity.PRESSURE_LOSS
                && in.word(Quantity.LOSS, "iso-11583").equals("model");
    }

    private boolean isApart() {
        return Quantity.OIL_AMOUNTS.contains(given) || Quantity.WATER_AMOUNTS.contains(given);
    }

    private boolean isRate() {
        return isApart()
                ? !parts().perGas
                : given == Quantity.LIQUID_MASS_RATE
                        || given == Quantity.LIQUID_VOLUME_RATE
                        || given == Quantity.LIQUID_SUPERFICIAL_VELOCITY;
    }

    private double rateOrRatio(OperatingPoint unit) {
        if (isApart()) {
            return (parts().oil + parts().water) / (parts().perGas ? Fluids.standardDensity(in) : 1);
        }
        double value = in.number(given);
        return switch (given) {
            case LIQUID_VOLUME_RATE ->
                value
                        * (in.isIn(given, Unit.Basis.STOCK_TANK)
                                ? densityAtBase(unit.liquid())
                                : unit.liquid().density());
            case LIQUID_SUPERFICIAL_VELOCITY ->
                value * unit.liquid().density() * unit.meter().pipe().area();
            case GVF -> (1 - value) / (value * unit.densityRatio());
            case QUALITY -> (1 - value) / value;
            case LOCKHART_MARTINELLI -> value / Math.sqrt(unit.densityRatio());
            default -> value;
        };
    }

    private double densityAtBase(Liquid liquid) {
        double water = Liquids.waterShare(liquid);
        return 1
                / ((water == 1 ? 0 : (1 - water) / atBase(given, true))
                        + (water == 0 ? 0 : water / atBase(given, false)));
    }

    private Parts parts() {
        if (parts == null) {
            Quantity oil = in.inputs().choose(Quantity.OIL_AMOUNTS);
            Quantity water = in.inputs().choose(Quantity.WATER_AMOUNTS);
            if (oil != null && water != null && (oil == Quantity.CGR) != (water == Quantity.WGR)) {
                throw InvalidInputException.aboutCase(
                        water.toString(),
                        oil + " and " + water + " do not go together: give both as rates, or cgr and wgr");
            }
            double oilMass = oil == null ? 0 : mass(oil, true);
            double waterMass = water == null ? 0 : mass(water, false);
            parts = new Parts(
                    oil == null ? other(waterMass, true) : oilMass,
                    water == null ? other(oilMass, false) : waterMass,
                    oil == Quantity.CGR || water == Quantity.WGR);
        }
        return parts;
    }

    /** The part that is not given: by the wlr if there is one, and otherwise none. */
    private double other(double mass, boolean oil) {
        String name = oil ? "oil" : "water";
        if (!in.has(Quantity.WLR)) {
            in.note("no " + name + " is given, so there is taken to be none");
            return 0;
        }
        double share = oil ? 1 - in.number(Quantity.WLR) : in.number(Quantity.WLR);
        if (share == 1) {
            throw Checks.invalid(
                    "wlr",
                    in.number(Quantity.WLR),
                    "",
                    "between 0 and 1 for the " + name + " to follow from it. Give both oil and water");
        }
        in.note("no " + name + " is given, so it follows from the wlr");
        return share == 0 ? 0 : mass / inLine(!oil) * share / (1 - share) * inLine(oil);
    }

    private double mass(Quantity amount, boolean oil) {
        double value = in.number(amount);
        if (value == 0 || amount.dimension() == Dimension.MASS_RATE) {
            return value;
        }
        return value
                * (amount.dimension() == Dimension.YIELD || in.isIn(amount, Unit.Basis.STOCK_TANK)
                        ? atBase(amount, oil)
                        : inLine(oil));
    }

    private double atBase(Quantity amount, boolean oil) {
        Quantity standard = oil ? Quantity.OIL_STANDARD_DENSITY : Quantity.WATER_STANDARD_DENSITY;
        if (in.has(standard)) {
            return in.number(standard);
        }
        in.note(amount + " is a volume at base conditions, and without " + standard
                + " its mass uses the line density");
        return inLine(oil);
    }

    private double inLine(boolean oil) {
        return oil ? Liquids.oilDensity(in) : Liquids.waterDensity(in);
    }
}
