package org.wetgas.correlation;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Parameter;
import org.wetgas.internal.NamedValues;
import org.wetgas.meter.MeterType;

/**
 * He et al.'s mass flow coefficient K = (a + b/√r + c Fr) X + d for a cone meter. The published d = 0.9366 stands for
 * their meter's dry C ε, so φ = 0.9366 (1 + X/√r)/K carries over to another cone's dry equation.
 */
final class HeCone extends Correlation {
    static final double DRY_COEFFICIENT = 0.9366;

    private final double[] k;

    HeCone(double... constants) {
        super(
                "he-cone",
                MeterType.CONE,
                "0.9366 (1 + X/sqrt(r))/((-1.066 + 0.723/sqrt(r) + 0.720 Fr) X + 0.9366)",
                "He et al. (2012), Eq. 13",
                Parameter.DENSITY_RATIO.within(0.00231, 0.00666),
                Rigs.beta(0.55),
                Rigs.diameter(0.05),
                Parameter.GAS_FROUDE.within(0.374, 1.8),
                Parameter.LOCKHART_MARTINELLI.atMost(0.158),
                Rigs.HORIZONTAL);
        this.k = constants;
    }

    @Override
    double phi(OperatingPoint point) {
        double x = point.lockhartMartinelli();
        double root = Math.sqrt(point.densityRatio());
        return ratio(
                point, DRY_COEFFICIENT * (1 + x / root), (k[0] + k[1] / root + k[2] * point.gasFroude()) * x + k[3]);
    }

    @Override
    OptionalDouble uncertainty(OperatingPoint point) {
        return OptionalDouble.of(0.02);
    }

    @Override
    public Map<String, Double> constants() {
        return NamedValues.of(List.of("a", "b", "c", "d"), k);
    }

    @Override
    public Method withConstants(Map<String, Double> values) {
        return new HeCone(NamedValues.replace(constants(), values, info().name()));
    }
}
