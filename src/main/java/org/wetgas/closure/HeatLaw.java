package org.wetgas.closure;

import org.wetgas.fluid.Gas;
import org.wetgas.fluid.Liquid;

/** The named laws of {@link HeatExchange}. */
enum HeatLaw implements HeatExchange {
    NONE,
    DROPLETS;

    private static final double OIL = 2000;
    private static final double WATER = 4200;
    private static final double TEMPERATURE = 300;

    @Override
    public double exponent(Gas gas, Liquid liquid, double dropletLoad) {
        if (this == NONE) {
            return gas.isentropicExponent();
        }
        double excess = gas.isentropicExponent() - 1;
        double liquidOverGas = (OIL + (WATER - OIL) * liquid.waterLiquidRatio())
                * excess
                * gas.density()
                * TEMPERATURE
                / gas.pressure();
        return 1 + excess / (1 + dropletLoad * liquidOverGas);
    }
}
