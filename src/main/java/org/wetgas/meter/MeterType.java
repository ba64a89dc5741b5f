package org.wetgas.meter;

import java.util.Locale;

/** The kinds of meter. Later versions may add more. */
public enum MeterType {
    VENTURI,
    ORIFICE,
    CONE,
    VORTEX,
    /**
     * A tube of any shape.
     *
     * @since 0.4
     */
    CONTOUR;

    /** The name in a case file. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
