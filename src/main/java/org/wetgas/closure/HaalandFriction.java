package org.wetgas.closure;

import org.wetgas.internal.Power;

/**
 * Haaland's f = 0.25/(1.8 log10(6.9/Re + (k/3.7D)^1.11))², for turbulent flow. It has a pole at Re = 6.9, so below
 * Re = 900, where it has fallen under the laminar 16/Re, the larger of the two is taken with Haaland's held.
 */
record HaalandFriction() implements GasFriction {
    private static final double SCALE = 0.25 * Math.pow(Math.log(10) / 1.8, 2);
    private static final double LOWEST_REYNOLDS = 900;
    private static final double LOG_SMOOTH = Math.log(6.9);
    private static final Power ROUGH = new Power(1.11);

    @Override
    public double factor(double reynolds, double relativeRoughness) {
        if (reynolds < LOWEST_REYNOLDS) {
            return Math.max(16 / reynolds, turbulent(LOWEST_REYNOLDS, relativeRoughness));
        }
        return turbulent(reynolds, relativeRoughness);
    }

    private static double turbulent(double reynolds, double relativeRoughness) {
        double rough = relativeRoughness > 0 ? ROUGH.of(relativeRoughness / 3.7) : 0;
        double log = rough > 0 ? Power.log(6.9 / reynolds + rough) : LOG_SMOOTH - Power.log(reynolds);
        return SCALE / (log * log);
    }
}
