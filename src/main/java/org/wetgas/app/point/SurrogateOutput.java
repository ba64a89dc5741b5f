package org.wetgas.app.point;

import java.util.List;

/**
 * The numbers of a correction that cost far more than the rest of it. In a long log a checked surrogate supplies them, and all
 * else, the warnings included, is worked out from them as usual. Each has the error that such a surrogate may show when it is checked.
 */
enum SurrogateOutput {
    /** The gas rate over the apparent one. Under half of what is promised, since not every point is checked. */
    GAS_SHARE(8e-6, 0),
    DISCHARGE_COEFFICIENT(5e-6, 0),
    /** The loss over the Δp, both net of what is read at rest. */
    LOSS_SHARE(0, 1e-4),
    // Over-readings over the point's own: behind a disturbance, with the inversion point moved, and by the laws' inlet.
    FROM_FILM(2e-5, 0),
    FROM_MIST(2e-5, 0),
    INVERTING_EARLIER(1e-4, 0),
    INVERTING_LATER(1e-4, 0),
    UNMEASURED_INLET(2e-5, 0),
    // 1 for yes and 0 for no, so that no surrogate spans both.
    IS_LAYER(0, 1e-9),
    IS_ALL_ATOMISED(0, 1e-9),
    READS_AS_FITTED(0, 1e-9),

    // The fluids. They are so smooth that the error can be far below what moves a warning.
    COMPRESSIBILITY,
    IDEAL_DENSITY,
    ISENTROPIC_EXPONENT,
    GAS_VISCOSITY,
    GAS_MASS,
    CONDENSATE_MASS,
    WATER_MASS,
    ACID_SHARE,
    DISSOLVED_SHARE,
    OIL_DENSITY,
    OIL_VISCOSITY,
    OIL_TENSION,
    WATER_DENSITY,
    WATER_VISCOSITY,
    WATER_TENSION,

    // At base conditions, for each kg of the line's gas. They follow the gas rate where the oil's is given.
    GAS_VOLUME(3e-6, 0),
    OIL_VOLUME(1e-5, 0),
    ENERGY(3e-6, 0);

    static final List<SurrogateOutput> ALL = List.of(values());

    private final double relative;
    private final double absolute;

    SurrogateOutput() {
        this(2e-7, 0);
    }

    SurrogateOutput(double relative, double absolute) {
        this.relative = relative;
        this.absolute = absolute;
    }

    /** Where it has this value. */
    double tolerance(double value) {
        return relative * Math.abs(value) + absolute;
    }
}
