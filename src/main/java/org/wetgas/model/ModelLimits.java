package org.wetgas.model;

import java.util.List;
import java.util.OptionalDouble;
import org.wetgas.closure.FlowRegime;
import org.wetgas.closure.PipeFlow;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Warning;

/** Warns where the flow model's picture of a developed, turbulent, annular flow does not hold. */
final class ModelLimits {
    private static final double TURBULENT_REYNOLDS = 4000;

    /** A film that fills more of the pipe than this is a pool, and its draining can outweigh all else in Δp. */
    private static final double FULLEST = 0.5;

    private ModelLimits() {}

    static void check(
            String method, OperatingPoint point, InletState inlet, FlowRegime regime, List<Warning> warnings) {
        PipeFlow flow = inlet.flow();
        double reynolds = flow.gasDensity() * flow.gasVelocity() * flow.diameter() / flow.gasViscosity();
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
                    inlet.wettedShare() < 1
                            ? "flow_regime = stratified: the model takes the layer as a film on part of the wall"
                            : "flow_regime = stratified: the model assumes a film around the whole wall"));
        }
        if (inlet.filmHoldup() > FULLEST) {
            warnings.add(Warning.outside(method, "inlet_film_holdup", inlet.filmHoldup(), "", 0, FULLEST));
        }
        OptionalDouble run = point.meter().pipe().straightRun();
        if (run.isPresent() && !point.isDry() && run.getAsDouble() < flow.developmentLength()) {
            warnings.add(Warning.outside(
                    method,
                    "straight_run",
                    run.getAsDouble(),
                    "m",
                    flow.developmentLength(),
                    Double.POSITIVE_INFINITY));
        }
    }
}
