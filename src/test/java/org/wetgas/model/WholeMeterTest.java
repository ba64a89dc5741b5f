package org.wetgas.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.NoSolutionException;
import org.wetgas.Points;
import org.wetgas.closure.DropletSize;
import org.wetgas.closure.Entrainment;
import org.wetgas.closure.GasFriction;
import org.wetgas.closure.Separation;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.meter.Pipe;
import org.wetgas.meter.Venturi;
import org.wetgas.metering.Correction;
import org.wetgas.metering.Corrector;
import org.wetgas.metering.LiquidAmount;
import org.wetgas.metering.Measurement;

/** The inlet of physics, and the march on to the downstream tap. */
class WholeMeterTest {
    private static final FlowModel PHYSICS = FlowModel.physics();

    private static Venturi meter(double beta, double inclination) {
        return Points.venturi(0.1, beta, inclination).withDivergentAngle(7.5);
    }

    @ParameterizedTest
    @CsvSource({
        "0,0.6,30e5,1.5,0.1,false",
        "0,0.4,15e5,0.7,0.25,true",
        "0,0.7,70e5,2.5,0.05,true",
        "90,0.5,10e5,0.8,0.15,true",
        "90,0.6,40e5,1.5,0.2,false",
        "30,0.55,20e5,1.2,0.1,true",
        "-20,0.6,20e5,1.6,0.1,false"
    })
    void aSeparateSolverGivesTheSameInletDpAndLoss(
            double inclination, double beta, double pressure, double froude, double x, boolean water) {
        SingleLiquid liquid = water ? Points.WATER : Points.OIL;
        OperatingPoint point = Points.at(meter(beta, inclination), Points.nitrogen(pressure), liquid, froude, x);
        SeparateSolver expected = new SeparateSolver(point, liquid);
        for (Solver solver : Solver.values()) {
            FlowPrediction result = PHYSICS.toBuilder().solver(solver).build().predict(point);
            assertThat(result.inlet().entrainedFraction()).isCloseTo(expected.entrained, withinPercentage(0.01));
            assertThat(result.inlet().holdup()).isCloseTo(expected.holdup, withinPercentage(0.1));
            assertThat(result.inletPressureGradient())
                    .isCloseTo(expected.gradient, within(0.002 * Math.max(100, expected.gradient)));
            assertThat(result.reading()).isCloseTo(expected.dp, withinPercentage(0.03));
            assertThat(result.pressureLoss().orElseThrow()).isCloseTo(expected.loss, within(1e-3 * expected.dp));
        }
    }

    /** Analytic: without friction, the divergent gives back all but that share of what the convergent took. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.15, 1})
    void aFixedSeparationLosesItsShareOfTheDp(double share) {
        FlowPrediction result = PHYSICS.toBuilder()
                .gasFriction(GasFriction.none())
                .separation(Separation.fixed(share))
                .build()
                .predict(Points.at(meter(0.5, 0), Gas.of(1e9, 40).withViscosity(1.85e-5), Points.OIL, 3, 0));
        assertThat(result.pressureLoss().orElseThrow() / result.reading()).isCloseTo(share, within(2e-4));
    }

    /** ISO 5167-4 gives 5 to 20 %. */
    @ParameterizedTest
    @ValueSource(doubles = {0.4, 0.6, 0.75})
    void theDryLossIsOrdinaryAndRisesWithTheAngle(double beta) {
        double[] shares = DoubleStream.of(7, 9, 12, 15)
                .map(angle -> {
                    FlowPrediction dry = PHYSICS.predict(Points.at(
                            meter(beta, 0).withDivergentAngle(angle), Points.nitrogen(40e5), Points.OIL, 2, 0));
                    return dry.pressureLoss().orElseThrow() / dry.reading();
                })
                .toArray();
        assertThat(shares).isSorted();
        assertThat(shares[0]).isGreaterThan(0.05);
        assertThat(shares[3]).isLessThan(0.2);
    }

    @Test
    void theInletGradientIsWhatMovingTheTapAdds() {
        // A gas that cannot expand and droplets that cannot slip, so that a longer pipe changes nothing after it.
        FlowModel model = PHYSICS.toBuilder()
                .solver(Solver.REFERENCE)
                .dropletSize(DropletSize.fixed(1e-5))
                .build();
        for (OperatingPoint real : Points.envelopes(10, 41)) {
            OperatingPoint point = new OperatingPoint(
                    real.meter(),
                    Gas.of(1e10, real.gas().density()).withViscosity(1.85e-5),
                    real.liquid(),
                    real.gasMassRate(),
                    real.liquidMassRate());
            Venturi meter = (Venturi) point.meter();
            double more = 0.5 * meter.pipe().diameter();
            OperatingPoint moved =
                    on(meter.withTapDistances(meter.upstreamTapDistance() + more, meter.throatTapDistance()), point);
            double gasHead = point.gas().density() * 9.81 * meter.pipe().sinInclination();
            assertThat((model.reading(moved) - model.reading(point)) / more + gasHead)
                    .isCloseTo(model.predict(point).inletPressureGradient(), withinPercentage(0.05));
        }
    }

