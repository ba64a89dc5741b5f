package org.wetgas.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Exponential steps on a fixed, graded grid. One instance serves one prediction and is not thread-safe.
 *
 * <p>A step whose error estimate is too large is cut in two. The cut starts at the step's very beginning and moves
 * inwards as the estimate grows, so the result stays a continuous function of the inputs, as inverse solves and
 * sensitivities need.
 */
final class FastIntegrator implements Integrator {
    static final double TOLERANCE = 1e-3;

    private static final int MAX_STEPS = 20_000;
    private static final int PROFILE_POINTS_PER_STEP = 4;

    private final ExponentialStep step = new ExponentialStep();
    private final boolean tuned;
    private final double density;
    private double tolerance;
    private int stepsTaken;

    /** With {@code density} times the usual number of steps; an infinite tolerance leaves the grid as it is. */
    FastIntegrator(Variant variant, double density, double tolerance) {
        this.tuned = variant == Variant.PHYSICS;
        this.density = density;
        this.tolerance = tolerance;
    }

    @Override
    public void cross(Stretch stretch, Balances balances, double[] y, @Nullable List<ProfilePoint> profile) {
        Grid grid = tuned ? Grid.tuned(stretch, balances) : Grid.of(stretch, balances);
        int count = (int) Math.ceil(density * grid.steps());
        boolean narrows = stretch.kind() == Stretch.Kind.CONVERGENT;
        double logBeta = narrows ? Math.log(stretch.endBore() / stretch.startBore()) : 0;
        double z = 0;
        step.startAfresh(tuned);
        for (int i = 1; i <= count; i++) {
            double share = grid.grading().applyAsDouble((double) i / count);
            if (narrows && i < count) {
                double bore = stretch.startBore() * Math.exp(logBeta * share);
                share = (stretch.startBore() - bore) / (stretch.startBore() - stretch.endBore());
            }
            double next = i == count ? stretch.length() : share * stretch.length();
            advance(stretch, grid, balances, z, next, y, profile);
            z = next;
        }
    }

    @Override
    public boolean tighten(double factor) {
        tolerance /= factor;
        return true;
    }

    private void advance(
            Stretch stretch,
            Grid grid,
            Balances balances,
            double from,
            double to,
            double[] y,
            @Nullable List<ProfilePoint> profile) {
        double allowed = grid.slack() * tolerance;
        double z = from;
        while (true) {
            double h = to - z;
            double error = step.attempt(balances, z, h, y);
            if (error <= allowed && error < Double.POSITIVE_INFINITY) {
                if (profile != null) {
                    record(stretch, balances, z, h, y, profile);
                    step.restore(balances, to);
                }
                if (grid.reusesStage()) {
                    step.goOnFromLastStage();
                }
                System.arraycopy(step.end, 0, y, 0, Balances.SIZE);
                return;
            }
            if (h < 1e-12 * (z + 1e-6 * stretch.length()) || ++stepsTaken > MAX_STEPS) {
                throw stretch.failure(
                        error == Double.POSITIVE_INFINITY ? balances.fault : balances.section.whyStuck(), z);
            }
            double excess = error / allowed - 1;
            double cut = z + h * (excess < 0.1 ? Math.max(1e-9, 4 * excess) : 0.4);
            advance(stretch, grid, balances, z, cut, y, profile);
            z = cut;
        }
    }

    /** Adds the start of a step and points inside it, each by a step of its own that is then dropped. */
    private static void record(
            Stretch stretch, Balances balances, double z, double h, double[] y, List<ProfilePoint> profile) {
        ExponentialStep aside = new ExponentialStep();

        for (int i = z == 0 ? 1 : 0; i < PROFILE_POINTS_PER_STEP; i++) {
            double part = h * i / PROFILE_POINTS_PER_STEP;
            if (aside.attempt(balances, z, part, y) < Double.POSITIVE_INFINITY
                    && balances.evaluate(z + part, aside.end)) {
                profile.add(balances.point(stretch.start() + z + part, aside.end));
            }
        }
    }
}
