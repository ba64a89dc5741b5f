package org.wetgas.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.NoSolutionException;
import org.wetgas.Points;

/** Expected values are the JDK's, or analytic. */
class NumericsTest {
    @ParameterizedTest
    @ValueSource(doubles = {-0.2, 1.0 / 3, 0.687, 1.16, 2.25})
    void powersAndLogarithmsMatchTheJdk(double exponent) {
        Power power = new Power(exponent);
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            double x = Points.logUniform(random, 1e-25, 1e25);
            assertThat(power.of(x) / Math.pow(x, exponent)).isCloseTo(1, within(1e-12));
            assertThat(Power.log(x)).isCloseTo(Math.log(x), within(1e-12));
        }
        assertThat(power.of(0)).isEqualTo(Math.pow(0, exponent));
        assertThat(Power.log(-1)).isNaN();
    }

    @Test
    void aRootIsFoundInAFewSteps() {
        AtomicInteger calls = new AtomicInteger();
        double root = Roots.between(
                x -> {
                    calls.incrementAndGet();
                    return x * x * x - 2;
                },
                0,
                -2,
                3,
                25,
                1e-13);
        assertThat(root).isCloseTo(Math.cbrt(2), within(1e-12));
        assertThat(calls.get()).isLessThan(20);
    }

    @Test
    void aBracketClosesOnAStepAndSurvivesInfinity() {
        assertThat(Roots.between(x -> x < 0.3 ? -1 : 1, 0, -1, 1, 1, 1e-9)).isCloseTo(0.3, within(1e-12));
        assertThat(Roots.between(
                        x -> x > 2 ? Double.POSITIVE_INFINITY : x - 1, 0, -1, 9, Double.POSITIVE_INFINITY, 1e-12))
                .isCloseTo(1, within(1e-11));
    }

    @Test
    void aSearchThatCannotGoOnSaysSo() {
        assertThatThrownBy(() -> Roots.between(x -> Double.NaN, 0, -1, 1, 1, 1e-9))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("did not converge");
    }
}
