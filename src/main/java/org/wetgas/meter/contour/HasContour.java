package org.wetgas.meter.contour;

import java.util.Optional;

/** Lets a meter give its {@link Contour} to this project's other packages, with no public member to promise. */
public abstract class HasContour {
    protected HasContour() {}

    /** Empty if its inside is not known. */
    protected Optional<Contour> contour() {
        return Optional.empty();
    }
}
