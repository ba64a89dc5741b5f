package org.wetgas.model.solve;

import java.util.Arrays;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.AdaptiveStepsizeIntegrator;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.apache.commons.math3.ode.nonstiff.HighamHall54Integrator;
import org.wetgas.meter.contour.Segment;

/** The reference integrator's equations under Commons Math's Dormand-Prince or Higham-Hall 5(4). */
public final class CommonsMathIntegrator extends Integrator {
    private final boolean highamHall;
    private final double tolerance;
    private final double floor;

    public CommonsMathIntegrator(boolean highamHall, double tolerance, double floor) {
        this.highamHall = highamHall;
        this.tolerance = tolerance;
        this.floor = floor;
    }

    @Override
    void cross(Segment segment, double length, Balances balances, double[] y) {
        ReferenceIntegrator.Equations equations = new ReferenceIntegrator.Equations(segment, balances, y, floor);
        double[] absolute = equations.absoluteTolerances(tolerance);
        double[] relative = new double[Balances.SIZE];
        Arrays.fill(relative, tolerance);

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
