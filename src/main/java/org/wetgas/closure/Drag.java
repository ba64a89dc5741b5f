package org.wetgas.closure;

/** The drag on a droplet. */
@FunctionalInterface
public interface Drag {
    /** The drag over Stokes's, C_D Re/24, at the Reynolds number of the slip; 1 at Re = 0. */
    double overStokes(double reynolds);

    /**
     * Clift and Gauvin's rigid sphere: C_D = (24/Re)(1 + 0.15 Re^0.687) + 0.42/(1 + 42500 Re^−1.16).
     *
     * <p>Re is that of the slip, in the gas. Range: Re to 3e5, and droplets that keep their shape. Source: checked
     * against the Python library fluids 1.0.22.
     */
    static Drag cliftGauvin() {
        return new CliftGauvinDrag();
    }
}
