package org.wetgas.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.NoSolutionException;
import org.wetgas.Points;
import org.wetgas.flow.InverseHints;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Trait;
import org.wetgas.meter.Pipe;
import org.wetgas.meter.VortexMeter;
import org.wetgas.model.FlowModel;

/** The equation and each search for its roots, on methods whose roots are known in closed form. */
class RateEquationTest {
    private static final InverseHints STEP_AT_FOUR = new InverseHints(OptionalDouble.empty(), List.of(4.0), false);

    private static List<Double> solutions(Synthetic method, double apparent) {
        Correction found = GasRateSearch.solve(method.equation(apparent), null);
        return Stream.concat(Stream.of(found.gasMassRate()), found.otherGasMassRates().stream())
                .toList();
    }

    private static void assertSolutions(Synthetic method, double apparent, Double... expected) {
        assertThat(solutions(method, apparent))
                .zipSatisfy(
                        List.of(expected), (found, rate) -> assertThat(found).isCloseTo(rate, withinPercentage(1e-4)));
    }

    private static double fail(NoSolutionException.Reason reason, String why) {
        throw new NoSolutionException(reason, why);
    }

    @Test
    void theResidualIsTheRelativeErrorInFlowRate() {
        RateEquation equation = Synthetic.ofGas(gas -> 1.25 * gas).equation(5);
        Measurement vortex = new Measurement(VortexMeter.of(Pipe.of(0.1)), Synthetic.GAS, Points.OIL, 0.1);
        RateEquation linear = new RateEquation(Methods.named("zhang"), vortex, 0.1 * Synthetic.GAS.density(), gas -> 0);

        assertThat(equation.at(4.4).residual()).isCloseTo(0.1, within(1e-12));
        assertThat(equation.reading(0.1).value())
                .isCloseTo(Synthetic.measured(5.5).reading(), withinPercentage(1e-10));
        assertThat(linear.at(1.1 * linear.apparent).residual()).isCloseTo(0.1, within(1e-12));
        assertThat(linear.reading(0.1)).hasToString("0.11 m3/s");
    }

    @Test
    void aRateThatChokesIsTooHighAndOneThatFailsOtherwiseSaysNothing() {
        RateEquation equation = Synthetic.ofGas(gas -> fail(
                        gas > 5 ? NoSolutionException.Reason.CHOKED : NoSolutionException.Reason.UNPHYSICAL,
                        "at " + Math.round(gas)))
                .equation(5);

        assertThat(equation.at(6).residual()).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(equation.at(4).residual()).isNaN();
        assertThatThrownBy(() -> GasRateSearch.solve(equation, null))
                .as("the failure nearest the apparent rate")
                .hasMessageEndingWith("at 5");
    }

    @Test
    void theWholePredictionIsMadeOnlyWhereASolutionIsNext() {
        Synthetic method = Synthetic.ofGas(gas -> gas);
        RateEquation equation = method.equation(5);

        assertThat(DoubleStream.of(6, 5.0001, 5, 5, 7)
                        .mapToObj(rate -> equation.at(rate).prediction() != null))
                .containsExactly(false, false, true, true, false);
        assertThat(method.readings).isEqualTo(4);
    }

    @Test
    void aRippleOfAMarchIsASolutionAndAStepIsNot() {
        DoubleUnaryOperator ripple = gas -> gas < 4 ? gas * (1 - 4e-6) : gas * (1 + 1e-6);
        Synthetic march = Synthetic.ofGas(ripple);
        Synthetic declared = Synthetic.ofGas(ripple);
        Synthetic jumping = Synthetic.ofGas(gas -> gas * (gas < 4 ? 0.999 : 1.001));
        Stream.of(march, declared, jumping).forEach(method -> method.traits = Set.of(Trait.RESOLVES_FLOW));
        declared.hints = STEP_AT_FOUR;

        assertThat(solutions(march, 4))
                .singleElement()
                .satisfies(rate -> assertThat(rate).as("its nearer side").isBetween(4.0, 4 + 1e-7));
        for (Synthetic stepped : List.of(Synthetic.ofGas(ripple), declared, jumping)) {
            assertThatThrownBy(() -> solutions(stepped, 4))
                    .hasMessageContaining("jumps past it")
                    .hasMessageEndingWith("at a gas rate of 4 kg/s");
        }
        assertThat(DoubleStream.of(3.99, 3.999, 4.001, 4.01).mapToObj(rate -> RateEquation.isNear(rate, List.of(4.0))))
                .containsExactly(false, true, true, false);
    }

    /** Past 4 kg/s the over-reading falls from 1.25 to 1.2499, so readings in a narrow band have a rate on each side. */
    @ParameterizedTest
    @ValueSource(doubles = {3.5, 4.5})
    void aDeclaredStepDownIsSearchedOnBothSides(double start) {
        Synthetic method = Synthetic.ofGas(gas -> gas * (gas < 4 ? 1.25 : 1.2499));
        method.hints = new InverseHints(OptionalDouble.of(start), List.of(4.0), false);

        assertSolutions(method, 4.9998, 4.9998 / 1.2499, 4.9998 / 1.25);
        for (double beside : new double[] {4.9, 5.1}) {
            method.readings = 0;
            assertSolutions(method, beside, beside / (beside < 5 ? 1.25 : 1.2499));
            assertThat(method.readings).as("with no scan").isLessThan(10);
        }
    }

    @Test
    void aScanFindsADipBetweenTwoOfItsRatesAndCountsARippleOnce() {
        Synthetic dip = Synthetic.ofGas(gas -> 5 + 0.1 * (gas - 4.05) * (gas - 4.07));
        Synthetic rough = Synthetic.ofGas(gas -> gas * (gas < 4 ? 1.00001 : 0.99999));
        dip.hints = new InverseHints(OptionalDouble.empty(), List.of(), true);
        rough.hints = STEP_AT_FOUR;

        assertThat(solutions(dip, 5))
                .zipSatisfy(
                        List.of(4.07, 4.05), (found, rate) -> assertThat(found).isCloseTo(rate, within(2e-4)));
        assertThat(dip.readings).isLessThan(300);
        assertSolutions(rough, 4, 4.00004);
    }

    @Test
    void aFirstGuessIsTheMethodsHintOrSomethingCheaperThanAMarch() {
        Method iso = Methods.named("iso-11583");
        OperatingPoint point = Points.at(Points.venturi(0.1, 0.6, 0), Synthetic.GAS, Points.OIL, 3, 0.1);
        Measurement read = Points.measured(iso, point);
        double rate = point.gasMassRate();
        RateEquation byIso = new RateEquation(iso, read, read.apparentMassRate(), gas -> point.liquidMassRate());
        double slope = byIso.at(1.001 * rate).residual() / (0.001 * rate);
        FirstGuess quick = FirstGuess.of(byIso, InverseHints.NONE);
        FirstGuess guided = FirstGuess.of(byIso.by(FlowModel.physics()), InverseHints.NONE);

        assertThat(FirstGuess.of(byIso, new InverseHints(OptionalDouble.of(4), List.of(), false)))
                .isEqualTo(new FirstGuess(4, 0.25, false));
        assertThat(List.of(quick.isSettled(), guided.isSettled())).containsExactly(true, false);
        assertThat(quick.rate()).isCloseTo(rate, withinPercentage(1e-5));
        assertThat(guided.rate()).isCloseTo(rate, withinPercentage(0.1));
        assertThat(List.of(quick, guided))
                .allSatisfy(guess -> assertThat(guess.slope()).isCloseTo(slope, withinPercentage(3)));
    }
}
