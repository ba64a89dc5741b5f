package org.wetgas.meter;

import java.util.List;
import java.util.OptionalDouble;
import org.wetgas.fluid.Gas;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Checks;

/** A cone meter of ISO 5167-5. Without a calibrated C it takes 0.82. */
public final class Cone extends DpMeter {
    private Cone(Pipe pipe, double beta, OptionalDouble coefficient) {
        super(pipe, beta, coefficient);
    }

    /** A meter of this β. */
    public static Cone of(Pipe pipe, double beta) {
        return new Cone(pipe, beta, OptionalDouble.empty());
    }

    /** A meter whose cone has this diameter in m: β = √(1 − d²/D²). */
    public static Cone ofConeDiameter(Pipe pipe, double coneDiameter) {
        double ratio = coneDiameter / pipe.diameter();
        if (!(ratio > 0.15 && ratio < 0.998)) {
            throw Checks.invalid(
                    "cone_diameter",
                    coneDiameter,
                    "m",
                    "from 0.15 to 0.998 of the pipe_diameter of {}",
                    Amount.of("pipe_diameter", pipe.diameter(), "m"));
        }
        return of(pipe, Math.sqrt(1 - ratio * ratio));
    }

    /** With a calibrated dry-gas C. */
    public Cone withDischargeCoefficient(double value) {
        return new Cone(pipe(), beta(), OptionalDouble.of(value));
    }

    @Override
    public MeterType type() {
        return MeterType.CONE;
    }

    @Override
    double standardCoefficient(Gas gas, double massRate) {
        return 0.82;
    }

    @Override
    double expansibility(double x, double kappa) {
        return Math.max(0, 1 - (0.649 + 0.696 * beta4()) * x / kappa);
    }

    @Override
    Object details() {
        return List.of();
    }
}
