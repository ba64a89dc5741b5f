package org.wetgas.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Sums of products of Chebyshev polynomials over a box, one for each output. Immutable.
 *
 * <pre>
 *   y = Σ c T_i(t₁) T_j(t₂) …,   each t from −1 to 1 across the box
 * </pre>
 */
public final class ChebyshevSeries {
    /** One term of a sum, with its degree along each axis. */
    public record Term(List<Integer> degrees, double coefficient) {}

    private final Box box;
    /** Each product is an earlier one, its stem, times one polynomial. The first is 1. */
    private final long[] products;

    private final int[] stems;
    private final int[] factors;
    /** Where each axis's polynomials start among all of them, and then how many there are. */
    private final int[] starts;

    // By output: the products that it has, and their coefficients. An output that the target lacks has NaN.
    private final int[][] places;
    private final double[][] coefficients;

    ChebyshevSeries(Box box, List<Map<Long, Double>> outputs) {
        this.box = box;
        Set<Long> needed = new TreeSet<>(Set.of(0L));
        for (Map<Long, Double> output : outputs) {
            for (long term : output.keySet()) {
                for (long each = term; needed.add(each); ) {
                    each = stem(each);
                }
            }
        }
        products = needed.stream().mapToLong(term -> term).toArray();
        starts = new int[box.size() + 1];
        for (int axis = 0; axis < box.size(); axis++) {
            int highest = 1;
            for (long term : products) {
                highest = Math.max(highest, Degrees.of(term, axis));
            }
            starts[axis + 1] = starts[axis] + highest + 1;
        }
        stems = new int[products.length];
        factors = new int[products.length];
        for (int k = 1; k < products.length; k++) {
            int axis = Degrees.lastAxis(products[k]);
            stems[k] = Arrays.binarySearch(products, stem(products[k]));
            factors[k] = starts[axis] + Degrees.of(products[k], axis);
        }
        places = new int[outputs.size()][];
        coefficients = new double[outputs.size()][];
        for (int i = 0; i < places.length; i++) {
            Map<Long, Double> sorted = new TreeMap<>(outputs.get(i));
            places[i] = sorted.keySet().stream()
                    .mapToInt(term -> Arrays.binarySearch(products, term))
                    .toArray();
            coefficients[i] =
                    sorted.values().stream().mapToDouble(value -> value).toArray();
        }
    }

    private static long stem(long term) {
        return term & (Degrees.step(Degrees.lastAxis(term)) - 1);
    }

    public Box box() {
        return box;
    }

    /** Every output at a point of the box. */
    public double[] at(double[] point) {
        double[] polynomials = new double[starts[point.length]];
        for (int axis = 0; axis < point.length; axis++) {
            double t = box.place(axis, point[axis]);
            polynomials[starts[axis]] = 1;
            polynomials[starts[axis] + 1] = t;
            for (int k = starts[axis] + 2; k < starts[axis + 1]; k++) {
                polynomials[k] = 2 * t * polynomials[k - 1] - polynomials[k - 2];
            }
        }
        double[] values = new double[products.length];
        values[0] = 1;
        for (int k = 1; k < values.length; k++) {
            values[k] = values[stems[k]] * polynomials[factors[k]];
        }
        double[] sums = new double[places.length];
        for (int i = 0; i < sums.length; i++) {
            int[] own = places[i];
            double[] weights = coefficients[i];
            double sum = 0;
            for (int k = 0; k < own.length; k++) {
                sum += weights[k] * values[own[k]];
            }
            sums[i] = sum;
        }
        return sums;
    }

    public List<Term> terms(int output) {
        return IntStream.range(0, places[output].length)
                .mapToObj(k -> new Term(
                        IntStream.range(0, box.size())
                                .mapToObj(axis -> Degrees.of(products[places[output][k]], axis))
                                .toList(),
                        coefficients[output][k]))
                .toList();
    }

    /** How many terms all its outputs have. */
    int weight() {
        return Arrays.stream(places).mapToInt(own -> own.length).sum();
    }
}
