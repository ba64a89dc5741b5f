package org.wetgas.closure;

/** The friction of gas on a dry wall. */
@FunctionalInterface
public interface GasFriction {
    /** The Fanning factor at the local ρ_g u_g D/μ_g and roughness over bore. */
    double factor(double reynolds, double relativeRoughness);

    static GasFriction haaland() {
        return new HaalandFriction();
    }

    /** No friction, on the wall or on the film: for checks against closed forms. */
    static GasFriction none() {
        return (reynolds, relativeRoughness) -> 0;
    }
}
