package org.wetgas.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wetgas.fluid.FlashTest.parse;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViscosityTest {
    private static Flash liquid(String component, double bar, double temperature) {
        return WellStream.of(parse(component + "=1")).flash(1e5 * bar, temperature);
    }

    /**
     * Computed by the Python library chemicals 1.5.2, with the same critical constants. Its last coefficient is
     * 0.0093724 where ours is 0.0093324, which shows only in dense gas.
     */
    @ParameterizedTest
    @CsvSource({
        "250,1,1.0777121e-5,0.05",
        "350,1,1.4512785e-5,0.05",
        "480,1,1.8907669e-5,0.05",
        "320,100,1.5959145e-5,0.05",
        "320,300,3.0726331e-5,0.2"
    })
    void aSeparateLohrenzBrayClarkAgrees(double temperature, double density, double viscosity, double percent) {
        assertThat(RealGas.of(parse("C1=60 CO2=30 C2=10")).viscosity(density, temperature))
                .isCloseTo(viscosity, withinPercentage(percent));
    }

    /** Perry's handbook and Mulero's fits to measurements. The bounds are the worst in validation/fluids.md. */
    @ParameterizedTest
    @CsvSource({
        "C6,273.15,3.8e-4,0.02053",
        "C7,323.15,3.03e-4,0.01728",
        "C10,273.15,1.273e-3,0.02577",
        "C10,348.15,4.611e-4,0.01878"
    })
    void heavierAlkanes(String component, double temperature, double viscosity, double tension) {
        Flash flash = liquid(component, 2, temperature);
        assertThat(flash.condensateViscosity()).isCloseTo(viscosity, withinPercentage(7.5));
        assertThat(flash.condensateSurfaceTension()).isCloseTo(tension, withinPercentage(12.5));
    }

    /** The reference correlations of CoolProp 8.0. */
    @ParameterizedTest
    @CsvSource({
        "C3,100,300,1.1171e-4,512.66",
        "nC4,100,350,1.1679e-4,531.73",
        "C6,300,323.15,3.1741e-4,663.77",
        "C10,300,323.15,8.4094e-4,731.02"
    })
    void aLiquidUnderPressure(String component, double bar, double temperature, double viscosity, double density) {
        Flash flash = liquid(component, bar, temperature);
        assertThat(flash.condensateViscosity()).isCloseTo(viscosity, withinPercentage(7.5));
        assertThat(flash.condensateDensity()).isCloseTo(density, withinPercentage(4));
    }
}
