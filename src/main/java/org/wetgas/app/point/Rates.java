package org.wetgas.app.point;

import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.metering.LiquidAmount;

/** The gas rate and the liquid amount of a case, from whichever alternative it gives. */
final class Rates {
    private Rates() {}

    /** In kg/s. {@code unit} is the point at a gas rate of 1 kg/s. */
    static double gas(Resolver in, Quantity given, OperatingPoint unit) {
        double value = in.number(given);
        return switch (given) {
            case GAS_VOLUME_RATE -> value * unit.gas().density();
            case GAS_STANDARD_RATE -> value * Fluids.standardDensity(in);
            case GAS_SUPERFICIAL_VELOCITY -> value / unit.gasSuperficialVelocity();
            case GAS_FROUDE -> value / unit.gasFroude();
            default -> value;
        };
    }

    /** Whether this liquid amount says that there is no liquid. */
    static boolean isDry(Resolver in, Quantity given) {
        return switch (given) {
            case GVF, QUALITY -> in.number(given) == 1;
            case PRESSURE_LOSS, VORTEX_VOLUME_RATE -> false;
            default -> in.number(given) == 0;
        };
    }

    /** The liquid rate in kg/s beside a known gas rate. */
    static double liquid(Resolver in, Quantity given, OperatingPoint unit, double gasRate) {
        return isRate(given) ? rateOrRatio(in, given, unit) : gasRate * rateOrRatio(in, given, unit);
    }

    /** What a correction knows of the liquid. */
    static LiquidAmount liquidAmount(Resolver in, Quantity given, OperatingPoint unit) {
        return switch (given) {
            case PRESSURE_LOSS -> LiquidAmount.pressureLoss(in.number(given));
            case VORTEX_VOLUME_RATE ->
                LiquidAmount.vortexReading(
                        in.number(given), Meters.bluffBodyRatio(in, unit.meter().pipe()));
            default ->
                isRate(given)
                        ? LiquidAmount.massRate(rateOrRatio(in, given, unit))
                        : LiquidAmount.massRatio(rateOrRatio(in, given, unit));
        };
    }

    private static boolean isRate(Quantity given) {
        return given == Quantity.LIQUID_MASS_RATE
                || given == Quantity.LIQUID_VOLUME_RATE
                || given == Quantity.LIQUID_SUPERFICIAL_VELOCITY;
    }

    private static double rateOrRatio(Resolver in, Quantity given, OperatingPoint unit) {
        double value = in.number(given);
        return switch (given) {
            case LIQUID_VOLUME_RATE -> value * unit.liquid().density();
            case LIQUID_SUPERFICIAL_VELOCITY ->
                value * unit.liquid().density() * unit.meter().pipe().area();
            case GVF -> (1 - value) / (value * unit.densityRatio());
            case QUALITY -> (1 - value) / value;
            case LOCKHART_MARTINELLI -> value / Math.sqrt(unit.densityRatio());
            default -> value;
        };
    }
}
