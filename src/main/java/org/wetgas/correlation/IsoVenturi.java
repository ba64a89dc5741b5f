package org.wetgas.correlation;

import java.util.OptionalDouble;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Parameter;
import org.wetgas.fluid.Liquid;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.meter.Meter;
import org.wetgas.meter.MeterType;
import org.wetgas.meter.Venturi;

/** ISO/TR 11583 for a horizontal Venturi, as open implementations give it. */
final class IsoVenturi extends Correlation {
    static final String NAME = "iso-11583";

    IsoVenturi() {
        super(
                NAME,
                MeterType.VENTURI,
                "Chisholm form, n from beta and Fr/H, with a wet discharge coefficient",
                "ISO/TR 11583:2012, from open implementations and Gajan et al. (2013)",
                Parameter.BETA.within(0.4, 0.75),
                Rigs.WET_GAS,
                Parameter.THROAT_FROUDE.atLeast(3),
                Parameter.DENSITY_RATIO.atLeast(0.02),
                Parameter.PIPE_DIAMETER.atLeast(0.05),
                Rigs.HORIZONTAL);
    }

    /** H: 1 for hydrocarbon, 1.35 for water and 0.79 in wet steam. Between oil and water it is our interpolation. */
    static double liquidFactor(Liquid liquid) {
        return liquid instanceof SingleLiquid single && single.kind() == SingleLiquid.Kind.STEAM_WATER
                ? 0.79
                : 1 + 0.35 * liquid.waterLiquidRatio();
    }

    /** C_wet = 1 − 0.0463 exp(−0.05 Fr_th) min(1, √(X/0.016)). */
    static OptionalDouble coefficient(OperatingPoint point) {
        double wetness = Math.min(1, Math.sqrt(point.lockhartMartinelli() / 0.016));
        return OptionalDouble.of(1 - 0.0463 * Math.exp(-0.05 * Parameter.THROAT_FROUDE.of(point)) * wetness);
    }

    @Override
    double phi(OperatingPoint point) {
        double beta = Parameter.BETA.of(point);
        double rising = 0.583 - 0.578 * Math.exp(-0.8 * point.gasFroude() / liquidFactor(point.liquid()));
        return chisholmForm(point, Math.max(rising, 0.392) - 0.18 * beta * beta);
    }

    @Override
    OptionalDouble wetCoefficient(OperatingPoint point) {
        return coefficient(point);
    }

    @Override
    OptionalDouble uncertainty(OperatingPoint point) {
        return OptionalDouble.of(point.lockhartMartinelli() <= 0.15 ? 0.03 : 0.025);
    }

    @Override
    boolean worksOn(Meter meter) {
        return meter instanceof Venturi;
    }
}
