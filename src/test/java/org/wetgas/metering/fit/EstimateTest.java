package org.wetgas.metering.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wetgas.NoSolutionException;
import org.wetgas.internal.Checks;
import org.wetgas.metering.Methods;

/** The models here are formulas, so that each answer is known. */
class EstimateTest {
    private static final double FAR = Double.POSITIVE_INFINITY;
    private static final Estimate.Model LINE = (values, rows) -> rows.stream()
            .mapToDouble(each -> values.get("a") + values.get("b") * each.row())
            .toArray();
    private static final List<FreeParameter> A_AND_B =
            List.of(new FreeParameter("a", 1, -FAR, FAR), new FreeParameter("b", 1, 0, 50));

    private static List<Observation> measured(double uncertainty, double... values) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> new Observation(i, "y", values[i], uncertainty, false))
                .toList();
    }

    /** Analytic: the slope of 3 c by c is 3, in units of the constant's scale, on whichever sides have an answer. */
    @ParameterizedTest
    @CsvSource({"chisholm,n,0.25", "physics,cone_loss,0.25", "physics-2,stripping_limit,0.1875"})
    void aSlopeIsOneSidedBesideConstantsThatHaveNoAnswer(String name, String constant, double scale) {
        for (int side = -1; side <= 1; side++) {
            int closed = side;
            FreeParameter unknown =
                    FreeParameter.of(Methods.named(name).withConstants(Map.of(constant, 0.25)), constant);
            LeastSquares fit = new LeastSquares(List.of(unknown), values -> {
                Checks.notNegative("c", closed * (values.get(constant) - 0.25) + 1e-12, "");
                return new double[] {3 * values.get(constant)};
            });

            assertThat(unknown.scale()).isEqualTo(scale);
            assertThat(fit.jacobian().getEntry(0, 0)).isCloseTo(3 * scale, withinPercentage(0.1));
        }
    }

    /** From a separate solver: Commons Math's linear regression. */
    @Test
    void aStraightLineHasTheErrorsOfARegression() {
        double[] y = {2.1, 2.9, 4.2, 4.8, 6.3, 6.9, 8.1, 8.8};
        org.apache.commons.math3.stat.regression.SimpleRegression peer =
                new org.apache.commons.math3.stat.regression.SimpleRegression();
        IntStream.range(0, y.length).forEach(i -> peer.addData(i, y[i]));

        Estimate fit = new Estimate(A_AND_B, measured(0, y), LINE, true);

        assertThat(fit.values.get("b")).isCloseTo(peer.getSlope(), withinPercentage(0.001));
        assertThat(fit.standardErrors.get("a")).isCloseTo(peer.getInterceptStdErr(), withinPercentage(0.01));
        assertThat(fit.intervals.get("b").get(1) - fit.values.get("b"))
                .isCloseTo(peer.getSlopeConfidenceInterval(), withinPercentage(0.01));
        // Analytic: the mean of x over its root mean square.
        assertThat(fit.correlations.get("a").get("b")).isCloseTo(-3.5 / Math.sqrt(17.5), within(1e-6));
        assertThat(fit.warnings).isEmpty();
    }

    /** Analytic: the mean weighted by 1/σ², whose variance is 1/Σ(1/σ²). */
    @Test
    void kindsAreWeightedByTheirStatedUncertainties() {
        List<Observation> both = IntStream.range(0, 10)
                .mapToObj(i -> new Observation(i, i < 5 ? "fine" : "coarse", i < 5 ? 10 : 11, i < 5 ? 1 : 2, false))
                .toList();

        Estimate fit = new Estimate(
                List.of(new FreeParameter("a", 5, 0, FAR)),
                both,
                (values, rows) ->
                        rows.stream().mapToDouble(each -> values.get("a")).toArray(),
                true);

        assertThat(fit.values.get("a")).isCloseTo(10.2, within(1e-4));
        assertThat(fit.standardErrors.get("a")).isCloseTo(0.4, within(1e-4));
    }

    @Test
    void aScatterBeyondTheStatedUncertaintyWidensTheErrorsAndWarns() {
        double[] y = {2.1, 2.9, 4.2, 4.8, 6.3, 6.9, 8.1, 8.8};
        Estimate stated = new Estimate(A_AND_B, measured(0.01, y), LINE, true);

        assertThat(stated.standardErrors.get("b"))
                .isCloseTo(
                        new Estimate(A_AND_B, measured(0, y), LINE, true).standardErrors.get("b"),
                        withinPercentage(0.1));
        assertThat(stated.warnings).singleElement().asString().contains("times the stated uncertainty");
    }

    @Test
    void aNumberThatPressesOnItsLimitIsHeldThere() {
        Estimate fit = new Estimate(A_AND_B, measured(0, 8, 7, 6, 5, 4, 3, 2), LINE, true);

        assertThat(fit.values.get("a")).isCloseTo(5, within(0.01));
        assertThat(fit.standardErrors).containsOnlyKeys("a");
        assertThat(fit.warnings).singleElement().asString().contains("b ran to", "held there");
    }

    @Test
    void onlyTheNumbersThatCannotBeToldApartAreNamed() {
        Estimate.Model product = (values, rows) -> rows.stream()
                .mapToDouble(each -> values.get("a") + values.get("b") * values.get("c") * each.row())
                .toArray();
        List<FreeParameter> three = List.of(A_AND_B.get(0), A_AND_B.get(1), new FreeParameter("c", 2, 0, FAR));
        List<Observation> rows = measured(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);

        assertThatThrownBy(() -> new Estimate(three, rows, product, true))
                .hasMessageContaining("cannot tell b, c apart");
        assertThatThrownBy(() -> new Estimate(three, rows, LINE, true)).hasMessageContaining("do not determine c,");
    }

    @Test
    void aSearchThatEndsAgainstValuesWithNoSolutionHasNotConverged() {
        Estimate.Model chokes = (values, rows) -> {
            if (values.get("a") > 3) {
                throw new NoSolutionException(NoSolutionException.Reason.CHOKED, "");
            }
            return rows.stream().mapToDouble(each -> values.get("a")).toArray();
        };

        assertThatThrownBy(() -> new Estimate(A_AND_B.subList(0, 1), measured(0, 5, 5.1, 4.9, 5, 5), chokes, true))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContainingAll("the fit of a did not converge", "stopped at", "Check the measurements");
    }
}
