package org.wetgas.model.solve;

import org.wetgas.NoSolutionException;
import org.wetgas.internal.Power;
import org.wetgas.meter.contour.Segment;

/**
 * Chooses the length of each {@link AdamsStep}. One instance serves one prediction and is not thread-safe.
 *
 * <p>A segment's first step follows from its shape, and from how fast the liquid must start. Each later one follows from the
 * correction e of the step before, over the tolerance: h ← h/e^¼. A step whose correction is far too large is shortened and
 * tried again. Each of these rules is continuous, and a last step that shrinks to nothing changes nothing. So the result is a
 * continuous function of the inputs, as inverse solves, fits and maps need.
 */
public final class FastIntegrator extends Integrator {
    /** Of a step's correction, as a share of Δp. The error that is left is far smaller. */
    public static final double TOLERANCE = 2.5e-4;

    /** The same for dry gas, over that. Its few steps are all of a low order. */
    private static final double DRY = 0.1;

    // The first step is of order two, so it is short. This many would cross a segment: for
    // each relative change of the hydraulic diameter, where something starts from rest, for
    // each bore of length, and for each kick that the film gets.
    private static final double BY_NARROWING = 150;
    private static final double BY_START_FROM_REST = 35;
    private static final double BY_LENGTH = 1.3;
    private static final double BY_FILM = 30;

    // These go with the square of the correction. The first step's counts for more, and no step is more than about
    // six times as long as the last.
    private static final double FIRST_STEP = 5;
    private static final double LEAST = 1e-6;
    private static final Power GROWTH = new Power(-1.0 / 8);

    /** The share of the square before that still counts. Without it, a correction that passes through 0 would make a far longer step. */
    private static final double MEMORY = 0.4;

    /** Above this square a step is tried again. It is doubled for each new try, so that the tries end. */
    private static final double REFUSED = 11;

    /** A step that is tried again keeps at least this share of its length. */
    private static final double SHORTEST_RETRY = 0.1;

    // A march is stuck once its steps are this short a share of the way that
    // it has come: near the speed of sound, and anywhere.
    private static final double CHOKING = 1e-6;
    private static final double STUCK = 1e-12;

    private static final int MOST_STEPS = 30_000;
    private static final int PROFILE_POINTS_PER_STEP = 3;

    private final AdamsStep step = new AdamsStep();
    private double tolerance;
    private final StepBudget budget;

    /** With the budget of one prediction. */
    public FastIntegrator(double tolerance) {
        this(tolerance, new StepBudget(MOST_STEPS));
    }

    public FastIntegrator(double tolerance, StepBudget budget) {
        this.tolerance = tolerance;
        this.budget = budget;
    }

    @Override
    void cross(Segment segment, double length, Balances balances, double[] y) {
        if (!balances.evaluate(0, y)) {
            throw March.failure(segment, balances.fault, 0);
        }
        Coordinate along = step.start(segment, length, balances, y);
        double allowed = balances.isDry() ? DRY * tolerance : tolerance;
        double weight = 1 / (allowed * allowed);
        double h = firstStep(along, balances.section.bore);
        double limit = REFUSED;
        double floor = LEAST;
        int steps = 0;
        for (double t = 0; t < 1; ) {
            boolean last = h >= 1 - t;
            h = last ? 1 - t : h;
            double excess = (t == 0 ? FIRST_STEP * weight : weight) * step.attempt(balances, t, h);
            if (++steps > StepBudget.USUAL
                    && (!budget.take() || (excess <= limit && !last && balances.section.isSonic()))) {
                throw March.failure(segment, balances.section.whyStuck(), along.position(t));
            }
            if (h < CHOKING * (t + 1e-6) && !last) {
                giveUpIfStuck(segment, balances, along.position(t), h / (t + 1e-6), excess);
            }
            if (excess <= limit) {
                if (balances.observer != null) {
                    record(balances, along, t, h, last);
                }
                double next = h * GROWTH.of(excess + floor);
                floor = LEAST + (t > 0 ? MEMORY * excess : 0);
                t = last ? 1 : t + h;
                h = next;
                limit = REFUSED;
                step.accept();
            } else {
                double share = Math.sqrt(Math.sqrt(limit / excess));
                h *= share > SHORTEST_RETRY ? share : SHORTEST_RETRY;
                limit *= 2;
            }
        }
        step.copyTo(y);
    }

    @Override
    boolean marchesDryGas() {
        return false;
    }

    @Override
    boolean tighten(double factor) {
        tolerance /= factor;
        return true;
    }

    private double firstStep(Coordinate along, double bore) {
        double count = BY_NARROWING * Math.abs(along.narrowing()) / (1 + 0.5 * along.narrowing())
                + BY_START_FROM_REST * along.bend()
                + BY_LENGTH * along.length() / bore
                + BY_FILM * step.filmKick();
        return Math.sqrt(Math.sqrt(tolerance / TOLERANCE)) / count;
    }

    private void giveUpIfStuck(Segment segment, Balances balances, double z, double share, double excess) {
        NoSolutionException.Reason reason =
                excess < AdamsStep.IMPOSSIBLE ? balances.section.whyStuck() : balances.fault;
        boolean choking = reason == NoSolutionException.Reason.CHOKED
                && balances.section.whyStuck() == NoSolutionException.Reason.CHOKED;
        if (choking || share < STUCK) {
            throw March.failure(segment, reason, z);
        }
    }

    /** Reports points inside a step, each by a shorter step that is then dropped, and its end unless that is the segment's. */
    private void record(Balances balances, Coordinate along, double t, double h, boolean last) {
        double[] state = new double[Balances.SIZE];
        for (int i = 1; i <= PROFILE_POINTS_PER_STEP - (last ? 1 : 0); i++) {
            double part = h * ((double) i / PROFILE_POINTS_PER_STEP);
            if (step.attempt(balances, t, part) < AdamsStep.IMPOSSIBLE) {
                step.copyTo(state);
                if (balances.evaluate(along.position(t + part), state)) {
                    balances.report(state);
                }
            }
        }
        step.attempt(balances, t, h);
    }
}
