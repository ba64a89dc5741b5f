package org.wetgas.metering.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.random.SobolSequenceGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The shares of a function's variance that are due to each of its inputs, which are independent and uniform from 0 to 1.
 *
 * <p>With A and B two points, and A_i the first with its input i from the second, the first-order index is
 * E[f(B) (f(A_i) − f(A))]/V and the total index is E[(f(A_i) − f(A))²]/2V. The points are from Sobol's sequence. It is run
 * several times, each with its bits flipped at random, and the scatter of those runs gives the intervals.
 *
 * @param first each input's share by itself
 * @param total the same with all that it does together with others
 * @param mean of the function, as is its standard deviation
 */
public record SobolIndices(
        List<Index> first, List<Index> total, double mean, double standardDeviation, int evaluations) {
    /** The runs double in length until every interval is this narrow on each side, or until they have the most points. */
    public static final double WANTED = 0.01;

    private static final int RUNS = 16;
    private static final int FEWEST_POINTS = 64;
    private static final int MOST_POINTS = 512;
    private static final double BITS = 0x1p52;

    /** A share of the variance, and the ends of its interval at 95 %. */
    public record Index(double value, double low, double high) {}

    /**
     * Estimates them, on all cores. The result depends on the seed alone.
     *
     * @param functions gives the function once for each run, and one thread at a time uses each
     */
    public static SobolIndices of(int inputs, Supplier<ToDoubleFunction<double[]>> functions, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Run> runs = Stream.generate(() -> new Run(
                        functions.get(),
                        random.longs(2L * inputs, 0, (long) BITS).toArray()))
                .limit(RUNS)
                .toList();
        for (int points = FEWEST_POINTS; ; points *= 2) {
            int length = points;
            runs.parallelStream().forEach(run -> run.extendTo(length));
            for (Run run : runs) {
                if (run.failure != null) {
                    throw run.failure;
                }
            }
            SobolIndices found = new SobolIndices(
                    indices(runs, inputs, Run::first),
                    indices(runs, inputs, Run::total),
                    runs.stream().mapToDouble(Run::mean).average().orElseThrow(),
                    Math.sqrt(runs.stream().mapToDouble(Run::variance).average().orElseThrow()),
                    RUNS * points * (inputs + 2));
            if (points == MOST_POINTS || found.widest() <= WANTED) {
                return found;
            }
        }
    }

    /** The furthest that any interval reaches from its index. */
    public double widest() {
        return Stream.concat(first.stream(), total.stream())
                .mapToDouble(each -> Math.max(each.high - each.value, each.value - each.low))
                .max()
                .orElseThrow();
    }

    private static List<Index> indices(List<Run> runs, int inputs, ToDoubleBiFunction<Run, Integer> part) {
        double reach = new TDistribution(RUNS - 1).inverseCumulativeProbability(0.975) / Math.sqrt(RUNS);
        double[] variances = runs.stream().mapToDouble(Run::variance).toArray();
        double variance =
                Math.max(Double.MIN_NORMAL, Arrays.stream(variances).average().orElseThrow());
        return IntStream.range(0, inputs)
                .mapToObj(i -> {
                    double[] parts = runs.stream()
                            .mapToDouble(run -> part.applyAsDouble(run, i))
                            .toArray();
                    double share = Arrays.stream(parts).average().orElseThrow() / variance;
                    // The error of a ratio of two means.
                    double squares = IntStream.range(0, RUNS)
                            .mapToDouble(k -> Math.pow((parts[k] - share * variances[k]) / variance, 2))
                            .sum();
                    double half = reach * Math.sqrt(squares / (RUNS - 1));
                    return new Index(clip(share), clip(share - half), clip(share + half));
                })
                .toList();
    }

    private static double clip(double share) {
        return Math.max(0, Math.min(1, share));
    }

    private static final class Run {
        private final ToDoubleFunction<double[]> function;
        private final long[] flips;
        private final SobolSequenceGenerator sequence;

        /** For each pair of points: f at each A_i, at A and at B. */
        private final List<double[]> values = new ArrayList<>();

        private final int inputs;

        /** Kept, so that the first run's is reported whichever thread met one first. */
        private @Nullable RuntimeException failure;

        Run(ToDoubleFunction<double[]> function, long[] flips) {
            this.function = function;
            this.flips = flips;
            inputs = flips.length / 2;
            sequence = new SobolSequenceGenerator(flips.length);
        }

        void extendTo(int length) {
            try {
                while (values.size() < length) {
                    double[] pair = sequence.nextVector();
                    Arrays.setAll(pair, k -> ((long) (pair[k] * BITS) ^ flips[k]) / BITS);
                    values.add(IntStream.range(0, inputs + 2)
                            .mapToDouble(which -> at(pair, which))
                            .toArray());
                }
            } catch (RuntimeException e) {
                failure = e;
            }
        }

        private double at(double[] pair, int which) {
            double[] point = new double[inputs];
            Arrays.setAll(point, k -> pair[k == which || which == inputs + 1 ? inputs + k : k]);
            return function.applyAsDouble(point);
        }

        double mean() {
            return average(f -> (f[inputs] + f[inputs + 1]) / 2);
        }

        double variance() {
            double mean = mean();
            return average(f -> (Math.pow(f[inputs] - mean, 2) + Math.pow(f[inputs + 1] - mean, 2)) / 2);
        }

        double first(int i) {
            double mean = mean();
            return average(f -> (f[inputs + 1] - mean) * (f[i] - f[inputs]));
        }

        double total(int i) {
            return average(f -> Math.pow(f[i] - f[inputs], 2) / 2);
        }

        private double average(ToDoubleFunction<double[]> term) {
            return values.stream().mapToDouble(term).average().orElseThrow();
        }
    }
}
