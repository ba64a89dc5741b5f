package org.wetgas.model.solve;

import org.wetgas.meter.contour.Segment;

/**
 * Exponential steps on a fixed, graded grid. One instance serves one prediction and is not thread-safe.
 *
 * <p>A step whose error estimate is too large is cut in two. The cut starts at the step's very beginning and moves
 * inwards as the estimate grows, so the result stays a continuous function of the inputs, as inverse solves and
 * sensitivities need.
 */
public final class FastIntegrator extends Integrator {
    public static final double TOLERANCE = 1e-3;
    private static final int MAX_STEPS = 20_000;
    private static final int PROFILE_POINTS_PER_STEP = 4;

    private final ExponentialStep step = new ExponentialStep();
    private final double density;
    private double tolerance;
    private int stepsTaken;

    /** With {@code density} times the usual number of steps; an infinite tolerance leaves the grid as it is. */
    public FastIntegrator(double density, double tolerance) {
        this.density = density;
        this.tolerance = tolerance;
    }

    /** The grid is that of the whole part, so a segment takes those of its steps that end inside it, and one more. */
    @Override
    void cross(Segment segment, double length, Balances balances, double[] y) {
        Grid grid = Grid.of(segment.part(), balances);
        int count = (int) Math.ceil(density * grid.steps());
        double z = 0;
        step.startAfresh();
        for (int i = 1; i < count; i++) {
            double next = grid.place(segment, (double) i / count);
            if (next > z && next < length) {
                advance(segment, grid, balances, z, next, y);
                z = next;
            }
        }
        advance(segment, grid, balances, z, length, y);
    }

    @Override
    boolean tighten(double factor) {
        tolerance /= factor;
        return true;
    }

    private void advance(Segment segment, Grid grid, Balances balances, double from, double to, double[] y) {
        double allowed = grid.slack() * tolerance;
        double z = from;
        while (true) {
            double h = to - z;
            double error = step.attempt(balances, z, h, y);
            if (error <= allowed && error < Double.POSITIVE_INFINITY) {
                if (balances.observer != null) {
                    record(balances, z, h, y);
                    step.restore(balances, to);
                }
                if (grid.reusesStage()) {
                    step.goOnFromLastStage();
                }
                System.arraycopy(step.end, 0, y, 0, Balances.SIZE);
                return;
            }
            if (h < 1e-12 * (z + 1e-6 * segment.length()) || ++stepsTaken > MAX_STEPS) {
                throw March.failure(
                        segment, error == Double.POSITIVE_INFINITY ? balances.fault : balances.section.whyStuck(), z);
            }
            double excess = error / allowed - 1;
            double cut = z + h * (excess < 0.1 ? Math.max(1e-9, 4 * excess) : 0.4);
            advance(segment, grid, balances, z, cut, y);
            z = cut;
        }
    }

    /** Reports the start of a step and points inside it, each by a step of its own that is then dropped. */
    private static void record(Balances balances, double z, double h, double[] y) {
        ExponentialStep aside = new ExponentialStep();

        for (int i = z == 0 ? 1 : 0; i < PROFILE_POINTS_PER_STEP; i++) {
            double part = h * i / PROFILE_POINTS_PER_STEP;
            if (aside.attempt(balances, z, part, y) < Double.POSITIVE_INFINITY
                    && balances.evaluate(z + part, aside.end)) {
                balances.report(aside.end);
            }
        }
    }
}
