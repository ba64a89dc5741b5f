package org.wetgas.closure;

/**
 * The extra drag of the large waves that form on a film which gravity or a rising pressure holds back.
 *
 * @since 0.2
 */
@FunctionalInterface
public interface Flooding {
    /**
     * The extra force on the film, in the unit of the arguments.
     *
     * @param load the force that holds the film back, above 0
     * @param drag the gas's ordinary drag on it, 0 or more
     */
    double waveDrag(double load, double drag);

    /** No such waves: a film that the gas cannot lift turns into a pool. */
    static Flooding none() {
        return FloodingLaw.NONE;
    }

    /**
     * The force W²/(W + I), for a load W and an ordinary drag I. It is nothing for a light film, and takes over the
     * load as the film would begin to fall back. The net drive I²/(W + I) is then never reversed, so the film has one
     * thickness at every gas speed.
     *
     * <p>Range: that of the flow model; no measurement tests it. Source: this project, docs/theory/model.md.
     */
    static Flooding waves() {
        return FloodingLaw.WAVES;
    }
}
