package org.wetgas.closure;

/** The friction of gas on a dry wall. */
@FunctionalInterface
public interface GasFriction {
    /** The Fanning factor at the local ρ_g u_g D/μ_g and roughness over bore. */
    double factor(double reynolds, double relativeRoughness);

    /**
     * Haaland's (1983) Fanning factor f = 0.25/(1.8 log10(6.9/Re + (k/3.7D)^1.11))².
     *
     * <p>All groups are pure numbers. Range: turbulent flow, Re from 4000 and k/D to 0.05. Below Re 900 the larger of
     * its value there and 16/Re is taken. Source: checked against the Python library fluids 1.0.22.
     */
    static GasFriction haaland() {
        return new HaalandFriction();
    }

    /** No friction, on the wall or on the film: for checks against closed forms. */
    static GasFriction none() {
        return (reynolds, relativeRoughness) -> 0;
    }
}
