package org.wetgas.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wetgas.NoSolutionException;
import org.wetgas.Points;
import org.wetgas.correlation.Correlations;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.meter.Cone;
import org.wetgas.meter.Meter;
import org.wetgas.meter.MeterType;
import org.wetgas.meter.Pipe;

/** The points are synthetic: made by a method with known constants, with 0.4 % of noise on Δp. */
class CalibratorTest {
    static Stream<Arguments> truths() {
        return Stream.of(
                Arguments.of("chisholm", Map.of("n", 0.43)),
                Arguments.of("pan", Map.of("a", 2.5, "b", 1.5, "d", 8.0)),
                Arguments.of("he-cone", Map.of("a", -0.8, "b", 0.65, "c", 0.5, "d", 0.95)),
                Arguments.of("physics", Map.of("cluster_ratio", 0.004, "film_tearing", 0.35)),
                Arguments.of(
                        "physics-2",
                        Map.of("droplet_bore_ratio", 0.004, "convergent_wave_drag", 14.0, "stripping_limit", 0.4)),
                Arguments.of(
                        "physics-1",
                        Map.of("droplet_size_coefficient", 0.22, "ripple_friction", 7.0, "atomisation_limit", 0.6)));
    }

    @ParameterizedTest
    @MethodSource("truths")
    @Tag("slow")
    void knownConstantsAreRecovered(String name, Map<String, Double> truth) {
        Method method = Methods.named(name);
        Calibration fit = Calibrator.fit(method, points(method.withConstants(truth), 120, true));
        assertThat(fit.standardErrors()).containsOnlyKeys(truth.keySet());
        truth.forEach((constant, value) -> {
            assertThat(fit.constants().get(constant))
                    .as(constant)
                    .isCloseTo(value, within(3.5 * fit.standardErrors().get(constant)));
            assertThat(fit.standardErrors().get(constant)).as(constant).isLessThan(0.1 * Math.abs(value));
        });
        assertThat(fit.rms()).isCloseTo(0.002, withinPercentage(20));
        assertThat(fit.crossValidatedRms()).isBetween(fit.rms(), 1.2 * fit.rms());
    }

    /** Analytic: the mean of 0.2 and 0.4 fits both best, whether the constant is real, positive or a share. */
    @ParameterizedTest
    @CsvSource({"chisholm,n", "physics,cone_loss", "physics-2,stripping_limit"})
    void leastSquaresFindsAMeanAndTurnsBackWhereThereIsNoAnswer(String name, String constant) {
        Method fitted = Calibrator.leastSquares(Methods.named(name), List.of(constant), method -> {
            double value = method.constants().get(constant);
            if (value < 0.2) {
                throw new NoSolutionException(NoSolutionException.Reason.UNPHYSICAL, "none");
            }
            return new double[] {value - 0.2, value - 0.4};
        });
        assertThat(fitted.constants().get(constant)).isCloseTo(0.3, within(1e-4));
    }

    /** A standard error is the scatter of the constant over fits to fresh noise. */
    @ParameterizedTest
    @CsvSource({"chisholm,n", "physics,cluster_ratio", "physics-2,stripping_limit"})
    @Tag("slow")
    void aStandardErrorIsTheScatterOfRepeatedFits(String name, String constant) {
        Method method = Methods.named(name);
        List<TestPoint> all = points(method, 40 * 12, true);
        double scatter = 0;
        double stated = 0;
        for (int i = 0; i < all.size(); i += 12) {
            Calibration fit = Calibrator.fit(method, List.of(constant), all.subList(i, i + 12));
            scatter +=
                    Math.pow(fit.constants().get(constant) - method.constants().get(constant), 2);
            stated += Math.pow(fit.standardErrors().get(constant), 2);
        }
        // The scatter of 40 fits is itself uncertain by 11 %.
        assertThat(Math.sqrt(stated)).isCloseTo(Math.sqrt(scatter), withinPercentage(33));
    }

    @Test
    void tooFewOrDegenerateRowsAreRefused() {
        Method pan = Correlations.named("pan");
        assertThatThrownBy(() -> Calibrator.fit(pan, points(pan, 4, true)))
                .hasMessageContainingAll("too few rows: 4", "at least 9");
        assertThatThrownBy(() -> Calibrator.fit(
                        pan, Collections.nCopies(20, points(pan, 1, true).get(0))))
                .hasMessageContaining("too few different operating points");
        assertThatThrownBy(() -> Calibrator.fit(pan, points(pan, 30, false)))
                .as("one density ratio")
                .hasMessageContainingAll("the rows cannot tell", "a, b, d");
        assertThatThrownBy(() -> Calibrator.fit(pan, List.of("a", "b", "c", "d"), points(pan, 30, true)))
                .as("all four multiply out to three")
                .hasMessageContaining("the rows cannot tell");
        assertThatThrownBy(() -> Calibrator.fit(Correlations.named("xu"), points(pan, 30, true)))
                .hasMessageContaining("no constants");
    }

    private static List<TestPoint> points(Method truth, int count, boolean manyPressures) {
        Random random = new Random(61);
        Meter meter = truth.info().meters().contains(MeterType.CONE)
                ? Cone.of(Pipe.of(0.1), 0.55)
                : Points.venturi(0.1, 0.6, 90);
        List<TestPoint> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            OperatingPoint point = Points.at(
                    meter,
                    Points.nitrogen(manyPressures ? random.nextDouble(10e5, 70e5) : 20e5),
                    Points.WATER,
                    random.nextDouble(1, 3),
                    Points.logUniform(random, 0.01, 0.3));
            points.add(new TestPoint(point, truth.reading(point) * (1 + 0.004 * random.nextGaussian())));
        }
        return points;
    }
}
