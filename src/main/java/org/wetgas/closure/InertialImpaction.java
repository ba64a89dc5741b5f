package org.wetgas.closure;

/** See {@link Impaction#inertial}. */
record InertialImpaction(double halfStokes) implements Impaction {
    @Override
    public double efficiency(double stokes) {
        return stokes / (stokes + halfStokes);
    }
}
