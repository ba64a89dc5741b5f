package org.wetgas.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.Contours;
import org.wetgas.Points;
import org.wetgas.flow.MethodUncertainty;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.meter.MeasuredInlet;
import org.wetgas.meter.Pipe;
import org.wetgas.meter.Venturi;
import org.wetgas.metering.Corrector;
import org.wetgas.metering.LiquidAmount;

/** An inlet that is measured, in place of the laws'. */
class MeasuredInletTest {
    private static final FlowModel PHYSICS = FlowModel.physics();
    private static final MeasuredInlet NONE = MeasuredInlet.NONE;
    private static final OperatingPoint POINT =
            Points.at(Points.venturi(0.1, 0.6, 0), Points.nitrogen(30e5), Points.WATER, 2, 0.1);

    private static OperatingPoint with(MeasuredInlet inlet, OperatingPoint point) {
        return Contours.on(Venturi.of(point.meter().pipe().withInlet(inlet), ((Venturi) point.meter()).beta()), point);
    }

    @Test
    void theLawsOwnValuesChangeNothingInAnyCombination() {
        for (OperatingPoint point : Points.envelopes(12, 21)) {
            FlowPrediction own = PHYSICS.predict(point);
            for (int given = 1; given < 8; given++) {
                MeasuredInlet inlet =
                        (given & 1) > 0 ? NONE.withEntrainedFraction(own.inlet().entrainedFraction()) : NONE;
                inlet = (given & 2) > 0 ? inlet.withFilmThickness(own.inlet().filmThickness()) : inlet;
                inlet = (given & 4) > 0 ? inlet.withDropletDiameter(own.inlet().dropletDiameter()) : inlet;
                FlowPrediction measured = PHYSICS.predict(with(inlet, point));
                assertThat(measured.reading()).isCloseTo(own.reading(), withinPercentage(1e-5));
                assertThat(measured.inlet().entrainedFraction())
                        .isCloseTo(own.inlet().entrainedFraction(), within(1e-7));
                assertThat(measured.uncertainty().orElse(1))
                        .isCloseTo(own.uncertainty().orElse(1), within(1e-7));
                assertThat(measured.uncertaintyInParts().map(MethodUncertainty::basis))
                        .isEqualTo(own.uncertaintyInParts().map(MethodUncertainty::basis));
            }
        }
    }

    /** Analytic: u = m/(ρ π δ (D − δ)). The film then returns to its balance, and the solvers must agree on the way. */
    @Test
    void withBothTheFilmsSpeedFollowsFromItsRate() {
        Random random = new Random(22);
        for (OperatingPoint point : Points.envelopes(20, 22)) {
            double entrained = random.nextDouble(0.1, 0.9);
            double thickness = PHYSICS.inlet(with(NONE.withEntrainedFraction(entrained), point))
                            .filmThickness()
                    * Points.logUniform(random, 0.6, 1.8);
            OperatingPoint measured = with(NONE.withEntrainedFraction(entrained).withFilmThickness(thickness), point);
            FlowPrediction flow = PHYSICS.predict(measured);
            double area = Math.PI * thickness * (point.meter().pipe().diameter() - thickness);
            assertThat(flow.profile().get(0).filmVelocity())
                    .isCloseTo(
                            (1 - entrained)
                                    * point.liquidMassRate()
                                    / (point.liquid().density() * area),
                            withinPercentage(1e-7));
            assertThat(flow.reading())
                    .isCloseTo(
                            PHYSICS.toBuilder().solver(Solver.REFERENCE).build().reading(measured),
                            withinPercentage(0.02));
        }
    }

    @Test
    void theSizeIsOfTheInletsDropletsAlone() {
        FlowPrediction own = PHYSICS.predict(POINT);
        FlowPrediction fine = PHYSICS.predict(with(NONE.withDropletDiameter(5e-6), POINT));
        assertThat(fine.inlet().dropletDiameter()).isEqualTo(5e-6);
        assertThat(fine.inlet().filmThickness()).isEqualTo(own.inlet().filmThickness());
        assertThat(fine.overReading()).isGreaterThan(own.overReading() + 0.002);
        assertThat(fine.atomisedDropletDiameter()).isCloseTo(own.atomisedDropletDiameter(), withinPercentage(1));
    }

    @Test
    void whatItChangesIsAddedToTheUncertainty() {
        FlowPrediction own = PHYSICS.predict(POINT);
        FlowPrediction mist = PHYSICS.predict(with(NONE.withFilmThickness(0), POINT));
        double moved = mist.overReading() / own.overReading() - 1;
        assertThat(mist.inlet().entrainedFraction()).isEqualTo(1);
        assertThat(moved).isGreaterThan(0.02);
        assertThat(mist.uncertainty().orElseThrow())
                .isCloseTo(Math.hypot(own.uncertainty().orElseThrow(), moved), within(1e-9));
        assertThat(mist.uncertaintyInParts().orElseThrow().basis()).isEqualTo(MethodUncertainty.Basis.EXTRAPOLATED);
        assertThat(FlowModel.physics2()
                        .predict(with(NONE.withFilmThickness(0), POINT))
                        .whyNoUncertainty()
                        .orElseThrow())
                .contains("its own laws, constants and inlet");
    }

    @Test
    void aMeasuredFilmLeavesNothingForAShortRunToBracket() {
        Pipe disturbed = Pipe.of(0.1).withStraightRun(0.3);
        Function<MeasuredInlet, FlowPrediction> behind =
                inlet -> PHYSICS.predict(Contours.on(Venturi.of(disturbed.withInlet(inlet), 0.6), POINT));
        assertThat(behind.apply(NONE.withEntrainedFraction(0.3)).warnings()).isEmpty();
        assertThat(behind.apply(NONE.withDropletDiameter(1e-4)).installationOverReadingLow())
                .isPresent();
    }

    /** With nearly all the liquid on the wall, a slightly faster gas could not have so thick a film. */
    @ParameterizedTest
    @ValueSource(doubles = {0.7, 0.2, 0.01})
    void correctUndoesPredictWithAThicknessAlone(double entrained) {
        double thickness = PHYSICS.inlet(with(NONE.withEntrainedFraction(entrained), POINT))
                .filmThickness();
        OperatingPoint point = with(NONE.withFilmThickness(thickness), POINT);
        assertThat(Corrector.correct(
                                PHYSICS, Points.measured(PHYSICS, point), LiquidAmount.massRate(point.liquidMassRate()))
                        .gasMassRate())
                .isCloseTo(point.gasMassRate(), withinPercentage(1e-3));
    }

    @Test
    void whatNoFlowCanHaveIsRefused() {
        assertThatThrownBy(() -> PHYSICS.predict(with(NONE.withFilmThickness(0.01), POINT)))
                .hasMessageContainingAll(
                        "inlet.film_thickness = 0.01 m",
                        "too thick for this much liquid",
                        "Give inlet.entrained_fraction");
        assertThatThrownBy(
                        () -> PHYSICS.predict(with(NONE.withFilmThickness(1e-5).withEntrainedFraction(0.2), POINT)))
                .hasMessageContainingAll("too thin", "the gas moves at");
        assertThatThrownBy(() -> NONE.withFilmThickness(1e-4).withEntrainedFraction(1))
                .hasMessageContaining("leaves no liquid on the wall");
        assertThatThrownBy(() -> NONE.withEntrainedFraction(0.5).withFilmThickness(0))
                .hasMessageContaining("leaves some liquid on the wall");
        assertThatThrownBy(() -> with(NONE.withFilmThickness(0.04), POINT)).hasMessageContaining("from 0 to 0.025 m");
    }
}
