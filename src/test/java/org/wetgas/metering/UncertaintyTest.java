package org.wetgas.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wetgas.internal.Checks;

/** Expected values are analytic. */
class UncertaintyTest {
    private static final Uncertainty THREE_FOUR =
            Uncertainty.of(List.of(new Uncertainty.Input("a", 1.5), new Uncertainty.Input("b", 4)));

    private static double[] sum(double[] d) {
        return new double[] {10 + 2 * d[0] + d[1]};
    }

    @ParameterizedTest
    @CsvSource({"0,5,0.36", "1,7,0.428571", "-1,1,-3"})
    void correlatedInputsCombineAsTheGumSays(double correlation, double combined, double firstShare) {
        Uncertainty inputs = THREE_FOUR.withCorrelation("a", "b", correlation);
        Uncertainty.Budget budget = inputs.budgets(UncertaintyTest::sum).get(0);
        assertThat(budget.standardUncertainty()).isCloseTo(combined, within(1e-9));
        assertThat(budget.contributions().get(0).sensitivity()).isCloseTo(2, within(1e-9));
        assertThat(budget.contributions().get(0).share()).isCloseTo(firstShare, within(1e-6));
        Uncertainty.Interval interval =
                inputs.intervals(UncertaintyTest::sum, 50_000, 1).get(0);
        assertThat(interval.standardDeviation()).isCloseTo(combined, withinPercentage(1.5));
        assertThat(interval.high() - 10).isCloseTo(1.96 * combined, withinPercentage(2.5));
    }

    @Test
    void aSeedFixesTheDraws() {
        assertThat(THREE_FOUR.intervals(UncertaintyTest::sum, 500, 7))
                .isEqualTo(THREE_FOUR.intervals(UncertaintyTest::sum, 500, 7))
                .isNotEqualTo(THREE_FOUR.intervals(UncertaintyTest::sum, 500, 8));
    }

    @Test
    void atALimitTheSlopeIsOneSidedAndRejectedDrawsAreCounted() {
        UnaryOperator<double[]> limited = d -> new double[] {2 * Checks.notNegative("a", d[0], "")};
        assertThat(THREE_FOUR.budgets(limited).get(0).standardUncertainty()).isCloseTo(3, within(1e-9));
        assertThat(THREE_FOUR.intervals(limited, 10_000, 1).get(0).rejected()).isBetween(4800, 5200);
    }

    @Test
    void contradictoryCorrelationsAreRefused() {
        Uncertainty three = Uncertainty.of(Stream.of("a", "b", "c")
                        .map(name -> new Uncertainty.Input(name, 1))
                        .toList())
                .withCorrelation("a", "b", 0.9)
                .withCorrelation("b", "c", 0.9)
                .withCorrelation("a", "c", -0.9);
        assertThatThrownBy(() -> three.budgets(UncertaintyTest::sum)).hasMessageContaining("contradict");
    }

    @Test
    void theDrawsOfAKnownSetGiveItsOwnSpreadInAnyOrder() {
        List<Integer> values = IntStream.rangeClosed(0, 1000).boxed().collect(Collectors.toList());
        Collections.shuffle(values, new Random(18));
        Draws draws = new Draws(1003);
        values.forEach(draws::add);

        assertThat(draws.interval().standardDeviation()).isCloseTo(Math.sqrt(1001 * 1002 / 12.0), within(1e-9));
        assertThat(List.of(
                        draws.interval().low(),
                        draws.interval().high(),
                        draws.interval().rejected()))
                .containsExactly(25.0, 975.0, 2);
    }
}
