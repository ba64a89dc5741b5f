package org.wetgas.app.point;

import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Phrase;
import org.wetgas.internal.Problem;

/**
 * How far a density from a gas's gravity alone may be out. The gravity cannot tell nitrogen or CO₂ from ethane, so the
 * error grows with how much heavier than methane the gas is, and with how far it is from ideal:
 *
 * <pre>error = (G − 0.554) (p/60 bar) (313.15 K/T)^3.5</pre>
 *
 * <p>The form and the two shares follow NIST's analyses of real gases, and validation/fluids.md holds them against those.
 */
public final class GravityDensityError {
    /** Factors on that error: 19 real gases in 20 stay within the first, and one that is rich in nitrogen reaches the second. */
    private static final double USUAL_SHARE = 0.24;

    private static final double WORST_SHARE = 0.62;

    /** A result warns if the first of those is more. In the gas rate it is half as much. */
    private static final double MOST_USUAL_ERROR = 0.03;

    /** Past about this, Z turns up again and the error stops growing. */
    private static final double LEVELLING_PRESSURE = 150e5;

    private static final double HIGHEST_PRESSURE = 120e5;
    private static final double HEAVIEST = 0.75;
    private static final double NEARLY_IDEAL = 10e5;
    private static final double METHANE = 0.554;

    private GravityDensityError() {}

    private static double error(double gravity, double pressure, double temperature) {
        double cold = 313.15 / temperature;
        return (gravity - METHANE)
                * Math.min(pressure, LEVELLING_PRESSURE)
                / 60e5
                * cold
                * cold
                * cold
                * Math.sqrt(cold);
    }

    public static boolean warns(double gravity, double pressure, double temperature) {
        return USUAL_SHARE * error(gravity, pressure, temperature) > MOST_USUAL_ERROR
                || pressure > HIGHEST_PRESSURE
                || (gravity > HEAVIEST && pressure > NEARLY_IDEAL);
    }

    static void check(InputReader in, double pressure, double temperature) {
        double gravity = in.stated(Quantity.GAS_GRAVITY);
        if (warns(gravity, pressure, temperature)) {
            double error = error(gravity, pressure, temperature);
            in.warn(Problem.about(
                            "gas_gravity",
                            "from gas_gravity alone, the density {} may be {} % out, and {} % if the gas is rich in nitrogen",
                            pressure > HIGHEST_PRESSURE
                                    ? Phrase.of("above {}", Amount.of("pressure", HIGHEST_PRESSURE, "Pa"))
                                    : "here",
                            Math.max(2, Math.round(100 * USUAL_SHARE * error)),
                            Math.max(3, Math.round(100 * WORST_SHARE * error)))
                    .remedy("give a [composition] or gas_density")
                    .into(Warning.about("", "gas_gravity", "")));
        }
    }
}
