package org.wetgas.flow;

import java.util.List;
import org.wetgas.fluid.Gas;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Problem;
import org.wetgas.meter.ContourMeter;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.Orifice;
import org.wetgas.meter.Venturi;

/** The limits of use of ISO 5167 (2003), by meter and finish. */
final class DryLimits {
    private static final String STANDARD = "ISO 5167";
    private static final double NONE = Double.POSITIVE_INFINITY;
    // Where the viscosity is not known, the Reynolds number is outside a limit only if it is so for every usual gas.
    private static final double THINNEST_GAS = 1e-5;
    private static final double THICKEST_GAS = 3e-5;

    /** Where the standard's C holds. */
    private record Use(
            double leastBore,
            double mostBore,
            double leastBeta,
            double mostBeta,
            double leastReynolds,
            double mostReynolds) {}

    private static final Use MACHINED = new Use(0.05, 0.25, 0.4, 0.75, 2e5, 1e6);
    private static final Use AS_CAST = new Use(0.1, 0.8, 0.3, 0.75, 2e5, 2e6);
    private static final Use ROUGH_WELDED = new Use(0.2, 1.2, 0.4, 0.7, 2e5, 2e6);
    private static final Use CONE = new Use(0.05, 0.5, 0.45, 0.75, 8e4, 1.2e7);
    /** A C that a method works out can be compared with the standard's only where some finish has one. */
    private static final Use ANY_VENTURI = new Use(0.05, 1.2, 0.3, 0.75, 2e5, NONE);

    private DryLimits() {}

    static void check(
            DpMeter meter, OperatingPoint point, double reading, MethodInfo.Basis basis, List<Warning> warnings) {
        double limit = point.gas().pressure() / 4;
        if (reading > limit) {
            warnings.add(Problem.withRemedy(
                    Warning.outside(STANDARD, "dp", reading, "Pa", 0, limit),
                    "The expansibility is unreliable at so high a dp: check the dp and the pressure"));
        }
        boolean own = basis == MethodInfo.Basis.OWN_COEFFICIENT;
        // In wet gas a method's own coefficient is limited by the method's own range.
        if (meter.calibratedCoefficient().isPresent() || (own && !point.isDry())) {
            return;
        }
        Use use = own && (meter instanceof Venturi || meter instanceof ContourMeter) ? ANY_VENTURI : use(meter);
        double bore = meter.pipe().diameter();
        check("pipe_diameter", bore, "m", use.leastBore, use.mostBore, warnings);
        check("beta", meter.beta(), "", use.leastBeta, use.mostBeta, warnings);
        if (meter instanceof Orifice) {
            check("throat_diameter", meter.beta() * bore, "m", 0.0125, NONE, warnings);
        }
        Gas gas = point.gas();
        double flux = 4 * point.gasMassRate() / (Math.PI * bore);
        double reynolds = gas.hasViscosity()
                ? flux / gas.viscosity()
                : Math.max(flux / THICKEST_GAS, Math.min(flux / THINNEST_GAS, use.leastReynolds));
        check("gas_reynolds", reynolds, "", use.leastReynolds, use.mostReynolds, warnings);
    }

    private static Use use(DpMeter meter) {
        if (meter instanceof Venturi venturi) {
            return switch (venturi.finish().orElse(Venturi.Finish.MACHINED)) {
                case MACHINED -> MACHINED;
                case AS_CAST -> AS_CAST;
                case ROUGH_WELDED -> ROUGH_WELDED;
            };
        }
        if (meter instanceof Orifice orifice) {
            double squared = meter.beta() * meter.beta();
            double least = orifice.taps() == Orifice.Taps.FLANGE
                    ? 170_000 * squared * meter.pipe().diameter()
                    : meter.beta() > 0.56 ? 16_000 * squared : 0;
            return new Use(0.05, 1, 0.1, 0.75, Math.max(5000, least), NONE);
        }
        return meter instanceof ContourMeter ? MACHINED : CONE;
    }

    private static void check(
            String quantity, double value, String unit, double min, double max, List<Warning> warnings) {
        if (!Checks.isWithin(value, min, max)) {
            warnings.add(
                    Problem.withRemedy(
                            Warning.outside(STANDARD, quantity, value, unit, min, max),
                            "The standard's discharge coefficient may not hold there: give a calibrated discharge_coefficient"));
        }
    }
}
