package org.wetgas.app.point;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Liquid;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Problem;
import org.wetgas.metering.LiquidAmount;

/**
 * How much liquid a case gives: as one amount, as oil and water apart, by a second reading, or by a well stream's
 * flash.
 */
final class LiquidLoad {
    private final InputReader in;
    private final Quantity given;

    private final LineFluids fluids;
    private final LiquidProperties liquids;
    private final double assumedGasRate;

    /** In kg/s, or in kg for each kg of gas. */
    private record Part(double mass, boolean perGas) {}

    /** Oil and water, both in kg/s or both for each kg of gas. */
    private record Parts(double oil, double water, boolean perGas) {}

    private @Nullable Parts parts;
    private boolean assumed;

    /** One of oil and water may be a rate and the other a ratio, which is then taken at {@code assumedGasRate}. */
    LiquidLoad(InputReader in, List<Quantity> amounts, LineFluids fluids, double assumedGasRate) {
        this.in = in;
        this.fluids = fluids;
        this.liquids = new LiquidProperties(in, fluids);
        this.assumedGasRate = assumedGasRate;
        this.given = source(amounts);
    }

    /** From the highest layer that gives one of these, or oil or water apart. */
    private Quantity source(List<Quantity> amounts) {
        Inputs inputs = in.inputs();
        Quantity whole = inputs.choose(amounts);
        Quantity oil = inputs.choose(Quantity.OIL_AMOUNTS);
        Quantity water = inputs.choose(Quantity.WATER_AMOUNTS);
        Quantity part = oil == null || (water != null && inputs.overrides(water, oil)) ? water : oil;
        if (part == null && whole == null && fluids.isAnalysed()) {
            if (!fluids.isWellStream()) {
                in.warn(
                        "",
                        Quantity.LIQUID_MASS_RATE,
                        "no liquid amount is given, so the gas is taken as dry. Give one, which may be 0, or set composition_of = well-stream");
            }
            return Quantity.COMPOSITION_OF;
        }
        if (part == null || (whole != null && inputs.overrides(whole, part))) {
            return in.oneOf("the liquid amount", amounts, Quantity.LOCKHART_MARTINELLI);
        }
        if (whole != null && !inputs.overrides(part, whole)) {
            throw InvalidInputException.aboutCase(
                    part.toString(), whole + " and " + part + " are alternatives: give only one");
        }
        return part;
    }

    LineFluids fluids() {
        return fluids;
    }

    /** The liquid, with viscosity and surface tension if {@code inFull}. */
    Liquid liquid(boolean inFull) {
        return liquids.of(this, inFull);
    }

    /** Whether it holds only if the gas rate turns out to be the one assumed. */
    boolean restsOnGasRate() {
        return assumed;
    }

    Quantity given() {
        return given;
    }

    /** Whether it says that there is no liquid. */
    boolean isDry() {
        if (given == Quantity.GVF || given == Quantity.QUALITY) {
            return in.number(given) == 1;
        }
        return given.role() != Role.SECOND_READING
                && (isApart() ? parts().oil + parts().water == 0 : in.number(given) == 0);
    }

    /** The water's share of the liquid's volume, if oil and water are given apart and that is what sets it. */
    OptionalDouble waterLiquidRatio() {
        boolean stream = fluids.isWellStream();
        boolean oil = stream || in.inputs().choose(Quantity.OIL_AMOUNTS) != null;
        boolean water = in.inputs().choose(Quantity.WATER_AMOUNTS) != null;
        boolean described =
                in.has(Quantity.WLR) || in.has(Quantity.LIQUID_DENSITY) || (stream && in.has(Quantity.LIQUID));
        if ((!oil && !water) || (described && (!isApart() || !oil || !water))) {
            return OptionalDouble.empty();
        }
        Parts both = parts();
        double waterVolume = both.water == 0 ? 0 : both.water / liquids.density(false);
        return OptionalDouble.of(in.computed(
                Quantity.WLR,
                waterVolume == 0
                        ? 0
                        : both.oil == 0 ? 1 : waterVolume / (waterVolume + both.oil / liquids.density(true))));
    }

