package org.wetgas.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wetgas.Points;
import org.wetgas.closure.DropletSize;
import org.wetgas.closure.Entrainment;
import org.wetgas.closure.FlowRegime;
import org.wetgas.closure.GasFriction;
import org.wetgas.closure.Impaction;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.meter.Venturi;

/** Limits and balances whose expected values are analytic. */
class ClosedFormTest {
    static Stream<FlowModel> models() {
        return Stream.of(FlowModel.wegmove(), FlowModel.physics())
                .flatMap(model -> Arrays.stream(Solver.values())
                        .map(solver -> model.toBuilder().solver(solver).build()));
    }

    @ParameterizedTest
    @MethodSource("models")
    void frictionlessDryGasGivesTheIsoEquation(FlowModel model) {
        for (double froude : new double[] {0.3, 2, 4}) {
            OperatingPoint point =
                    Points.at(Points.venturi(0.1, 0.45, 0), Points.nitrogen(20e5), Points.OIL, froude, 0);
            double dp =
                    model.toBuilder().gasFriction(GasFriction.none()).build().reading(point);
            assertThat(((Venturi) point.meter()).idealMassRate(point.gas(), dp))
                    .isCloseTo(point.gasMassRate(), withinPercentage(0.005));
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void withFrictionDryGasHasAnOrdinaryCoefficientAndNoOverReading(FlowModel model) {
        for (double inclination : new double[] {-90, 0, 90}) {
            FlowPrediction dry = model.predict(Points.at(
                    Points.venturi(0.1, 0.6, inclination), Points.nitrogen(40e5), SingleLiquid.oil(800), 3, 0));
            assertThat(dry.dischargeCoefficient()).isBetween(0.99, 1.0);
            assertThat(dry.overReading()).isEqualTo(1);
            assertThat(dry.regime()).isEqualTo(FlowRegime.DRY);
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void vanishingDropletsGiveTheHomogeneousResult(FlowModel model) {
        OperatingPoint point =
                Points.at(Points.venturi(0.1, 0.6, 0), Gas.of(1e9, 40).withViscosity(1.85e-5), Points.OIL, 3, 0.2);
        FlowModel mist = model.toBuilder()
                .gasFriction(GasFriction.none())
                .impaction(Impaction.none())
                .entrainment(Entrainment.fixed(1))
                .dropletSize(DropletSize.fixed(3e-7))
                .build();
        // One incompressible fluid: Δp grows with the mass rate and with the volume rate.
        assertThat(mist.predict(point).overReading())
                .isCloseTo(Math.sqrt(1 / (point.quality() * point.gasVolumeFraction())), withinPercentage(0.01));
    }

    @ParameterizedTest
    @MethodSource("models")
    void massAndMomentumBalance(FlowModel model) {
        for (OperatingPoint bare : Points.envelopes(4, 11)) {
            Venturi meter = ((Venturi) bare.meter()).withDivergentAngle(7.5);
            OperatingPoint point =
                    new OperatingPoint(meter, bare.gas(), bare.liquid(), bare.gasMassRate(), bare.liquidMassRate());
            List<ProfilePoint> profile = model.profile(point);
            assertMassCloses(point, profile);
            FlowPrediction result = model.predict(point);
            DpTerms terms = profile.get(profile.size() - 1).terms();
            assertThat(terms.gasAcceleration() + terms.dropletAcceleration() + terms.filmAcceleration())
                    .isCloseTo(acceleration(point, profile), within(0.002 * result.reading()));
            assertThat(terms.total() - point.gas().density() * 9.81 * meter.downstreamTapRise())
                    .isCloseTo(result.pressureLoss().orElseThrow(), withinPercentage(1e-7));
            List<ProfilePoint> toThroat = model.profile(bare);
            assertThat(result.reading() + meter.impulseLineHead(point.gas()))
                    .isCloseTo(toThroat.get(toThroat.size() - 1).terms().total(), withinPercentage(1e-9));
        }
    }

    @Test
    void aCalibratedCoefficientRescalesTheDpAndLeavesTheOverReading() {
        OperatingPoint own = Points.at(Points.venturi(0.1, 0.6, 90), Points.nitrogen(40e5), Points.WATER, 2, 0.1);
        Venturi meter = ((Venturi) own.meter()).withDischargeCoefficient(0.97).withImpulseLineDensity(998);
        FlowPrediction result = FlowModel.physics()
                .predict(new OperatingPoint(meter, own.gas(), own.liquid(), own.gasMassRate(), own.liquidMassRate()));
        assertThat(result.overReading())
                .isCloseTo(FlowModel.physics().predict(own).overReading(), within(1e-12));
        assertThat(meter.massRate(own.gas(), result.reading()))
                .isCloseTo(result.overReading() * own.gasMassRate(), withinPercentage(1e-7));
    }

    static void assertMassCloses(OperatingPoint point, List<ProfilePoint> profile) {
        double liquid = point.liquid().density();
        for (ProfilePoint p : profile) {
            double film = Math.PI * p.filmThickness() * (p.bore() - p.filmThickness());
            double droplets = area(p.dropletMassRate(), liquid, p.dropletVelocity())
                    + area(p.atomisedMassRate(), liquid, p.atomisedVelocity());
            assertThat(p.gasDensity() * p.gasVelocity() * (section(p) - film - droplets))
                    .isCloseTo(point.gasMassRate(), withinPercentage(1e-6));
            assertThat(liquid * film * p.filmVelocity() + p.dropletMassRate() + p.atomisedMassRate())
                    .isCloseTo(point.liquidMassRate(), withinPercentage(1e-6));
            assertThat(p.terms().total())
                    .isCloseTo(
                            point.gas().pressure() - p.pressure(),
                            within(1e-8 * point.gas().pressure()));
        }
    }

    /** Σ Δ(m u)/A over the profile, by the trapezoid rule, to hold the solver's own acceleration terms against. */
    static double acceleration(OperatingPoint point, List<ProfilePoint> profile) {
        double acceleration = 0;
        for (int i = 1; i < profile.size(); i++) {
            ProfilePoint a = profile.get(i - 1);
            ProfilePoint b = profile.get(i);
            acceleration += (momentum(point, b) - momentum(point, a)) * (1 / section(a) + 1 / section(b)) / 2;
        }
        return acceleration;
    }

    private static double area(double rate, double density, double velocity) {
        return rate == 0 ? 0 : rate / (density * velocity);
    }

    private static double section(ProfilePoint p) {
        return Math.PI / 4 * p.bore() * p.bore();
    }

    private static double momentum(OperatingPoint point, ProfilePoint p) {
        return point.gasMassRate() * p.gasVelocity()
                + p.filmMassRate() * p.filmVelocity()
                + p.dropletMassRate() * p.dropletVelocity()
                + p.atomisedMassRate() * p.atomisedVelocity();
    }
}
