package org.wetgas.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.NoSolutionException;
import org.wetgas.Points;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.SingleLiquid;

/** Expected values are from a separate implementation, the Python library fluids 1.0.22, unless marked. */
class DryMeterTest {
    private static final Pipe PIPE = Pipe.of(0.1);
    private static final Gas GAS = Gas.of(60e5, 50).withViscosity(1.2e-5);
    private static final List<DpMeter> METERS =
            List.of(Venturi.of(PIPE, 0.6), Orifice.of(PIPE, 0.6, Orifice.Taps.FLANGE), Cone.ofConeDiameter(PIPE, 0.08));

    @ParameterizedTest
    @CsvSource({
        "0.1,0.6,5,1.2e-5,CORNER,0.603892705297756", "0.1,0.6,5,1.2e-5,FLANGE,0.604475639856768",
                "0.1,0.6,5,1.2e-5,D_AND_HALF_D,0.6054499547090882",
        "0.05,0.5,0.05,1.8e-5,CORNER,0.6100418278122431", "0.05,0.5,0.05,1.8e-5,FLANGE,0.6090359270860022",
                "0.05,0.5,0.05,1.8e-5,D_AND_HALF_D,0.6093381988817248"
    })
    void orificeCoefficientAlone(
            double diameter, double beta, double rate, double viscosity, Orifice.Taps taps, double expected) {
        assertThat(Orifice.of(Pipe.of(diameter), beta, taps).dischargeCoefficient(GAS.withViscosity(viscosity), rate))
                .isCloseTo(expected, within(1e-9));
    }

    @Test
    void expansibilityAlone() {
        assertThat(METERS.get(0).expansibility(GAS, 5e5)).isCloseTo(0.9421507752569571, within(1e-12));
        assertThat(METERS.get(1).expansibility(GAS, 5e5)).isCloseTo(0.9741166587113079, within(1e-12));
        assertThat(METERS.get(2).expansibility(GAS, 5e5)).isCloseTo(0.9526152820512821, within(1e-12));
    }

    @Test
    void wholeRates() {
        assertThat(METERS.get(1).massRate(GAS, 5e4)).isCloseTo(4.086762602814698, withinPercentage(1e-6));
        assertThat(METERS.get(2).dischargeCoefficient(GAS, 1)).as("ISO 5167-5").isEqualTo(0.82);
    }

    @Test
    void expansibilityHasItsLimits() {
        assertThat(METERS.get(0).expansibility(GAS.withIsentropicExponent(1), 5e5))
                .isCloseTo(0.9257341722076131, within(1e-7));
        assertThat(METERS)
                .allSatisfy(meter -> assertThat(meter.expansibility(GAS.withIsentropicExponent(1), 1e-7))
                        .isCloseTo(1, within(1e-12)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-7, 10, 5e4, 1.5e6})
    void readingAndRateInvertEachOther(double dp) {
        assertThat(METERS)
                .allSatisfy(meter ->
                        assertThat(meter.reading(GAS, meter.massRate(GAS, dp))).isCloseTo(dp, withinPercentage(1e-8)));
    }

    @Test
    void geometry() {
        assertThat(METERS.get(2).beta()).as("a cone's beta, analytic").isCloseTo(0.6, within(1e-12));
        assertThat(Points.venturi(0.0548, 0.5, 90).tapRise())
                .as("Mwinyi's Table 1")
                .isCloseTo(0.11502, within(1e-5));
    }

    @Test
    void waterInTheLinesOfAnUpwardMeterOffsetsTheReading() {
        Venturi meter = Points.venturi(0.0548, 0.5, 90).withImpulseLineDensity(1050);
        assertThat(meter.readingAtRest(GAS)).isCloseTo(-1000 * 9.81 * 0.11502, within(0.1));
        assertThat(meter.massRate(GAS, 500 + meter.readingAtRest(GAS)))
                .isCloseTo(Points.venturi(0.0548, 0.5, 0).massRate(GAS, 500), withinPercentage(1e-9));
    }

    @Test
    void impossibleValuesAreNamedWithTheirLimits() {
        DpMeter meter = METERS.get(0);
        assertThatThrownBy(() -> meter.massRate(GAS, -0.5)).hasMessageContainingAll("dp = -0.5 Pa", "0 or more");
        assertThatThrownBy(() -> meter.massRate(GAS, 60e5))
                .hasMessageContainingAll("dp = 6000000 Pa", "below the pressure");
        assertThatThrownBy(() -> meter.reading(GAS, 500))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("choked");
        assertThatThrownBy(() -> Venturi.of(PIPE, 0.6).withDischargeCoefficient(0))
                .hasMessageContainingAll("discharge_coefficient = 0", "0.1");
        assertThatThrownBy(() -> Cone.ofConeDiameter(PIPE, 0.12))
                .hasMessageContainingAll("cone_diameter = 0.12 m", "pipe_diameter of 0.1 m");
        assertThatThrownBy(() -> new OperatingPoint(meter, GAS, SingleLiquid.oil(50), 1, 1))
                .hasMessageContainingAll("liquid_density = 50", "gas_density of 50");
        assertThatThrownBy(() -> Gas.of(Double.NaN, 1)).hasMessageContaining("pressure = NaN");
    }
}
