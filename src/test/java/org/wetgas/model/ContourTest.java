package org.wetgas.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.Contours;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.Points;
import org.wetgas.closure.GasFriction;
import org.wetgas.closure.Separation;
import org.wetgas.flow.MethodUncertainty;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Warning;
import org.wetgas.fluid.Gas;
import org.wetgas.meter.ContourMeter;
import org.wetgas.meter.Pipe;
import org.wetgas.meter.Venturi;
import org.wetgas.meter.contour.Contour;
import org.wetgas.metering.Corrector;
import org.wetgas.metering.LiquidAmount;

/** Meters of any shape, and taps at any place. {@code -Dcases=10} draws ten times as many. */
class ContourTest {
    private static final int TIMES = Integer.getInteger("cases", 1);
    private static final FlowModel PHYSICS = FlowModel.physics();

    static List<FlowModel> models() {
        return List.of(PHYSICS, FlowModel.wegmove(), FlowModel.physics2(), FlowModel.physics1());
    }

    private static OperatingPoint random(Random random, double x) {
        Pipe pipe = Pipe.of(Points.logUniform(random, 0.05, 0.2)).withInclination(random.nextInt(3) == 0 ? 90 : 0);
        return Points.at(
                Contours.random(random, pipe),
                Points.nitrogen(Points.logUniform(random, 15e5, 80e5)),
                random.nextBoolean() ? Points.OIL : Points.WATER,
                random.nextDouble(1, 3),
                x);
    }

    private static OperatingPoint through(double lowTap, double[]... points) {
        return Points.at(ContourMeter.of(Pipe.of(0.1), points, lowTap), Points.nitrogen(30e5), Points.WATER, 2, 0.15);
    }

    @ParameterizedTest
    @MethodSource("models")
    void aDrawnVenturiGivesTheVenturisAnswer(FlowModel model) {
        Random random = new Random(11);
        for (OperatingPoint point : VersionRecord.points().subList(150, 250)) {
            Venturi tube = (Venturi) point.meter();
            if (tube.finish().isPresent()
                    || tube.calibratedCoefficient().isPresent()
                    || tube.readingAtRest(point.gas()) != 0) {
                continue;
            }
            FlowPrediction expected = model.predict(point);
            FlowPrediction drawn = model.predict(Contours.on(Contours.drawn(tube, random.nextInt(1, 30)), point));
            assertThat(drawn.reading()).isCloseTo(expected.reading(), withinPercentage(1e-6));
            assertThat(drawn.pressureLoss().orElse(1))
                    .isCloseTo(expected.pressureLoss().orElse(1), withinPercentage(1e-5));
            assertThat(drawn.uncertainty().orElse(1))
                    .isCloseTo(expected.uncertainty().orElse(1), withinPercentage(1e-4));
            assertThat(drawn.warnings().toString())
                    .isEqualTo(expected.warnings().toString());
        }
    }

