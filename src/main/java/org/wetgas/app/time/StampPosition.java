package org.wetgas.app.time;

import java.util.Locale;

/** Where in its interval a row's time stands. */
public enum StampPosition {
    START(1),
    MIDDLE(0.5),
    END(0);

    private final double after;

    StampPosition(double after) {
        this.after = after;
    }

    /** The share of the interval that lies after the time, for 1, or before it, for −1. */
    public double share(int direction) {
        return direction > 0 ? after : 1 - after;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
