package org.wetgas.closure;

/** See {@link Drag#cliftGauvin()}. */
record CliftGauvinDrag() implements Drag {
    @Override
    public double overStokes(double reynolds) {
        if (reynolds < 1e-20) {
            return 1;
        }
        double log = Math.log(reynolds);
        return 1 + 0.15 * Math.exp(0.687 * log) + 0.42 / 24 * reynolds / (1 + 42_500 * Math.exp(-1.16 * log));
    }
}
