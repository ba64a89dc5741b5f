package org.wetgas.app.map;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.internal.fit.Box;
import org.wetgas.internal.fit.Domain;
import org.wetgas.metering.MeterMap;

/** A map's ranges solved in full, with all their results: in the middle, along every edge, and at scattered points. Immutable. */
final class SolvedRanges {
    private static final int SCATTERED = 1000;
    private static final int SPANS_OF_EDGE = 8;

    /**
     * One point, with the map's error there.
     *
     * @param scattered whether it is one of those that are spread evenly over the inputs' scales
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Sample(double[] values, boolean scattered, Calculation calculation, double error, double liquidError) {}

    /** The first is in the middle. */
    final List<Sample> samples;

    SolvedRanges(MeterMap map, Domain domain, Function<double[], Calculation> solver) {
        Box box = domain.box();
        List<double[]> points = new ArrayList<>(List.of(box.point(new double[box.size()])));
        SplittableRandom random = new SplittableRandom(3);
        while (points.size() < SCATTERED) {
            points.add(box.point(random.doubles(box.size(), -1, 1).toArray()));
        }
        points.addAll(box.corners());
        for (int axis = 0; axis < box.size(); axis++) {
            for (int span = 1; span < SPANS_OF_EDGE; span++) {
                double at = box.low(axis) + span * (box.high(axis) - box.low(axis)) / SPANS_OF_EDGE;
                points.addAll(box.with(axis, at, at).corners());
            }
        }
        samples = IntStream.range(0, points.size())
                .mapToObj(i -> {
                    double[] values = domain.values(points.get(i));
                    Calculation exact = solver.apply(values);
                    return new Sample(
                            values,
                            i < SCATTERED,
                            exact,
                            map.gasMassRate(values) / exact.value(ResultField.CORRECTED_GAS_MASS_RATE) - 1,
                            map.liquidMassRate(values) - exact.value(ResultField.CORRECTED_LIQUID_MASS_RATE));
                })
                .toList();
    }

    /** Over the points that have this result. */
    DoubleSummaryStatistics of(ResultField field) {
        return samples.stream()
                .flatMapToDouble(sample -> sample.calculation.number(field).stream())
                .summaryStatistics();
    }

    double worstError() {
        return samples.stream()
                .mapToDouble(sample -> Math.abs(sample.error))
                .max()
                .orElseThrow();
    }

    double mostLiquid() {
        return of(ResultField.CORRECTED_LIQUID_MASS_RATE).getMax();
    }

    /** As a share of the {@link #mostLiquid}. */
    double worstLiquidError() {
        return samples.stream()
                        .mapToDouble(sample -> Math.abs(sample.liquidError))
                        .max()
                        .orElseThrow()
                / mostLiquid();
    }

    /** The kg of gas in one Sm³, if that is known and the same throughout. */
    OptionalDouble standardDensity() {
        DoubleSummaryStatistics densities = samples.stream()
                .map(Sample::calculation)
                .flatMapToDouble(each -> each.number(ResultField.CORRECTED_GAS_STANDARD_RATE).stream()
                        .map(volume -> each.value(ResultField.CORRECTED_GAS_MASS_RATE) / volume))
                .summaryStatistics();
        return densities.getCount() == samples.size() && densities.getMax() < (1 + 1e-9) * densities.getMin()
                ? OptionalDouble.of(densities.getMin())
                : OptionalDouble.empty();
    }
}
