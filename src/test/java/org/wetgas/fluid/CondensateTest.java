package org.wetgas.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wetgas.fluid.FlashTest.parse;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wetgas.NoSolutionException;

class CondensateTest {
    private static final Composition GAS = parse("N2=1 CO2=2 C1=85 C2=7 C3=3 iC4=0.5 nC4=0.7 iC5=0.2 nC5=0.2 C6=0.4");

    private static Condensate saturate(Composition gas, double bar, double temperature, double standardDensity) {
        return Condensate.of(gas, 1e5 * bar, temperature, standardDensity, 101_325, 288.15);
    }

    /** A whole laboratory stream is flashed, and then known only by its gas and its tank oil's density. */
    @ParameterizedTest
    @CsvSource({"20,290", "60,280", "75,323", "120,350"})
    void theLiquidOfAFlashIsFoundAgain(double bar, double temperature) {
        Flash line = WellStream.of(FlashTest.CONDENSATE).flash(1e5 * bar, temperature);
        Flash tank = line.withCondensateTimes(1e9).flash(101_325, 288.15);
        Condensate found = saturate(line.gas(), bar, temperature, tank.condensateDensity());
        double kept = tank.condensateMass() / (tank.condensateMass() + tank.gasMass());
        assertThat(found.density()).isCloseTo(line.condensateDensity(), withinPercentage(1));
        assertThat(found.dissolvedGas()).isCloseTo(1 - kept, within(0.01));
        assertThat(found.shrinkage())
                .isCloseTo(kept * line.condensateDensity() / tank.condensateDensity(), withinPercentage(2));
        assertThat(found.surfaceTension()).isCloseTo(line.condensateSurfaceTension(), withinPercentage(5));
        assertThat(found.viscosity()).isCloseTo(line.condensateViscosity(), withinPercentage(25));
    }

    /** But for the little that evaporates into a gas which has none of it. */
    @Test
    void atTheBaseItIsTheTanksOil() {
        Condensate dead = Condensate.of(parse("C1=1"), 101_325, 288.15, 780, 101_325, 288.15);
        assertThat(dead.density()).isCloseTo(780, withinPercentage(0.01));
        assertThat(dead.shrinkage()).isCloseTo(1, within(1e-3));
        assertThat(dead).isEqualTo(Condensate.of(parse("C1=1"), 101_325, 288.15, 780, 101_325, 288.15));
    }

    @Test
    void everyGravityAndStateOfACondensateWellHasOne() {
        Random random = new Random(22);
        for (int n = 0; n < 400; n++) {
            Composition gas = n % 3 == 0 ? parse("C1=96 C2=3 N2=1") : GAS;
            double standard = random.nextDouble(695, 930);
            double bar = random.nextDouble(10, 150);
            double temperature = random.nextDouble(310, 390);
            Condensate live = saturate(gas, bar, temperature, standard);
            assertThat(live.density()).isBetween(0.6 * standard, standard);
            assertThat(saturate(gas, 0.9 * bar, temperature, standard).dissolvedGas())
                    .isBetween(0.0, live.dissolvedGas());
        }
    }

    @Test
    void anOilThatWouldMixWithTheGasIsRefused() {
        assertThatThrownBy(() -> saturate(parse("C1=20 C3=80"), 100, 300, 750))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContainingAll("oil_standard_density = 750", "Give the oil's properties");
        assertThatThrownBy(() -> saturate(GAS, 60, 320, 600)).hasMessageContainingAll("oil_standard_density", "650");
    }
}
