package org.wetgas.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wetgas.NoSolutionException;
import org.wetgas.Points;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Warning;
import org.wetgas.fluid.OilAndWater;
import org.wetgas.meter.Venturi;

/** The warnings of docs/theory/uncertainty.md on both sides of each limit, and what the model tells a correction. */
class LimitsTest {
    private static final FlowModel PHYSICS = FlowModel.physics();

    private static OperatingPoint point(double inclination, double froude, double x) {
        return Points.at(Points.venturi(0.1, 0.6, inclination), Points.nitrogen(30e5), Points.OIL, froude, x);
    }

    /** The wall's drag is taken from the pressure gradient that the march reports, less the weight. */
    @Test
    void aFilmHasPooledWhenItIsThirtyTimesHeavierThanTheWallsDrag() {
        Random random = new Random(3);
        int pooled = 0;
        int driven = 0;
        for (int i = 0; i < 800; i++) {
            OperatingPoint point = point(90, random.nextDouble(0.2, 1.5), Points.logUniform(random, 0.002, 0.3));
            FlowPrediction flow;
            try {
                flow = (i % 2 == 0 ? PHYSICS : FlowModel.wegmove()).predict(point);
            } catch (NoSolutionException stalled) {
                continue;
            }
            double film = flow.inlet().filmHoldup();
            double difference = 800 - point.gas().density();
            double drag = flow.inletPressureGradient()
                    - 9.81 * (point.gas().density() + difference * flow.inlet().holdup());
            boolean expected = film > 0.05 && film <= 0.24 && 9.81 * difference * film > 30 * drag;
            assertThat(flow.warnings().stream()
                            .anyMatch(warning -> warning.message().contains("pooled")))
                    .as("%s", point)
                    .isEqualTo(expected);
            assertThat(flow.warnings().stream()
                            .anyMatch(warning -> warning.quantity().equals("inlet_film_holdup")))
                    .isEqualTo(expected || film > 0.24);
            pooled += expected ? 1 : 0;
            driven += film > 0.05 && film <= 0.24 && !expected ? 1 : 0;
        }
        assertThat(pooled).isGreaterThan(10);
        assertThat(driven).isGreaterThan(10);
    }

    @ParameterizedTest
    @CsvSource({"-90,true", "-5.1,true", "-5,false", "5,false", "5.1,true", "84.9,true", "85,false"})
    void onlyLevelAndUpwardFlowHaveBeenCompared(double inclination, boolean warns) {
        assertThat(PHYSICS.predict(point(inclination, 3, 0.1)).warnings().stream()
                        .anyMatch(warning -> warning.quantity().equals("inclination")))
                .isEqualTo(warns);
        assertThat(PHYSICS.predict(point(inclination, 3, 0)).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "7,0,30,0.1,",
        "8,5,30,0.1,",
        "15,90,10,0,",
        "6.9,0,30,0,divergent_angle",
        "8.1,0,30,0.1,divergent_angle",
        "15.1,0,30,0,divergent_angle",
        "7.5,90,30,0.1,inclination",
        "7.5,0,13.8,0.1,density_ratio",
        "7.5,0,14,0.1,"
    })
    void theLossWarnsWhereItHasNotBeenCompared(
            double angle, double inclination, double bar, double x, String quantity) {
        OperatingPoint point = Points.at(
                Points.venturi(0.1, 0.6, inclination).withDivergentAngle(angle),
                Points.nitrogen(bar * 1e5),
                Points.OIL,
                3,
                x);
        assertThat(PHYSICS.predict(point).warnings().stream().map(Warning::quantity))
                .containsExactly(quantity == null ? new String[0] : new String[] {quantity});
    }

    /** The gas's Δp is the dry equation's. */
    @Test
    void theDpMayTurnBackOnlyNearTheWeightOfAFullMeterOrWithAScantFilm() {
        for (double inclination : new double[] {-90, 0, 30, 90}) {
            for (double froude = 0.2; froude < 4; froude *= 1.1) {
                OperatingPoint point = point(inclination, froude, 0.2);
                double column = 800 * 9.81 * Math.abs(((Venturi) point.meter()).tapRise());
                double dp = point.meter().reading(point.gas(), point.gasMassRate());
                if (dp < 1.45 * column || dp > 1.6 * column) {
                    assertThat(PHYSICS.hints(point).mayTurnBack())
                            .as("%s", point)
                            .isEqualTo(dp < 1.45 * column);
                }
            }
        }
        FlowModel withoutWaves = FlowModel.physics1();
        assertThat(withoutWaves.hints(point(30, 1.05, 0.009)).mayTurnBack()).isTrue();
        assertThat(withoutWaves.hints(point(30, 1.05, 0.0098)).mayTurnBack()).isFalse();
        assertThat(withoutWaves.hints(point(30, 1.15, 0.005)).mayTurnBack()).isFalse();
        assertThat(withoutWaves.hints(point(0, 1.05, 0.005)).mayTurnBack()).isFalse();
        assertThat(PHYSICS.hints(point(30, 1.05, 0.009)).mayTurnBack()).isFalse();
    }

    /** Odozi's line, solved for the gas's velocity. */
    @Test
    void theStepIsAtTheGasRateThatInvertsTheMixture() {
        OperatingPoint point = Points.at(
                Points.venturi(0.1, 0.6, 0),
                Points.nitrogen(30e5),
                new OilAndWater(Points.OIL, Points.WATER, 0.55),
                3,
                0.1);
        double velocity = Math.pow(0.55 / 0.3372, 1 / 0.2219);
        assertThat(PHYSICS.hints(point).steps()).isEmpty();
        assertThat(FlowModel.physics2().hints(point).steps())
                .singleElement()
                .satisfies(rate -> assertThat(point.withRates(rate, 1).gasSuperficialVelocity())
                        .isCloseTo(velocity, withinPercentage(1e-6)));
    }
}
