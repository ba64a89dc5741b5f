package org.wetgas.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.NoSolutionException;
import org.wetgas.Points;
import org.wetgas.app.validation.Envelope;
import org.wetgas.flow.Method;
import org.wetgas.flow.MethodInfo;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.meter.Venturi;

/** What the searches say when a reading does not simply give the rates. */
class SearchTest {
    private static final Method ISO = Methods.named("iso-11583");
    private static final Method PHYSICS = Methods.named("physics");

    /** A method whose Δp at one gas rate is that of dry gas at another. */
    static Method reading(DoubleUnaryOperator asRate) {
        return new Method() {
            @Override
            public MethodInfo info() {
                return ISO.info();
            }

            @Override
            public Prediction predict(OperatingPoint point) {
                return ISO.predict(point.withRates(asRate.applyAsDouble(point.gasMassRate()), 0));
            }
        };
    }

    private static OperatingPoint point(double inclination, double x) {
        Venturi venturi = Points.venturi(0.1, 0.6, inclination).withDivergentAngle(7.5);
        return Points.at(venturi, Points.nitrogen(50e5), Points.OIL, 3, x);
    }

    private static double numberAfter(String words, String message) {
        Matcher matcher = Pattern.compile(words + " ([-+.e\\d]+)").matcher(message);
        assertThat(matcher.find()).as(message).isTrue();
        return Double.parseDouble(matcher.group(1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 90})
    void aReadingBelowTheLeastIsToldTheLeast(double inclination) {
        OperatingPoint dry = point(inclination, 0);
        double rate = dry.gasMassRate();
        Method floored = reading(gas -> Math.max(1.5 * rate, gas));
        assertThatThrownBy(() -> Corrector.correct(floored, Points.measured(ISO, dry), LiquidAmount.massRate(1)))
                .satisfies(e -> assertThat(numberAfter("at least about", e.getMessage()))
                        .isCloseTo(ISO.reading(dry.withRates(1.5 * rate, 0)), withinPercentage(0.5)))
                .hasMessageContaining(" Pa. Check the amount of liquid");
    }

    @Test
    void aMethodThatFailsEverywhereGivesItsOwnReason() {
        Method failing = reading(gas -> {
            throw new NoSolutionException(NoSolutionException.Reason.UNPHYSICAL, "no film stands");
        });
        assertThatThrownBy(
                        () -> Corrector.correct(failing, Points.measured(ISO, point(0, 0)), LiquidAmount.massRate(1)))
                .hasMessageEndingWith("by iso-11583: no film stands");
    }

    /** Analytic: the documented search runs from 1/64 to 4 times the apparent rate. */
    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.3, 3.5})
    void aSolutionFarFromTheApparentRateIsFound(double share) {
        OperatingPoint dry = point(0, 0);
        double rate = dry.gasMassRate();
        Method steep = reading(gas -> rate * (1 + 0.5 * Math.tanh(40 * Math.log(gas / (share * rate)))));
        assertThat(Corrector.correct(steep, Points.measured(ISO, dry), LiquidAmount.massRate(1))
                        .gasMassRate())
                .isCloseTo(share * rate, withinPercentage(1e-4));
    }

    private static double loss(OperatingPoint point) {
        return PHYSICS.predict(point).pressureLoss().orElseThrow();
    }

    private static Correction byLoss(OperatingPoint point, double loss) {
        return Corrector.correct(PHYSICS, Points.measured(PHYSICS, point), LiquidAmount.pressureLossByModel(loss));
    }

    /** The manual's rule, by correcting again: the figure for a known liquid, with what an error of 21 % in the loss does. */
    @Test
    void theUncertaintyFromALossIsWhatItsErrorDoesToTheGasRate() {
        OperatingPoint point = point(0, 0.01);
        double moved = 1 - byLoss(point, 1.21 * loss(point)).gasMassRate() / point.gasMassRate();
        Correction found = byLoss(point, loss(point));
        assertThat(found.warnings()).isEmpty();
        assertThat(moved).isGreaterThan(0.01);
        assertThat(found.uncertainty().orElseThrow())
                .isCloseTo(Math.hypot(PHYSICS.predict(point).uncertainty().orElseThrow(), moved), withinPercentage(5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 90})
    void aLossOutOfReachIsToldWhatTheModelGives(double inclination) {
        OperatingPoint dry = point(inclination, 0);
        assertThat(byLoss(dry, loss(dry)).warnings())
                .noneMatch(warning -> warning.quantity().equals("pressure_loss"));
        Correction low = byLoss(dry, 0.9 * loss(dry));
        assertThat(low.liquidMassRate()).isZero();
        assertThat(numberAfter("no more than the", low.warnings().toString()))
                .isCloseTo(loss(dry), withinPercentage(0.01));
        OperatingPoint wet = point(inclination, 0.3);
        assertThatThrownBy(() -> byLoss(wet, 2 * loss(wet)))
                .satisfies(e -> assertThat(numberAfter("at most about", e.getMessage()))
                        .isBetween(0.995 * loss(wet), 1.1 * loss(wet)));
        assertThatThrownBy(() -> byLoss(dry, 0)).hasMessageContaining("read at rest");
    }

    /** A regression point, at which the film is just atomised whole. Each solution must give the reading back. */
    @Test
    void solutionsAFractionOfAPerCentApartAreAllFound() {
        Method model = Methods.named("wegmove");
        OperatingPoint point = Envelope.PAN.sample(471, 52).get(470);
        Correction found =
                Corrector.correct(model, Points.measured(model, point), LiquidAmount.massRate(point.liquidMassRate()));

        assertThat(found.otherGasMassRates()).hasSize(2).allSatisfy(rate -> {
            assertThat(rate / point.gasMassRate()).isBetween(0.995, 0.9999);
            assertThat(model.reading(point.withRates(rate, point.liquidMassRate())))
                    .isCloseTo(model.reading(point), withinPercentage(1e-4));
        });
    }
}
