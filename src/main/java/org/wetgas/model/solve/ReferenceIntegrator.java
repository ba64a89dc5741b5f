package org.wetgas.model.solve;

import java.util.Arrays;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.DenseOutputModel;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.AdaptiveStepsizeIntegrator;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.hipparchus.ode.sampling.ODEStepHandler;
import org.wetgas.NoSolutionException;
import org.wetgas.meter.contour.Segment;

/**
 * The balances under one of Hipparchus's explicit integrators with error control.
 *
 * <p>A thin film relaxes within nanometres, which no explicit scheme can afford, so its relaxation length is given a
 * floor. The film then lags its balance by that length; a test holds the effect on Δp below 1e-5.
 */
public final class ReferenceIntegrator extends Integrator {
    public static final ReferenceIntegrator DEFAULT = new ReferenceIntegrator(false, 1e-9, 5e-4);

    private static final int MAX_EVALUATIONS = 3_000_000;
    private static final int PROFILE_POINTS = 32;
    /** The δ/D above which the floor fades out. */
    private static final double THIN_FILM = 1e-3;

    private final boolean eighthOrder;
    private final double tolerance;
    private final double floor;

    /**
     * With Dormand-Prince 8(5,3) or else 5(4).
     *
     * @param floor as a share of the local bore
     */
    public ReferenceIntegrator(boolean eighthOrder, double tolerance, double floor) {
        this.eighthOrder = eighthOrder;
        this.tolerance = tolerance;
        this.floor = floor;
    }

    @Override
    void cross(Segment segment, double length, Balances balances, double[] y) {
        Equations equations = new Equations(segment, balances, y, floor);
        double[] absolute = equations.absoluteTolerances(tolerance);
        double[] relative = new double[Balances.SIZE];
        Arrays.fill(relative, tolerance);
        double least = 1e-13 * length;
        AdaptiveStepsizeIntegrator integrator = eighthOrder
                ? new DormandPrince853Integrator(least, length, absolute, relative)
                : new DormandPrince54Integrator(least, length, absolute, relative);
        integrator.setMaxEvaluations(MAX_EVALUATIONS);
        integrator.setInitialStepSize(1e-3 * length);
        integrator.addStepHandler(equations);
        DenseOutputModel dense = new DenseOutputModel();
        if (balances.observer != null) {
            integrator.addStepHandler(dense);
        }
        try {
            double[] end =
                    integrator.integrate(equations, new ODEState(0, y), length).getPrimaryState();
            System.arraycopy(end, 0, y, 0, y.length);
        } catch (MathRuntimeException e) {
            throw March.failure(segment, equations.likelyFault(), equations.position);
        }
        int points = balances.observer == null
                ? 0
                : (int) Math.ceil(PROFILE_POINTS * length / segment.part().length());
        for (int i = 1; i < points; i++) {
            double z = length * i / points;
            double[] state = dense.getInterpolatedState(z).getPrimaryState();
            if (balances.evaluate(z, state)) {
                balances.report(state);
            }
        }
    }

    static final class Equations implements OrdinaryDifferentialEquation, ODEStepHandler {
        private final Balances balances;
        /** A thin film is slowed so that it takes at least this length to relax. */
        private final double floor;

        private double position;
        private double[] reached;

        Equations(Segment segment, Balances balances, double[] start, double floor) {
            this.balances = balances;
            this.floor =
                    floor * Math.min(segment.from().openBore(), segment.to().openBore());
            this.reached = start.clone();
            if (!balances.evaluate(0, start)) {
                throw March.failure(segment, balances.fault, 0);
            }
        }

        /** The terms of Δp start from 0, so they are held to a share of the flow's momentum. */
        double[] absoluteTolerances(double tolerance) {
            SectionState s = balances.section;
            double momentum = (balances.gasRate * s.gasVelocity + s.liquidMomentum()) * s.perArea;
            double[] absolute = new double[Balances.SIZE];
            Arrays.fill(absolute, 0, Balances.GAS_REMAINDER, Double.MIN_NORMAL);
            Arrays.fill(absolute, Balances.GAS_REMAINDER, Balances.SIZE, tolerance * momentum);
            return absolute;
        }

        @Override
        public int getDimension() {
            return Balances.SIZE;
        }

        @Override
        public double[] computeDerivatives(double z, double[] y) {
            double[] slopes = new double[Balances.SIZE];
            slopes(z, y, slopes);
            return slopes;
        }

        void slopes(double z, double[] y, double[] slopes) {
            if (balances.evaluate(z, y)) {
                slowThinFilm(balances.section);
                balances.slopes(slopes);
            } else {
                // A trial state that no flow has: a huge slope makes the error control reject the step.
                Arrays.fill(slopes, 1e30);
            }
        }

        /**
         * The film's slope is divided by (1 + (ℓ λ)⁴)^¼, with λ its relaxation rate and ℓ the floor. The force that it then
         * does not take up goes to the wall, so that momentum is kept.
         */
        private void slowThinFilm(SectionState s) {
            if (s.filmRate > 0) {
                double thickness = s.relativeThickness / THIN_FILM;
                double lengths = floor * Stiffness.ofFilm(balances, 1) / (1 + thickness * thickness);
                double slowed = s.filmSlope / Math.sqrt(Math.sqrt(1 + (lengths * lengths) * (lengths * lengths)));
                s.onWetWall += (s.filmSlope - slowed) * s.filmRate / s.ownShare;
                s.filmSlope = slowed;
            }
        }

        @Override
        public void handleStep(ODEStateInterpolator step) {
            position = step.getCurrentState().getTime();
            reached = step.getCurrentState().getPrimaryState();
        }

        /** Why the march could not go on from the last state that it reached. */
        NoSolutionException.Reason likelyFault() {
            balances.evaluate(position, reached);
            return balances.section.whyStuck();
        }
    }
}
