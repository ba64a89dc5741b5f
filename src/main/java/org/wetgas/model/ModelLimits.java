package org.wetgas.model;

import static org.wetgas.internal.Constants.GRAVITY;
import static org.wetgas.internal.Numbers.brief;

import java.util.List;
import org.wetgas.closure.FilmFriction;
import org.wetgas.closure.FlowRegime;
import org.wetgas.closure.PipeFlow;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Warning;
import org.wetgas.meter.Venturi;

/** Warns where the flow model's picture of a developed, turbulent, annular flow does not hold. */
final class ModelLimits {
    private static final double TURBULENT_REYNOLDS = 4000;

    /**
     * Barnea's limit: a film that fills more of the pipe than this can bridge it, and its draining can outweigh all
     * else in Δp.
     */
    private static final double FULLEST = 0.24;
    /** An uphill film this many times heavier than the wall's drag on it is held up, not driven along. */
    private static final double HEAVIEST = 30;
    /** From this share of either limit, a film is near it. */
    private static final double NEAR = 0.9;
    /** Degrees from level or from upward flow within which a published fit has tested the model. */
    static final double TESTED = 5;

    /** The density ratio below which ISO/TR 11583 does not hold. */
    private static final double LIGHTEST_GAS = 0.02 * (1 - 1e-9);

    private ModelLimits() {}

    /** Returns whether the flow is steady and turbulent, and over-reads: whether the model describes it at all. */
    static boolean check(
            String method, OperatingPoint point, Outline outline, FlowRegime regime, List<Warning> warnings) {
        int before = warnings.size();
        InletState inlet = outline.inlet();
        double overReading = outline.overReading();
        double reynolds = gasReynolds(outline.flow());
        if (reynolds < TURBULENT_REYNOLDS) {
            warnings.add(Warning.outside(
                    method, "gas_reynolds", reynolds, "", TURBULENT_REYNOLDS, Double.POSITIVE_INFINITY));
        }
        if (regime == FlowRegime.INTERMITTENT) {
            warnings.add(Warning.about(
                    method,
                    "flow_regime",
                    "flow_regime = intermittent: the model assumes a steady film, not slugs or churn"));
        } else if (regime == FlowRegime.STRATIFIED) {
            warnings.add(Warning.about(
                    method,
                    "flow_regime",
                    outline.isLayer()
                            ? "flow_regime = stratified: the model takes the layer as a film on part of the wall"
                            : "flow_regime = stratified: the model assumes a film around the whole wall"));
        }
        if (inlet != null && inlet.filmHoldup() > FULLEST) {
            warnings.add(Warning.outside(method, "inlet_film_holdup", inlet.filmHoldup(), "", 0, FULLEST));
        } else if (inlet != null && hasPooled(inlet, 1)) {
            warnings.add(Warning.about(
                    method,
                    "inlet_film_holdup",
                    "inlet_film_holdup = " + brief(inlet.filmHoldup())
                            + ": the film has pooled, since the gas can barely lift it. A real one would churn"));
        }
        if (overReading < 1 - 1e-9) {
            warnings.add(
                    Warning.about(
                            method,
                            "over_reading",
                            "over_reading = " + brief(overReading)
                                    + " is below 1, which no wet-gas test supports: the model is outside what it can describe"));
        }
        // Of these, a stratified layer alone is among what the model was compared with.
        boolean described = warnings.size() - before == (regime == FlowRegime.STRATIFIED ? 1 : 0);
        double inclination = point.meter().pipe().inclination();
        if (!point.isDry() && Math.abs(inclination) > TESTED && inclination < 90 - TESTED) {
            warnings.add(Warning.about(
                    method,
                    "inclination",
                    "inclination = " + brief(inclination, "deg") + ": " + method
                            + " has been compared only in level and in upward flow, within 5 deg"));
        }
        return described;
    }

    static double gasReynolds(PipeFlow flow) {
        return flow.gasDensity() * flow.gasVelocity() * flow.diameter() / flow.gasViscosity();
    }

    /** In whose name a warning about the loss is given. */
    static String lossOf(String method) {
        return method + "'s loss";
    }

    /** Whether a film that was a little thicker or heavier would be warned of. */
    static boolean isNearFilmLimit(InletState inlet) {
        return inlet.filmHoldup() > NEAR * FULLEST || hasPooled(inlet, NEAR);
    }

    /** By this share of each limit. */
    private static boolean hasPooled(InletState inlet, double strictness) {
        PipeFlow flow = inlet.flow();
        double holdup = inlet.filmHoldup();
        if (flow.sinInclination() <= 0 || holdup < strictness * 0.05) {
            return false;
        }
        double share = 1 - inlet.entrainedFraction();
        double velocity = share * flow.liquidVelocity() / holdup;
        double onWall = 2
                * FilmFriction.laminarBlasius().factor(share * flow.liquidReynolds() / inlet.wettedShare())
                * flow.liquidDensity()
                * velocity
                * velocity
                * inlet.wettedShare()
                / flow.diameter();
        return flow.densityDifference() * GRAVITY * flow.sinInclination() * holdup > strictness * HEAVIEST * onWall;
    }

    /**
     * The loss has been compared only with ISO's, which is for level flow, a divergent of 7 to 8° and a tap about 6 D after
     * it.
     */
    static void checkLoss(
            String method, boolean compared, OperatingPoint point, Venturi venturi, List<Warning> warnings) {
        String owner = lossOf(method);
        double steepest = point.isDry() ? 15 : 8;
        if (venturi.divergentAngle() < 7 || venturi.divergentAngle() > steepest) {
            warnings.add(Warning.outside(owner, "divergent_angle", venturi.divergentAngle(), "deg", 7, steepest));
        }
        if (point.isDry()) {
            return;
        }
        if (!compared) {
            warnings.add(Warning.about(
                    method,
                    "predicted_pressure_loss",
                    "predicted_pressure_loss by " + method
                            + " has not been compared with anything: use physics for it"));
        } else if (Math.abs(venturi.pipe().inclination()) > TESTED) {
            warnings.add(Warning.outside(owner, "inclination", venturi.pipe().inclination(), "deg", -TESTED, TESTED));
        } else if (point.densityRatio() < LIGHTEST_GAS) {
            warnings.add(Warning.outside(
                    owner, "density_ratio", point.densityRatio(), "", LIGHTEST_GAS, Double.POSITIVE_INFINITY));
        }
    }
}
