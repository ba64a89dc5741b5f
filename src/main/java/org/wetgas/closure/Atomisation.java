package org.wetgas.closure;

import org.wetgas.internal.Checks;

/** How much of the film is torn off at the throat entry. */
@FunctionalInterface
public interface Atomisation {
    /**
     * The share of the film's mass rate that becomes droplets, 0 to 1.
     *
     * @param filmVelocity the film's superficial velocity in the throat
     * @param shear the interfacial shear stress there, in Pa
     */
    double fraction(PipeFlow flow, double throatDiameter, double filmVelocity, double shear);

    /** Salque's law, which starts above a critical Weber number and may take the whole film. */
    static Atomisation salque(double criticalWeber) {
        return new SalqueAtomisation(Checks.notNegative("critical_weber", criticalWeber, ""));
    }

    /** Salque's law for a small share, levelling off towards {@code limit}. */
    static Atomisation saturating(double criticalWeber, double limit) {
        return new SaturatingAtomisation(
                new SalqueAtomisation(Checks.notNegative("critical_weber", criticalWeber, "")),
                Checks.between("atomisation_limit", limit, "", 1e-6, 1));
    }

    static Atomisation none() {
        return (flow, throatDiameter, filmVelocity, shear) -> 0;
    }
}
