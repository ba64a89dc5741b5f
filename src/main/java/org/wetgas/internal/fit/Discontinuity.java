package org.wetgas.internal.fit;

import java.util.Arrays;
import java.util.Optional;

/**
 * A kink or a step on a line through a box. It is closed in on by halves, each time round the largest fourth difference of
 * nine values. That falls 16 times with each halving where the target is smooth, 2 or 4 times at a kink, and not at all at a step.
 *
 * @param at its coordinate along the line's axis
 * @param height of a step, in tolerances: 0 for a kink, and infinite where the target has a gap
 */
public record Discontinuity(double at, double height) {
    private static final int POINTS = 9;

    /** In tolerances. Below this it does not matter where it is. A step gives three times its height. */
    private static final double SLIGHT = 1;

    private static final int MOST_HALVINGS = 30;

    /** A slower fall than this with each halving is not that of a smooth function. */
    private static final double SMOOTH_FALL = 9;

    /** Empty if there is none that matters. */
    public static Optional<Discontinuity> along(int axis, double[] through, Box box, TargetFunction target) {
        double low = box.low(axis);
        double spacing = (box.high(axis) - low) / (POINTS - 1);
        double[][] values = new double[POINTS][];
        double first = 0;
        for (int halvings = 0; ; halvings++) {
            for (int i = 0; i < POINTS; i++) {
                if (values[i] == null) {
                    double[] point = through.clone();
                    point[axis] = Math.min(box.high(axis), low + i * spacing);
                    values[i] = target.outputs().apply(point);
                }
            }
            for (int i = 0; i < POINTS; i++) {
                if (values[i].length != values[0].length) {
                    return Optional.of(new Discontinuity(
                            low + (values[i].length == 0 ? i : i - 1) * spacing, Double.POSITIVE_INFINITY));
                }
            }
            int start = 0;
            double size = 0;
            for (int i = 0; i + 4 < POINTS; i++) {
                double here = fourthDifference(values, i, target);
                start = here > size ? i : start;
                size = Math.max(size, here);
            }
            first = halvings == 0 ? size : first;
            if (size < SLIGHT || halvings == MOST_HALVINGS) {
                return halvings > 1 && size > first / Math.pow(SMOOTH_FALL, halvings)
                        ? Optional.of(new Discontinuity(
                                low + (start + 2) * spacing, size < SLIGHT ? 0 : height(values, start, target)))
                        : Optional.empty();
            }
            double[][] closer = new double[POINTS][];
            for (int i = 0; i <= 4; i++) {
                closer[2 * i] = values[start + i];
            }
            values = closer;
            low += start * spacing;
            spacing /= 2;
        }
    }

    private static double height(double[][] values, int from, TargetFunction target) {
        double[] difference = new double[values[0].length];
        Arrays.setAll(difference, k -> values[from + 4][k] - values[from][k]);
        return target.inTolerances(difference, values[from]);
    }

    private static double fourthDifference(double[][] values, int from, TargetFunction target) {
        double[] difference = new double[values[0].length];
        Arrays.setAll(
                difference,
                k -> values[from][k]
                        + values[from + 4][k]
                        - 4 * (values[from + 1][k] + values[from + 3][k])
                        + 6 * values[from + 2][k]);
        return target.inTolerances(difference, values[from + 2]);
    }
}
