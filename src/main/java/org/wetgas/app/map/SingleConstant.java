package org.wetgas.app.map;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.meter.DpMeter;

/**
 * The best that a flow computer can do with one constant in a fixed formula: the value whose worst error in the gas rate is
 * least. It starts from the dry meter equation, and knows the liquid as the case gives it: as a rate, or as a ratio to the gas.
 *
 * @param key its name in JSON
 */
record SingleConstant(String key, String label, double value, double worstError) {
    private static final int HALVINGS = 30;
    private static final double STEEPEST = 10;

    /**
     * What is known at one point.
     *
     * @param load X times the gas rate, or X itself where the liquid follows the gas
     */
    private record Point(double apparent, double load, double densityRatio, double gas) {}

    /** Chisholm's exponent and Murdock's slope; none for dry gas or a vortex meter. */
    static List<SingleConstant> of(List<SolvedRanges.Sample> samples) {
        boolean liquidFollowsGas =
                samples.get(0).calculation().used().keySet().stream().noneMatch(SingleConstant::isLiquidRate);
        List<Point> points = new ArrayList<>();
        for (SolvedRanges.Sample sample : samples) {
            OperatingPoint point = sample.calculation().point().orElseThrow();
            if (point.meter() instanceof DpMeter meter) {
                points.add(new Point(
                        meter.massRate(
                                point.gas(),
                                sample.calculation().prediction().orElseThrow().reading()),
                        point.lockhartMartinelli() * (liquidFollowsGas ? 1 : point.gasMassRate()),
                        point.densityRatio(),
                        point.gasMassRate()));
            }
        }
        if (points.stream().allMatch(point -> point.load == 0)) {
            return List.of();
        }
        return List.of(
                best(
                        "chisholm_exponent",
                        "Chisholm's exponent n",
                        1,
                        points,
                        (point, n) -> chisholm(point, n, liquidFollowsGas)),
                best(
                        "murdock_slope",
                        "Murdock's slope M",
                        STEEPEST,
                        points,
                        (point, slope) -> liquidFollowsGas
                                ? point.apparent / (1 + slope * point.load)
                                : point.apparent - slope * point.load));
    }

    private static boolean isLiquidRate(Quantity quantity) {
        return List.of(Role.LIQUID_AMOUNT, Role.OIL_AMOUNT, Role.WATER_AMOUNT).contains(quantity.role())
                && List.of(Dimension.MASS_RATE, Dimension.VOLUME_RATE, Dimension.VELOCITY)
                        .contains(quantity.dimension());
    }

    /** The gas rate m for which m √(1 + C X + X²) is the apparent one, with C = rⁿ + r⁻ⁿ. */
    private static double chisholm(Point point, double n, boolean liquidFollowsGas) {
        double power = Math.pow(point.densityRatio, n);
        double half = 0.5 * (power + 1 / power) * point.load;
        return liquidFollowsGas
                ? point.apparent / Math.sqrt(1 + 2 * half + point.load * point.load)
                : Math.sqrt(half * half - point.load * point.load + point.apparent * point.apparent) - half;
    }

    /** Every rate falls as the constant rises, so at the best one the highest and the lowest error are alike. */
    private static SingleConstant best(
            String key, String label, double most, List<Point> points, ToDoubleBiFunction<Point, Double> gasRate) {
        DoubleFunction<DoubleSummaryStatistics> errors = value -> points.stream()
                .mapToDouble(point -> gasRate.applyAsDouble(point, value) / point.gas - 1)
                .summaryStatistics();
        double low = 0;
        double high = most;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = 0.5 * (low + high);
            DoubleSummaryStatistics there = errors.apply(middle);
            low = there.getMax() + there.getMin() > 0 ? middle : low;
            high = low == middle ? high : middle;
        }
        // The error is that of the number as it will be typed.
        double value = Math.round(1000 * low) / 1000.0;
        DoubleSummaryStatistics there = errors.apply(value);
        return new SingleConstant(key, label, value, Math.max(there.getMax(), -there.getMin()));
    }
}
