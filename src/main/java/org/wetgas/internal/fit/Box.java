package org.wetgas.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A range of each of some coordinates. A range may be a single value. Immutable. */
public final class Box {
    private final double[] low;
    private final double[] high;

    public Box(double[] low, double[] high) {
        this.low = low.clone();
        this.high = high.clone();
    }

    public int size() {
        return low.length;
    }

    public double low(int axis) {
        return low[axis];
    }

    public double high(int axis) {
        return high[axis];
    }

    public double middle(int axis) {
        return 0.5 * (low[axis] + high[axis]);
    }

    boolean isFlat(int axis) {
        return low[axis] == high[axis];
    }

    /** Its ends count as inside. */
    public boolean contains(double[] point) {
        for (int axis = 0; axis < low.length; axis++) {
            if (!(point[axis] >= low[axis] && point[axis] <= high[axis])) {
                return false;
            }
        }
        return true;
    }

    /** With another range of one coordinate. */
    public Box with(int axis, double from, double to) {
        Box other = new Box(low, high);
        other.low[axis] = from;
        other.high[axis] = to;
        return other;
    }

    /** What lies above a cut, or below it. */
    public Box beside(ChebyshevFit.Cut cut, boolean above) {
        return above ? with(cut.axis(), cut.at(), high[cut.axis()]) : with(cut.axis(), low[cut.axis()], cut.at());
    }

    /** The point at a place, each of whose coordinates runs from −1 to 1. */
    public double[] point(double[] place) {
        double[] point = new double[low.length];
        Arrays.setAll(
                point,
                axis -> isFlat(axis)
                        ? low[axis]
                        : 0.5 * ((1 - place[axis]) * low[axis] + (1 + place[axis]) * high[axis]));
        return point;
    }

    /** The reverse, along one axis. */
    double place(int axis, double value) {
        return isFlat(axis) ? 0 : (2 * value - low[axis] - high[axis]) / (high[axis] - low[axis]);
    }

    /** The share of a box round it that it fills. */
    double shareOf(Box whole) {
        return IntStream.range(0, size())
                .filter(axis -> !whole.isFlat(axis))
                .mapToDouble(axis -> (high[axis] - low[axis]) / (whole.high[axis] - whole.low[axis]))
                .reduce(1, (product, share) -> product * share);
    }

    /** Each corner once. */
    public List<double[]> corners() {
        List<double[]> corners = new ArrayList<>(List.of(low.clone()));
        for (int axis = 0; axis < size(); axis++) {
            for (int i = isFlat(axis) ? -1 : corners.size() - 1; i >= 0; i--) {
                double[] other = corners.get(i).clone();
                other[axis] = high[axis];
                corners.add(other);
            }
        }
        return corners;
    }

    /** With this share of each range, and a corner that stays where it is. */
    Box shrunk(double[] corner, double share) {
        Box box = this;
        for (int axis = 0; axis < size(); axis++) {
            box = box.with(
                    axis,
                    corner[axis] + share * (low[axis] - corner[axis]),
                    corner[axis] + share * (high[axis] - corner[axis]));
        }
        return box;
    }
}
