package org.wetgas.metering;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.wetgas.NoSolutionException;

/**
 * A summary of errors, as fractions. Where no point has an answer, the bias, RMS and worst error are infinite.
 *
 * @param count the points, failures included
 * @param failures points without an answer. They count against the two shares, and are left out of the rest
 */
public record Agreement(
        int count,
        int failures,
        double bias,
        double rms,
        double worst,
        double withinTwoPercent,
        double withinThreePercent) {
    /** Summarises the errors of the points that have an answer. */
    private static Agreement of(double[] errors, int failures) {
        int count = errors.length + failures;
        return new Agreement(
                count,
                failures,
                Arrays.stream(errors).average().orElse(Double.POSITIVE_INFINITY),
                Math.sqrt(Arrays.stream(errors).map(e -> e * e).average().orElse(Double.POSITIVE_INFINITY)),
                Arrays.stream(errors).map(Math::abs).max().orElse(Double.POSITIVE_INFINITY),
                share(errors, 0.02, count),
                share(errors, 0.03, count));
    }

    /** Summarises an error over some items, counting those that have no solution as failures. */
    public static <T> Agreement over(List<T> items, ToDoubleFunction<T> error) {
        DoubleStream.Builder errors = DoubleStream.builder();
        int failures = 0;
        for (T item : items) {
            try {
                errors.add(error.applyAsDouble(item));
            } catch (NoSolutionException e) {
                failures++;
            }
        }
        return of(errors.build().toArray(), failures);
    }

    private static double share(double[] errors, double limit, int count) {
        return Arrays.stream(errors).filter(e -> Math.abs(e) <= limit).count() / (double) Math.max(1, count);
    }
}
