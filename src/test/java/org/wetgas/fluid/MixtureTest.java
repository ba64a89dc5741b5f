package org.wetgas.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class MixtureTest {
    @Test
    void odoziSpansWhatThePaperSays() {
        // Published: between 50 and 63 % for gas at 6 to 16 m/s.
        assertThat(Inversion.odozi().waterLiquidRatio(6)).isCloseTo(0.50, within(0.01));
        assertThat(Inversion.odozi().waterLiquidRatio(16)).isCloseTo(0.63, within(0.01));
    }

    @Test
    void brinkmanTendsToEinsteinAndPanLiesBetweenTheOtherLaws() {
        // Analytic: a dilute suspension has μ (1 + 2.5 φ).
        assertThat(MixtureViscosity.brinkman().viscosity(1, 7, 1e-4, 0)).isCloseTo(1.00025, within(1e-7));
        assertThat(MixtureViscosity.linear().viscosity(1, 3, 0.25, 0)).isEqualTo(1.5);
        assertThat(MixtureViscosity.pan().viscosity(1, 3, 0.75, 0)).isEqualTo(2.5);
        assertThat(MixtureViscosity.pan().viscosity(1, 3, 0.75, 1e9)).isEqualTo(32);
        assertThat(MixtureViscosity.pan().viscosity(1, 3, 0.75, 15_000 * Math.log(2)))
                .isCloseTo(17.25, within(1e-9));
    }
}
