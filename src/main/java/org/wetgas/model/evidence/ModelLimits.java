package org.wetgas.model.evidence;

import static org.wetgas.internal.Numbers.brief;

import java.util.List;
import org.wetgas.closure.FlowRegime;
import org.wetgas.closure.PipeFlow;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Problem;
import org.wetgas.model.version.ModelVersion;

/** Warns where the flow model's picture of a developed, turbulent, annular flow does not hold. */
public final class ModelLimits {
    private static final double TURBULENT_REYNOLDS = 4000;

    /**
     * Barnea's limit: a film that fills more of the pipe than this can bridge it, and its draining can outweigh all
     * else in Δp.
     */
    private static final double FULLEST = 0.24;
    /** An uphill film this many times heavier than the wall's drag on it is held up, not driven along. */
    private static final double HEAVIEST = 30;
    /** A film that fills less of the pipe than this has not pooled, however heavy it is. */
    private static final double LEAST_POOL = 0.05;

    private ModelLimits() {}

    /** Returns whether the flow is steady and turbulent, and over-reads: whether the model describes it at all. */
    static boolean check(
            ModelVersion version,
            PredictionSummary summary,
            double overReading,
            FlowRegime regime,
            List<Warning> warnings) {
        int before = warnings.size();
        String method = version.info.name();
        OperatingPoint point = summary.point();
        double holdup = summary.filmHoldup();

        double reynolds = gasReynolds(summary.flow());
        if (reynolds < TURBULENT_REYNOLDS) {
            warnings.add(Problem.withRemedy(
                    Warning.outside(method, "gas_reynolds", reynolds, "", TURBULENT_REYNOLDS, Double.POSITIVE_INFINITY),
                    "The model needs turbulent gas, so the result is unreliable: check the gas rate"));
        }
        if (regime == FlowRegime.INTERMITTENT) {
            warnings.add(
                    Warning.about(
                            method,
                            "flow_regime",
                            "flow_regime = intermittent: the model assumes a steady film, so in slugs or churn its result is unreliable. Check the rates; the meter may be too large for them"));
        } else if (regime == FlowRegime.STRATIFIED) {
            warnings.add(
                    Warning.about(
                            method,
                            "flow_regime",
                            summary.isLayer()
                                    ? "flow_regime = stratified: the model treats the layer as a film on part of the wall, which is less certain. Check the rates; the meter may be too large for them"
                                    : "flow_regime = stratified: the model assumes a film around the whole wall, so its result is unreliable. Use physics, which allows for a layer"));
        }
        if (holdup > FULLEST) {
            warnings.add(Problem.withRemedy(
                    Warning.outside(method, "inlet_film_holdup", holdup, "", 0, FULLEST),
                    "The film fills too much of the pipe for the model: check the rates"));
        } else if (!isFilmWithin(summary, 1)) {
            warnings.add(
                    Warning.about(
                            method,
                            "inlet_film_holdup",
                            "inlet_film_holdup = " + brief(holdup)
                                    + ": the film has pooled, since the gas can barely lift it. A real flow would churn, so the result is unreliable. Check the gas rate"));
        }
        if (overReading < version.compared.get("least_over_reading", 1 - 1e-9)) {
            warnings.add(
                    Warning.about(
                            method,
                            "over_reading",
                            "over_reading = " + brief(overReading)
                                    + " is below 1, which no wet-gas test supports: the model cannot describe this flow. Check the rates and the inclination"));
        }
        // Of these, a stratified layer alone is among what the model was compared with.
        boolean described = warnings.size() - before == (regime == FlowRegime.STRATIFIED ? 1 : 0);
        double inclination = point.meter().pipe().inclination();
        double tilt = version.compared.get("tilt");
        if (!point.isDry() && Math.abs(inclination) > tilt && inclination < 90 - tilt && version.isComparedUpward()) {
            warnings.add(Warning.about(
                    method,
                    "inclination",
                    "inclination = " + brief(inclination, "deg") + ": " + method
                            + " has been compared only in level and in upward flow, within " + brief(tilt, "deg")));
        }
        return described;
    }

    static double gasReynolds(PipeFlow flow) {
        return flow.gasDensity() * flow.gasVelocity() * flow.diameter() / flow.gasViscosity();
    }

    /** Whether the film is within this share of each limit on its thickness and its weight. */
    public static boolean isFilmWithin(PredictionSummary summary, double share) {
        double holdup = summary.filmHoldup();
        return holdup <= share * FULLEST
                && (holdup < share * LEAST_POOL || summary.filmWeightOverDrag() <= share * HEAVIEST);
    }
}
