package org.wetgas.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On functions whose values, kinks and steps are known in closed form. */
class ChebyshevFitTest {
    private static final Box CUBE = new Box(new double[] {0, 1, -2}, new double[] {1, 3, 0});

    private static TargetFunction target(double tolerance, ToDoubleFunction<double[]> function) {
        return new TargetFunction(point -> new double[] {function.applyAsDouble(point)}, (output, value) -> tolerance);
    }

    private static ChebyshevFit fit(double tolerance, ToDoubleFunction<double[]> function) {
        return ChebyshevFit.of(CUBE, target(tolerance, function), 700, 0.5);
    }

    @Test
    void aPolynomialComesBackInChebyshevsTerms() {
        // With t = 2x − 1 and u = y − 2, this is 3 + T₂(t) T₁(u) + t + u.
        ChebyshevSeries series = fit(
                        1e-9, x -> 3 + (2 * Math.pow(2 * x[0] - 1, 2) - 1) * (x[1] - 2) + (2 * x[0] - 1) + (x[1] - 2))
                .series()
                .orElseThrow();
        assertThat(series.terms(0))
                .extracting(term -> term.degrees() + " " + Math.round(1e9 * term.coefficient()) / 1e9)
                .containsExactlyInAnyOrder("[0, 0, 0] 3.0", "[1, 0, 0] 1.0", "[0, 1, 0] 1.0", "[2, 1, 0] 1.0");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void aSmoothFunctionIsMetEverywhereAndAnIdleAxisCostsLittle(int seed) {
        Random random = new Random(seed);
        double[] c = random.doubles(3, 0.2, 1).toArray();
        ToDoubleFunction<double[]> function = x -> Math.sin(c[0] * x[0] + c[1] * x[1]) + 1 / (2 + c[2] * x[0] * x[1]);
        ChebyshevFit fit = fit(1e-5, function);
        ChebyshevSeries series = fit.series().orElseThrow();
        for (int i = 0; i < 2000; i++) {
            double[] point = CUBE.point(random.doubles(3, -1, 1).toArray());
            assertThat(series.at(point)[0]).isCloseTo(function.applyAsDouble(point), within(1.5e-5));
        }
        assertThat(series.terms(0)).allMatch(term -> term.degrees().get(2) == 0);
        assertThat(fit.evaluations()).isLessThan(300);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.3, 1.77, 2.05, 2.9})
    void aKinkOrAStepIsFoundWhereItIs(double at) {
        ChebyshevFit kink = fit(1e-5, x -> Math.exp(x[0]) + 0.1 * Math.abs(x[1] - at));
        ChebyshevFit step = fit(1e-5, x -> Math.exp(x[0]) + (x[1] > at ? 0.01 : 0));
        for (ChebyshevFit failed : List.of(kink, step)) {
            assertThat(failed.series()).isEmpty();
            assertThat(failed.cut().axis()).isEqualTo(1);
            assertThat(failed.cut().at()).isCloseTo(at, within(1e-4));
        }
        assertThat(kink.foundBreak().orElseThrow().height()).isZero();
        assertThat(step.foundBreak().orElseThrow().height()).isCloseTo(1000, within(1e-3));
    }

    @Test
    void aCornerWithoutAnAnswerIsAGap() {
        ChebyshevFit fit = ChebyshevFit.of(
                CUBE,
                new TargetFunction(
                        x -> x[0] + x[1] > 3.99 ? new double[0] : new double[] {x[0]}, (output, value) -> 1e-3),
                700,
                0.5);
        assertThat(fit.foundGap()).isTrue();
        assertThat(fit.worstPoint()).startsWith(1, 3);
    }

    @Test
    void anAtlasFitsOnlyWhereItsVisitsLinger() {
        int[] asked = {0};
        ToDoubleFunction<double[]> function = x -> Math.abs(x[0] - 0.37) + Math.sin(x[1]);
        SurrogateCache atlas = new SurrogateCache(
                target(1e-6, x -> {
                    asked[0]++;
                    return function.applyAsDouble(x);
                }),
                new SurrogateCache.Account());
        Random random = new Random(21);
        for (int i = 0; i < 20_000; i++) {
            assertThat(atlas.visit(random.doubles(2, 0, 100).toArray())).isNull();
        }
        assertThat(asked[0]).isZero();
        int covered = 0;
        for (int i = 0; i < 20_000; i++) {
            double[] point = random.doubles(2, 0, 2).toArray();
            ChebyshevSeries series = atlas.visit(point);
            if (series != null) {
                covered++;
                assertThat(series.at(point)[0]).isCloseTo(function.applyAsDouble(point), within(2e-6));
            }
        }
        assertThat(covered).isGreaterThan(17_000);
    }

    @Test
    void whereNothingFitsAnAtlasSpendsATenthOfItsVisits() {
        Random noise = new Random(1);
        int[] asked = {0};
        SurrogateCache atlas = new SurrogateCache(
                target(1e-6, x -> noise.nextDouble() + 0 * asked[0]++), new SurrogateCache.Account());
        Random random = new Random(21);
        for (int i = 0; i < 50_000; i++) {
            assertThat(atlas.visit(random.doubles(2, 0, 1).toArray())).isNull();
        }
        assertThat(asked[0]).isBetween(1, 6000);
    }
}
