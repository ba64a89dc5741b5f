package org.wetgas.closure;

/**
 * The size c D/√We, We = ρ_g u² D/σ: the geometric mean of the bore, which scales the film's waves, and of the length
 * σ/(ρ_g u²) at which the gas's suction on a wave crest matches surface tension.
 */
record WeberScaledSize(double coefficient) implements DropletSize {
    @Override
    public double diameter(PipeFlow flow, double bore, double gasDensity, double gasVelocity, double concentration) {
        return coefficient * Math.sqrt(bore * flow.surfaceTension() / gasDensity) / gasVelocity;
    }
}
