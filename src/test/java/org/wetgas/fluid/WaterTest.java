package org.wetgas.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaterTest {
    /** IAPWS; Melinder's brine; and ASHRAE's handbook for 50 % of MEG by volume. */
    @ParameterizedTest
    @CsvSource({
        "0,0,323.15,10e6,992.308,5.48538e-4,0.3",
        "0,0,423.15,30e6,932.8646,1.899449e-4,1",
        "0.1,0,278.15,1e5,1075.42,1.7784e-3,3",
        "0,0.527,293.15,1e5,1073.35,3.94e-3,5"
    })
    void waterBrineAndGlycol(
            double salt,
            double glycol,
            double temperature,
            double pressure,
            double density,
            double viscosity,
            double percent) {
        assertThat(Water.of(salt, glycol).density(pressure, temperature))
                .isCloseTo(density, withinPercentage(glycol > 0 ? 0.6 : 0.15));
        assertThat(Water.of(salt, glycol).viscosity(pressure, temperature))
                .isCloseTo(viscosity, withinPercentage(percent));
    }

    @Test
    void watersTensionIsIapwsInAThinGasAndFallsInADenseOne() {
        assertThat(Water.FRESH.surfaceTension(1e5, 298.15, 0)).isCloseTo(0.07197221, withinPercentage(1e-3));
        // Jennings and Newman's correlation gives 0.935 of the low-pressure value for methane at 75 bar and 100 °F.
        assertThat(Water.FRESH.surfaceTension(75e5, 310.93, 52) / Water.FRESH.surfaceTension(1e5, 310.93, 0.6))
                .isCloseTo(0.935, within(0.02));
        assertThatThrownBy(() -> Water.FRESH.density(1e5, 400)).hasMessageContaining("for water to be liquid");
        assertThatThrownBy(() -> Water.of(0, 0.85).density(1e6, 300)).hasMessageContaining("at most 0.6");
    }

    /** Computed by CoolProp 8.0 from Melinder's coefficients. */
    @ParameterizedTest
    @CsvSource({"253.15,0.5,1082.1955,0.0221784", "293.15,0.3,1038.0455,2.166450e-3", "353.15,0.3,1004.2575,6.38840e-4"
    })
    void glycolAboveAndBelowFreezing(double temperature, double glycol, double density, double viscosity) {
        assertThat(Water.of(0, glycol).density(101_325, temperature)).isCloseTo(density, withinPercentage(1e-3));
        assertThat(Water.of(0, glycol).viscosity(101_325, temperature)).isCloseTo(viscosity, withinPercentage(1e-2));
    }

    /** Jasper's line for pure MEG. Salt raises the tension a little, and by more when it is warm. */
    @Test
    void glycolLowersTheTensionAndSaltRaisesIt() {
        assertThat(Water.of(0, 1).surfaceTension(1e5, 298.15, 0)).isCloseTo(0.04799, withinPercentage(0.05));
        double cool = Water.of(0.035, 0).surfaceTension(1e5, 278.15, 0) / Water.FRESH.surfaceTension(1e5, 278.15, 0);
        double warm = Water.of(0.035, 0).surfaceTension(1e5, 308.15, 0) / Water.FRESH.surfaceTension(1e5, 308.15, 0);
        assertThat(cool).isBetween(1.005, warm);
        assertThat(warm).isLessThan(1.02);
        assertThatThrownBy(() -> Water.FRESH.surfaceTension(1e7, 300, 700)).hasMessageContaining("gas_density = 700");
    }

    /** Dalton's law on IAPWS's 2339 Pa at 20 °C. Raoult's law: 62.068 g of MEG to 18.015 g of water is half the moles. */
    @Test
    void aThinGasHoldsWaterByItsVapourPressure() {
        double fresh = Water.FRESH.content(1e5, 293.15);
        assertThat(fresh).isCloseTo(0.02339, withinPercentage(2));
        assertThat(Water.of(0, 62.068 / 80.083).content(1e5, 293.15)).isCloseTo(fresh / 2, withinPercentage(1e-6));
        assertThatThrownBy(() -> Water.of(0.2, 0.9)).hasMessageContaining("meg_fraction = 0.9");
    }
}
