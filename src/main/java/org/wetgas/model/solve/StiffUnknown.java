package org.wetgas.model.solve;

/**
 * The speed of the film or of droplets, through an {@link AdamsStep}. Its equation is written as y′ = N − λ (y − y₀), where
 * λ is its relaxation rate. N hardly depends on y, so N is what is extrapolated, and the rest is integrated in closed form:
 *
 * <pre>
 *   y(h) = y₀ + ∫ exp(−λ (h − s)) N(s) ds
 * </pre>
 *
 * The integrals of exp(−x (1 − s)) sᵐ from 0 to 1 are taken from the exponential's (1,4) Padé form. That is exact to order
 * five, and right as x grows without bound.
 */
final class StiffUnknown extends Unknown {
    /** The (λh)² from which the balances are evaluated on a straight line through the last values. */
    private static final double STEADIED = 500;

    // The divided differences of its value.
    private double y1;
    private double y2;
    private double y3;

    /** λ as the step takes it. */
    private double rate;

    /** What the value at the end of the step gains for each unit of N there. */
    private double gain;

    /** How far the balances are evaluated below the predicted value. */
    private double aside;

    @Override
    void start(double startValue, double slope) {
        super.start(startValue, slope);
        y1 = 0;
        y2 = 0;
        y3 = 0;
    }

    /**
     * Returns the value at which to evaluate the balances. That is the predicted one, unless the unknown settles far within the
     * step: a cubic through its last values would then magnify each error in λ from step to step.
     */
    double predict(StepHistory at, double relaxation) {
        rate = relaxation;
        double x = at.h * relaxation;
        double x2 = x * x;
        double scale = 1 / (120 + 96 * x + x2 * (36 + 8 * x + x2));
        double p0 = 120 + 36 * x + x2 * (8 + x);
        double p1 = 60 + 28 * x + x2 * (7 + x);
        double p2 = 40 + 22 * x + x2 * (6 + x);
        double p3 = 30 + 18 * x + x2 * (5 + x);
        gain = scale * ((at.c1 * p1 + at.c2 * p2) + (at.c3 * p3 + at.c4 * (24 + 16 * x + x2 * (4 + x))));
        aside = x2 / (STEADIED + x2) * (at.second * y2 + at.third * y3);

        // N, in powers of s/h.
        double h = at.h;
        double n2 = f2 + rate * y2;
        double n3 = f3 + rate * y3;
        double a1 = h * ((f1 + rate * y1) + (at.d1 * n2 + at.product * n3));
        double a2 = h * h * (n2 + at.sum * n3);
        double a3 = h * h * h * n3;
        double change = (h * scale) * ((p0 * f0 + p1 * a1) + (p2 * a2 + p3 * a3));
        nextSlope = (f0 + a1) + (a2 + a3) - rate * change;
        next = value + change;
        return (value - aside) + change;
    }

    /** How much of a surprise in its slope the corrector will take back: none if it relaxes slowly, and all if at once. */
    double settled() {
        return gain * rate;
    }

    /**
     * Solves the corrector by one of Newton's steps, and returns how far that moved the value.
     *
     * @param slope where the balances were evaluated
     * @param relaxation λ there
     */
    double correct(double slope, double relaxation) {
        double change = (slope - relaxation * aside - nextSlope) * (gain / (1 + gain * (relaxation - rate)));
        next += change;
        nextSlope = slope - relaxation * (change + aside);
        return change + aside;
    }

    @Override
    double accept(StepHistory at) {
        double first = (next - value) * at.per1;
        double second = (first - y1) * at.per2;
        y3 = (second - y2) * at.per3;
        y2 = second;
        y1 = first;
        return super.accept(at);
    }
}
