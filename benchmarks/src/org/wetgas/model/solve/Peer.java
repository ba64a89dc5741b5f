package org.wetgas.model.solve;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.nonstiff.AdamsBashforthIntegrator;
import org.hipparchus.ode.nonstiff.AdamsMoultonIntegrator;
import org.hipparchus.ode.nonstiff.AdaptiveStepsizeIntegrator;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.nonstiff.GraggBulirschStoerIntegrator;
import org.hipparchus.ode.nonstiff.HighamHall54Integrator;
import org.wetgas.NoSolutionException;
import org.wetgas.meter.contour.Segment;

/** The reference solver's equations under a general integrator from a library. */
public final class Peer extends Integrator {
    /** Whose integrator it is. */
    public enum Library {
        HIPPARCHUS("Hipparchus"),
        COMMONS_MATH("Commons Math");

        private final String label;

        Library(String label) {
            this.label = label;
        }
    }

    /** Both libraries have each of these. */
    public enum Scheme {
        DORMAND_PRINCE_54("Dormand-Prince 5(4)"),
        HIGHAM_HALL("Higham-Hall 5(4)"),
        DORMAND_PRINCE_853("Dormand-Prince 8(5,3)"),
        ADAMS_MOULTON("Adams-Moulton"),
        ADAMS_BASHFORTH("Adams-Bashforth"),
        EXTRAPOLATION("Gragg-Bulirsch-Stoer");

        private final String label;

        Scheme(String label) {
            this.label = label;
        }
    }

    /**
     * One way to run one of them.
     *
     * @param floor of the film's relaxation length, as a share of the bore. It rules an explicit scheme's cost
     */
    public record Setting(Library library, Scheme scheme, double tolerance, double floor) {
        /** The reverse of {@link #key}. */
        public static Setting of(String key) {
            List<String> parts = List.of(key.split("/", -1));
            return new Setting(
                    Library.valueOf(parts.get(0)),
                    Scheme.valueOf(parts.get(1)),
                    Double.parseDouble(parts.get(2)),
                    Double.parseDouble(parts.get(3)));
        }

        public String key() {
            return library + "/" + scheme + "/" + tolerance + "/" + floor;
        }

        public String name() {
            return scheme.label + ", " + library.label;
        }
    }

    /** Of the bore. With a shorter or a longer one, the best of them needs more evaluations. */
    private static final double FIRST_STEP = 0.1;

    private static final int ADAMS_STEPS = 3;

    /** In one segment. A setting that needs more is of no use. */
    private static final int MOST_EVALUATIONS = 5000;

    private final Setting setting;
    private final LongAdder evaluations;

    /** It adds its evaluations of the balances to a count. */
    public Peer(Setting setting, LongAdder evaluations) {
        this.setting = setting;
        this.evaluations = evaluations;
    }

    @Override
    void cross(Segment segment, double length, Balances balances, double[] y) {
        ReferenceIntegrator.Equations equations =
                new ReferenceIntegrator.Equations(segment, balances, y, setting.floor);
        double[] absolute = equations.absoluteTolerances(setting.tolerance);
        double[] relative = new double[Balances.SIZE];
        Arrays.fill(relative, setting.tolerance);
        double first = Math.min(length, FIRST_STEP * segment.from().bore());
        try {
            evaluations.add(
                    setting.library == Library.HIPPARCHUS
                            ? byHipparchus(equations, length, first, absolute, relative, y)
                            : byCommonsMath(equations, length, first, absolute, relative, y));
        } catch (MathRuntimeException | MathIllegalArgumentException | MathIllegalStateException e) {
            throw March.failure(segment, NoSolutionException.Reason.NOT_CONVERGED, 0);
        }
    }

    private int byHipparchus(
            ReferenceIntegrator.Equations equations,
            double length,
            double first,
            double[] absolute,
            double[] relative,
            double[] y) {
        double least = 1e-13 * length;
        AdaptiveStepsizeIntegrator integrator = switch (setting.scheme) {
            case DORMAND_PRINCE_54 -> new DormandPrince54Integrator(least, length, absolute, relative);
            case HIGHAM_HALL -> new HighamHall54Integrator(least, length, absolute, relative);
            case DORMAND_PRINCE_853 -> new DormandPrince853Integrator(least, length, absolute, relative);
            case ADAMS_MOULTON -> new AdamsMoultonIntegrator(ADAMS_STEPS, least, longest(length), absolute, relative);
            case ADAMS_BASHFORTH ->
                new AdamsBashforthIntegrator(ADAMS_STEPS, least, longest(length), absolute, relative);
            case EXTRAPOLATION -> new GraggBulirschStoerIntegrator(least, length, absolute, relative);
        };
        integrator.setMaxEvaluations(MOST_EVALUATIONS);
        integrator.setInitialStepSize(first);
        double[] end =
                integrator.integrate(equations, new ODEState(0, y), length).getPrimaryState();
        System.arraycopy(end, 0, y, 0, y.length);
        return integrator.getEvaluations();
    }

    private int byCommonsMath(
            ReferenceIntegrator.Equations equations,
            double length,
            double first,
            double[] absolute,
            double[] relative,
            double[] y) {
        double least = 1e-13 * length;
        var integrator = switch (setting.scheme) {
            case DORMAND_PRINCE_54 ->
                new org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator(least, length, absolute, relative);
            case HIGHAM_HALL ->
                new org.apache.commons.math3.ode.nonstiff.HighamHall54Integrator(least, length, absolute, relative);
            case DORMAND_PRINCE_853 ->
                new org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator(least, length, absolute, relative);
            case ADAMS_MOULTON ->
                new org.apache.commons.math3.ode.nonstiff.AdamsMoultonIntegrator(
                        ADAMS_STEPS, least, longest(length), absolute, relative);
            case ADAMS_BASHFORTH ->
                new org.apache.commons.math3.ode.nonstiff.AdamsBashforthIntegrator(
                        ADAMS_STEPS, least, longest(length), absolute, relative);
            case EXTRAPOLATION ->
                new org.apache.commons.math3.ode.nonstiff.GraggBulirschStoerIntegrator(
                        least, length, absolute, relative);
        };
        integrator.setMaxEvaluations(MOST_EVALUATIONS);
        integrator.setInitialStepSize(first);
        FirstOrderDifferentialEquations wrapped = new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
                return Balances.SIZE;
            }

            @Override
            public void computeDerivatives(double z, double[] state, double[] slopes) {
                equations.slopes(z, state, slopes);
            }
        };
        integrator.integrate(wrapped, 0, y, length, y);
        return integrator.getEvaluations();
    }

    /** An Adams method needs its first few steps to lie inside the segment. */
    private static double longest(double length) {
        return length / (ADAMS_STEPS + 1);
    }
}
