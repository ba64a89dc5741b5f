package org.wetgas.model;

/** How the balances are integrated. */
public enum Solver {
    /** An exponential Runge-Kutta scheme of order four, within 1e-4 of the reference in Δp. */
    FAST,
    /** Hipparchus's Dormand-Prince 5(4) with error control. */
    REFERENCE
}
