package org.wetgas.model;

import org.wetgas.NoSolutionException;

/** The flow at one section of the meter, as {@link Balances} last worked it out. Mutable, and reused. */
final class Section {
    double bore;
    double pressure;
    double gasDensity;
    double gasVelocity;
    double filmVelocity;
    double dropletVelocity;
    double atomisedVelocity;
    double filmThickness;
    double interfacialShear;

    // How fast the three liquid unknowns return to balance, in 1/m: the diagonal of the Jacobian, nearly.
    double filmRelaxation;
    double dropletRelaxation;

    /** In 1/s: divide by a velocity to have it per metre. */
    double atomisedRelaxation;

    /** How the friction term's slope answers to the film's unknown. */
    double frictionByFilm;

    // What a relative error in each liquid unknown, or an error in Pa, costs relative to the flow's momentum.
    double filmWeight;
    double dropletWeight;
    double atomisedWeight;
    double pressureWeight;

    /** Why a march whose steps shrink to nothing cannot get past this section. */
    NoSolutionException.Reason whyStuck() {
        return gasDensity * gasVelocity * gasVelocity > 0.8 * pressure
                ? NoSolutionException.Reason.CHOKED
                : NoSolutionException.Reason.NOT_CONVERGED;
    }
}
