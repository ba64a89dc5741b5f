package org.wetgas.fluid;

import org.wetgas.internal.Checks;

/**
 * Oil and water flowing together.
 *
 * @param waterLiquidRatio the water's share of the liquid volume, 0 to 1
 */
public record OilAndWater(SingleLiquid oil, SingleLiquid water, double waterLiquidRatio) implements Liquid {
    public OilAndWater {
        Checks.between("wlr", waterLiquidRatio, "", 0, 1);
    }

    @Override
    public double density() {
        return (1 - waterLiquidRatio) * oil.density() + waterLiquidRatio * water.density();
    }
}
