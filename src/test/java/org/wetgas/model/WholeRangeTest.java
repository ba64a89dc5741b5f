package org.wetgas.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wetgas.NoSolutionException;
import org.wetgas.Points;
import org.wetgas.closure.FlowRegime;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.meter.MeterType;
import org.wetgas.meter.Venturi;
import org.wetgas.metering.Correction;
import org.wetgas.metering.Corrector;
import org.wetgas.metering.LiquidAmount;
import org.wetgas.model.AnyCase.Input;

/** Seeded properties of physics over the whole range of its inputs. {@code -Dcases=20} runs twenty times as many. */
class WholeRangeTest {
    private static final int TIMES = Integer.getInteger("cases", 1);

    private static final List<ToDoubleFunction<FlowPrediction>> RESULTS = List.of(
            FlowPrediction::overReading,
            flow -> flow.uncertainty().orElse(Double.NaN),
            flow -> flow.pressureLoss().orElseThrow() / flow.reading());

    /** A part of an input's range, in shares of it. */
    private record Span(double from, double length) {
        double change(DoubleUnaryOperator result) {
            return Math.abs(result.applyAsDouble(Math.min(1, from + length)) - result.applyAsDouble(from));
        }
    }

    /** Empty if the meter chokes or comes near it, or the gas cannot carry the liquid. */
    private static Optional<FlowPrediction> predict(FlowModel model, OperatingPoint point) {
        try {
            return Optional.of(model.predict(point))
                    .filter(flow -> flow.reading() < 0.25 * point.gas().pressure());
        } catch (NoSolutionException e) {
            assertThat(e.reason()).as("%s", point).isNotEqualTo(NoSolutionException.Reason.NOT_CONVERGED);
            return Optional.empty();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    @Tag("slow")
    void theOverReadingTheLossAndTheUncertaintyAreContinuousIn(MeterType type, Input input) {
        Random random = new Random(input.name().hashCode());
        for (int i = 0; i < 8 * TIMES; i++) {
            AnyCase base = AnyCase.draw(random, type);
            boolean stated = input == Input.INVERSION || i % 2 == 0;
            for (ToDoubleFunction<FlowPrediction> result : RESULTS.subList(0, type == MeterType.VENTURI ? 3 : 2)) {
                DoubleUnaryOperator along = share -> {
                    AnyCase at = base.with(input, share);
                    return predict(at.model(stated), at.point())
                            .map(result::applyAsDouble)
                            .orElse(Double.NaN);
                };
                Span span = oddestSpan(along);
                assertThat(span.change(along) > 3e-5).as("%s at %s", base, span).isFalse();
            }
        }
    }

    static Stream<Arguments> inputs() {
        return Stream.of(MeterType.VENTURI, MeterType.CONE, MeterType.ORIFICE)
                .flatMap(type -> Stream.of(Input.values())
                        .filter(input -> input.isOf(type))
                        .map(input -> Arguments.of(type, input)));
    }

    /** The search that the test above rests on finds the step that physics-2 has. */
    @Test
    void aStepIsFound() {
        AnyCase base = AnyCase.draw(new Random(1));
        for (Input input : Input.values()) {
            base = base.with(input, input == Input.LOAD ? 0.9 : 0.5);
        }
        AnyCase middle = base;
        DoubleUnaryOperator stepping = wlr -> FlowModel.physics2()
                .predict(middle.with(Input.WLR, wlr).point())
                .overReading();
        assertThat(oddestSpan(stepping).change(stepping)).isGreaterThan(1e-3);
    }

    /** Closes in on where the change stands out most from its neighbours'. A smooth result has next to none there. */
    private static Span oddestSpan(DoubleUnaryOperator result) {
        Span span = new Span(0, 1);
        while (span.length > 1e-7) {
            int parts = span.length == 1 ? 32 : 6;
            double[] values = new double[parts + 1];
            for (int i = 0; i <= parts; i++) {
                values[i] = result.applyAsDouble(Math.min(1, span.from + span.length * i / parts));
            }
            int oddest = 0;
            double oddness = 0;
            for (int i = 0; i < parts; i++) {
                double own = values[i + 1] - values[i];
                double before = i > 0 ? values[i] - values[i - 1] : values[3] - values[2];
                double after = i + 1 < parts ? values[i + 2] - values[i + 1] : values[i - 1] - values[i - 2];
                double odd = Math.min(Math.abs(own - before), Math.abs(own - after));
                if (odd > oddness) {
                    oddness = odd;
                    oddest = i;
                }
            }
            span = new Span(span.from + span.length * oddest / parts, span.length / parts);
        }
        return span;
    }

    @ParameterizedTest
    @EnumSource(names = {"VENTURI", "CONE", "ORIFICE"})
    void correctUndoesPredict(MeterType type) {
        Random random = new Random(61);
        int single = 0;
        for (int i = 0; i < 600 * TIMES; i++) {
            AnyCase any = AnyCase.draw(random, type);
            FlowModel model = any.model(i % 2 == 0);
            OperatingPoint point = any.point();
            if (predict(model, point).isPresent()) {
                LiquidAmount known = i % 3 == 0
                        ? LiquidAmount.massRate(point.liquidMassRate())
                        : LiquidAmount.lockhartMartinelli(point.lockhartMartinelli());
                Correction found = Corrector.correct(model, Points.measured(model, point), known);
                assertThat(Stream.concat(Stream.of(found.gasMassRate()), found.otherGasMassRates().stream()))
                        .as("%s", any)
                        .anyMatch(rate -> Math.abs(rate / point.gasMassRate() - 1) < 1e-5);
                single += found.otherGasMassRates().isEmpty() ? 1 : 0;
            }
        }
        assertThat(single).isGreaterThan(480 * TIMES);
    }

    @ParameterizedTest
    @EnumSource(names = {"VENTURI", "CONE", "ORIFICE"})
    @Tag("slow")
    void theTwoSolversAgree(MeterType type) {
        Random random = new Random(62);
        List<Double> differences = new ArrayList<>();
        for (int i = 0; i < 200 * TIMES; i++) {
            AnyCase any = AnyCase.draw(random, type).with(Input.STRAIGHT_RUN, 1);
            FlowModel model = any.model(true);
            predict(model, any.point()).ifPresent(fast -> {
                FlowPrediction reference =
                        model.toBuilder().solver(Solver.REFERENCE).build().predict(any.point());
                differences.add(Math.abs(fast.reading() / reference.reading() - 1));
                assertThat(fast.reading()).as("%s", any).isCloseTo(reference.reading(), withinPercentage(0.02));
                assertThat(fast.pressureLoss().isPresent()).isEqualTo(type == MeterType.VENTURI);
                assertThat(fast.pressureLoss().orElse(0))
                        .as("%s", any)
                        .isCloseTo(reference.pressureLoss().orElse(0), within(2e-3 * reference.reading()));
            });
        }
        assertThat(differences.stream().filter(difference -> difference < 1e-4).count())
                .isGreaterThan(160L * TIMES);
    }

    /**
     * Analytic: the homogeneous over-reading is √((1 + m_l/m_g)(1 + r m_l/m_g)). The gas keeps its speed, and the tension
     * falls with the fourth power of the difference in density, as by the parachor.
     */
    @Test
    void asTheDensitiesMeetTheFlowBecomesHomogeneous() {
        Random random = new Random(63);
        for (int i = 0; i < 150 * TIMES; i++) {
            Venturi meter = Points.venturi(
                    Points.logUniform(random, 0.04, 0.4), random.nextDouble(0.4, 0.75), random.nextDouble(-90, 90));
            double speed = random.nextDouble(3, 12);
            double x = random.nextDouble(0.01, 0.3);
            double viscosity = Points.logUniform(random, 5e-5, 2e-3);
            for (double ratio : new double[] {0.5, 0.8, 0.95, 0.99}) {
                Gas gas = Gas.of(1e9, 600 * ratio).withViscosity(4e-5);
                double rate = speed * gas.density() * meter.pipe().area();
                double load = x / Math.sqrt(ratio);
                OperatingPoint point = new OperatingPoint(
                        meter,
                        gas,
                        SingleLiquid.oil(600)
                                .withViscosity(viscosity)
                                .withSurfaceTension(0.02 * Math.pow(1 - ratio, 4)),
                        rate,
                        load * rate);
                assertThat(FlowModel.physics().predict(point).overReading()
                                / Math.sqrt((1 + load) * (1 + ratio * load)))
                        .as("%s", point)
                        .isCloseTo(1, within(0.05 * (1 - ratio)));
            }
        }
    }

    /** A trace stays on the wall as a film, whose thickness goes as the square root of its rate. */
    @ParameterizedTest
    @EnumSource(names = {"VENTURI", "CONE", "ORIFICE"})
    @Tag("slow")
    void asTheLiquidVanishesTheOverReadingTendsToOne(MeterType type) {
        Random random = new Random(65);
        int compared = 0;
        for (int i = 0; i < 60 * TIMES; i++) {
            AnyCase any = AnyCase.draw(random, type).with(Input.LOAD, 0).with(Input.STRAIGHT_RUN, 1);
            OperatingPoint point = any.point();
            if (point.gasFroude() > 1 && predict(FlowModel.physics(), point).isPresent()) {
                OperatingPoint trace = point.withRates(
                        point.gasMassRate(), Points.logUniform(random, 1e-9, 1e-8) * point.liquidMassRate());
                FlowPrediction exact = FlowModel.physics().toBuilder()
                        .solver(Solver.REFERENCE)
                        .build()
                        .predict(trace);
                assertThat(exact.overReading()).as("%s", any).isCloseTo(1, within(5e-5));
                assertThat(FlowModel.physics().predict(trace).overReading())
                        .as("%s", any)
                        .isCloseTo(1, within(1e-3));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(25 * TIMES);
    }

    /** A tilt to the left is a tilt to the right, so a degree from the vertical is of the second order. */
    @ParameterizedTest
    @EnumSource(names = {"VENTURI", "CONE", "ORIFICE"})
    void aDegreeFromTheVerticalHardlyMatters(MeterType type) {
        Random random = new Random(64);
        int compared = 0;
        for (int i = 0; i < 1500 * TIMES; i++) {
            AnyCase upright =
                    AnyCase.draw(random, type).with(Input.STRAIGHT_RUN, 1).with(Input.INCLINATION, i % 2);
            Optional<FlowPrediction> flow = predict(FlowModel.physics(), upright.point());
            if (flow.isPresent()) {
                AnyCase tilted = upright.with(Input.INCLINATION, Math.abs(i % 2 - 1 / 180.0));
                assertThat(FlowModel.physics().predict(tilted.point()).overReading())
                        .as("%s", tilted)
                        .isCloseTo(flow.get().overReading(), withinPercentage(0.1));
                compared += flow.get().regime() == FlowRegime.ANNULAR ? 1 : 0;
            }
        }
        assertThat(compared).isGreaterThan(900 * TIMES);
    }
}
