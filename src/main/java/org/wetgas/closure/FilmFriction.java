package org.wetgas.closure;

/** The friction of the film on the wall. */
@FunctionalInterface
public interface FilmFriction {
    /** The Fanning factor at the film's Reynolds number 4 m_f/(wetted perimeter · μ_l). */
    double factor(double reynolds);

    /**
     * The laminar and Blasius factors blended: f = ((16/Re)³ + (0.079 Re^−0.25)³)^(1/3).
     *
     * <p>All groups are pure numbers. Range: a smooth wall, Re to about 1e5. Source: as given by Gajan, Decaudin and
     * Couput, Flomeko 2013.
     */
    static FilmFriction laminarBlasius() {
        return new LaminarBlasiusFriction();
    }
}
