package org.wetgas.model.solve;

import org.wetgas.flow.OperatingPoint;
import org.wetgas.internal.Facade;

/**
 * How many steps the fast solver may still take beyond the usual, in one prediction or in all the trials of one search. It
 * needs so many only far outside the range, above all where the gas is so slow that the liquid lies in a pool. Not thread-safe.
 */
public final class StepBudget {
    /** So many in each segment are not counted. Few flows in range take more. */
    static final int USUAL = 40;

    private final int whole;
    private int left;

    /** Lets this project's searches hold a flow model to a budget, with no public member to promise. */
    public abstract static class Spender<T> extends Facade<T> {
        protected Spender(T internals) {
            super(internals);
        }

        protected abstract double reading(OperatingPoint point, StepBudget budget);
    }

    public StepBudget(int steps) {
        whole = steps;
        left = steps;
    }

    /** A model's reading, which does not converge if it would take more than is left. */
    public double reading(Spender<?> model, OperatingPoint point) {
        return model.reading(point, this);
    }

    public int taken() {
        return whole - left;
    }

    public boolean isSpent() {
        return left < 0;
    }

    /** Takes one step, and says whether there was one left. */
    boolean take() {
        return --left >= 0;
    }
}