    /** The liquid rate in kg/s beside a known gas rate. {@code unit} is the point at a gas rate of 1 kg/s. */
    double rate(OperatingPoint unit, double gasRate) {
        return isRate() ? rateOrRatio(unit) : gasRate * rateOrRatio(unit);
    }

    /** What a correction knows of the liquid. */
    LiquidAmount amount(OperatingPoint unit) {
        if (given == Quantity.PRESSURE_LOSS) {
            return isByModel()
                    ? LiquidAmount.pressureLossByModel(in.number(given))
                    : LiquidAmount.pressureLoss(in.number(given));
        }
        if (given == Quantity.VORTEX_VOLUME_RATE) {
            return LiquidAmount.vortexReading(
                    in.number(given), Meters.bluffBodyRatio(in, unit.meter().pipe()));
        }
        return isRate() ? LiquidAmount.massRate(rateOrRatio(unit)) : LiquidAmount.massRatio(rateOrRatio(unit));
    }

    /** Whether it is a pressure loss that the flow model is to read. */
    boolean isByModel() {
        return given == Quantity.PRESSURE_LOSS
                && in.word(Quantity.LOSS, "iso-11583").equals("model");
    }

    private boolean isApart() {
        return given == Quantity.COMPOSITION_OF
                || Quantity.OIL_AMOUNTS.contains(given)
                || Quantity.WATER_AMOUNTS.contains(given);
    }

    /** Whether it is in kg/s, and not for each kg of gas. */
    boolean isRate() {
        return isApart() ? !parts().perGas : given.isLiquidRate() && gasOfTest(given) == null;
    }

    /** The gas rate in the same row of a joined table as this rate of liquid, which is then a ratio to it; null if there is none. */
    private @Nullable Quantity gasOfTest(Quantity amount) {
        Inputs.Entry liquid = in.inputs().get(amount);
        if (liquid == null || liquid.layer() != Inputs.Layer.JOINED || !amount.isLiquidRate()) {
            return null;
        }
        for (Quantity reference : Quantity.REFERENCES) {
            Inputs.Entry gas = in.inputs().get(reference);
            if (gas != null && gas.origin().equals(liquid.origin())) {
                return reference;
            }
        }
        return null;
    }

    /** What a rate of liquid is divided by: the kg/s of its test's gas, or else 1. */
    private double divisor(Quantity amount) {
        Quantity gas = gasOfTest(amount);
        if (gas == null) {
            return 1;
        }
        if (in.number(gas) <= 0) {
            throw Problem.located(
                    Checks.invalid(gas.toString(), 0, "", "above 0, since the test's liquid is a ratio to it"),
                    requireNonNull(in.inputs().get(gas)).origin());
        }
        return fluids.massRate(gas);
    }

    /** A test's volumes are a separator's, as those behind a CGR are. */
    private boolean isAtBase(Quantity amount) {
        return amount.dimension() == Dimension.YIELD
                || in.isIn(amount, Unit.Basis.STOCK_TANK)
                || gasOfTest(amount) != null;
    }

    private double rateOrRatio(OperatingPoint unit) {
        if (isApart()) {
            double sum = parts().oil + parts().water;
            return given == Quantity.COMPOSITION_OF && fluids.isWellStream()
                    ? in.computed(Quantity.LIQUID_GAS_MASS_RATIO, sum, PropertySource.FLASH)
                    : sum;
        }
        double value = in.number(given) / divisor(given);
        return switch (given.toString()) {
            case "liquid_volume_rate" ->
                value
                        * (isAtBase(given)
                                ? densityAtBase(unit.liquid())
                                : unit.liquid().density());
            case "liquid_superficial_velocity" ->
                value * unit.liquid().density() * unit.meter().pipe().area();
            case "gvf" -> (1 - value) / (value * unit.densityRatio());
            case "quality" -> (1 - value) / value;
            case "lockhart_martinelli" -> value / Math.sqrt(unit.densityRatio());
            default -> value;
        };
    }

    private double densityAtBase(Liquid liquid) {
        double water = LiquidProperties.waterShare(liquid);
        return 1
                / ((water == 1 ? 0 : (1 - water) / atBase(given, true))
                        + (water == 0 ? 0 : water / atBase(given, false)));
    }

