package org.wetgas.metering.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SobolIndicesTest {
    /** Analytic: Ishigami's sin x + 7 sin² y + 0.1 z⁴ sin x, over −π to π. */
    @Test
    void ishigamisFunctionHasItsIndicesAndTheIntervalsCoverThem() {
        ToDoubleFunction<double[]> ishigami = u -> {
            double[] x =
                    Arrays.stream(u).map(share -> Math.PI * (2 * share - 1)).toArray();
            return Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4)) + 7 * Math.pow(Math.sin(x[1]), 2);
        };
        double one = Math.pow(1 + 0.1 * Math.pow(Math.PI, 4) / 5, 2) / 2;
        double two = 49 / 8.0;
        double joint = 0.01 * Math.pow(Math.PI, 8) * (1 / 18.0 - 1 / 50.0);
        double variance = one + two + joint;
        double[] truths = {one, two, 0, one + joint, two, joint};
        int covered = 0;
        for (int seed = 0; seed < 50; seed++) {
            SobolIndices found = SobolIndices.of(3, () -> ishigami, seed);
            for (int k = 0; k < truths.length; k++) {
                SobolIndices.Index index = (k < 3 ? found.first() : found.total()).get(k % 3);
                assertThat(index.value()).isCloseTo(truths[k] / variance, within(0.02));
                covered += index.low() <= truths[k] / variance && truths[k] / variance <= index.high() ? 1 : 0;
            }
            assertThat(found.standardDeviation()).isCloseTo(Math.sqrt(variance), withinPercentage(1));
        }
        assertThat(covered / 300.0).isBetween(0.91, 0.99);
    }

    /** Analytic: Sobol's Π (|4x − 2| + a)/(1 + a), in which each factor has the variance 1/(3 (1 + a)²). */
    @Test
    void eightInputsAreKnownToTwoHundredthsWithinAHundredThousandPoints() {
        double[] a = {0, 1, 4.5, 9, 99, 99, 99, 99};
        double[] parts =
                Arrays.stream(a).map(each -> 1 / (3 * Math.pow(1 + each, 2))).toArray();
        double whole = Arrays.stream(parts).reduce(1, (product, part) -> product * (1 + part));
        AtomicInteger calls = new AtomicInteger();
        ToDoubleFunction<double[]> g = x -> {
            calls.incrementAndGet();
            return IntStream.range(0, 8)
                    .mapToDouble(i -> (Math.abs(4 * x[i] - 2) + a[i]) / (1 + a[i]))
                    .reduce(1, (p, q) -> p * q);
        };

        SobolIndices found = SobolIndices.of(8, () -> g, 1);

        assertThat(found.evaluations()).isEqualTo(calls.get()).isLessThanOrEqualTo(100_000);
        assertThat(found.widest()).isLessThan(0.02);
        for (int i = 0; i < 8; i++) {
            assertThat(found.first().get(i).value()).isCloseTo(parts[i] / (whole - 1), within(0.02));
            assertThat(found.total().get(i).value())
                    .isCloseTo(parts[i] * whole / (1 + parts[i]) / (whole - 1), within(0.02));
        }
        assertThat(SobolIndices.of(8, () -> g, 1)).isEqualTo(found);
    }
}
