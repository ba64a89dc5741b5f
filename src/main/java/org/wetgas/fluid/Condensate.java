package org.wetgas.fluid;

import static org.wetgas.internal.Numbers.brief;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wetgas.internal.Checks;

/**
 * A condensate in the line, known only by its density in the stock tank and by the gas that flows with it. Immutable.
 *
 * <p>It is the liquid that is in equilibrium with that gas, and that leaves an oil of that density when it is flashed by
 * itself to the base. docs/theory/fluids.md says how it is found, and how far to trust it.
 *
 * @since 0.3
 */
public final class Condensate {
    private final Phase liquid;
    private final Phase gas;
    private final double oilShare;
    private final double standardDensity;

    private Condensate(Phase liquid, Phase gas, double oilShare, double standardDensity) {
        this.liquid = liquid;
        this.gas = gas;
        this.oilShare = oilShare;
        this.standardDensity = standardDensity;
    }

    /**
     * Saturates a stock-tank oil with a gas at a pressure in Pa and a temperature in K. The oil's density, 650 to 1000
     * kg/m³, is that at the base.
     *
     * @throws org.wetgas.NoSolutionException if the two would mix into one phase
     */
    public static Condensate of(
            Composition gas,
            double pressure,
            double temperature,
            double standardDensity,
            double basePressure,
            double baseTemperature) {
        Saturation found = Saturation.of(
                gas,
                new Saturation.Wanted(
                        Checks.between("pressure", pressure, "Pa", 1, 3e8),
                        Checks.between("temperature", temperature, "K", 60, 1100),
                        Checks.between("base_pressure", basePressure, "Pa", 8e4, 1.2e5),
                        Checks.between("base_temperature", baseTemperature, "K", 260, 320),
                        Checks.between("oil_standard_density", standardDensity, "kg/m3", 650, 1000)));
        return new Condensate(found.liquid(), found.gas(), found.oilShare(), standardDensity);
    }

    /** In the line, in kg/m³. */
    public double density() {
        return liquid.density();
    }

    /** In Pa s, by friction theory. It is uncertain by a factor of two. */
    public double viscosity() {
        return liquid.liquidViscosity();
    }

    /** Against the gas, in N/m, by Weinaug and Katz. */
    public double surfaceTension() {
        return liquid.surfaceTension(gas);
    }

    /** The share of its mass that leaves as gas on the way to the tank. */
    public double dissolvedGas() {
        return 1 - oilShare;
    }

    /** Its volume in the tank over that in the line. */
    public double shrinkage() {
        return oilShare * density() / standardDensity;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Condensate that && figures().equals(that.figures());
    }

    @Override
    public int hashCode() {
        return figures().hashCode();
    }

    private List<Double> figures() {
        return List.of(density(), viscosity(), surfaceTension(), oilShare, standardDensity);
    }

    @Override
    public String toString() {
        return "condensate of " + brief(density(), "kg/m3") + ", shrinking to " + brief(shrinkage());
    }
}
