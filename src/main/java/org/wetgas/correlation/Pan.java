package org.wetgas.correlation;

import java.util.List;
import java.util.Map;
import org.wetgas.flow.Constant;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Parameter;
import org.wetgas.flow.Range;
import org.wetgas.internal.NamedValues;
import org.wetgas.meter.MeterType;

/** φ = √(1 + (a + b Fr)(c + d r) X + X²), for an upward Venturi at low pressure. */
final class Pan extends Correlation {
    private final double[] k;

    Pan(double... constants) {
        super(
                "pan",
                MeterType.VENTURI,
                "sqrt(1 + (3.213 + 2.083 Fr)(1.181 + 3.249 r) X + X^2)",
                "Pan et al. (2019), section 3.2",
                rig());
        this.k = constants;
    }

    static Range[] rig() {
        return new Range[] {
            Parameter.PRESSURE.within(8.2e5, 15.2e5),
            Rigs.beta(0.4),
            Rigs.diameter(0.04277),
            Parameter.GAS_FROUDE.within(0.5, 2),
            Parameter.LOCKHART_MARTINELLI.within(0.03, 0.3),
            Rigs.UPWARD
        };
    }

    @Override
    double phi(OperatingPoint point) {
        double x = point.lockhartMartinelli();
        return Math.sqrt(1 + ((k[0] + k[1] * point.gasFroude()) * (k[2] + k[3] * point.densityRatio()) + x) * x);
    }

    @Override
    public Map<String, Double> constants() {
        return NamedValues.of(List.of("a", "b", "c", "d"), k);
    }

    @Override
    public Method withConstants(Map<String, Double> values) {
        return new Pan(NamedValues.replace(constants(), values, info().name()));
    }

    /** The four constants multiply out to three, so one is held. */
    @Override
    public List<Constant> fittable() {
        Constant.Domain any = Constant.Domain.REAL;
        return List.of(
                Constant.fitted("a", any),
                Constant.fitted("b", any),
                Constant.held("c", any),
                Constant.fitted("d", any));
    }
}
