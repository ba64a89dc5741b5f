package org.wetgas.model;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.AdaptiveStepsizeIntegrator;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.apache.commons.math3.ode.nonstiff.HighamHall54Integrator;

/** The reference integrator's equations under Commons Math's Dormand-Prince or Higham-Hall 5(4). */
record CommonsMathIntegrator(boolean highamHall, double tolerance, double floor) implements Integrator {
    @Override
    public void cross(Stretch stretch, Balances balances, double[] y, List<ProfilePoint> profile) {
        ReferenceIntegrator.Equations equations = new ReferenceIntegrator.Equations(stretch, balances, y, floor);
        double[] absolute = equations.absoluteTolerances(tolerance);
        double[] relative = new double[Balances.SIZE];
        Arrays.fill(relative, tolerance);
        double length = stretch.length();
        AdaptiveStepsizeIntegrator integrator = highamHall
                ? new HighamHall54Integrator(1e-13 * length, length, absolute, relative)
                : new DormandPrince54Integrator(1e-13 * length, length, absolute, relative);
        integrator.setMaxEvaluations(3_000_000);
        integrator.setInitialStepSize(1e-3 * length);
        integrator.integrate(
                new FirstOrderDifferentialEquations() {
                    @Override
                    public int getDimension() {
                        return Balances.SIZE;
                    }

                    @Override
                    public void computeDerivatives(double z, double[] state, double[] slopes) {
                        equations.slopes(z, state, slopes);
                    }
                },
                0,
                y,
                length,
                y);
    }
}
