package org.wetgas.app.point;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.fluid.Composition;
import org.wetgas.fluid.Flash;

/** What the gas and the oil that pass the meter, in kg/s in the line, come to at base conditions. */
final class RatesAtBase {
    private final InputReader in;
    private final LineFluids fluids;
    private final double gasRate;
    private final double oilRate;

    // Of a well stream: all of it at the base, and its kg/s.
    private CompositionCache.@Nullable AtBase stream;
    private double streamRate;

    RatesAtBase(InputReader in, LineFluids fluids, double gasRate, double oilRate) {
        this.in = in;
        this.fluids = fluids;
        this.gasRate = gasRate;
        this.oilRate = oilRate;
    }

    /** In Sm³/s. */
    double gasVolume() {
        if (!fluids.isAnalysed() || in.has(Quantity.GAS_STANDARD_DENSITY)) {
            return gasRate / fluids.standardDensity();
        }
        return withGas(
                SurrogateOutput.GAS_VOLUME,
                () -> fluids.isWellStream() ? stream().gasVolume() * streamRate : gasRate / fluids.standardDensity());
    }

    /** A rate that a surrogate may supply for each kg of the line's gas. */
    double withGas(SurrogateOutput output, DoubleSupplier work) {
        return in.surrogate.knows(output)
                ? in.surrogate.get(output) * gasRate
                : in.surrogate.isNoting()
                        ? in.costly(output, () -> work.getAsDouble() / gasRate) * gasRate
                        : work.getAsDouble();
    }

    /** In kg/s, of {@link #gas}. */
    double gasMass() {
        return fluids.isWellStream() ? stream().gasMass() * streamRate : gasRate;
    }

    Composition gas() {
        return fluids.isWellStream() ? stream().gas() : fluids.gasAtBase();
    }

    /** In kg/s: what leaves a saturated oil on its way to the tank. It is no part of the gas's rates. */
    double dissolvedGas() {
        return oilRate > 0 && LiquidProperties.isSaturated(in.inputs()) ? oilRate * fluids.dissolvedShare() : 0;
    }

    /** In m³/s; null if its density there is unknown. */
    @Nullable
    Double oilVolume() {
        boolean typed = in.has(Quantity.OIL_STANDARD_DENSITY);
        if (!fluids.isWellStream()) {
            return typed ? (oilRate - dissolvedGas()) / in.number(Quantity.OIL_STANDARD_DENSITY) : null;
        }
        return withGas(SurrogateOutput.OIL_VOLUME, () -> oilOfStream(typed));
    }

    private double oilOfStream(boolean typed) {
        CompositionCache.AtBase base = stream();
        // Oil that the stream cannot explain is taken to be dead.
        double foreign = fluids.flash().condensateMass() == 0 ? oilRate : 0;
        Quantity lineDensity = in.has(Quantity.OIL_DENSITY) ? Quantity.OIL_DENSITY : Quantity.LIQUID_DENSITY;
        return typed
                ? (streamRate * base.oilMass() + foreign) / in.number(Quantity.OIL_STANDARD_DENSITY)
                : streamRate * base.oilVolume() + (foreign == 0 ? 0 : foreign / in.number(lineDensity));
    }

    /** Recombined, if the oil is not as much as the flash has. */
    private CompositionCache.AtBase stream() {
        if (stream == null) {
            Flash line = fluids.flash();
            double moles = gasRate / line.gasMass();
            double factor = line.condensateMass() == 0 ? 1 : oilRate / (moles * line.condensateMass());
            stream = Math.abs(factor - 1) < 1e-9
                    ? fluids.atBase()
                    : CompositionCache.AtBase.of(
                            line.withCondensateTimes(factor),
                            fluids.equation(),
                            fluids.basePressure(),
                            fluids.baseTemperature());
            streamRate = moles * (line.gasMass() + factor * line.condensateMass() + line.waterMass());
        }
        return stream;
    }
}
