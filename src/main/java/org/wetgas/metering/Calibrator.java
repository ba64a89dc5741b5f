package org.wetgas.metering;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.metering.fit.Coverage;
import org.wetgas.metering.fit.Estimate;
import org.wetgas.metering.fit.FitSettings;
import org.wetgas.metering.fit.FreeParameter;
import org.wetgas.metering.fit.LeastSquares;
import org.wetgas.metering.fit.Observation;

/** Fits a method's constants to test points, minimising the error in gas rate. */
public final class Calibrator {
    private Calibrator() {}

    /** Fits the constants that, by the method's own account, one meter's points can usually fix. */
    public static Calibration fit(Method method, List<TestPoint> points) {
        return fit(method, FitSettings.usualConstants(method), points);
    }

    /**
     * The method with the named constants at the values that make some residuals least, starting from its own.
     *
     * @throws NoSolutionException if the search does not converge
     */
    public static Method leastSquares(Method start, List<String> names, Function<Method, double[]> residuals) {
        Method version = start.versionWith(names);
        return version.withConstants(
                new LeastSquares(unknowns(version, names), values -> residuals.apply(version.withConstants(values)))
                        .solve());
    }

    /**
     * Fits the named constants. One that runs to a limit where it has no more effect is held there.
     *
     * @throws InvalidInputException if the points are too few, or too alike to tell the constants apart
     */
    public static Calibration fit(Method method, List<String> names, List<TestPoint> points) {
        Method version = method.versionWith(FitSettings.requireSome(method, names));
        List<TestPoint> wet =
                points.stream().filter(test -> !test.point().isDry()).toList();
        List<OperatingPoint> places = wet.stream().map(TestPoint::point).toList();
        Coverage.requireEnough(places, names);
        // Each measures a gas rate of 1, in units of its reference.
        Estimate estimate = new Estimate(
                unknowns(version, names),
                IntStream.range(0, wet.size())
                        .mapToObj(row -> new Observation(row, "gas rate", 1, 0, false))
                        .toList(),
                (values, rows) -> {
                    Method tried = version.withConstants(values);
                    return rows.stream()
                            .mapToDouble(each -> 1 + wet.get(each.row()).error(tried))
                            .toArray();
                },
                false);
        Method fitted = version.withConstants(estimate.values);
        return new Calibration(
                version.info().name(),
                places.get(0).meter().type(),
                fitted.constants(),
                estimate.standardErrors,
                Coverage.of(places),
                wet.size(),
                rms(estimate.predictions()),
                rms(estimate.crossValidated()),
                FitSettings.of(fitted, places));
    }

    private static List<FreeParameter> unknowns(Method method, List<String> names) {
        return names.stream().map(name -> FreeParameter.of(method, name)).toList();
    }

    private static double rms(double[] rates) {
        return Math.sqrt(Arrays.stream(rates)
                .map(rate -> (rate - 1) * (rate - 1))
                .average()
                .orElseThrow());
    }
}
