package org.wetgas.model.solve;

/** The isentropic gas's answer to a momentum balance: the pressure drop, and how far the gas has expanded. */
final class Expansion {
    /** Up to this Δp/p a rational form of (1 − x)^(−1/κ) is good to 2e-10. */
    private static final double RATIONAL_LIMIT = 0.15;

    private double exponent;
    private double curvature;
    private double even;
    private double odd;

    /** Δp/p1. */
    double drop;

    /** ρ1/ρ. */
    double volumeRatio;

    /** ρ/ρ1. */
    double densityRatio;

    void setExponent(double isentropicExponent) {
        exponent = 1 / isentropicExponent;
        curvature = 0.5 * (exponent + 1);
        even = 6 * exponent * exponent - 9;
        odd = exponent * exponent - 4;
    }

    /**
     * Solves x = x0 + c ((1 − x)^(−1/κ) − 1) for the subsonic root, where x0 is the drop if the gas did not expand and
     * c its momentum flux over p1. Returns false if there is none: the flow is choked.
     */
    boolean solve(double unexpanded, double flux) {
        // The first terms of the root's series in the square of the Mach number. Newton's steps rise to the root from
        // there, since the equation is convex, and one is usually enough.
        double mach = flux * exponent;
        double gain = (1 + mach) * (1 + mach * mach);
        double linear = unexpanded * gain;
        double x = linear + (linear * linear) * (gain * (mach * curvature));
        double w = 2 - x;
        double base = 15 * w * w;
        double evenPart = w * (base + even * x * x);
        double oddPart = exponent * x * (base + odd * x * x);
        return (Math.abs(x) <= RATIONAL_LIMIT && step(unexpanded, flux, x, evenPart + oddPart, evenPart - oddPart))
                || iterate(unexpanded, flux, x);
    }

    /**
     * Near choking Newton's steps only halve what is left. So each of these goes to the root of the equation's quadratic part,
     * which lies below its own. If that has none, neither has the equation.
     */
    private boolean iterate(double unexpanded, double flux, double start) {
        double x = start;
        for (int i = 0; i < 30 && x < 1; i++) {
            double volume = Math.pow(1 - x, -exponent);
            if (step(unexpanded, flux, x, volume, 1)) {
                return true;
            }
            double swelling = flux * exponent * volume / (1 - x);
            double excess = unexpanded + flux * (volume - 1) - x;
            double square = (1 - swelling) * (1 - swelling) - 4 * excess * curvature * swelling / (1 - x);
            if (!(swelling < 1 && square >= 0)) {
                return false;
            }
            x += 2 * excess / (1 - swelling + Math.sqrt(square));
        }
        return false;
    }

    /**
     * Takes Newton's step from x, where the volume ratio is over/under, and says whether that was the last one needed.
     * As a fraction, the ratio lets the three divisions run side by side.
     */
    private boolean step(double unexpanded, double flux, double x, double over, double under) {
        double slope = (1 - x) * under - flux * exponent * over;
        double reducedStep = ((unexpanded - x) * under + flux * (over - under)) / slope;
        double swelling = exponent * reducedStep;
        drop = slope > 0 ? x + reducedStep * (1 - x) : 1;
        volumeRatio = over / under * (1 + swelling);
        densityRatio = under / over * (1 - swelling + swelling * swelling);
        return Math.abs(reducedStep) * under < 3e-5 * slope;
    }
}
