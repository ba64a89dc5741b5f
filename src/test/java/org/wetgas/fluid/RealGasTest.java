package org.wetgas.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.wetgas.Points;

/** Expected values are NIST's (usnistgov/AGA8), unless a test says otherwise. */
class RealGasTest {
    static final Composition NIST = Composition.of(IntStream.range(0, 21)
            .boxed()
            .collect(Collectors.toMap(
                    Composition.NAMES::get,
                    i -> new double[] {
                                0.77824, 0.02, 0.06, 0.08, 0.03, 0.0015, 0.003, 0.0005, 0.00165, 0.00215, 0.00088,
                                0.00024, 0.00015, 0.00009, 0.004, 0.005, 0.002, 0.0001, 0.0025, 0.007, 0.001
                            }
                            [i])));

    @ParameterizedTest
    @CsvSource({
        "GERG_2008,20.5427445016,12.79828626082062,1.174690666383717,39.02948218156372,58.45522051000366,714.4248840596024,2.683820255058032",
        "AGA8_DETAIL,20.54333051,12.80792403648801,1.173801364147326,39.12076154430332,58.54617672380667,712.6393684057903,2.672509225184606"
    })
    void nistsExample(
            EquationOfState equation,
            double mass,
            double moles,
            double z,
            double cv,
            double cp,
            double sound,
            double kappa) {
        RealGas gas = RealGas.of(NIST, equation);
        GasState state = gas.state(5e7, 400);
        assertThat(List.of(
                        1000 * gas.molarMass() / mass,
                        gas.density(5e7, 400) / (moles * mass),
                        state.compressibility() / z,
                        state.isochoricHeatCapacity() / cv,
                        state.isobaricHeatCapacity() / cp,
                        state.speedOfSound() / sound,
                        state.isentropicExponent() / kappa))
                .allSatisfy(ratio -> assertThat(ratio).isCloseTo(1, within(1e-10)));
    }

    /** Measured by Chamorro et al. (2006); and NIST's reference viscosity of methane at 50 °F. */
    @Test
    void aMeasuredDensityAndAReferenceViscosity() {
        assertThat(RealGas.of(Composition.of(Map.of("C1", 89.984, "N2", 10.016)))
                        .density(10_028_600, 240.008))
                .isCloseTo(127.633, withinPercentage(0.05));
        assertThat(RealGas.of(Composition.of(Map.of("CH4", 1)))
                        .at(414.3 * 6894.757, 283.15)
                        .viscosity())
                .isCloseTo(1.1059e-5, withinPercentage(3));
    }

    static Composition anyGas(Random random) {
        Map<String, Double> amounts = new HashMap<>();
        random.ints(8, 1, 21)
                .filter(i -> i != Composition.WATER)
                .forEach(i -> amounts.put(
                        Composition.NAMES.get(i), random.nextDouble(i < 4 ? 12 : i >= 7 && i <= 13 ? 0.1 : 2)));
        amounts.put(
                "methane",
                100 - amounts.values().stream().mapToDouble(each -> each).sum());
        return Composition.of(amounts);
    }

    /**
     * Identities: κ and c_p − c_v follow from the slopes of p, and the slope of c_v with density from the bend of p
     * with T.
     */
    @ParameterizedTest
    @EnumSource(EquationOfState.class)
    void analyticDerivativesMatchDifferences(EquationOfState equation) {
        Random random = new Random(91);
        for (int i = 0; i < 300; i++) {
            RealGas gas = RealGas.of(anyGas(random), equation);
            double p = Points.logUniform(random, 1e6, 35e6);
            double t = random.nextDouble(280, 450);
            GasState state = gas.state(p, t);
            double rho = state.density();
            DoubleBinaryOperator pressure =
                    (dr, dt) -> gas.stateAtDensity(rho * (1 + dr), t + dt).pressure();
            double byDensity = (pressure.applyAsDouble(1e-5, 0) - pressure.applyAsDouble(-1e-5, 0)) / (2e-5 * rho);
            double byTemperature = (pressure.applyAsDouble(0, 0.01) - pressure.applyAsDouble(0, -0.01)) / 0.02;
            double bend =
                    (pressure.applyAsDouble(0, 0.1) - 2 * state.pressure() + pressure.applyAsDouble(0, -0.1)) / 0.01;
            double cvSlope = (gas.stateAtDensity(rho * 1.0001, t).isochoricHeatCapacity()
                            - gas.stateAtDensity(rho * 0.9999, t).isochoricHeatCapacity())
                    / (2e-4 * rho);
            assertThat(state.pressure()).isCloseTo(p, withinPercentage(1e-9));
            assertThat(state.isobaricHeatCapacity() - state.isochoricHeatCapacity())
                    .isCloseTo(
                            gas.molarMass() * t * byTemperature * byTemperature / (rho * rho * byDensity),
                            withinPercentage(1e-5));
            assertThat(state.isentropicExponent())
                    .isCloseTo(
                            state.isobaricHeatCapacity() / state.isochoricHeatCapacity() * byDensity * rho / p,
                            withinPercentage(1e-5));
            assertThat(cvSlope).isCloseTo(-gas.molarMass() * t * bend / (rho * rho), within(1e-6));
            assertThat(gas.compressibility(1, t)).isCloseTo(1, within(1e-6));
        }
    }

    @Test
    void aPlusFractionCountsAsTheNearestAlkanes() {
        Composition plus = Composition.of(Map.of("methane", 99.8, "C7+", 0.2));
        assertThat(RealGas.of(plus.withPlusFraction(0.12124181, 740)).density(6e6, 350))
                .isCloseTo(
                        RealGas.of(Composition.of(Map.of("methane", 99.8, "C8", 0.1, "C9", 0.1)))
                                .density(6e6, 350),
                        withinPercentage(1e-6));
    }

    @Test
    void aBadCompositionSaysWhatWouldDo() {
        assertThatThrownBy(() -> Composition.of(Map.of("methan", 1))).hasMessageContaining("did you mean methane?");
        assertThatThrownBy(() -> Composition.of(Map.of("methane", 90))).hasMessageContaining("sums to 90");
        assertThatThrownBy(() -> Composition.of(Map.of("methane", 101, "ethane", -1)))
                .hasMessageContaining("ethane = -1");
        assertThatThrownBy(() -> Composition.of(Map.of("methane", 50, "C1", 50)))
                .hasMessageContaining("twice");
        assertThat(Composition.of(Map.of("methane", 0.99)))
                .isEqualTo(Composition.of(Map.of("C1", 101)))
                .hasToString("methane 100 %");
    }
}
