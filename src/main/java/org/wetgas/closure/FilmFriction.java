package org.wetgas.closure;

/** The friction of the film on the wall. */
@FunctionalInterface
public interface FilmFriction {
    /** The Fanning factor at the film's Reynolds number 4 m_f/(wetted perimeter · μ_l). */
    double factor(double reynolds);

    /** The laminar and Blasius factors blended: ((16/Re)³ + (0.079 Re^−0.25)³)^(1/3). */
    static FilmFriction laminarBlasius() {
        return new LaminarBlasiusFriction();
    }
}
