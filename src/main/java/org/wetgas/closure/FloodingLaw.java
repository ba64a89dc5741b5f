package org.wetgas.closure;

/** The named laws of {@link Flooding}. */
enum FloodingLaw implements Flooding {
    NONE,
    WAVES;

    @Override
    public double waveDrag(double load, double drag) {
        return this == NONE ? 0 : load * load / (load + drag);
    }
}
