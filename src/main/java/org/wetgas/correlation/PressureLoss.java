package org.wetgas.correlation;

import static org.wetgas.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Parameter;
import org.wetgas.flow.Warning;
import org.wetgas.meter.Venturi;

/**
 * ISO/TR 11583's estimate of the liquid from a Venturi's permanent pressure loss:
 * Y/Y_max = 1 − exp(−35 X^0.75 exp(−0.28 Fr/H)), with Y = loss/Δp − 0.0896 − 0.48 β⁹ and
 * Y_max = 0.61 exp(−11 r − 0.045 Fr/H).
 *
 * @param ratio the permanent loss over the differential pressure
 */
public record PressureLoss(double ratio) {
    private static final String NAME = "iso-11583 pressure loss";
    private static final double MOST_SATURATED = 0.65;

    /** X at the point's gas rate: 0 for a loss no more than dry gas gives, infinite for one beyond any liquid's. */
    public double lockhartMartinelli(OperatingPoint point) {
        double saturation = saturation(point);
        if (saturation <= 0 || saturation >= 1) {
            return saturation <= 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        return Math.pow(-Math.log1p(-saturation) / rate(point), 4.0 / 3);
    }

    /** The law the other way round: the loss that it expects at a point, over the differential pressure. */
    public static PressureLoss expectedAt(OperatingPoint point) {
        double saturation = -Math.expm1(-rate(point) * Math.pow(point.lockhartMartinelli(), 0.75));
        return new PressureLoss(dry(point) + saturation * greatestExcess(point));
    }

    /** Y/Y_max at the point's gas rate. */
    public double saturation(OperatingPoint point) {
        return (ratio - dry(point)) / greatestExcess(point);
    }

    /** The relative uncertainty in gas rate at 95 % when ISO's own over-reading is used with it. */
    public double uncertainty(OperatingPoint point) {
        return saturation(point) < 0.6 ? 0.04 : 0.06;
    }

    /** That uncertainty, if the method is ISO's own and the point is inside the limits for which it was found. */
    public OptionalDouble uncertainty(Method method, OperatingPoint point) {
        return method.info().name().equals(IsoVenturi.NAME) && check(point).isEmpty()
                ? OptionalDouble.of(uncertainty(point))
                : OptionalDouble.empty();
    }

    /** A warning for each limit of the estimate that the point is past. */
    public List<Warning> check(OperatingPoint point) {
        List<Warning> warnings = new ArrayList<>();
        double saturation = saturation(point);
        if (saturation <= 0) {
            warnings.add(Warning.about(
                    NAME,
                    "pressure_loss",
                    "pressure_loss is " + brief(ratio) + " of dp, no more than dry gas gives (Y/Ymax = "
                            + brief(saturation) + "), so the gas is taken as dry"));
        }
        limit(warnings, "pressure_loss Y/Ymax", saturation, "", Double.NEGATIVE_INFINITY, MOST_SATURATED);
        limit(warnings, "throat_froude", Parameter.THROAT_FROUDE.of(point), "", 4, Double.POSITIVE_INFINITY);
        limit(warnings, "gas_froude/H", froudeOverH(point), "", Double.NEGATIVE_INFINITY, 5.5);
        limit(warnings, "density_ratio", point.densityRatio(), "", Double.NEGATIVE_INFINITY, 0.09);
        if (point.meter() instanceof Venturi venturi) {
            limit(warnings, "divergent_angle", venturi.divergentAngle(), "deg", 7, 8);
            limit(warnings, "inclination", venturi.pipe().inclination(), "deg", -5, 5);
        }
        return warnings;
    }

    private static void limit(
            List<Warning> warnings, String quantity, double value, String unit, double min, double max) {
        if (value < min || value > max) {
            warnings.add(Warning.outside(NAME, quantity, value, unit, min, max));
        }
    }

    private static double froudeOverH(OperatingPoint point) {
        return point.gasFroude() / IsoVenturi.liquidFactor(point.liquid());
    }

    private static double dry(OperatingPoint point) {
        return 0.0896 + 0.48 * Math.pow(Parameter.BETA.of(point), 9);
    }

    private static double greatestExcess(OperatingPoint point) {
        return 0.61 * Math.exp(-11 * point.densityRatio() - 0.045 * froudeOverH(point));
    }

    private static double rate(OperatingPoint point) {
        return 35 * Math.exp(-0.28 * froudeOverH(point));
    }
}
