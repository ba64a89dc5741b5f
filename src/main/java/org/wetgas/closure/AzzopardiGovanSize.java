package org.wetgas.closure;

import static org.wetgas.internal.Constants.GRAVITY;

import org.wetgas.internal.Power;

/** The size λ (15.4/We^0.58 + k Q_drop/Q_gas), λ = √(σ/(ρ_l g)), We = ρ_l u² λ/σ, as given by Gajan et al. (2013). */
record AzzopardiGovanSize(double concentrationFactor) implements DropletSize {
    private static final Power OF_WEBER = new Power(-0.58);

    @Override
    public double diameter(PipeFlow flow, double bore, double gasDensity, double gasVelocity, double concentration) {
        double length = Math.sqrt(flow.surfaceTension() / (flow.liquidDensity() * GRAVITY));
        double weber = flow.liquidDensity() * gasVelocity * gasVelocity * length / flow.surfaceTension();
        return length * (15.4 * OF_WEBER.of(weber) + concentrationFactor * concentration);
    }
}
