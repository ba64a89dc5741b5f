package org.wetgas.internal.fit;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Newton's form of a polynomial through a sparse grid of Leja points, which grows by one point for each term. Not thread-safe.
 *
 * <pre>
 *   y = Σ s h_i(t₁) h_j(t₂) …,   h_n(t) = Π (t − z_k)/(z_n − z_k) over k < n
 * </pre>
 *
 * A term is 0 at the points of all before it, so its surplus s is what they miss at its own point (z_i, z_j, …). No h
 * exceeds 1 between the points, so s is also about the most that the term changes anything.
 */
final class Interpolant {
    /** The outermost points lie just inside the box, so that its corners are left to check it. */
    private static final double REACH = 0.99;

    private static final double[] POINTS = new double[Degrees.HIGHEST + 1];
    /** h_n at z_k, and its coefficient of T_k, by n and k. */
    private static final double[][] AT_POINTS = new double[POINTS.length][POINTS.length];

    private static final double[][] AS_CHEBYSHEV = new double[POINTS.length][POINTS.length];

    static {
        // Each point is where the product of the distances to those before it is largest.
        for (int n = 1; n < POINTS.length; n++) {
            for (int step = 500; step >= -500; step--) {
                double t = REACH * Math.sin(Math.PI * step / 1000);
                POINTS[n] = Math.abs(product(n, t)) > Math.abs(product(n, POINTS[n])) ? t : POINTS[n];
            }
        }
        for (int n = 0; n < POINTS.length; n++) {
            for (int k = 0; k < POINTS.length; k++) {
                AT_POINTS[n][k] = product(n, POINTS[k]) / product(n, POINTS[n]);
                // By the polynomials' orthogonality over the zeros of the next one.
                double angle = Math.PI * (k + 0.5) / POINTS.length;
                double value = product(n, Math.cos(angle)) / product(n, POINTS[n]);
                for (int degree = 0; degree <= n; degree++) {
                    AS_CHEBYSHEV[n][degree] +=
                            (degree == 0 ? 1.0 : 2.0) / POINTS.length * value * Math.cos(degree * angle);
                }
            }
        }
    }

    private final int axes;
    private final Map<Long, Integer> places = new HashMap<>();
    private long[] terms = new long[64];
    private double[][] surpluses = new double[terms.length][];

    Interpolant(int axes) {
        this.axes = axes;
    }

    private static double product(int n, double t) {
        double product = 1;
        for (int k = 0; k < n; k++) {
            product *= t - POINTS[k];
        }
        return product;
    }

    int size() {
        return places.size();
    }

    /** Whether it lacks a term, and has all that are one degree lower. */
    boolean canTake(long term) {
        for (int axis = 0; axis < axes; axis++) {
            if (Degrees.of(term, axis) > 0 && !places.containsKey(term - Degrees.step(axis))) {
                return false;
            }
        }
        return !places.containsKey(term);
    }

    /** A term's own point, from −1 to 1. */
    double[] placeOf(long term) {
        double[] place = new double[axes];
        Arrays.setAll(place, axis -> POINTS[Degrees.of(term, axis)]);
        return place;
    }

    /** Adds a term from the outputs at its point, and returns its surpluses. */
    double[] add(long term, double[] values) {
        double[] surplus = values.clone();
        int size = size();
        for (int k = 0; k < size; k++) {
            double weight = 1;
            for (int axis = 0; axis < axes && weight != 0; axis++) {
                weight *= AT_POINTS[Degrees.of(terms[k], axis)][Degrees.of(term, axis)];
            }
            for (int i = 0; weight != 0 && i < surplus.length; i++) {
                surplus[i] -= weight * surpluses[k][i];
            }
        }
        if (size == terms.length) {
            terms = Arrays.copyOf(terms, 2 * size);
            surpluses = Arrays.copyOf(surpluses, 2 * size);
        }
        terms[size] = term;
        surpluses[size] = surplus;
        places.put(term, size);
        return surplus;
    }

    /** One output's Chebyshev coefficients by their terms, without the smallest ones, which add up to at most {@code spare}. */
    Map<Long, Double> chebyshev(int output, double spare) {
        double[] now = new double[size()];
        Arrays.setAll(now, k -> surpluses[k][output]);
        if (Double.isNaN(now[0])) {
            return Map.of(0L, Double.NaN);
        }
        for (int axis = 0; axis < axes; axis++) {
            double[] next = new double[now.length];
            for (int k = 0; k < now.length; k++) {
                int degree = Degrees.of(terms[k], axis);
                next[k] += degree == 0 ? now[k] : 0;
                for (int lower = 0; degree > 0 && now[k] != 0 && lower <= degree; lower++) {
                    next[requireNonNull(places.get(terms[k] - (degree - lower) * Degrees.step(axis)))] +=
                            now[k] * AS_CHEBYSHEV[degree][lower];
                }
            }
            now = next;
        }
        double[] sizes = Arrays.stream(now).map(Math::abs).sorted().toArray();
        double least = 0;
        double dropped = 0;
        for (int k = 0; k < sizes.length && dropped <= spare; k++) {
            least = sizes[k];
            dropped += least;
        }
        Map<Long, Double> kept = new HashMap<>();
        for (int k = 0; k < now.length; k++) {
            if (k == 0 || (Math.abs(now[k]) >= least && now[k] != 0)) {
                kept.put(terms[k], now[k]);
            }
        }
        return kept;
    }
}
