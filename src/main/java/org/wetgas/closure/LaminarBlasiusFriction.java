package org.wetgas.closure;

/** See {@link FilmFriction#laminarBlasius()}. */
record LaminarBlasiusFriction() implements FilmFriction {
    @Override
    public double factor(double reynolds) {
        double turbulent = 0.079 / 16 * reynolds / Math.sqrt(Math.sqrt(reynolds));
        return 16 / reynolds * Math.cbrt(1 + turbulent * turbulent * turbulent);
    }
}
