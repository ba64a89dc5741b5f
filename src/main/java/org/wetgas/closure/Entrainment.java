package org.wetgas.closure;

import org.wetgas.internal.Checks;

/** How much of the liquid arrives at the meter as droplets. */
@FunctionalInterface
public interface Entrainment {
    /** The droplets' share of the liquid rate, 0 to 1. */
    double fraction(PipeFlow flow);

    static Entrainment ishii() {
        return new IshiiEntrainment();
    }

    static Entrainment sawant() {
        return new SawantEntrainment();
    }

    static Entrainment cioncoliniThome() {
        return new CioncoliniThomeEntrainment();
    }

    /** A share that is known or assumed, as behind a blind tee. */
    static Entrainment fixed(double fraction) {
        Checks.between("entrainment", fraction, "", 0, 1);
        return flow -> fraction;
    }
}
