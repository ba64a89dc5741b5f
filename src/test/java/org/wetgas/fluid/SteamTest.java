package org.wetgas.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteamTest {
    /** From a separate solver: IAPWS-95, with IAPWS's viscosity and tension, by the Python library iapws 1.5.3. */
    @ParameterizedTest
    @CsvSource({
        "0.01,318.9563,0.0681657,989.833,1.03766e-5,5.87329e-4,0.0686434,1.32274",
        "0.1,372.7559,0.590344,958.632,1.22185e-5,2.82751e-4,0.0589878,1.31516",
        "1,453.0280,5.14504,887.129,1.49810e-5,1.50489e-4,0.0422174,1.29149",
        "4,523.5040,20.0900,798.368,1.74424e-5,1.06120e-4,0.0259597,1.26342",
        "10,584.1471,55.4631,688.424,2.01944e-5,8.17184e-5,0.0118646,1.23828",
        "18,630.1424,133.303,543.538,2.49622e-5,6.21199e-5,0.00239193,1.24416",
        "21,642.9769,200.157,453.405,2.95305e-5,5.24552e-5,0.000409665,1.26281"
    })
    void saturatedSteamIsThatOfTheFullEquationOfState(
            double megapascals,
            double temperature,
            double gas,
            double liquid,
            double gasViscosity,
            double liquidViscosity,
            double tension,
            double exponent) {
        Steam steam = Steam.saturatedAt(1e6 * megapascals);

        assertThat(steam.temperature()).isCloseTo(temperature, within(0.005));
        assertThat(steam.gasDensity()).isCloseTo(gas, withinPercentage(0.1));
        assertThat(steam.liquidDensity()).isCloseTo(liquid, withinPercentage(0.1));
        assertThat(steam.gasViscosity()).isCloseTo(gasViscosity, withinPercentage(0.5));
        assertThat(steam.liquidViscosity()).isCloseTo(liquidViscosity, withinPercentage(0.5));
        assertThat(steam.surfaceTension()).isCloseTo(tension, withinPercentage(0.1));
        assertThat(steam.isentropicExponent()).isCloseTo(exponent, withinPercentage(0.3));
    }

    @Test
    void itIsAValueAndHasNoStateNearTheCriticalPoint() {
        assertThat(Steam.saturatedAt(4e6))
                .isEqualTo(Steam.saturatedAt(4e6))
                .hasSameHashCodeAs(Steam.saturatedAt(4e6))
                .isNotEqualTo(Steam.saturatedAt(5e6))
                .hasToString("saturated steam at 4000000 Pa");
        assertThatThrownBy(() -> Steam.saturatedAt(22e6)).hasMessageContainingAll("pressure", "saturated steam");
    }
}
