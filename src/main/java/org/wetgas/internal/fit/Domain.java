package org.wetgas.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The ranges of some inputs, and the scale of each. A <i>point</i> is on those scales, and <i>values</i> are the inputs themselves.
 */
public record Domain(Box ranges, List<Scale> scales) {
    /** Scales are compared at this share of the tolerance, where they differ more. */
    private static final double TELLING_SHARE = 0.1;

    /** Each input gets the scale that needs the fewest terms on a line through the middle. {@code target} takes values. */
    public static Domain suiting(Box ranges, TargetFunction target) {
        List<Scale> usual = IntStream.range(0, ranges.size())
                .mapToObj(axis -> ranges.low(axis) == 0 ? Scale.ROOT : ranges.low(axis) > 0 ? Scale.LOG : Scale.LINEAR)
                .toList();
        Domain first = new Domain(ranges, usual);
        double[] middle = first.values(first.box().point(new double[ranges.size()]));
        List<Scale> best = new ArrayList<>(usual);
        for (int axis = 0; axis < ranges.size(); axis++) {
            Box line = new Box(middle, middle).with(axis, ranges.low(axis), ranges.high(axis));
            int fewest = Integer.MAX_VALUE;
            for (Scale scale : Scale.values()) {
                List<Scale> scales = new ArrayList<>(usual);
                scales.set(axis, scale);
                Domain trial = new Domain(line, scales);
                int terms = scale.holds(ranges.low(axis))
                        ? DomainSplitter.roughTerms(
                                trial.box(), trial.onScales(target).tighter(TELLING_SHARE))
                        : Integer.MAX_VALUE;
                best.set(axis, terms < fewest ? scale : best.get(axis));
                fewest = Math.min(fewest, terms);
            }
        }
        return new Domain(ranges, List.copyOf(best));
    }

    /** The ranges on their scales. */
    public Box box() {
        Box box = ranges;
        for (int axis = 0; axis < box.size(); axis++) {
            box = box.with(
                    axis,
                    scales.get(axis).of(ranges.low(axis)),
                    scales.get(axis).of(ranges.high(axis)));
        }
        return box;
    }

    public double[] point(double[] values) {
        double[] point = new double[values.length];
        Arrays.setAll(point, axis -> scales.get(axis).of(values[axis]));
        return point;
    }

    public double[] values(double[] point) {
        double[] values = new double[point.length];
        Arrays.setAll(values, axis -> value(axis, point[axis]));
        return values;
    }

    /** The reverse of {@link #box}, for a part of it. */
    public Box values(Box part) {
        Box values = part;
        for (int axis = 0; axis < part.size(); axis++) {
            values = values.with(axis, value(axis, part.low(axis)), value(axis, part.high(axis)));
        }
        return values;
    }

    /** An end of a range comes back exactly. */
    public double value(int axis, double coordinate) {
        Scale scale = scales.get(axis);
        return coordinate <= scale.of(ranges.low(axis))
                ? ranges.low(axis)
                : coordinate >= scale.of(ranges.high(axis)) ? ranges.high(axis) : scale.back(coordinate);
    }

    /** A target of values as one of points. */
    public TargetFunction onScales(TargetFunction target) {
        return new TargetFunction(point -> target.outputs().apply(values(point)), target.tolerance());
    }
}