    /** A cosine, a quarter of an ellipse that starts at right angles to the pipe, and the cosine rounded to 0.01 mm. */
    @ParameterizedTest
    @ValueSource(strings = {"cosine", "ellipse", "rounded"})
    void aCurveGivesOneAnswerHoweverFinelyItIsDrawn(String shape) {
        IntFunction<FlowPrediction> drawnWith = count -> {
            List<double[]> points = new ArrayList<>(List.of(new double[] {0, 0.1}, new double[] {0.05, 0.1}));
            for (int i = 1; i <= count; i++) {
                double share = (double) i / count;
                points.add(
                        shape.equals("ellipse")
                                ? new double[] {
                                    0.15 - 0.1 * Math.cos(Math.PI / 2 * share),
                                    0.1 - 0.04 * Math.sin(Math.PI / 2 * share)
                                }
                                : new double[] {0.05 + 0.1 * share, 0.1 - 0.04 * Contours.cosine(share)});
            }
            Contours.add(points, 0.06, 0.06, 1, share -> share);
            Contours.add(points, 0.3, 0.1, count, Contours::cosine);
            Contours.add(points, 0.6, 0.1, 1, share -> share);
            points.forEach(point -> point[1] = shape.equals("rounded") ? Math.rint(point[1] * 1e5) / 1e5 : point[1]);
            return PHYSICS.predict(through(0.18, points.toArray(double[][]::new)));
        };
        FlowPrediction finest = drawnWith.apply(4096);
        for (int count : new int[] {16, 32, 100, 1000}) {
            FlowPrediction coarser = drawnWith.apply(count);
            assertThat(coarser.reading())
                    .as("%s", count)
                    .isCloseTo(finest.reading(), withinPercentage(count < 32 ? 0.1 : 0.05));
            assertThat(coarser.pressureLoss().orElseThrow())
                    .isCloseTo(finest.pressureLoss().orElseThrow(), withinPercentage(0.5));
            assertThat(coarser.uncertainty().orElseThrow())
                    .isCloseTo(finest.uncertainty().orElseThrow(), withinPercentage(1));
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void massAndMomentumCloseOnAnyContour(FlowModel model) {
        Random random = new Random(12);
        for (int i = 0; i < 25 * TIMES; i++) {
            OperatingPoint point = random(random, Points.logUniform(random, 0.005, 0.3));
            List<ProfilePoint> profile =
                    model.toBuilder().solver(Solver.REFERENCE).build().profile(point);
            ClosedFormTest.assertMassCloses(point, profile);
            double largest =
                    profile.stream().mapToDouble(at -> at.terms().total()).max().orElseThrow();
            DpTerms terms = profile.get(profile.size() - 1).terms();
            assertThat(terms.gasAcceleration() + terms.dropletAcceleration() + terms.filmAcceleration())
                    .isCloseTo(ClosedFormTest.acceleration(point, profile), within(0.003 * largest));
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    @Tag("slow")
    void theTwoSolversAgreeOnAnyContourAndAtAnyTap(FlowModel model) {
        Random random = new Random(13);
        for (int i = 0; i < 100 * TIMES; i++) {
            OperatingPoint point = random(random, Points.logUniform(random, 0.005, 0.3));
            FlowPrediction fast = model.predict(point);
            FlowPrediction reference =
                    model.toBuilder().solver(Solver.REFERENCE).build().predict(point);
            assertThat(fast.reading()).isCloseTo(reference.reading(), withinPercentage(0.02));
            List<ProfilePoint> profile = fast.profile();
            double tap = profile.get(profile.size() - 1).position() * random.nextDouble();
            double largest =
                    profile.stream().mapToDouble(at -> at.terms().total()).max().orElseThrow();
            assertThat(fast.readingAt(tap)).isCloseTo(reference.readingAt(tap), within(2e-4 * largest));
        }
    }

    /** Analytic: Saint-Venant and Wantzel's u²/2 + κ p/((κ − 1) ρ) is the same everywhere, and the mass rate fixes the pressure. */
    @ParameterizedTest
    @EnumSource(Solver.class)
    void frictionlessDryGasIsIsentropicAtEveryTap(Solver solver) {
        FlowModel ideal = PHYSICS.toBuilder()
                .gasFriction(GasFriction.none())
                .separation(Separation.fixed(0))
                .solver(solver)
                .build();
        Random random = new Random(14);
        for (int i = 0; i < 40 * TIMES; i++) {
            OperatingPoint point = random(random, 0);
            ContourMeter meter = (ContourMeter) point.meter();
            if (meter.pipe().inclination() != 0) {
                continue;
            }
            FlowPrediction flow = ideal.predict(point);
            Contour contour = Contour.of(meter);
            for (int tap = 0; tap < 6; tap++) {
                double position = tap == 0 ? meter.lowTap() : contour.end() * random.nextDouble();
                double expected = isentropicDrop(point, contour.at(position).area());
                assertThat(flow.readingAt(position))
                        .isCloseTo(
                                expected,
                                within((solver == Solver.FAST ? 1e-4 : 1e-6)
                                        * Math.max(flow.reading(), Math.abs(expected))));
            }
        }
    }

    private static double isentropicDrop(OperatingPoint point, double area) {
        Gas gas = point.gas();
        double low = 0.6;
        double high = 1.1;
        for (int i = 0; i < 60; i++) {
            double ratio = (low + high) / 2;
            double speed = point.gasMassRate() / (gas.density() * Math.pow(ratio, 1 / 1.4) * area);
            double gained = (speed * speed - Math.pow(point.gasSuperficialVelocity(), 2)) / 2;
            if (gained > 3.5 * gas.pressure() / gas.density() * (1 - Math.pow(ratio, 0.4 / 1.4))) {
                high = ratio;
            } else {
                low = ratio;
            }
        }
        return gas.pressure() * (1 - low);
    }

    @Test
    void aTapAtAKnownPlaceReadsWhatIsKnownThere() {
        for (OperatingPoint point : VersionRecord.points().subList(0, 100)) {
            Venturi tube = (Venturi) point.meter();
            FlowPrediction flow = PHYSICS.predict(point);
            double entry = tube.upstreamTapDistance() + tube.convergentLength();
            assertThat(flow.readingAt(0)).isZero();
            assertThat(flow.readingAt(entry + tube.throatTapDistance()))
                    .isCloseTo(flow.reading(), withinPercentage(1e-8));
            // The same as a meter whose low tap is there, but for the rescaling to a stated C.
            if (tube.finish().isEmpty() && tube.calibratedCoefficient().isEmpty()) {
                double distance = 0.3 * tube.throatDiameter();
                assertThat(flow.readingAt(entry + distance))
                        .isCloseTo(
                                PHYSICS.reading(Contours.on(
                                        tube.withTapDistances(tube.upstreamTapDistance(), distance), point)),
                                withinPercentage(0.005));
            }
            flow.pressureLoss()
                    .ifPresent(loss -> assertThat(flow.readingAt(entry
                                    + tube.throatLength()
                                    + tube.divergentLength()
                                    + tube.downstreamTapDistance()))
                            .isCloseTo(loss, withinPercentage(1e-7)));
            assertThatThrownBy(() -> flow.readingAt(100))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("end of the meter");
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void aShapeThatNothingWasComparedWithWarnsOnceAndIsExtrapolated(FlowModel model) {
        double[][] twoCones = {{0, 0.1}, {0.05, 0.1}, {0.08, 0.08}, {0.2, 0.08}, {0.25, 0.06}, {0.3, 0.06}};
        FlowPrediction flow = model.predict(through(0.28, twoCones));
        assertThat(flow.warnings()).singleElement().returns("contour", Warning::quantity);
        assertThat(flow.profile().stream().map(ProfilePoint::atomisedMassRate).distinct())
                .as("each edge strips the film")
                .hasSizeGreaterThanOrEqualTo(model.equals(FlowModel.wegmove()) ? 2 : 3);
        if (model.equals(PHYSICS)) {
            FlowPrediction straight =
                    model.predict(through(0.188, new double[][] {{0, 0.1}, {0.05, 0.1}, {0.158, 0.06}, {0.4, 0.06}}));
            assertThat(straight.warnings()).isEmpty();
            assertThat(flow.uncertaintyInParts().orElseThrow().basis()).isEqualTo(MethodUncertainty.Basis.EXTRAPOLATED);
            assertThat(flow.uncertainty().orElseThrow())
                    .isGreaterThan(1.1 * straight.uncertainty().orElseThrow());
        }
    }

    @Test
    void aFlowThatChokesAfterTheLowTapHasNoPrediction() {
        assertThatThrownBy(() -> PHYSICS.predict(through(
                        0.188, new double[][] {{0, 0.1}, {0.05, 0.1}, {0.158, 0.06}, {0.3, 0.06}, {0.4, 0.01}})))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("choked in the convergent");
    }

    @Test
    void correctUndoesPredictOnAnyContour() {
        Random random = new Random(15);
        for (int i = 0; i < 30 * TIMES; i++) {
            OperatingPoint point = random(random, Points.logUniform(random, 0.005, 0.3));
            assertThat(Corrector.correct(
                                    PHYSICS,
                                    Points.measured(PHYSICS, point),
                                    LiquidAmount.massRate(point.liquidMassRate()))
                            .gasMassRate())
                    .isCloseTo(point.gasMassRate(), withinPercentage(1e-3));
        }
    }
}
