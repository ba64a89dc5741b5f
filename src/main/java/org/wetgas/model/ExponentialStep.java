package org.wetgas.model;

import org.wetgas.NoSolutionException;

/**
 * One step of Krogstad's exponential Runge-Kutta scheme, of order four. The relaxation of each liquid unknown is
 * integrated in closed form, so a step may be any number of relaxation lengths long; the other unknowns see the
 * classical Runge-Kutta scheme. Nothing is allocated after construction.
 */
final class ExponentialStep {
    private static final int STIFF = 3;

    /** The unknowns at the end of the last step tried. */
    final double[] end = new double[Balances.SIZE];

    private final double[] stage = new double[Balances.SIZE];
    private final double[] first = new double[Balances.SIZE];
    private final double[] middle = new double[Balances.SIZE];
    private final double[] slopes = new double[Balances.SIZE];

    /**
     * Tries a step of length {@code h} from {@code y}, which it leaves alone. Returns an estimate of the relative error
     * in momentum that the last stage would have had, or infinity if a stage was impossible.
     */
    double attempt(Balances balances, double z, double h, double[] y) {
        balances.stepLength = h;
        if (!balances.evaluate(z, y, first, true)) {
            return Double.POSITIVE_INFINITY;
        }
        Section s = balances.section;
        // The atomised droplets may start almost at rest; their rate is taken at a speed from early in the step.
        double gain = 0.2 * h * Math.abs(first[Balances.ATOMISED]);
        double gasSquared = s.gasVelocity * s.gasVelocity;
        double l0 = s.filmRelaxation;
        double l1 = s.dropletRelaxation;
        double l2 = s.atomisedRelaxation / Math.sqrt(y[Balances.ATOMISED] + gain * gasSquared / (gasSquared + gain));
        double half = 0.5 * h;

        advanceLinear(y, first, half);
        for (int k = 0; k < STIFF; k++) {
            stage[k] = y[k] + half * phi1(half * pick(k, l0, l1, l2)) * first[k];
        }
        if (!balances.evaluate(z + half, stage, middle, false)) {
            return Double.POSITIVE_INFINITY;
        }

        // From here a stiff unknown's slope is replaced by its departure from the linear model.
        double filmSlopes = first[Balances.FILM] + 2 * middle[Balances.FILM];
        advanceLinear(y, middle, half);
        for (int k = 0; k < STIFF; k++) {
            double l = pick(k, l0, l1, l2);
            middle[k] += l * (stage[k] - y[k]) - first[k];
            stage[k] += h * phi2(half * l) * middle[k];
        }
        if (!balances.evaluate(z + half, stage, slopes, false)) {
            return Double.POSITIVE_INFINITY;
        }

        filmSlopes += 2 * slopes[Balances.FILM];
        advanceLinear(y, slopes, h);
        for (int k = 0; k < STIFF; k++) {
            double l = pick(k, l0, l1, l2);
            slopes[k] += l * (stage[k] - y[k]) - first[k];
            stage[k] = y[k] + h * (phi1(h * l) * first[k] + 2 * phi2(h * l) * slopes[k]);
        }
        for (int k = 0; k < Balances.SIZE; k++) {
            middle[k] += slopes[k];
        }
        if (!balances.evaluate(z + h, stage, slopes, false)) {
            return Double.POSITIVE_INFINITY;
        }

        filmSlopes += slopes[Balances.FILM];
        for (int k = 0; k < STIFF; k++) {
            double l = pick(k, l0, l1, l2);
            double x = h * l;
            double last = slopes[k] + l * (stage[k] - y[k]) - first[k];
            end[k] = y[k]
                    + h * (phi1(x) * first[k] + phi2(x) * (2 * middle[k] - last) + 4 * phi3(x) * (last - middle[k]));
        }
        for (int k = STIFF; k < Balances.SIZE; k++) {
            end[k] = y[k] + h / 6 * (first[k] + 2 * middle[k] + slopes[k]);
        }
        // A stiff film's stages are off balance, and so is the wall friction summed from them. The film's own slopes
        // measure by how much: this is the scheme's one off-diagonal term.
        double offBalance = h / 6 * filmSlopes - (end[Balances.FILM] - y[Balances.FILM]);
        end[Balances.FRICTION] += s.frictionByFilm * offBalance * l0 * h * h / (1 + l0 * l0 * h * h);
        return error(balances);
    }

    private double error(Balances balances) {
        if (!(end[Balances.FILM] > 0 && end[Balances.DROPLETS] > 0 && end[Balances.ATOMISED] > 0)) {
            balances.fault = NoSolutionException.Reason.STALLED;
            return Double.POSITIVE_INFINITY;
        }
        Section s = balances.section;
        return s.filmWeight * Math.abs(end[Balances.FILM] / stage[Balances.FILM] - 1)
                + s.dropletWeight * Math.abs(end[Balances.DROPLETS] / stage[Balances.DROPLETS] - 1)
                + s.atomisedWeight * Math.abs(end[Balances.ATOMISED] / stage[Balances.ATOMISED] - 1)
                + 0.5 * s.pressureWeight * Math.abs(Balances.integrals(end) - Balances.integrals(stage));
    }

    private void advanceLinear(double[] y, double[] slope, double length) {
        for (int k = STIFF; k < Balances.SIZE; k++) {
            stage[k] = y[k] + length * slope[k];
        }
    }

    private static double pick(int k, double film, double droplets, double atomised) {
        return k == Balances.FILM ? film : k == Balances.DROPLETS ? droplets : atomised;
    }

    // φ_k(−x), from the (1,4) Padé form of the exponential: exact to order five, and right as x grows without bound.

    private static double phi1(double x) {
        return (120 + x * (36 + x * (8 + x))) * perDenominator(x);
    }

    private static double phi2(double x) {
        return (60 + x * (28 + x * (7 + x))) * perDenominator(x);
    }

    private static double phi3(double x) {
        return (20 + x * (11 + x * (3 + 0.5 * x))) * perDenominator(x);
    }

    private static double perDenominator(double x) {
        return 1 / (120 + x * (96 + x * (36 + x * (8 + x))));
    }
}
