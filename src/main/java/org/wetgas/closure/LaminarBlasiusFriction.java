package org.wetgas.closure;

import org.wetgas.internal.Power;

/** See {@link FilmFriction#laminarBlasius()}. */
record LaminarBlasiusFriction() implements FilmFriction {
    private static final double CUBED_RATIO = Math.pow(0.079 / 16, 3);
    private static final Power TURBULENT = new Power(2.25);

    @Override
    public double factor(double reynolds) {
        return 16 / reynolds * Power.CUBE_ROOT.of(1 + CUBED_RATIO * TURBULENT.of(reynolds));
    }
}
