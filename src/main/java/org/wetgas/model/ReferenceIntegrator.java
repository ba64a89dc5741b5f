package org.wetgas.model;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.DenseOutputModel;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.AdaptiveStepsizeIntegrator;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.hipparchus.ode.sampling.ODEStepHandler;
import org.jspecify.annotations.Nullable;
import org.wetgas.NoSolutionException;

/**
 * The balances under one of Hipparchus's explicit integrators with error control.
 *
 * <p>A thin film relaxes within nanometres, which no explicit scheme can afford, so its relaxation length is given a
 * floor. The film then lags its balance by that length; a test holds the effect on Δp below 1e-5.
 *
 * @param eighthOrder Dormand-Prince 8(5,3) in place of 5(4)
 * @param floor the floor as a share of the local bore
 */
record ReferenceIntegrator(boolean eighthOrder, double tolerance, double floor) implements Integrator {
    static final ReferenceIntegrator DEFAULT = new ReferenceIntegrator(false, 1e-9, 5e-4);

    private static final int MAX_EVALUATIONS = 3_000_000;
    private static final int PROFILE_POINTS = 32;

    @Override
    public void cross(Stretch stretch, Balances balances, double[] y, @Nullable List<ProfilePoint> profile) {
        balances.relaxationFloor = floor * stretch.endBore();
        Equations equations = new Equations(balances, y);
        double[] absolute = new double[Balances.SIZE];
        double[] relative = new double[Balances.SIZE];
        if (!balances.evaluate(0, y, new double[Balances.SIZE], true)) {
            throw stretch.failure(balances.fault, 0);
        }
        Arrays.fill(relative, tolerance);
        Arrays.fill(absolute, 0, Balances.GAS_REMAINDER, Double.MIN_NORMAL);
        Arrays.fill(absolute, Balances.GAS_REMAINDER, Balances.SIZE, tolerance / balances.section.pressureWeight);
        double least = 1e-13 * stretch.length();
        AdaptiveStepsizeIntegrator integrator = eighthOrder
                ? new DormandPrince853Integrator(least, stretch.length(), absolute, relative)
                : new DormandPrince54Integrator(least, stretch.length(), absolute, relative);
        integrator.setMaxEvaluations(MAX_EVALUATIONS);
        integrator.setInitialStepSize(1e-3 * stretch.length());
        integrator.addStepHandler(equations);
        DenseOutputModel dense = new DenseOutputModel();
        if (profile != null) {
            integrator.addStepHandler(dense);
        }
        try {
            double[] end = integrator
                    .integrate(equations, new ODEState(0, y), stretch.length())
                    .getPrimaryState();
            System.arraycopy(end, 0, y, 0, y.length);
        } catch (MathRuntimeException e) {
            throw stretch.failure(equations.likelyFault(), equations.position);
        }
        for (int i = 1; profile != null && i < PROFILE_POINTS; i++) {
            double z = stretch.length() * i / PROFILE_POINTS;
            double[] state = dense.getInterpolatedState(z).getPrimaryState();
            if (balances.evaluate(z, state, new double[Balances.SIZE], true)) {
                profile.add(balances.point(stretch.start() + z, state));
            }
        }
    }

    private static final class Equations implements OrdinaryDifferentialEquation, ODEStepHandler {
        private final Balances balances;
        private double position;
        private double[] reached;

        Equations(Balances balances, double[] start) {
            this.balances = balances;
            this.reached = start.clone();
        }

        @Override
        public int getDimension() {
            return Balances.SIZE;
        }

        @Override
        public double[] computeDerivatives(double z, double[] y) {
            double[] slopes = new double[Balances.SIZE];
            if (!balances.evaluate(z, y, slopes, true)) {

                // A trial state that no flow has: a huge slope makes the error control reject the step.
                Arrays.fill(slopes, 1e30);
            }
            return slopes;
        }

        @Override
        public void handleStep(ODEStateInterpolator step) {
            position = step.getCurrentState().getTime();
            reached = step.getCurrentState().getPrimaryState();
        }

        /** Why the march could not go on from the last state that it reached. */
        NoSolutionException.Reason likelyFault() {
            balances.evaluate(position, reached, new double[Balances.SIZE], true);
            return balances.section.whyStuck();
        }
    }
}
