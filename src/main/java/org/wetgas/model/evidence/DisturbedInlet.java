package org.wetgas.model.evidence;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wetgas.NoSolutionException;
import org.wetgas.closure.PipeFlow;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Numbers;
import org.wetgas.internal.Problem;
import org.wetgas.meter.Pipe;
import org.wetgas.model.version.ModelVersion;

/**
 * The over-readings behind a disturbance. It may have thrown all the liquid on the wall or turned it all to mist; over
 * the straight run the entrained fraction then returns to its developed value, in proportion to how far it is from it.
 * A measured film or entrained fraction shows what the disturbance has left, so there is then nothing to bracket.
 */
public final class DisturbedInlet {
    /** The development length leaves e⁻³, or 5 %, of a disturbance. */
    private static final double DECAYS = 3;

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

    DisturbedInlet(ModelVersion version, PredictionSummary summary) {
        PipeFlow flow = summary.flow();
        Pipe pipe = summary.point().meter().pipe();
        boolean measured = pipe.inlet().entrainedFraction().isPresent()
                || pipe.inlet().filmThickness().isPresent();
        method = version.info.name();

        run = measured ? Double.POSITIVE_INFINITY : pipe.straightRun().orElse(Double.POSITIVE_INFINITY);
        developmentLength = Double.isFinite(run) ? flow.developmentLength() : 0;
        settledRun = Math.min(
                developmentLength, version.compared.get("straight_run", Double.POSITIVE_INFINITY) * flow.diameter());
        // Behind a long run there is no bracket, and every row of a log would pay for its middle.
        overReading = isShort() ? summary.overReading() : 1;
        low = overReading;
        high = overReading;
        for (int mist = 0; mist <= 1 && isShort() && isKnown(); mist++) {
            try {
                double disturbed = overReading
                        * summary.overReadingRatio(
                                mist == 0 ? PredictionSummary.Change.FROM_FILM : PredictionSummary.Change.FROM_MIST);
                low = Math.min(low, disturbed);
                high = Math.max(high, disturbed);
            } catch (NoSolutionException e) {
                failure = "from an all-" + (mist == 0 ? "film" : "mist") + " start, " + e.getMessage();
            }
        }
    }

    /** The share of a disturbance that is left after a run: exp(−3z/L), with L the development length. */
    public static double left(double run, double developmentLength) {
        return Math.exp(-DECAYS * run / developmentLength);
    }

    private boolean isShort() {
        return run < settledRun;
    }

    /** Whether the run is long enough, or both starts have a solution. */
    boolean isKnown() {
        return failure == null;
    }

    public OptionalDouble low() {
        return isShort() && isKnown() ? OptionalDouble.of(low) : OptionalDouble.empty();
    }

    public OptionalDouble high() {
        return isShort() && isKnown() ? OptionalDouble.of(high) : OptionalDouble.empty();
    }

    /**
     * The farther end of the bracket, as a share of the over-reading. What would be left after a run that counts as
     * developed is taken off, so that it ends there without a step.
     */
    double uncertainty() {
        return isShort()
                ? Math.max(high / overReading - 1, 1 - low / overReading)
                        * (1 - left(settledRun - run, developmentLength))
                        / (1 - left(settledRun, developmentLength))
                : 0;
    }

    /** Adds the warning that the run is short, if it is. */
    void warn(List<Warning> warnings) {
        if (isShort()) {
            warnings.add(Problem.withRemedy(
                    Warning.outside(method, "straight_run", run, "m", settledRun, Double.POSITIVE_INFINITY), ""));
        }
    }

    /** Adds the bracket in words, or why there is none. */
    void describe(List<Warning> warnings) {
        if (isShort()) {
            warnings.add(Warning.about(
                    method,
                    "installation_over_reading_low",
                    isKnown()
                            ? "the straight run is too short for the flow to settle, so the over-reading may be anywhere from "
                                    + Numbers.rounded(low, 4) + " to " + Numbers.rounded(high, 4)
                                    + ". That range has not been checked against measurements"
                            : "the effect of the short straight run could not be estimated: " + failure));
        }
    }
}
