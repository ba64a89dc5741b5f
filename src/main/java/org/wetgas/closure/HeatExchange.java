package org.wetgas.closure;

import org.wetgas.fluid.Gas;
import org.wetgas.fluid.Liquid;

/**
 * How the gas expands in the meter, given the heat that the liquid lends it as it cools.
 *
 * @since 0.2
 */
@FunctionalInterface
public interface HeatExchange {
    /**
     * The exponent n of p/ρⁿ = constant, 1 or more.
     *
     * @param dropletLoad the mass rate of the inlet droplets over the gas's, above 0
     */
    double exponent(Gas gas, Liquid liquid, double dropletLoad);

    /** The gas is isentropic. */
    static HeatExchange none() {
        return HeatLaw.NONE;
    }

    /**
     * The inlet droplets stay at the gas's temperature, and the film takes no part: n = (c_p + L c_l)/(c_v + L c_l) for
     * a droplet load L, as for any gas that carries fine particles.
     *
     * <p>c_l is 2000 J/(kg K) for oil and 4200 for water, weighted by the WLR, and c_v = p/(ρT(κ − 1)) at a nominal 300
     * K. Range: it matters only where Δp is several per cent of p. Source: this project, docs/theory/model.md.
     */
    static HeatExchange droplets() {
        return HeatLaw.DROPLETS;
    }
}
