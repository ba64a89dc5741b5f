package org.wetgas.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.NoSolutionException;
import org.wetgas.Points;
import org.wetgas.app.validation.Envelope;
import org.wetgas.closure.Atomisation;
import org.wetgas.closure.Entrainment;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.internal.Internals;
import org.wetgas.meter.MeterType;
import org.wetgas.metering.Methods;
import org.wetgas.model.solve.FastIntegrator;
import org.wetgas.model.solve.Integrator;
import org.wetgas.model.solve.March;
import org.wetgas.model.solve.ReferenceIntegrator;
import org.wetgas.model.solve.SectionState;
import org.wetgas.model.version.ModelSetup;

/** The two integrators against each other and against themselves. {@code -Dcases=20} draws twenty times as many points. */
class SolverTest {
    private static final int TIMES = Integer.getInteger("cases", 1);

    static List<MeterType> meters() {
        return InRange.METERS;
    }

    static Stream<FlowModel> models() {
        return Stream.of(FlowModel.wegmove(), FlowModel.physics());
    }

    @ParameterizedTest
    @MethodSource("models")
    void theyAgreeOverTheEnvelopes(FlowModel model) {
        assertThat(Points.envelopes(500, 21))
                .allSatisfy(point -> assertThat(model.reading(point))
                        .isCloseTo(
                                model.predict(point, () -> ReferenceIntegrator.DEFAULT)
                                        .reading(),
                                withinPercentage(0.01)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.5, 0.8})
    void theyAgreeInDryGasRightUpToChoking(double beta) {
        FlowModel model = FlowModel.physics();
        DoubleFunction<OperatingPoint> at =
                froude -> Points.at(Points.venturi(0.1, beta, 0), Points.nitrogen(5e5), Points.OIL, froude, 0);
        double passes = 0.5;
        double chokes = 50;
        while (chokes > 1.00001 * passes) {
            double middle = (passes + chokes) / 2;
            try {
                model.predict(at.apply(middle), () -> ReferenceIntegrator.DEFAULT);
                passes = middle;
            } catch (NoSolutionException e) {
                chokes = middle;
            }
        }
        for (double share : new double[] {0.5, 0.9, 0.99, 0.999, 0.9999}) {
            OperatingPoint point = at.apply(share * passes);
            assertThat(model.reading(point))
                    .as("at %s of the choking rate", share)
                    .isCloseTo(
                            model.predict(point, () -> ReferenceIntegrator.DEFAULT)
                                    .reading(),
                            withinPercentage(0.1));
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    @Tag("slow")
    void theFloorOnTheFilmsRelaxationChangesDpByLessThanOnePartIn100000(FlowModel model) {
        ReferenceIntegrator usual = ReferenceIntegrator.DEFAULT;
        ReferenceIntegrator lower = new ReferenceIntegrator(false, 1e-9, 5e-5);
        assertThat(Points.envelopes(60, 22))
                .allSatisfy(point -> assertThat(
                                model.predict(point, () -> usual).reading())
                        .isCloseTo(model.predict(point, () -> lower).reading(), withinPercentage(0.0005)));
    }

    /** An error that falls as the fifth power of the step, whose length goes as the fourth root of the tolerance. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 0.5})
    void theFastSchemesErrorFallsAtLeastAsFastAsItsTolerance(double entrained) {
        FlowModel model = FlowModel.wegmove().toBuilder()
                .entrainment(Entrainment.fixed(entrained))
                .atomisation(Atomisation.none())
                .build();
        OperatingPoint point = Envelope.ceesi(8.6, 0.26, 0.7);
        double exact = model.predict(point, () -> new ReferenceIntegrator(true, 1e-13, 0))
                .reading();

        for (double tolerance : new double[] {1e-4, 1e-6, 1e-8}) {
            assertThat(model.predict(point, () -> new FastIntegrator(tolerance)).reading() / exact)
                    .as("at %s", tolerance)
                    .isCloseTo(1, within(0.2 * tolerance));
        }
    }

    /** Separate solver: Dormand and Prince's. The benchmark of the solver takes a hundred thousand such points. */
    @ParameterizedTest
    @MethodSource("meters")
    @Tag("slow")
    void theyAgreeInRangeFromATraceOfLiquidUp(MeterType type) {
        FlowModel model = FlowModel.physics();
        InRange.sample(type, 400 * TIMES, 23).parallelStream()
                .map(InRange::point)
                .forEach(point -> {
                    FlowPrediction fast = model.predict(point);
                    FlowPrediction exact = model.predict(point, () -> ReferenceIntegrator.DEFAULT);
                    assertThat(fast.reading() / exact.reading()).as("%s", point).isCloseTo(1, within(5e-5));
                    assertThat(fast.overReading() / exact.overReading())
                            .as("%s", point)
                            .isCloseTo(1, within(3e-5));
                });
    }

    /** A spike can be narrow, so this takes far more points, against the same scheme with a thousandth of the tolerance. */
    @ParameterizedTest
    @MethodSource("meters")
    void theErrorHasNoSpikes(MeterType type) {
        FlowModel model = FlowModel.physics();
        InRange.sample(type, 8000 * TIMES, 24).parallelStream()
                .map(InRange::point)
                .forEach(point -> assertThat(model.reading(point)
                                / model.predict(point, () -> new FastIntegrator(1e-3 * FastIntegrator.TOLERANCE))
                                        .reading())
                        .as("%s", point)
                        .isCloseTo(1, within(5e-5)));
    }

    @ParameterizedTest
    @MethodSource("meters")
    void theDpHasNoJumpAlongRandomLinesThroughTheInputs(MeterType type) {
        List<InRange> ends = InRange.sample(type, 40 * TIMES + 1, 25);
        IntStream.range(1, ends.size())
                .parallel()
                .forEach(i -> assertThat(Jumps.largest(Jumps.line(FlowModel.physics(), ends.get(i - 1), ends.get(i))))
                        .as("from %s to %s", ends.get(i - 1), ends.get(i))
                        .isLessThan(2e-6));
    }

    /** Its records hold the reference solver to the release, and this holds the fast one to the reference. */
    @ParameterizedTest
    @ValueSource(strings = {"physics-3", "physics-2"})
    @Tag("slow")
    void aFrozenModelsLossIsWithinWhatIsPromisedOfItsNumbers(String name) {
        FlowModel model = (FlowModel) Methods.named(name);
        Points.envelopes(100 * TIMES, 77).parallelStream()
                .map(Points::withDivergent)
                .forEach(point -> assertThat(model.predict(point).pressureLoss().orElseThrow())
                        .as("%s", point)
                        .isCloseTo(
                                model.predict(point, () -> ReferenceIntegrator.DEFAULT)
                                        .pressureLoss()
                                        .orElseThrow(),
                                withinPercentage(0.02)));
    }

    @Test
    void thatSearchFindsAJumpAndASpikeOfThreeMillionths() {
        List<InRange> ends = InRange.sample(MeterType.VENTURI, 2, 25);
        DoubleUnaryOperator line = Jumps.line(FlowModel.physics(), ends.get(0), ends.get(1));

        assertThat(Jumps.largest(share -> line.applyAsDouble(share) + (share > 0.37 ? 3e-6 : 0)))
                .isCloseTo(3e-6, within(3e-7));
        assertThat(Jumps.largest(share -> line.applyAsDouble(share) + (Math.abs(share - 0.6) < 0.001 ? 3e-6 : 0)))
                .isCloseTo(3e-6, within(3e-7));
    }

    /** Separate solver: the march of dry gas, which the quadrature replaces. */
    @ParameterizedTest
    @MethodSource("meters")
    void theDryDpNeedsNoMarch(MeterType type) {
        FlowModel model = FlowModel.physics();
        for (InRange drawn : InRange.sample(type, 300, 26)) {
            OperatingPoint point = drawn.point();
            ModelSetup setup = Internals.of(model);
            SectionState section = new SectionState(point);
            section.mix(setup.closures(section));
            ToDoubleFunction<Integrator> drop = integrator ->
                    new March(setup.contour(point), section, setup.closures(section), integrator).dryDrop();
            double marched = drop.applyAsDouble(ReferenceIntegrator.DEFAULT);
            double head = point.gas().density()
                    * 9.81
                    * point.meter().pipe().sinInclination()
                    * setup.contour(point).lowTap();
            assertThat(drop.applyAsDouble(new FastIntegrator(FastIntegrator.TOLERANCE)))
                    .as("%s", point)
                    .isCloseTo(marched, within(1e-5 * (marched - head)));
        }
    }

    @ParameterizedTest
    @EnumSource(Solver.class)
    void chokingIsReportedAsSuch(Solver solver) {
        OperatingPoint point = Points.at(Points.venturi(0.1, 0.3, 0), Points.nitrogen(5e5), Points.OIL, 6, 0.1);
        assertThatThrownBy(() ->
                        FlowModel.physics().toBuilder().solver(solver).build().predict(point))
                .isInstanceOfSatisfying(
                        NoSolutionException.class,
                        e -> assertThat(e.reason()).isEqualTo(NoSolutionException.Reason.CHOKED))
                .hasMessageContaining("choked in the convergent");
    }

    @Test
    void theMarchingLoopAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        OperatingPoint point = Envelope.ceesi(8.6, 0.26, 0.7);
        long[] bytes = new long[3];
        for (int i = 0; i < bytes.length; i++) {
            double tolerance = i == 2 ? 1e-12 : FastIntegrator.TOLERANCE;
            long before = threads.getCurrentThreadAllocatedBytes();
            FlowModel.physics().predict(point, () -> new FastIntegrator(tolerance));
            bytes[i] = threads.getCurrentThreadAllocatedBytes() - before;
        }
        // Thousands more steps, and not a byte more for each.
        assertThat(bytes[2] - bytes[1]).isLessThan(4000);
    }
}
