package org.wetgas.internal;

/**
 * Lets this project's other packages have a model's prediction from its {@link Figures}, with no public member to promise.
 *
 * @param <P> a point
 * @param <R> a prediction
 */
public abstract class Estimating<P, R> {
    protected Estimating() {}

    protected abstract R estimate(P point, double reading, Figures known);

    protected abstract Figures figuresOf(R prediction);
}
