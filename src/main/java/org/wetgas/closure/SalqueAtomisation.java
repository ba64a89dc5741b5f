package org.wetgas.closure;

/**
 * The share min(1, 1.2 (We − We_c)), We = √(j_film d μ_l τ_i)/(σ A), where Pearce's ratio A of wave height to film
 * thickness is 1.1 for water and 5.6 for oil. As given by Gajan et al. (2013).
 */
record SalqueAtomisation(double criticalWeber) implements Atomisation {
    @Override
    public double fraction(PipeFlow flow, double throatDiameter, double filmVelocity, double shear) {
        return Math.min(1, unbounded(flow, throatDiameter, filmVelocity, shear));
    }

    double unbounded(PipeFlow flow, double throatDiameter, double filmVelocity, double shear) {
        double pearce = flow.waterContinuous() ? 1.1 : 5.6;
        double weber = Math.sqrt(filmVelocity * throatDiameter * flow.liquidViscosity() * Math.abs(shear))
                / (flow.surfaceTension() * pearce);
        return 1.2 * Math.max(0, weber - criticalWeber);
    }
}
