package org.wetgas.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wetgas.fluid.FlashTest.parse;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which phase a fluid is, and what it holds. */
class PhaseTest {
    private static final WellStream CO2 = WellStream.of(parse("CO2=1"));

    /** The saturation pressures are Span and Wagner's, by CoolProp 7.1. */
    @ParameterizedTest
    @CsvSource({"260,24.19", "273.15,34.85", "288.15,50.87", "298.15,64.34", "303.15,72.14"})
    void carbonDioxideIsLiquidJustAboveItsVapourPressure(double temperature, double bar) {
        assertThat(CO2.liquidShare(0.99e5 * bar, temperature)).isZero();
        assertThat(CO2.liquidShare(1.01e5 * bar, temperature)).isOne();
        assertThat(CO2.liquidShare(3e7, temperature)).isOne();
        assertThat(CO2.liquidShare(3e7, 305)).isZero();
    }

    /** Just inside its envelope an oil is nearly all liquid, and a gas nearly all vapour. Above it each stays so. */
    @Test
    void oneDensePhaseIsWhatItWasAtTheEnvelope() {
        Random random = new Random(20);
        int[] kinds = new int[2];
        for (int n = 0; n < 150; n++) {
            double heavy = random.nextDouble(2, 30);
            WellStream stream = WellStream.of(parse("C2=8 C3=5 nC4=3 C6=2 CO2=2 C7+=" + heavy + " C1=" + (80 - heavy))
                    .withPlusFraction(random.nextDouble(0.12, 0.2), 790));
            double temperature = random.nextDouble(275, 400);
            double edge = 6e6;
            for (double step = 4e7; step > 1e5; step /= 2) {
                edge += stream.flash(edge + step, temperature).split().isSplit() ? step : 0;
            }
            double vapour = stream.flash(edge, temperature).vapourMoleFraction();
            if (vapour < 0.2 || vapour > 0.8) {
                kinds[vapour < 0.2 ? 0 : 1]++;
                for (double times : new double[] {1.01, 1.3, 2}) {
                    assertThat(stream.flash(times * edge, temperature).vapourMoleFraction())
                            .as("%s at %s K", stream, temperature)
                            .isEqualTo(vapour < 0.2 ? 0 : 1);
                }
            }
        }
        assertThat(Arrays.stream(kinds)).allMatch(count -> count > 30);
    }

    @Test
    void theQuickShareOfLiquidIsThatOfTheFlash() {
        Random random = new Random(21);
        int wet = 0;
        for (int n = 0; n < 3000; n++) {
            double rich = random.nextDouble(3);
            double acid = n % 4 == 0 ? random.nextDouble(70) : 2;
            double heavy = rich * random.nextDouble(0.3);
            WellStream stream = WellStream.of(parse("C2=%s C3=%s nC4=%s C6=%s C8=%s CO2=%s C1=%s"
                    .formatted(4 * rich, 2 * rich, rich, 0.3 * rich, heavy, acid, 100 - 7.3 * rich - heavy - acid)));
            // On the grid, so that both are of one state.
            double pressure = Math.exp(random.nextInt(690, 850) / 50.0);
            int temperature = random.nextInt(250, 360);
            Flash flash = stream.flash(pressure, temperature);
            double share = flash.condensateMass() / (flash.condensateMass() + flash.gasMass());
            wet += share > 0.01 ? 1 : 0;
            assertThat(stream.liquidShare(pressure, temperature))
                    .as("%s at %s Pa and %s K", stream, pressure, temperature)
                    .isCloseTo(share, within(5e-4 + 0.05 * share));
        }
        assertThat(wet).isBetween(500, 2500);
    }

    /**
     * Measured at 323 K by Bamberger et al. (2000), as DWSIM's examples quote them. The last is computed by Spycher et al.
     * (2003). Nothing was fitted to either.
     */
    @ParameterizedTest
    @CsvSource({
        "40.5,323.2,0.0046", "50.6,323.2,0.0036", "60.6,323.2,0.0037", "70.8,323.2,0.0034", "80.8,323.2,0.0034",
        "90.9,323.2,0.0041", "100.9,323.2,0.0045", "111,323.2,0.005", "121,323.2,0.0055", "141.1,323.2,0.0061",
        "120,348.15,0.0086"
    })
    void denseCarbonDioxideHoldsItsWater(double bar, double temperature, double content) {
        assertThat(CO2.waterContent(1e5 * bar, temperature, Water.FRESH)).isCloseTo(content, withinPercentage(12));
        WellStream damp = WellStream.of(parse("CO2=" + (1 - 0.85 * content) + " H2O=" + 0.85 * content));
        assertThat(damp.flash(1e5 * bar, temperature).waterMass()).isZero();
    }

    @Test
    void aSweetGasKeepsItsWaterContentAndASourOneLeavesItWithoutAStep() {
        double sweet = Water.FRESH.content(1e7, 320);
        DoubleUnaryOperator content = acid ->
                WellStream.of(parse("C1=" + (100 - acid) + " H2S=" + acid)).waterContent(1e7, 320, Water.FRESH);
        assertThat(content.applyAsDouble(4.9)).isEqualTo(sweet);
        assertThat(content.applyAsDouble(5.01)).isGreaterThan(sweet).isCloseTo(sweet, withinPercentage(0.1));
        assertThat(content.applyAsDouble(20)).isGreaterThan(1.1 * sweet);
    }

    /** The reference correlations, by CoolProp 7.1. The dilute law is fitted to them, and the rise with density is not. */
    @ParameterizedTest
    @CsvSource({
        "H2,260,1,8.096,1", "H2,320,60,9.394,1", "H2,400,150,11.021,2", "H2,260,300,8.915,4",
        "He,260,1,18.077,1", "He,320,60,21.017,1", "He,400,150,24.657,2", "He,260,300,19.313,4"
    })
    void hydrogenAndHeliumHaveTheirOwnViscosity(
            String gas, double temperature, double bar, double micro, double percent) {
        assertThat(1e6
                        * RealGas.of(parse(gas + "=1"))
                                .at(1e5 * bar, temperature)
                                .viscosity())
                .isCloseTo(micro, withinPercentage(percent));
    }
}