    private Parts parts() {
        if (parts == null) {
            Part oil = part(true);
            Part water = part(false);
            if (oil == null && water == null) {
                parts = new Parts(0, 0, true);
                return parts;
            }
            oil = oil == null ? other(requireNonNull(water), true) : oil;
            water = water == null ? other(oil, false) : water;
            boolean perGas = (oil.perGas || oil.mass == 0) && (water.perGas || water.mass == 0);
            assumed = !perGas && ((oil.perGas && oil.mass > 0) || (water.perGas && water.mass > 0));
            double gas = perGas ? 1 : assumedGasRate;
            parts = new Parts(oil.mass * (oil.perGas ? gas : 1), water.mass * (water.perGas ? gas : 1), perGas);
        }
        return parts;
    }

    /** As it is given, or else as the well stream has it; null if neither says. A wlr wins over the stream's water. */
    private @Nullable Part part(boolean oil) {
        Quantity amount = in.inputs().choose(oil ? Quantity.OIL_AMOUNTS : Quantity.WATER_AMOUNTS);
        if (amount != null) {
            boolean ratio = amount.dimension() == Dimension.YIELD;
            return new Part(
                    mass(amount, oil) / (ratio ? fluids.massPerStandardVolume() : divisor(amount)),
                    ratio || gasOfTest(amount) != null);
        }
        if (!fluids.isWellStream() || (!oil && in.has(Quantity.WLR) && fluids.condensateMass() > 0)) {
            return null;
        }
        if (!in.surrogate.knows(SurrogateOutput.GAS_MASS)) {
            // Refuses a stream that has no gas.
            fluids.phase();
        }
        if (!oil) {
            fluids.checkWater();
        } else if (isApart()) {
            fluids.checkAmount();
        }
        return new Part((oil ? fluids.condensateMass() : fluids.waterMass()) / fluids.gasMass(), true);
    }

    /** The part that is not given: by the wlr if there is one, and otherwise none. */
    private Part other(Part known, boolean oil) {
        String name = oil ? "oil" : "water";
        if (!in.has(Quantity.WLR)) {
            in.note("no " + name + " is given, so it is taken as zero");
            return new Part(0, known.perGas);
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
        return new Part(
                share == 0 || known.mass == 0
                        ? 0
                        : known.mass / liquids.density(!oil) * share / (1 - share) * liquids.density(oil),
                known.perGas);
    }

    private double mass(Quantity amount, boolean oil) {
        double value = in.number(amount);
        if (value == 0 || amount.dimension() == Dimension.MASS_RATE) {
            return value;
        }
        return value * (isAtBase(amount) ? atBase(amount, oil) : liquids.density(oil));
    }

    private double atBase(Quantity amount, boolean oil) {
        Quantity standard = oil ? Quantity.OIL_STANDARD_DENSITY : Quantity.WATER_STANDARD_DENSITY;
        if (oil && LiquidProperties.isSaturated(in.inputs())) {
            in.note(amount + " counts stock-tank oil"
                    + (amount.dimension() == Dimension.YIELD ? " for each standard volume of the line's gas" : "")
                    + ". The gas that is dissolved in it is part of the oil's mass rate, and not of the gas's rates");
            return in.number(standard) / (1 - fluids.dissolvedShare());
        }
        if (in.has(standard)) {
            if (oil && LiquidProperties.canSaturate(in.inputs())) {
                in.note("the oil's density in the line is given, so it is taken to hold no gas, and not to shrink");
            }
            return in.number(standard);
        }
        if (oil && liquids.canCompute(false)) {
            // The line's condensate loses gas on its way to the tank, and the line's gas may leave some there.
            double volume =
                    fluids.atBase().oilVolume() * (fluids.gasMass() + fluids.condensateMass() + fluids.waterMass());
            if (volume > 0) {
                in.note(
                        amount
                                + " is a volume at base conditions, and is converted to line conditions with the well stream's own shrinkage");
                return fluids.condensateMass() / volume;
            }
        }
        in.note(amount + " is a volume at base conditions, and without " + standard
                + " it is converted to mass with the density in the line");
        return liquids.density(oil);
    }
}
