package org.wetgas.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wetgas.fluid.FlashTest.parse;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalorificValueTest {
    private static final double ATM = 101_325;
    private static final double SIXTY_F = 519.67 / 1.8;
    private static final Composition THIRD = parse(
            "C1=0.922393 C2=0.025358 C3=0.015190 nC4=0.000523 iC4=0.001512 nC5=0.002846 iC5=0.002832 neopentane=0.001015 nC6=0.002865 N2=0.010230 CO2=0.015236");

    /** Rounded to as many decimals as are printed. */
    private static void isPrinted(double value, String printed) {
        BigDecimal expected = new BigDecimal(printed);
        assertThat(BigDecimal.valueOf(value).setScale(expected.scale(), java.math.RoundingMode.HALF_UP))
                .isEqualTo(expected);
    }

    /** Published: the worked examples of ISO 6976:2016, here and in the next two. */
    @Test
    void theFirstExample() {
        CalorificValue value = CalorificValue.of(
                parse("C1=0.933212 C2=0.025656 C3=0.015368 N2=0.010350 CO2=0.015414"), 288.15, ATM, 288.15);
        isPrinted(1000 * value.molarMass(), "17.388430");
        isPrinted(value.compressibility(), "0.99776224");
        isPrinted(value.grossByMass() * value.molarMass() / 1000, "906.179959");
        isPrinted(value.grossByMass() / 1e6, "52.113961");
        isPrinted(value.gross() / 1e6, "38.410611");
    }

    @ParameterizedTest
    @CsvSource({"288.70555556", "288.7", "288.71", "288.75"})
    void theSecondHasWaterAtSixtyFahrenheitHoweverThatIsRounded(double temperature) {
        CalorificValue value = CalorificValue.of(
                parse("C1=0.931819 C2=0.025618 N2=0.010335 CO2=0.015391 water=0.016837"), SIXTY_F, ATM, temperature);
        isPrinted(value.compressibility(), "0.9975690");
        isPrinted(value.grossByMass() * value.molarMass() / 1000, "871.443916");
        isPrinted(value.gross() / 1e6, "36.874304");
    }

    @ParameterizedTest
    @CsvSource({"288.15,288.15,39.73351,35.86811,0.62391,50.30318", "298.15,273.15,41.89360,37.85228,0.62411,53.02930"})
    void theThirdHasNeopentane(double burnt, double base, String gross, String net, String density, String wobbe) {
        CalorificValue value = CalorificValue.of(THIRD, burnt, ATM, base);
        isPrinted(value.gross() / 1e6, gross);
        isPrinted(value.net() / 1e6, net);
        isPrinted(value.relativeDensity(), density);
        isPrinted(value.wobbeIndex() / 1e6, wobbe);
    }

    /** GERG-2008 is a separate source for the density at the base. */
    @ParameterizedTest
    @CsvSource({"90000,273.15", "101325,293.15", "110000,288.15"})
    void theBaseDensityIsThatOfTheEquationOfState(double pressure, double temperature) {
        CalorificValue value = CalorificValue.of(THIRD, 288.15, pressure, temperature);
        double density = RealGas.of(THIRD).density(pressure, temperature);
        assertThat(value.gross() / value.grossByMass()).isCloseTo(density, withinPercentage(0.01));
        double air = RealGas.of(parse("N2=78.102 O2=20.946 Ar=0.916 CO2=0.036")).density(pressure, temperature);
        assertThat(value.relativeDensity()).isCloseTo(density / air, withinPercentage(0.01));
    }

    @Test
    void aTemperatureWithoutFiguresIsRefused() {
        assertThatThrownBy(() -> CalorificValue.of(THIRD, 303.15, ATM, 288.15))
                .hasMessageContainingAll("combustion_temperature = 303.15 K", "0, 15, 20 or 25 degC, or 60 degF");
        assertThatThrownBy(() -> CalorificValue.of(THIRD, 298.15, ATM, 298.15))
                .hasMessageContainingAll("base_temperature = 298.15 K", "0, 15 or 20 degC");
        assertThatThrownBy(() -> CalorificValue.of(parse("C10=1"), 288.15, ATM, 288.15))
                .hasMessageContaining("too heavy");
    }

    /** By hand from the standard's table: 891.51 and 3302.90 kJ/mol, 16.04246 and 78.11184 g/mol. */
    @Test
    void benzeneIsHexaneToTheEquationOfStateAndItselfOtherwise() {
        Composition gas = parse("C1=99 benzene=1");
        CalorificValue value = CalorificValue.of(gas, 288.15, ATM, 288.15);
        assertThat(value.grossByMass()).isCloseTo(915.6239e6 / 16.6631538, withinPercentage(1e-7));
        assertThat(RealGas.of(gas).molarMass()).isCloseTo(0.0166631538, withinPercentage(1e-7));
        assertThat(RealGas.of(gas).compressibility(2e6, 350))
                .isCloseTo(RealGas.of(parse("C1=99 C6=1")).compressibility(2e6, 350), withinPercentage(1e-9));
        assertThat(gas).hasToString("methane 99 %, benzene 1 %").isNotEqualTo(parse("C1=99 C6=1"));
        Composition phase = WellStream.of(parse("C1=90 C6=6 benzene=2 H2O=2"))
                .flash(5e6, 300)
                .gas()
                .withoutWater();
        assertThat(phase.fraction("C6") / phase.fraction("C6H6")).isCloseTo(3, within(1e-12));
        assertThat(phase.fraction("water")).isZero();
    }

    @ParameterizedTest
    @CsvSource({"0.10020194,C7", "0.14228168,C10", "0.17033484,C12"})
    void aPlusFractionBurnsAsTheAlkaneOfItsMolarMass(double molarMass, String alkane) {
        Composition lumped = parse("C1=99 C7+=1").withPlusFraction(molarMass, 750);
        assertThat(CalorificValue.of(lumped, 288.15, ATM, 288.15).gross())
                .isCloseTo(
                        CalorificValue.of(parse("C1=99 " + alkane + "=1"), 288.15, ATM, 288.15)
                                .gross(),
                        withinPercentage(1e-7));
    }
}
