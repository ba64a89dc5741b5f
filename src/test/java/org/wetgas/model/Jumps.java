package org.wetgas.model;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Looks for jumps in a function of a share from 0 to 1. */
public final class Jumps {
    private static final int NEIGHBOURS = 1000;
    private static final int PARTS = 8;

    private Jumps() {}

    /** ln Δp on the straight line between two points; NaN where the Δp is too high to be in range. */
    public static DoubleUnaryOperator line(FlowModel model, InRange from, InRange to) {
        return share -> {
            InRange at = from.towards(to, share);
            return at.hasModestDp() ? Math.log(Math.abs(model.reading(at.point()))) : Double.NaN;
        };
    }

    /**
     * Takes a thousand values, and closes in on each change that stands out from its neighbours'. Returns the most by which one
     * still stands out between values a millionth of the line apart. A corner has next to none left there.
     */
    public static double largest(DoubleUnaryOperator function) {
        double[] odd = oddness(function, 0, 1, NEIGHBOURS);
        return IntStream.range(0, NEIGHBOURS)
                .filter(i -> odd[i] > 3e-7)
                .mapToDouble(i -> closeIn(function, (double) i / NEIGHBOURS, 1.0 / NEIGHBOURS))
                .max()
                .orElse(0);
    }

    private static double closeIn(DoubleUnaryOperator function, double from, double length) {
        double[] odd = oddness(function, from, length, PARTS);
        int oddest = 0;
        for (int i = 1; i < PARTS; i++) {
            oddest = odd[i] > odd[oddest] ? i : oddest;
        }
        double part = length / PARTS;
        return part < 2e-6 ? odd[oddest] : closeIn(function, from + oddest * part, part);
    }

    /** How far the change over each part is from the straight line through its neighbours' changes. */
    private static double[] oddness(DoubleUnaryOperator function, double from, double length, int parts) {
        double[] values = IntStream.rangeClosed(-1, parts + 1)
                .mapToDouble(i -> from + length * i / parts)
                .map(share -> share < 0 || share > 1 ? Double.NaN : function.applyAsDouble(share))
                .toArray();
        return IntStream.range(0, parts)
                .mapToDouble(i -> Math.abs(values[i + 3] - 3 * values[i + 2] + 3 * values[i + 1] - values[i]) / 2)
                .map(odd -> Double.isNaN(odd) ? 0 : odd)
                .toArray();
    }
}
