package org.wetgas.closure;

import org.wetgas.fluid.Gas;
import org.wetgas.fluid.Liquid;
import org.wetgas.meter.Pipe;

/**
 * All that a {@link Law} may want to know besides its own arguments: the flow at the place and the moment that the law
 * is asked. It changes as the model moves along the meter, so read it inside the law and keep none of its values.
 *
 * <p>The laws of the inlet are asked at the upstream tap before any liquid is placed, so they see the gas alone there.
 * The film's own laws see the film that is being tried. All values are SI. Later versions may add more, so do not
 * implement this interface.
 *
 * @since 0.4
 */
public interface LocalFlow {
    /** The pipe before the meter, with its roughness and inclination. */
    Pipe pipe();

    /** The gas at the upstream tap. */
    Gas gas();

    /** The liquid as it was given: one liquid, or oil and water. */
    Liquid liquid();

    /** In kg/s. */
    double gasMassRate();

    /** Of all the liquid, in kg/s. */
    double liquidMassRate();

    /**
     * The flow at the upstream tap, with the viscosity and the surface tension of the mixed liquid. The laws of
     * inversion and viscosity make that mixture, so they cannot ask for it.
     */
    PipeFlow pipeFlow();

    /** The distance from the upstream tap. */
    double position();

    /** The diameter of the wall here. */
    double bore();

    /** dD/dz here: below 0 in a convergent. */
    double taper();

    /** The pressure here. */
    double pressure();

    /** The gas's density here. */
    double gasDensity();

    /** The gas's own velocity here. */
    double gasVelocity();

    /** The film's mass rate here. The rest of the liquid is in droplets. */
    double filmMassRate();

    /** The film's mean velocity; 0 without a film. */
    double filmVelocity();

    /** The film's thickness if it were spread round the whole wall; 0 without a film. */
    double filmThickness();

    /** The share of the wall that the film covers. */
    double wettedShare();

    /** The velocity of the droplets that came from the pipe. */
    double dropletVelocity();

    /** The diameter of those droplets; 0 before it is known, or without droplets. */
    double dropletDiameter();
}
