package org.wetgas.model.solve;

/**
 * One liquid unknown through the stages of an {@link ExponentialStep}, with its relaxation in closed form. With N_i the
 * departure of stage i's slope from y′₀ − λ (y − y₀), and φ_k = φ_k(−hλ), where φ_0 = eˣ and φ_(k+1) = (φ_k − 1/k!)/x:
 *
 * <pre>
 *   y₂ = y₀ + (h/2) φ₁(−hλ/2) y′₀          y₃ = y₂ + h φ₂(−hλ/2) N₂          y₄ = y₀ + h φ₁ y′₀ + 2h φ₂ N₃
 *   y(h) = y₀ + h [φ₁ y′₀ + (2φ₂ − 4φ₃)(N₂ + N₃) + (4φ₃ − φ₂) N₄]
 * </pre>
 */
final class StiffUnknown {
    private double start;
    private double slope;
    private double rate;

    // h φ_k(−h rate), and what the two middle stages need of the half step.
    private double phi1;
    private double phi2;
    private double phi3;
    private double halfPhi2;

    private double stage;

    /** The sum of the middle stages' departures from the linear model. */
    private double departures;

    /** Starts a step, and returns the value for the second stage. */
    double begin(double value, double firstSlope, double relaxation, double h) {
        start = value;
        slope = firstSlope;
        rate = relaxation;

        // The (1,4) Padé form of the exponential: exact to order five, and right as x grows without bound.
        double x = h * rate;
        double half = 0.5 * x;
        double first = firstNumerator(x);
        double halfFirst = firstNumerator(half);
        double scale = h / (120 + x * (first - 24));
        double halfScale = h / (120 + half * (halfFirst - 24));
        phi1 = first * scale;
        phi2 = secondNumerator(x) * scale;
        phi3 = (20 + 11 * x + x * x * (3 + 0.5 * x)) * scale;
        halfPhi2 = secondNumerator(half) * halfScale;
        stage = start + 0.5 * halfFirst * halfScale * slope;
        return stage;
    }

    /** The value for the third stage, from the slope at the second. */
    double third(double secondSlope) {
        departures = departure(secondSlope);
        stage += halfPhi2 * departures;
        return stage;
    }

    /** The value for the fourth stage, from the slope at the third. */
    double fourth(double thirdSlope) {
        double departure = departure(thirdSlope);
        departures += departure;
        stage = start + phi1 * slope + 2 * phi2 * departure;
        return stage;
    }

    /** The value at the end of the step, from the slope at the fourth stage. */
    double end(double fourthSlope) {
        return start + phi1 * slope + (2 * phi2 - 4 * phi3) * departures + (4 * phi3 - phi2) * departure(fourthSlope);
    }

    private double departure(double stageSlope) {
        return stageSlope + (rate * (stage - start) - slope);
    }

    private static double firstNumerator(double x) {
        return 120 + 36 * x + x * x * (8 + x);
    }

    private static double secondNumerator(double x) {
        return 60 + 28 * x + x * x * (7 + x);
    }
}
