package org.wetgas.fluid;

/** The liquid carried by the gas: one liquid, or oil and water. Immutable. */
public sealed interface Liquid permits SingleLiquid, OilAndWater {
    /** In kg/m³; for a mixture, weighted by volume. */
    double density();

    /** The water's share of the liquid volume, 0 to 1. */
    double waterLiquidRatio();
}
