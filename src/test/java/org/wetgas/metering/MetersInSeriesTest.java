package org.wetgas.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.NoSolutionException;
import org.wetgas.Points;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Numbers;
import org.wetgas.meter.VortexMeter;

/** The expected rates are those from which the two readings were made. */
class MetersInSeriesTest {
    private static final Method CHISHOLM = Methods.named("chisholm");
    private static final Method ZHANG = Methods.named("zhang");

    private static OperatingPoint point(double x) {
        return Points.at(Points.venturi(0.05, 0.6, 0), Points.nitrogen(3e5), Points.WATER, 1.3, x);
    }

    private static double vortex(OperatingPoint point) {
        return ZHANG.reading(new OperatingPoint(
                new VortexMeter(point.meter().pipe(), 0.28),
                point.gas(),
                point.liquid(),
                point.gasMassRate(),
                point.liquidMassRate()));
    }

    private static Correction correct(OperatingPoint point, double vortex) {
        return Corrector.correct(CHISHOLM, Points.measured(CHISHOLM, point), LiquidAmount.vortexReading(vortex, 0.28));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.03, 0.09, 0.3, 1.2})
    void wetGasHasOneSolution(double x) {
        OperatingPoint point = point(x);
        Correction found = correct(point, vortex(point));
        assertThat(found.gasMassRate()).isCloseTo(point.gasMassRate(), withinPercentage(1e-3));
        assertThat(found.liquidMassRate()).isCloseTo(point.liquidMassRate(), withinPercentage(1e-2));
        assertThat(found.warnings()).extracting(Warning::quantity).doesNotContain("corrected_liquid_mass_rate");
        assertThat(found.uncertainty()).isEmpty();
    }

    @Test
    void nearDryGasTheWetterOfTwoIsGivenAndTheOtherNamed() {
        OperatingPoint point = point(2e-5);
        Correction found = correct(point, vortex(point));
        assertThat(found.liquidMassRate()).isGreaterThan(2 * point.liquidMassRate());
        assertThat(vortex(found.point().orElseThrow())).isCloseTo(vortex(point), withinPercentage(1e-4));
        assertThat(found.warnings())
                .filteredOn(warning -> warning.message().startsWith("two solutions"))
                .singleElement()
                .satisfies(warning -> assertThat(
                                Double.parseDouble(warning.message().replaceAll(".* of | kg/s", "")))
                        .isCloseTo(point.liquidMassRate(), withinPercentage(1)));
    }

    @Test
    void dryGasThatFitsExactlyWins() {
        assertThat(correct(point(0), vortex(point(0))).liquidMassRate()).isZero();
    }

    @Test
    void aReadingThatNoWetGasGivesSaysWhichWayItIsOut() {
        OperatingPoint dry = point(0);
        assertThatThrownBy(() -> correct(dry, 1.2 * vortex(dry)))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("dry gas gives "
                        + Numbers.brief(dry.gasMassRate() / dry.gas().density(), "m3/s"));
        assertThatThrownBy(() -> correct(dry, 0.05 * vortex(dry))).hasMessageContaining("too small");
    }
}
