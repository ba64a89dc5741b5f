package org.wetgas.model;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wetgas.NoSolutionException;
import org.wetgas.closure.PipeFlow;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Figure;
import org.wetgas.internal.Numbers;

/**
 * The over-readings behind a disturbance. It may have thrown all the liquid on the wall or turned it all to mist; over
 * the straight run the entrained fraction then returns to its developed value, in proportion to how far it is from it.
 */
final class DisturbedInlet {
    /** The development length leaves e⁻³, or 5 %, of a disturbance. */
    private static final double DECAYS = 3;

    /**
     * In diameters: just under the run of the CEESI tests, which their authors took as developed at every load and
     * through inversion.
     */
    private static final double TESTED_RUN = 140;

    private final String method;
    private final double overReading;
    /** In m; infinite if none was given. */
    private final double run;

    private final double developmentLength;
    /** The run from which the flow counts as developed; 0 for dry gas. */
    private final double settledRun;

    // The lowest and the highest over-reading, the developed one included.
    private double low;
    private double high;
    private @Nullable String failure;

    DisturbedInlet(FlowModel model, OperatingPoint point, Outline outline) {
        PipeFlow flow = outline.flow();
        method = model.info().name();
        overReading = outline.overReading();
        run = point.meter().pipe().straightRun().orElse(Double.POSITIVE_INFINITY);
        developmentLength = Double.isFinite(run) ? flow.developmentLength() : 0;
        settledRun = model.variant() == Variant.PHYSICS
                ? Math.min(developmentLength, TESTED_RUN * flow.diameter())
                : developmentLength;
        low = overReading;
        high = overReading;
        for (int start = 0; start <= 1 && isShort() && isKnown(); start++) {
            try {
                int mist = start;
                double disturbed = overReading
                        * outline.figures()
                                .get(
                                        start == 0 ? Figure.FROM_FILM : Figure.FROM_MIST,
                                        () -> from(mist, model, point, outline) / overReading);
                low = Math.min(low, disturbed);
                high = Math.max(high, disturbed);
            } catch (NoSolutionException e) {
                failure = "from an all-" + (start == 0 ? "film" : "mist") + " start, " + e.getMessage();
            }
        }
    }

    /** The over-reading if this share of the liquid left the disturbance as mist. */
    private double from(double mist, FlowModel model, OperatingPoint point, Outline outline) {
        InletState known = outline.inlet();
        InletState developed = known != null ? known : model.inlet(point);
        double entrained = left(run) * mist + (1 - left(run)) * developed.entrainedFraction();
        InletState inlet = InletBalance.solve(point, model.closures(), developed.flow(), entrained);
        return Readings.overReading(point, model.closures(), inlet, model.integrator());
    }

    private boolean isShort() {
        return run < settledRun;
    }

    /** The share of a disturbance that is left after a run. */
    private double left(double length) {
        return Math.exp(-DECAYS * length / developmentLength);
    }

    /** Whether the run is long enough, or both starts have a solution. */
    boolean isKnown() {
        return failure == null;
    }

    OptionalDouble low() {
        return isShort() && isKnown() ? OptionalDouble.of(low) : OptionalDouble.empty();
    }

    OptionalDouble high() {
        return isShort() && isKnown() ? OptionalDouble.of(high) : OptionalDouble.empty();
    }

    /**
     * The farther end of the bracket, as a share of the over-reading. What would be left after a run that counts as
     * developed is taken off, so that the doubt ends there without a step.
     */
    double doubt() {
        return isShort()
                ? Math.max(high / overReading - 1, 1 - low / overReading)
                        * (1 - left(settledRun - run))
                        / (1 - left(settledRun))
                : 0;
    }

    /** Adds the warning that the run is short, if it is. */
    void warn(List<Warning> warnings) {
        if (isShort()) {
            warnings.add(Warning.outside(method, "straight_run", run, "m", settledRun, Double.POSITIVE_INFINITY));
        }
    }

    /** Adds the bracket in words, or why there is none. */
    void describe(List<Warning> warnings) {
        if (isShort()) {
            warnings.add(Warning.about(
                    method,
                    "installation_over_reading_low",
                    isKnown()
                            ? "behind so short a run the over-reading may be from " + Numbers.rounded(low, 4) + " to "
                                    + Numbers.rounded(high, 4) + "; no data test this bracket"
                            : "the installation's effect cannot be bracketed: " + failure));
        }
    }
}
