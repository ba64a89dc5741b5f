package org.wetgas.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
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
import org.wetgas.model.solve.FastIntegrator;
import org.wetgas.model.solve.ReferenceIntegrator;

/** The two integrators against each other and against themselves. */
class SolverTest {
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

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.5})
    void theFastSchemeIsOfOrderFour(double entrained) {
        FlowModel model = FlowModel.wegmove().toBuilder()
                .entrainment(Entrainment.fixed(entrained))
                .atomisation(Atomisation.none())
                .build();
        OperatingPoint point = Envelope.ceesi(8.6, 0.26, 0.7);
        double exact = model.predict(point, () -> new ReferenceIntegrator(true, 1e-13, 0))
                .reading();
        DoubleUnaryOperator error =
                density -> Math.abs(model.predict(point, () -> new FastIntegrator(density, Double.POSITIVE_INFINITY))
                                .reading()
                        - exact);
        assertThat(Math.log(error.applyAsDouble(2) / error.applyAsDouble(8)) / Math.log(4))
                .isBetween(3.6, 4.6);
    }

    @ParameterizedTest
    @MethodSource("models")
    void theResultIsSmoothWhereStepsStartToBeCut(FlowModel model) {
        OperatingPoint start =
                Points.at(Points.venturi(0.04277, 0.4, 90), Points.nitrogen(10e5), Points.WATER, 0.7, 0.2);
        double[] logs = IntStream.range(0, 4000)
                .mapToDouble(i -> Math.log(model.reading(
                        start.withRates(start.gasMassRate() * Math.exp(1e-4 * i), start.liquidMassRate()))))
                .toArray();
        // Each step adds about 1.5e-4; a jump from one grid to another would show as a change in that.
        assertThat(IntStream.range(2, logs.length)
                        .mapToDouble(i -> Math.abs(logs[i] - 2 * logs[i - 1] + logs[i - 2]))
                        .max()
                        .orElseThrow())
                .isLessThan(2e-6);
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
            double density = i == 2 ? 200 : 1;
            long before = threads.getCurrentThreadAllocatedBytes();
            FlowModel.physics().predict(point, () -> new FastIntegrator(density, FastIntegrator.TOLERANCE));
            bytes[i] = threads.getCurrentThreadAllocatedBytes() - before;
        }
        // Five thousand more steps, and not a byte more for each.
        assertThat(bytes[2] - bytes[1]).isLessThan(4000);
    }
}
