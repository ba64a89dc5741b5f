package org.wetgas.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wetgas.NoSolutionException;

/** Carries the unknowns of the balances across one stretch. */
interface Integrator {
    /**
     * Advances {@code y} from the start of the stretch to its end.
     *
     * @param profile receives points strictly inside the stretch, in order, without changing the result
     * @throws NoSolutionException if the flow cannot get through
     */
    void cross(Stretch stretch, Balances balances, double[] y, @Nullable List<ProfilePoint> profile);

    /** Divides the tolerance by this from now on, unless it is tight already; says whether it did. */
    default boolean tighten(double factor) {
        return false;
    }
}
