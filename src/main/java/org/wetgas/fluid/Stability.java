package org.wetgas.fluid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Michelsen's test of whether a mixture would split: it looks for a trial phase below the tangent plane of the
 * Gibbs energy.
 */
final class Stability {
    private static final int SUBSTITUTIONS = 12;
    private static final double UNSTABLE = -1e-9;

    private final PengRobinson fluid;
    private final double[] feed;

    /** ln z + ln φ of the feed. */
    private final double[] plane;

    // The trial last weighed: its fractions, and the slopes of its distance from the plane.
    private final double[] trial;
    private final double[] slopes;
    private double total;

    Stability(PengRobinson fluid, double[] feed) {
        this.fluid = fluid;
        this.feed = feed;
        plane = new double[fluid.size];
        trial = new double[fluid.size];
        slopes = new double[fluid.size];
        fluid.fugacities(feed, PengRobinson.Root.STABLE, plane);
        for (int i = 0; i < fluid.size; i++) {
            plane[i] += Math.log(feed[i]);
        }
    }

    /** The Gibbs energy of the feed as one phase, over RT. */
    double energy() {
        double sum = 0;
        for (int i = 0; i < fluid.size; i++) {
            sum += feed[i] * plane[i];
        }
        return sum;
    }

    /**
     * The ln K of a trial phase over the feed, if a liquid-like or a gas-like one lowers the energy; null if the
     * feed is stable.
     */
    double @Nullable [] split() {
        for (double side : new double[] {-1, 1, -1.0 / 3, 1.0 / 3}) {
            double[] logs = new double[fluid.size];
            Arrays.setAll(
                    logs,
                    i -> Math.log(feed[i])
                            + Math.max(-200, side * fluid.species.get(i).wilson(fluid.pressure, fluid.temperature)));
            if (lowest(logs) < UNSTABLE) {
                Arrays.setAll(logs, i -> logs[i] - Math.log(feed[i]));
                return logs;
            }
        }
        return null;
    }

    /** Moves ln W to where the distance is least, and returns that. */
    private double lowest(double[] logs) {
        double distance = distance(logs);
        Descent descent = null;
        double[] next = new double[fluid.size];
        for (int round = 0; round < 200 && !isSettled(logs); round++) {
            double moved = Double.POSITIVE_INFINITY;
            if (round >= SUBSTITUTIONS) {
                descent = descent == null ? new Descent(fluid.size) : descent;
                moved = newton(descent, logs, next, distance);
            }
            if (!(moved <= distance + 1e-13)) {
                distance(logs);
                Arrays.setAll(next, i -> logs[i] - slopes[i]);
                moved = distance(next);
            }
            distance = moved;
            System.arraycopy(next, 0, logs, 0, fluid.size);
        }
        return distance;
    }

    /** In the unknowns 2√W, for which the Hessian of an ideal mixture is the identity. */
    private double newton(Descent descent, double[] logs, double[] next, double distance) {
        double[] roots = Arrays.stream(logs).map(log -> Math.exp(log / 2)).toArray();
        descent.hessian.zero();
        fluid.addDerivatives(1 / total, descent.hessian);
        for (int i = 0; i < fluid.size; i++) {
            descent.gradient.data[i] = roots[i] * slopes[i];
            for (int j = 0; j < fluid.size; j++) {
                descent.hessian.set(i, j, roots[i] * roots[j] * descent.hessian.get(i, j) + (i == j ? 1 : 0));
            }
        }
        double[] step = descent.step();
        double moved = Double.POSITIVE_INFINITY;
        for (double share = 1; share > 1e-4 && !(moved <= distance + 1e-13); share /= 3) {
            for (int i = 0; i < fluid.size; i++) {
                next[i] = 2 * Math.log(Math.max(0.1 * roots[i], roots[i] - share * step[i] / 2));
            }
            moved = distance(next);
        }
        return moved;
    }

    /** At a stationary point, or on the way to the feed itself. */
    private boolean isSettled(double[] logs) {
        double steepest = 0;
        double apart = 0;
        for (int i = 0; i < fluid.size; i++) {
            steepest = Math.max(steepest, Math.abs(slopes[i]));
            apart = Math.max(apart, Math.abs(Math.exp(logs[i]) / feed[i] - 1));
        }
        return steepest < 1e-7 || apart < 1e-4;
    }

    private double distance(double[] logs) {
        total = 0;
        for (int i = 0; i < fluid.size; i++) {
            trial[i] = Math.exp(logs[i]);
            total += trial[i];
        }
        fluid.fugacities(Composition.normalised(trial), PengRobinson.Root.STABLE, slopes);
        double distance = 1;
        for (int i = 0; i < fluid.size; i++) {
            slopes[i] += logs[i] - plane[i];
            distance += total * trial[i] * (slopes[i] - 1);
        }
        return distance;
    }
}
