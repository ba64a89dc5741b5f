package org.wetgas.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Expected values are from separate, reference equations: Span et al. (2000) for nitrogen, Lemmon et al. (2000) for
 * air, Lemmon and Jacobsen (2004) for both viscosities, and Setzmann and Wagner (1991) for methane.
 */
class GasCompositionTest {
    @ParameterizedTest
    @CsvSource({
        "nitrogen,260,1e5,1.2967,1.599e-05",
        "nitrogen,260,2e6,26.216,1.633e-05",
        "nitrogen,260,1e7,133.43,1.867e-05",
        "nitrogen,260,3e7,346.61,2.789e-05",
        "nitrogen,300,1e5,1.1233,1.789e-05",
        "nitrogen,300,1e7,111.73,1.996e-05",
        "nitrogen,300,3e7,294.78,2.68e-05",
        "nitrogen,400,1e5,0.84208,2.221e-05",
        "nitrogen,400,1e7,81.186,2.351e-05",
        "nitrogen,400,3e7,217.63,2.765e-05",
        "air,260,1e5,1.3409,1.655e-05",
        "air,260,1e7,140.28,1.92e-05",
        "air,260,3e7,372.52,2.844e-05",
        "air,300,1e5,1.1616,1.854e-05",
        "air,300,2e6,23.345,1.884e-05",
        "air,300,1e7,116.93,2.064e-05",
        "air,300,3e7,314.31,2.724e-05",
        "air,400,1e5,0.87077,2.306e-05",
        "air,400,1e7,84.586,2.449e-05",
        "air,400,3e7,229.53,2.829e-05"
    })
    void airAndNitrogenAreAsAccurateAsStated(
            String name, double temperature, double pressure, double density, double viscosity) {
        Gas gas = (name.equals("air") ? GasComposition.air() : GasComposition.nitrogen()).at(pressure, temperature);
        assertThat(gas.density()).isCloseTo(density, withinPercentage(1));
        assertThat(gas.viscosity()).isCloseTo(viscosity, withinPercentage(pressure <= 1e7 ? 3 : 7));
    }

    @ParameterizedTest
    @CsvSource({
        "260,1e5,0.74418",
        "260,1e7,101.01",
        "260,3e7,257.15",
        "300,2e6,13.307",
        "300,1e7,75.175",
        "300,3e7,210.76",
        "400,1e7,49.736",
        "400,3e7,141.08"
    })
    void methaneIsAsAccurateAsStated(double temperature, double pressure, double density) {
        assertThat(GasComposition.naturalGas(0.5539).density(pressure, temperature))
                .isCloseTo(density, withinPercentage(2));
    }

    @Test
    void naturalGasHasTheViscosityOfTheCeesiTest() {
        // Published: Gajan et al. (2013), Table 1, read ten times larger.
        assertThat(GasComposition.naturalGas(0.6).viscosity(59.5, 305)).isCloseTo(1.36e-5, withinPercentage(5));
    }

    @Test
    void aStateNearTheCriticalPointIsRefused() {
        assertThatThrownBy(() -> GasComposition.naturalGas(1.1).density(50e5, 260))
                .hasMessageContainingAll("temperature = 260 K", "gas_density");
    }
}
