package org.wetgas.model.solve;

/**
 * Where the last four steps ended, and the weights that follow from that for the next. With s counted from the newest place
 * and d_j the distances back to the others, a slope is extrapolated in Newton's polynomials
 *
 * <pre>
 *   ω₀ = 1      ω₁ = s      ω₂ = s (s + d₁)      ω₃ = ω₂ (s + d₂)      ω₄ = ω₃ (s + d₃)
 * </pre>
 *
 * With n places known, the first n predict, and ω_n corrects. Mutable, and reused.
 */
final class StepHistory {
    /** How many steps of this segment have been taken. */
    int taken;

    /** The length of the step that is being tried. */
    double h;

    // ω₂ = s² + d₁ s and ω₃ = s³ + sum s² + product s, and their values at the end of the step.
    double d1;
    double sum;
    double product;
    double second;
    double third;

    // The integrals of ω₁ to ω₃ over the step.
    double w1;
    double w2;
    double w3;

    // The corrector is ω_n over its value at the end of the step. These are h
    // times its terms in s/h to (s/h)⁴, and its integral.
    double c1;
    double c2;
    double c3;
    double c4;
    double gain;

    // One over the distances from the end of the step to the three newest places, or 0 where there is none yet.
    double per1;
    double per2;
    double per3;

    private double d2;
    private double d3;

    void clear() {
        taken = 0;
        d1 = 0;
        d2 = 0;
        d3 = 0;
        sum = 0;
        product = 0;
    }

    /** For a step of this length. */
    void prepare(double length) {
        h = length;
        second = h * (h + d1);
        third = second * (h + d2);
        double h2 = h * h;
        w1 = 0.5 * h2;
        w2 = h2 * (h * (1.0 / 3) + 0.5 * d1);
        w3 = h2 * (0.25 * h2 + (1.0 / 3) * sum * h + 0.5 * product);
        per1 = 1 / h;
        per2 = taken > 0 ? 1 / (h + d1) : 0;
        per3 = taken > 1 ? 1 / (h + d2) : 0;
        prepareCorrector(h * per2, h * per3, taken > 2 ? h / (h + d3) : 0);
    }

    /** Each earlier place brings the factor (s + d)/(h + d), which is 1 − a + a s/h with a = h/(h + d). */
    private void prepareCorrector(double a1, double a2, double a3) {
        double singles = h * (a1 + a2 + a3);
        double pairs = h * (a1 * a2 + a3 * (a1 + a2));
        c4 = h * (a1 * a2 * a3);
        c3 = pairs - 3 * c4;
        c2 = singles - 2 * pairs + 3 * c4;
        c1 = h - singles + pairs - c4;
        gain = 0.5 * h - (1.0 / 6) * singles + (1.0 / 12) * pairs - 0.05 * c4;
    }

    void accept() {
        d3 = d2 + h;
        d2 = d1 + h;
        d1 = h;
        sum = d1 + d2;
        product = d1 * d2;
        taken++;
    }
}
