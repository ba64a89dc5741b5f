package org.wetgas.correlation;

import static org.wetgas.internal.Numbers.brief;

import java.util.Map;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Parameter;
import org.wetgas.internal.NamedValues;
import org.wetgas.meter.MeterType;

/** The Chisholm form with a constant exponent: 0.25 as published, or as calibrated. */
final class Chisholm extends Correlation {
    private final double exponent;

    Chisholm(double exponent) {
        super(
                "chisholm",
                MeterType.ORIFICE,
                "Chisholm form, n = " + brief(exponent),
                "Chisholm (1977), in " + Rigs.HE,
                Parameter.PRESSURE.within(10e5, 70e5),
                Parameter.BETA.within(0.186, 0.498),
                Rigs.diameter(0.051),
                Parameter.LOCKHART_MARTINELLI.within(0.5, 5),
                Rigs.HORIZONTAL);
        this.exponent = exponent;
    }

    @Override
    double phi(OperatingPoint point) {
        return chisholmForm(point, exponent);
    }

    @Override
    public Map<String, Double> constants() {
        return Map.of("n", exponent);
    }

    @Override
    public Method withConstants(Map<String, Double> values) {
        return new Chisholm(NamedValues.replace(constants(), values, info().name())[0]);
    }
}
