package org.wetgas.fluid;

/** The liquid carried by the gas: one liquid, or oil and water. Immutable. */
public sealed interface Liquid permits SingleLiquid, OilAndWater {
    /** In kg/m³; for a mixture, weighted by volume. */
    double density();

    /** The water's share of the liquid volume, 0 to 1. */
    double waterLiquidRatio();

    /** Whether viscosity and surface tension were given, as a flow model and the flow regime need. */
    default boolean isDescribedInFull() {
        if (this instanceof OilAndWater mixture) {
            return (waterLiquidRatio() == 1 || mixture.oil().isDescribedInFull())
                    && (waterLiquidRatio() == 0 || mixture.water().isDescribedInFull());
        }
        return ((SingleLiquid) this).hasProperties();
    }
}
