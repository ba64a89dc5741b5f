package org.wetgas.model;

/** The isentropic gas's answer to a momentum balance: the pressure drop, and how far the gas has expanded. */
final class Expansion {
    /** Up to this Δp/p a rational form of (1 − x)^(−1/κ) is good to 2e-10. */
    private static final double RATIONAL_LIMIT = 0.15;

    private final double exponent;
    private final double even;
    private final double odd;

    /** Δp/p1. */
    double drop;

    /** ρ1/ρ. */
    double volumeRatio;

    Expansion(double isentropicExponent) {
        exponent = 1 / isentropicExponent;
        even = 6 * exponent * exponent - 9;
        odd = exponent * exponent - 4;
    }

    /**
     * Solves x = x0 + c ((1 − x)^(−1/κ) − 1) for the subsonic root, where x0 is the drop if the gas did not expand and
     * c its momentum flux over p1. Returns false if there is none: the flow is choked.
     */
    boolean solve(double unexpanded, double flux) {
        double x = unexpanded / (1 - flux * exponent);
        // Newton's steps rise to the root from below, since the equation is convex.
        for (int i = 0; i < 60 && x < 1; i++) {
            double growth = growth(x);
            double rate = exponent * (1 + growth);
            double slope = 1 - x - flux * rate;
            if (!(slope > 0)) {
                return false;
            }
            double reducedStep = (unexpanded + flux * growth - x) / slope;
            x += reducedStep * (1 - x);
            if (Math.abs(reducedStep) < 3e-5 * slope) {
                drop = x;
                volumeRatio = 1 + growth + rate * reducedStep;
                return true;
            }
        }
        return false;
    }

    private double growth(double x) {
        if (Math.abs(x) > RATIONAL_LIMIT) {
            return Math.pow(1 - x, -exponent) - 1;
        }
        double w = 2 - x;
        double base = 15 * w * w;
        double q = exponent * x * (base + odd * x * x);
        return 2 * q / (w * (base + even * x * x) - q);
    }
}
