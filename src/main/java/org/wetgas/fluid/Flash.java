package org.wetgas.fluid;

import static org.wetgas.internal.Numbers.brief;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wetgas.NoSolutionException;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Problem;

/**
 * A well stream split into gas, condensate and water at one pressure and temperature. Amounts are per mole of the stream. Immutable.
 *
 * @since 0.2
 */
public final class Flash {
    private final WellStream stream;
    private final double pressure;
    private final double temperature;
    private final PhaseSplit split;

    // In moles.
    private final double dryGas;
    private final double condensate;
    private final double steam;
    private final double water;

    private final Phase vapour;
    private final Phase liquid;

    /** {@code saturation} is the mole fraction of water that the gas can hold. */
    Flash(WellStream stream, PengRobinson fluid, PhaseSplit split, double dryShare, double saturation) {
        this.stream = stream;
        this.split = split;
        pressure = fluid.pressure;
        temperature = fluid.temperature;
        vapour = new Phase(fluid, split.gas);
        liquid = split.isSplit() ? new Phase(fluid, split.liquid) : vapour;
        dryGas = !split.isSplit() && stream.isLiquid(fluid, liquid) ? 0 : dryShare * split.vapour;
        condensate = dryShare - dryGas;
        steam = saturation >= 1 ? 1 - dryShare : Math.min(1 - dryShare, dryGas * saturation / (1 - saturation));
        water = 1 - dryShare - steam;
    }

    /** The gas's share of the moles, its water vapour included. */
    public double vapourMoleFraction() {
        return dryGas == 0 ? 0 : dryGas + steam;
    }

    /** The gas phase. An error if there is none. */
    public Composition gas() {
        if (dryGas == 0) {
            throw lacking("the composition is all liquid at {} and {}, so there is no gas");
        }
        double[] fractions = new double[Composition.NAMES.size()];
        double plusMass = 0;
        for (int i = 0; i < split.gas.length; i++) {
            Species one = stream.species.get(i);
            fractions[one.index] += dryGas * split.gas[i];
            plusMass += one.index == Composition.PLUS ? dryGas * split.gas[i] * one.molarMass : 0;
        }
        fractions[Composition.WATER] = steam;
        double plusMolarMass = plusMass > 0
                ? plusMass / fractions[Composition.PLUS]
                : stream.composition().plusMolarMass();
        return stream.composition().phase(Composition.normalised(fractions), plusMolarMass);
    }

    /** In kg per mole of the stream. */
    public double gasMass() {
        return dryGas * vapour.molarMass() + steam * Species.PURE.get(Composition.WATER).molarMass;
    }

    /** In kg per mole of the stream; 0 outside the two-phase region. */
    public double condensateMass() {
        return condensate * liquid.molarMass();
    }

    /** What the gas cannot hold of the stream's water, in kg per mole of the stream. */
    public double waterMass() {
        return water * Species.PURE.get(Composition.WATER).molarMass;
    }

    /** In kg/m³, with Péneloux's shift. An error if there is no condensate, as for the next two. */
    public double condensateDensity() {
        requireCondensate();
        return liquid.density();
    }

    /** In Pa s, by friction theory. For a condensate that holds gas it is uncertain by a factor of two. */
    public double condensateViscosity() {
        requireCondensate();
        return liquid.liquidViscosity();
    }

    /** Against the gas, in N/m: Weinaug and Katz's σ = [Σ P_i (x_i ρ_l − y_i ρ_g)]⁴. */
    public double condensateSurfaceTension() {
        requireCondensate();
        return liquid.surfaceTension(split.isSplit() ? vapour : null);
    }

    /** The stream that has this gas and water, and so many times this condensate. */
    public WellStream withCondensateTimes(double factor) {
        double[] moles = new double[split.gas.length];
        Arrays.setAll(
                moles,
                i -> dryGas * split.gas[i] + Checks.notNegative("factor", factor, "") * condensate * split.liquid[i]);
        return stream.recombined(moles, (steam + water) / (dryGas + factor * condensate + steam + water));
    }

    PhaseSplit split() {
        return split;
    }

    private NoSolutionException lacking(String atState) {
        return Problem.about(
                        "", atState, Amount.of("pressure", pressure, "Pa"), Amount.of("temperature", temperature, "K"))
                .noSolution(NoSolutionException.Reason.UNPHYSICAL);
    }

    private void requireCondensate() {
        if (condensate == 0) {
            throw lacking("the well stream has no condensate at {} and {}");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Flash that
                && stream.equals(that.stream)
                && pressure == that.pressure
                && temperature == that.temperature
                && water == that.water;
    }

    @Override
    public int hashCode() {
        return Objects.hash(stream, pressure, temperature);
    }

    @Override
    public String toString() {
        return "moles of gas " + brief(vapourMoleFraction()) + ", condensate " + brief(condensate) + ", water "
                + brief(water);
    }
}
