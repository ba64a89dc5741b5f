package org.wetgas.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wetgas.NoSolutionException;
import org.wetgas.Points;
import org.wetgas.app.validation.Envelope;
import org.wetgas.closure.Drag;
import org.wetgas.closure.Entrainment;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Warning;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.meter.Pipe;
import org.wetgas.meter.Venturi;

/** Seeded points far beyond the envelopes, and properties that any sound model has. */
class PropertyTest {
    @ParameterizedTest
    @CsvSource({"wegmove,FAST,10000", "physics,FAST,10000", "wegmove,REFERENCE,500", "physics,REFERENCE,500"})
    @Timeout(120)
    @Tag("slow")
    void everyPointGivesAFiniteResultOrANamedError(String name, Solver solver, int count) {
        FlowModel model = (name.equals("physics") ? FlowModel.physics() : FlowModel.wegmove())
                .toBuilder().solver(solver).build();
        Random random = new Random(31);
        int answered = 0;
        for (int i = 0; i < count; i++) {
            OperatingPoint point = anywhere(random);
            try {
                FlowPrediction result = model.predict(point);
                assertThat(List.of(
                                result.reading(),
                                result.overReading(),
                                result.convergentEndFilmThickness(),
                                result.atomisedDropletDiameter(),
                                result.inlet().filmThickness()))
                        .allMatch(value -> Double.isFinite(value) && value >= 0);
                assertThat(result.atomisedFraction()).isBetween(0.0, 1.0);
                answered++;
            } catch (NoSolutionException e) {
                assertThat(e.getMessage())
                        .containsAnyOf("choked", "stalls", "no steady film", "reverses the dp", "did not converge");
                // The one known cause: a trace of liquid that pools in a slow uphill pipe has no stable state.
                if (e.reason() == NoSolutionException.Reason.NOT_CONVERGED) {
                    assertThat(point.lockhartMartinelli()).isLessThan(1e-6);
                    assertThat(point.gasFroude()).isLessThan(0.4);
                }
            }
        }
        assertThat(answered).isGreaterThan(count * 7 / 10);
    }

    static OperatingPoint anywhere(Random random) {
        Venturi meter = Points.venturi(
                Points.logUniform(random, 0.02, 0.6),
                random.nextDouble(0.3, 0.8),
                random.nextInt(3) == 0 ? 90 * (random.nextInt(3) - 1) : random.nextDouble(-90, 90));
        SingleLiquid liquid =
                (random.nextBoolean() ? Points.OIL : Points.WATER).withViscosity(Points.logUniform(random, 2e-4, 0.1));
        double x = switch (random.nextInt(10)) {
            case 0 -> 0;
            case 1, 2 -> Points.logUniform(random, 1e-7, 0.1);
            default -> random.nextDouble(0.5);
        };
        return Points.at(
                meter,
                Points.nitrogen(Points.logUniform(random, 1e5, 300e5)),
                liquid,
                Points.logUniform(random, 0.2, 10),
                x);
    }

    @Test
    void overReadingRisesWithTheLiquidFromOne() {
        for (OperatingPoint point : Points.envelopes(10, 32)) {
            double[] overReadings = DoubleStream.of(1e-12, 1e-2, 0.1, 0.5, 1)
                    .map(share -> FlowModel.physics()
                            .predict(point.withRates(1.5 * point.gasMassRate(), share * point.liquidMassRate()))
                            .overReading())
                    .toArray();
            assertThat(overReadings).isSorted();
            assertThat(overReadings[0]).isCloseTo(1, within(2e-4));
        }
    }

    @Test
    void physicsHasNoJumpFromDownwardThroughLevelToUpward() {
        double[] overReadings = IntStream.rangeClosed(-360, 360)
                .mapToDouble(i -> FlowModel.physics()
                        .predict(Points.at(
                                Points.venturi(0.1, 0.6, i / 4.0), Points.nitrogen(25e5), Points.WATER, 1, 0.1))
                        .overReading())
                .toArray();
        assertThat(IntStream.range(1, overReadings.length)
                        .mapToDouble(i -> Math.abs(overReadings[i] - overReadings[i - 1]))
                        .max()
                        .orElseThrow())
                .isLessThan(0.005);
    }

    @Test
    void aModelCanBeSharedBetweenThreads() {
        List<OperatingPoint> points = Points.envelopes(300, 33);
        assertThat(points.parallelStream().map(FlowModel.physics()::reading).toList())
                .isEqualTo(points.stream().map(FlowModel.physics()::reading).toList());
    }

    @Test
    void aClosureCanBePassedInAndIsChecked() {
        OperatingPoint point = Envelope.ceesi(8.6, 0.26, 0.7);
        FlowModel.Builder builder = FlowModel.wegmove().toBuilder();
        assertThat(builder.entrainment(flow -> 0.25)
                        .build()
                        .predict(point)
                        .inlet()
                        .entrainedFraction())
                .isEqualTo(0.25);
        assertThat(builder.drag(reynolds -> 1).build().reading(point))
                .isLessThan(builder.drag(Drag.cliftGauvin()).build().reading(point));
        assertThatThrownBy(() -> builder.entrainment(flow -> Double.NaN).build().predict(point))
                .hasMessageContaining("entrainment = NaN");
        assertThat(FlowModel.physics1().toBuilder()
                        .entrainment(Entrainment.fixed(1))
                        .build()
                        .predict(point)
                        .convergentEndFilmThickness())
                .as("a film made by impact alone")
                .isPositive();
    }

    @Test
    void itWarnsWhereItsPictureDoesNotHold() {
        Function<OperatingPoint, List<String>> warningTexts =
                point -> FlowModel.physics().predict(point).warnings().stream()
                        .map(Warning::quantity)
                        .toList();
        Gas gas = Points.nitrogen(30e5);
        assertThat(warningTexts.apply(Points.at(Points.venturi(0.1, 0.6, 0), gas, Points.WATER, 2, 0.1)))
                .isEmpty();
        assertThat(warningTexts.apply(Points.at(Points.venturi(0.1, 0.6, 0), gas, Points.WATER, 0.5, 0.05)))
                .containsExactly("flow_regime");
        assertThat(warningTexts.apply(Points.at(Points.venturi(0.1, 0.6, 90), gas, Points.WATER, 0.25, 0.1)))
                .contains("flow_regime", "gas_froude");
        assertThat(warningTexts.apply(
                        Points.at(Venturi.of(Pipe.of(0.1).withStraightRun(0.5), 0.6), gas, Points.WATER, 2, 0.1)))
                .containsExactly("straight_run", "installation_over_reading_low");
    }
}