    @Test
    void dpAndLossRiseWithTheLiquidWithoutAJump() {
        for (OperatingPoint point : Points.envelopes(15, 42)) {
            Venturi meter = ((Venturi) point.meter()).withDivergentAngle(7.5);
            FlowPrediction last = null;
            for (double x = 1e-5; x < 0.3; x *= 1.05) {
                OperatingPoint next = on(meter, point)
                        .withRates(point.gasMassRate(), point.liquidMassRate() * x / point.lockhartMartinelli());
                if (last != null && last.reading() > 0.2 * point.gas().pressure()) {
                    break;
                }
                FlowPrediction now = PHYSICS.predict(next);
                if (last != null) {
                    assertThat(now.reading() / last.reading()).as("%s", next).isBetween(1 - 1e-5, 1.06);
                    assertThat(now.pressureLoss().orElseThrow()
                                    / last.pressureLoss().orElseThrow())
                            .as("%s", next)
                            .isBetween(1 - 1e-4, 1.1);
                }
                last = now;
            }
        }
    }

    @Test
    void slowUpwardFlowNeverJumpsOrUnderReads() {
        for (double froude : new double[] {0.4, 0.55, 0.7, 0.9}) {
            double last = 1;
            for (double x = 1e-4; x < 0.3; x *= 1.03) {
                double now = PHYSICS.predict(
                                Points.at(Points.venturi(0.1, 0.6, 90), Points.nitrogen(40e5), Points.WATER, froude, x))
                        .overReading();
                assertThat(now - last).as("Fr %s, X %s", froude, x).isBetween(0.0, 0.02);
                last = now;
            }
        }
    }

    @Test
    @Timeout(60)
    void everyLossIsFiniteOrANamedError() {
        Random random = new Random(43);
        int answered = 0;
        for (int i = 0; i < 3000; i++) {
            OperatingPoint point = PropertyTest.anywhere(random);
            try {
                Venturi meter = ((Venturi) point.meter()).withDivergentAngle(random.nextDouble(4, 30));
                assertThat(PHYSICS.predict(on(meter, point)).pressureLoss().orElseThrow())
                        .isFinite();
                answered++;
            } catch (NoSolutionException e) {
                assertThat(e.getMessage())
                        .containsAnyOf("choked", "stalls", "no steady film", "reverses the dp", "did not converge");
            }
        }
        assertThat(answered).isGreaterThan(2100);
    }

    /** With no run at all the starts are those of a fixed entrainment, and a long run forgets them. */
    @Test
    void theBracketRunsFromAllFilmAndAllMistToTheDevelopedFlow() {
        OperatingPoint point = Points.at(Points.venturi(0.1, 0.6, 0), Points.nitrogen(30e5), Points.WATER, 2, 0.1);
        DoubleFunction<FlowPrediction> behind =
                run -> PHYSICS.predict(on(Venturi.of(Pipe.of(0.1).withStraightRun(run), 0.6), point));
        DoubleUnaryOperator fixed = share -> PHYSICS.toBuilder()
                .entrainment(Entrainment.fixed(share))
                .build()
                .predict(point)
                .overReading();
        double length = PHYSICS.pipeFlow(point).developmentLength();
        assertThat(behind.apply(0).installationOverReadingLow().orElseThrow())
                .isCloseTo(fixed.applyAsDouble(0), within(1e-9));
        assertThat(behind.apply(0).installationOverReadingHigh().orElseThrow())
                .isCloseTo(fixed.applyAsDouble(1), within(1e-9));
        FlowPrediction far = behind.apply(0.999 * length);
        assertThat(far.installationOverReadingHigh().orElseThrow()
                        - far.installationOverReadingLow().orElseThrow())
                .isBetween(1e-4, 0.1 * (fixed.applyAsDouble(1) - fixed.applyAsDouble(0)));
        assertThat(far.warnings())
                .anyMatch(warning -> warning.message().contains("not been checked against measurements"));
        assertThat(behind.apply(1.001 * length).installationOverReadingLow()).isEmpty();
    }

    @Test
    void bothRatesComeBackFromTheModelsOwnDpAndLoss() {
        OperatingPoint point = Points.at(meter(0.6, 0), Points.nitrogen(40e5), Points.OIL, 3, 0.02);
        double loss = PHYSICS.predict(point).pressureLoss().orElseThrow();
        Measurement measured = Points.measured(PHYSICS, point);
        Correction found = Corrector.correct(PHYSICS, measured, LiquidAmount.pressureLossByModel(loss));
        assertThat(found.gasMassRate()).isCloseTo(point.gasMassRate(), withinPercentage(1e-3));
        assertThat(found.liquidMassRate()).isCloseTo(point.liquidMassRate(), withinPercentage(0.01));
        assertThat(found.uncertainty().orElseThrow()).isBetween(0.0311, 0.06);
        assertThat(Corrector.correct(PHYSICS, measured, LiquidAmount.pressureLossByModel(0.2 * loss))
                        .warnings())
                .anyMatch(warning -> warning.message().contains("taken as dry"));
        assertThatThrownBy(() -> Corrector.correct(
                        PHYSICS, measured, LiquidAmount.pressureLossByModel(0.9 * measured.reading())))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContainingAll("does not determine the amount of liquid", "at most about");
        OperatingPoint soaked = point.withRates(point.gasMassRate(), 13 * point.liquidMassRate());
        Correction open = Corrector.correct(
                PHYSICS,
                Points.measured(PHYSICS, soaked),
                LiquidAmount.pressureLossByModel(
                        PHYSICS.predict(soaked).pressureLoss().orElseThrow()));
        assertThat(open.uncertainty()).isEmpty();
        assertThat(open.warnings()).anyMatch(warning -> warning.message().contains("hardly changes with the liquid"));
    }

    private static OperatingPoint on(Venturi meter, OperatingPoint point) {
        return new OperatingPoint(meter, point.gas(), point.liquid(), point.gasMassRate(), point.liquidMassRate());
    }
}
