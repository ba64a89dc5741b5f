package org.wetgas.model;

/**
 * The parts of a pressure difference, in Pa. Each acceleration term is ∫ d(m u)/A for that part of the flow.
 *
 * @param hydrostatic the weight of the flow; in a prediction, less that of the column in the impulse lines
 */
public record DpTerms(
        double gasAcceleration,
        double dropletAcceleration,
        double filmAcceleration,
        double wallFriction,
        double hydrostatic) {
    /** The sum of the five. */
    public double total() {
        return gasAcceleration + dropletAcceleration + filmAcceleration + wallFriction + hydrostatic;
    }

    DpTerms times(double factor) {
        return new DpTerms(
                factor * gasAcceleration,
                factor * dropletAcceleration,
                factor * filmAcceleration,
                factor * wallFriction,
                factor * hydrostatic);
    }

    DpTerms lessHead(double head) {
        return head == 0
                ? this
                : new DpTerms(gasAcceleration, dropletAcceleration, filmAcceleration, wallFriction, hydrostatic - head);
    }
}
