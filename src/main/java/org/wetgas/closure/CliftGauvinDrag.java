package org.wetgas.closure;

import org.wetgas.internal.Power;

/** See {@link Drag#cliftGauvin()}. */
record CliftGauvinDrag() implements Drag {
    private static final Power TRANSITION = new Power(0.687);
    private static final Power NEWTON = new Power(1.16);

    @Override
    public double overStokes(double reynolds) {
        double newton = NEWTON.of(reynolds);
        return 1 + 0.15 * TRANSITION.of(reynolds) + 0.42 / 24 * reynolds * newton / (newton + 42_500);
    }
}
