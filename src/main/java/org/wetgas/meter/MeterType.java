package org.wetgas.meter;

import java.util.Locale;

/** The kinds of meter. Later versions may add more. */
public enum MeterType {
    VENTURI,
    ORIFICE,
    CONE,
    VORTEX;

    /** The name in a case file. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
