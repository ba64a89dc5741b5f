package org.wetgas.internal.fit;

import java.util.Locale;

/** The coordinate in which an input's polynomials are written. */
public enum Scale {
    LINEAR,
    /** For what rises steeply from 0, as the over-reading does with X. */
    ROOT,
    LOG;

    public double of(double value) {
        return this == LINEAR ? value : this == ROOT ? Math.sqrt(value) : Math.log(value);
    }

    public double back(double coordinate) {
        return this == LINEAR ? coordinate : this == ROOT ? coordinate * coordinate : Math.exp(coordinate);
    }

    boolean holds(double value) {
        return this == LINEAR || value > 0 || (this == ROOT && value == 0);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
