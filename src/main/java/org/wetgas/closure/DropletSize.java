package org.wetgas.closure;

import org.wetgas.internal.Checks;

/** The size of droplets torn from the film, in the pipe or at the throat entry. */
@FunctionalInterface
public interface DropletSize {
    /**
     * The diameter in m.
     *
     * @param bore the local diameter of the pipe or throat
     * @param gasDensity the local gas density
     * @param gasVelocity j_g in the pipe, or the gas's own velocity at the throat entry
     * @param concentration the volume rate of the droplets from upstream over that of the gas
     */
    double diameter(PipeFlow flow, double bore, double gasDensity, double gasVelocity, double concentration);

    /** Azzopardi and Govan's first term alone, which is what the sizes in Gajan et al. (2013) match. */
    static DropletSize azzopardiGovan() {
        return new AzzopardiGovanSize(0);
    }

    /** Azzopardi and Govan's law with its concentration term. */
    static DropletSize azzopardiGovanWithConcentration() {
        return new AzzopardiGovanSize(3.5);
    }

    /** The size c D/√We, which grows with the bore. */
    static DropletSize weberScaled(double coefficient) {
        return new WeberScaledSize(Checks.positive("droplet_size_coefficient", coefficient, ""));
    }

    /** One diameter in m for both classes of droplet. */
    static DropletSize fixed(double diameter) {
        Checks.between("droplet_size", diameter, "m", 1e-9, 0.05);
        return (flow, bore, gasDensity, gasVelocity, concentration) -> diameter;
    }
}
