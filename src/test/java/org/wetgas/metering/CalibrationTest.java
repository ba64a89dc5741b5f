package org.wetgas.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.util.DoubleComparator;
import org.junit.jupiter.api.Test;
import org.wetgas.NoSolutionException;
import org.wetgas.Points;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Warning;
import org.wetgas.meter.Meter;
import org.wetgas.meter.MeterType;
import org.wetgas.meter.Venturi;
import org.wetgas.metering.fit.FitSettings;
import org.wetgas.model.FlowModel;

/** What a fit records, and what that does to a result. The points are synthetic. */
class CalibrationTest {
    private static final Method CHISHOLM = Methods.named("chisholm");
    private static final Venturi METER = Points.venturi(0.1, 0.6, 0);

    private static OperatingPoint point(Meter meter, double x) {
        return Points.at(meter, Points.nitrogen(50e5), Points.OIL, 3, x);
    }

    /** At X from 0.02 in steps of 0.02, with errors of ± 1 % in Δp by turns. */
    private static List<TestPoint> points(Meter meter, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> new TestPoint(
                        point(meter, 0.02 * i), CHISHOLM.reading(point(meter, 0.02 * i)) * (i % 2 == 0 ? 1.01 : 0.99)))
                .toList();
    }

    /** Analytic: for one constant, the standard error is s/|J|, where s² is the sum of squares over n − 1. */
    @Test
    void aFitRecordsItsWetPointsTheirRangeAndItsStandardError() {
        List<TestPoint> wet = points(METER, 5);
        Calibration fit = Calibrator.fit(
                CHISHOLM,
                Stream.concat(wet.stream(), Stream.of(new TestPoint(point(METER, 0), 5e4)))
                        .toList());
        Method fitted = fit.applyTo(CHISHOLM);
        Method moved = CHISHOLM.withConstants(Map.of("n", fit.constants().get("n") + 1e-6));
        double squares = wet.stream()
                .mapToDouble(test -> Math.pow(test.error(fitted), 2))
                .sum();
        double slopes = wet.stream()
                .mapToDouble(test -> Math.pow((test.error(moved) - test.error(fitted)) / 1e-6, 2))
                .sum();

        assertThat(fit.points()).isEqualTo(5);
        assertThat(fit.standardErrors().get("n")).isCloseTo(Math.sqrt(squares / 4 / slopes), withinPercentage(0.01));
        assertThat(fit.uncertainty(point(METER, 0.05))).hasValue(2 * fit.crossValidatedRms());
        assertThat(DoubleStream.of(0, 0.01, 0.11).mapToObj(x -> fit.uncertainty(point(METER, x))))
                .allMatch(OptionalDouble::isEmpty);
        assertThat(fit.versionName()).isEqualTo("chisholm");
        assertThatThrownBy(() -> fit.applyTo(Methods.named("pan")))
                .hasMessage("method = pan, but the calibration is of chisholm");
    }

    @Test
    void itsRangeTakesThePlaceOfThePublishedOne() {
        Calibration fit = Calibrator.fit(CHISHOLM, points(METER, 5));
        List<Warning> published = Stream.of("meter", "beta", "method_uncertainty", "flow_regime")
                .map(quantity -> Warning.about("chisholm", quantity, ""))
                .collect(Collectors.toList());
        published.add(Warning.about("another", "beta", ""));

        assertThat(fit.revise(CHISHOLM, point(METER, 0.05), published)).isEqualTo(published.subList(3, 5));
        assertThat(fit.revise(CHISHOLM, point(METER, 0.2), published))
                .extracting(Warning::quantity)
                .containsExactly("lockhart_martinelli", "method_uncertainty", "flow_regime", "beta");
    }

    @Test
    void itRecordsTheDryCoefficientThatItRestsOn() {
        List<TestPoint> cast = points(METER.withFinish(Venturi.Finish.AS_CAST), 2);

        assertThat(settings(CHISHOLM, points(METER, 2)))
                .isEqualTo(
                        Map.of("model_version", "chisholm", "discharge_coefficient", "none", "venturi_finish", "none"));
        assertThat(settings(CHISHOLM, points(METER.withDischargeCoefficient(0.98), 2)))
                .isEqualTo(Map.of("model_version", "chisholm", "discharge_coefficient", "0.98"));
        assertThat(settings(CHISHOLM, cast)).containsEntry("venturi_finish", "as-cast");
        assertThat(settings(CHISHOLM, List.of(cast.get(0), points(METER, 1).get(0))))
                .containsEntry("venturi_finish", "varies");
    }

    @Test
    void aFlowModelGetsBackTheLawsThatItWasFittedWith() {
        FlowModel own = FlowModel.physics().toBuilder()
                .law("viscosity", "linear")
                .constant("inversion_width", 0.1)
                .constant("cluster_ratio", 0.002)
                .build();
        Calibration fit = new Calibration(
                "physics",
                MeterType.VENTURI,
                own.constants(),
                Map.of(),
                List.of(),
                5,
                0,
                0,
                settings(own, points(METER, 1)));
        FlowModel passedIn = own.toBuilder().entrainment(flow -> 0.5).build();
        Calibration earlier = new Calibration(
                "physics", MeterType.VENTURI, FlowModel.physics2().constants(), Map.of(), List.of(), 5, 0, 0);

        assertThat(((FlowModel) fit.applyTo(FlowModel.physics())).laws()).isEqualTo(own.laws());
        assertThat(((FlowModel) fit.applyTo(FlowModel.physics())).constantsInUse())
                .isEqualTo(own.constantsInUse());
        assertThat(fit.fittedWith()).doesNotContainKey("cluster_ratio");
        assertThatThrownBy(() -> FitSettings.apply(settings(passedIn, points(METER, 1)), own))
                .hasMessageContaining("passed in from Java");
        assertThat(earlier.versionName()).isEqualTo("physics-2");
        assertThat(List.of(earlier.applyTo(FlowModel.physics()), earlier.applyTo(FlowModel.physics2())))
                .allMatch(method -> method.info().name().equals("physics-2"));
    }

    private static Map<String, String> settings(Method method, List<TestPoint> points) {
        return FitSettings.of(method, points.stream().map(TestPoint::point).toList());
    }

    @Test
    void anAgreementCountsFailuresAgainstItsSharesOnly() {
        Agreement found = Agreement.over(List.of(0.02, -0.03, 0.04, 1.0), error -> {
            if (error == 1) {
                throw new NoSolutionException(NoSolutionException.Reason.CHOKED, "");
            }
            return error;
        });

        assertThat(found)
                .usingRecursiveComparison()
                .withComparatorForType(new DoubleComparator(1e-12), Double.class)
                .isEqualTo(new Agreement(4, 1, 0.01, Math.sqrt(29e-4 / 3), 0.04, 0.25, 0.5));
    }

    @Test
    void amountsCorrectionsAndUncertaintiesAreValues() {
        Uncertainty.Input a = new Uncertainty.Input("a", 1);
        Uncertainty.Input b = new Uncertainty.Input("b", 1);
        Supplier<List<Object>> distinct = () -> List.of(
                LiquidAmount.massRate(1),
                LiquidAmount.massRate(2),
                LiquidAmount.massRatio(1),
                LiquidAmount.vortexReading(1, 0.28),
                LiquidAmount.vortexReading(1, 0.3),
                Corrector.correct(CHISHOLM, Synthetic.measured(5), LiquidAmount.massRate(1)),
                Corrector.correct(CHISHOLM, Synthetic.measured(5), LiquidAmount.massRate(2)),
                Correction.NO_FLOW,
                Uncertainty.of(List.of(a)),
                Uncertainty.of(List.of(a, b)),
                Uncertainty.of(List.of(a, b)).withCorrelation("a", "b", 0.5));

        assertThat(distinct.get()).isEqualTo(distinct.get()).doesNotHaveDuplicates();
        assertThat(distinct.get().stream().map(Object::hashCode))
                .doesNotHaveDuplicates()
                .isEqualTo(distinct.get().stream().map(Object::hashCode).toList());
        assertThat(distinct.get())
                .extracting(Object::toString)
                .contains(
                        "liquid_mass_rate = 2 kg/s",
                        "gas 0 kg/s, liquid 0 kg/s, over-reading 1",
                        "uncertainty of a, b");
    }

    /** With no more than ten points each is a fold of its own, so the figure is that of fits which each lack one. */
    @Test
    void theCrossValidatedErrorIsThatOfEachPointLeftOut() {
        List<TestPoint> all = points(METER, 6);
        double squares = 0;
        for (TestPoint left : all) {
            List<TestPoint> others = new ArrayList<>(all);
            others.remove(left);
            squares += Math.pow(left.error(Calibrator.fit(CHISHOLM, others).applyTo(CHISHOLM)), 2);
        }

        assertThat(Calibrator.fit(CHISHOLM, all).crossValidatedRms())
                .isCloseTo(Math.sqrt(squares / 6), withinPercentage(0.01));
    }

    @Test
    void eachMeterHasMethodsOfItsOwnAndOneOfThemByDefault() {
        for (MeterType meter : MeterType.values()) {
            assertThat(Methods.forMeter(meter))
                    .contains(Methods.defaultFor(meter))
                    .allMatch(method -> method.info().meters().contains(meter));
        }
        assertThatThrownBy(() -> Methods.named("chisolm")).hasMessageContaining("did you mean chisholm?");
    }
}
