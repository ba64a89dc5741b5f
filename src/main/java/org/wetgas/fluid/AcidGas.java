package org.wetgas.fluid;

import java.util.List;
import java.util.Map;

/**
 * How much more water a gas holds for its CO₂ and H₂S than a sweet one. That is the ratio of water's fugacity
 * coefficients at infinite dilution in methane and in the gas, by Peng and Robinson's equation as Søreide and Whitson
 * fitted it to water: √α = 1 + 0.4530 (1 − Tr) + 0.0034 (Tr⁻³ − 1), with their k_ij for the gas phase.
 */
final class AcidGas {
    /** Up to this share of the moles a gas counts as sweet. The ratio comes in evenly up to twice that. */
    private static final double SWEET = 0.05;

    private static final double CRITICAL_TEMPERATURE = 647.3;
    private static final double CRITICAL_PRESSURE = 221.2e5;
    private static final double OTHER_INTERACTION = 0.5;
    private static final Map<String, Double> INTERACTIONS = Map.of(
            "methane",
            0.485,
            "nitrogen",
            0.478,
            "carbon-dioxide",
            0.19,
            "ethane",
            0.492,
            "propane",
            0.5525,
            "n-butane",
            0.5091,
            "hydrogen",
            0.468,
            "hydrogen-sulfide",
            0.161);
    private static final int CARBON_DIOXIDE = Composition.NAMES.indexOf("carbon-dioxide");
    private static final int HYDROGEN_SULFIDE = Composition.NAMES.indexOf("hydrogen-sulfide");

    private AcidGas() {}

    /** For a gas of these mole fractions. */
    static double waterFactor(PengRobinson fluid, double[] gas) {
        double acid = 0;
        for (int i = 0; i < gas.length; i++) {
            int index = fluid.species.get(i).index;
            acid += index == CARBON_DIOXIDE || index == HYDROGEN_SULFIDE ? gas[i] : 0;
        }
        if (acid <= SWEET) {
            return 1;
        }
        PengRobinson methane =
                new PengRobinson(List.of(Species.PURE.get(0)), new double[1][1], fluid.pressure, fluid.temperature);
        return Math.exp(Math.min(1, acid / SWEET - 1) * (ofWater(methane, new double[] {1}) - ofWater(fluid, gas)));
    }

    private static double ofWater(PengRobinson fluid, double[] gas) {
        double reduced = fluid.temperature / CRITICAL_TEMPERATURE;
        double rootAlpha = 1 + 0.4530 * (1 - reduced) + 0.0034 * (1 / (reduced * reduced * reduced) - 1);
        double pressure = fluid.pressure / CRITICAL_PRESSURE;
        return fluid.traceFugacity(
                gas,
                rootAlpha * Math.sqrt(Species.OMEGA_A * pressure) / reduced,
                Species.OMEGA_B * pressure / reduced,
                other -> INTERACTIONS.getOrDefault(Composition.NAMES.get(other.index), OTHER_INTERACTION));
    }
}
