package org.wetgas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wetgas.closure.FlowRegime;
import org.wetgas.correlation.HydrostaticCorrection;
import org.wetgas.flow.Constant;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Warning;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.meter.Cone;
import org.wetgas.meter.Orifice;
import org.wetgas.meter.Pipe;
import org.wetgas.meter.Venturi;
import org.wetgas.metering.Agreement;
import org.wetgas.metering.Correction;
import org.wetgas.metering.Corrector;
import org.wetgas.metering.LiquidAmount;
import org.wetgas.metering.Measurement;
import org.wetgas.metering.Methods;
import org.wetgas.metering.Uncertainty;
import org.wetgas.model.FlowModel;

class ValueTypesTest {
    private static OperatingPoint point(double rate) {
        return new OperatingPoint(Points.venturi(0.1, 0.6, 0), Points.nitrogen(40e5), Points.OIL, rate, 1);
    }

    /** Each makes a value from a number. */
    static Stream<DoubleFunction<Object>> makers() {
        Pipe pipe = Pipe.of(0.1);
        Method iso = Methods.named("ISO 11583");
        return Stream.of(
                x -> Gas.of(1e5 * x, 1),
                x -> Gas.of(1e5, x),
                x -> Gas.of(1e5, 1).withViscosity(x),
                x -> Gas.of(1e5, 1).withIsentropicExponent(1 + x),
                SingleLiquid::oil,
                x -> SingleLiquid.water(1).withViscosity(x),
                x -> SingleLiquid.water(1).withSurfaceTension(x),
                x -> x < 0.6 ? SingleLiquid.oil(1) : SingleLiquid.water(1),
                Pipe::of,
                pipe::withInclination,
                pipe::withStraightRun,
                x -> pipe.withRoughness(x / 1000),
                x -> Venturi.of(pipe, x),
                x -> Venturi.of(Pipe.of(x), 0.5),
                x -> Venturi.of(pipe, 0.5).withTapDistances(x, 0),
                x -> Venturi.of(pipe, 0.5).withImpulseLineDensity(x),
                x -> Cone.of(pipe, 0.5).withDischargeCoefficient(x),
                x -> Orifice.of(pipe, 0.5, x < 0.6 ? Orifice.Taps.CORNER : Orifice.Taps.FLANGE),
                LiquidAmount::massRate,
                LiquidAmount::gasVolumeFraction,
                x -> x < 0.6 ? LiquidAmount.massRatio(1) : LiquidAmount.lockhartMartinelli(1),
                x -> LiquidAmount.vortexReading(1, x),
                x -> Warning.outside("a", "beta", x, "", 0, 0.1),
                x -> Warning.about("a", "beta", "is " + x),
                x -> Constant.fitted("c" + x, Constant.Domain.REAL),
                x -> Uncertainty.of(List.of(new Uncertainty.Input("dp", x))),
                x -> FlowModel.wegmove().toBuilder().criticalWeber(x).build(),
                x -> Methods.named("chisholm").withConstants(Map.of("n", x)),
                x -> HydrostaticCorrection.mwinyi(Methods.named("chisholm").withConstants(Map.of("n", x))),
                x -> FlowModel.physics().predict(point(5 * x)),
                x -> iso.predict(point(5 * x)),
                x -> Corrector.correct(iso, Points.measured(iso, point(3)), LiquidAmount.massRate(x)));
    }

    @ParameterizedTest
    @MethodSource("makers")
    void valuesAreEqualByContentAndCanBeRead(DoubleFunction<Object> maker) {
        assertThat(maker.apply(0.5))
                .isEqualTo(maker.apply(0.5))
                .hasSameHashCodeAs(maker.apply(0.5))
                .isNotEqualTo(maker.apply(0.7))
                .isNotEqualTo("text");
        assertThat(maker.apply(0.5).toString()).isNotBlank().doesNotContain("@");
    }

    /** Published: the first worked example of ISO/TR 11583 has X = 0.125, which is 1 volume of liquid to 32 of gas. */
    @Test
    void theLiquidCanBeGivenAsAVolumeFractionOrX() {
        Measurement reading =
                new Measurement(Venturi.of(Pipe.of(0.1), 0.6), Gas.of(60e5, 50), SingleLiquid.oil(800), 5e4);
        for (LiquidAmount liquid :
                List.of(LiquidAmount.gasVolumeFraction(32 / 33.0), LiquidAmount.lockhartMartinelli(0.125))) {
            Correction rates = Corrector.correct(Methods.named("iso-11583"), reading, liquid);
            assertThat(rates.gasMassRate()).isCloseTo(5.31926, within(1e-5));
            assertThat(rates.flowRegime()).isEmpty();
        }
    }

    @Test
    void anyPredictionHasItsRegimeAndNothingIsNanOrAFalseZero() {
        assertThat(Stream.of("physics", "de-leeuw")
                        .map(name -> Methods.named(name)
                                .predict(point(4))
                                .flowRegime()
                                .orElseThrow()))
                .containsOnly(FlowRegime.ANNULAR);
        assertThat(FlowModel.physics()
                        .predict(point(4).withRates(4, 0))
                        .inlet()
                        .flow()
                        .developmentLength())
                .isZero();
        Agreement none = Agreement.over(List.of(1, 2), item -> {
            throw new NoSolutionException(NoSolutionException.Reason.CHOKED, "choked");
        });
        assertThat(List.of(none.rms(), none.bias(), none.worst())).containsOnly(Double.POSITIVE_INFINITY);
        assertThat(Agreement.over(List.of(0.01, -0.025, 0.07, -0.055), error -> error))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-6, Double.class)
                .isEqualTo(new Agreement(4, 0, 0, 0.0465027, 0.07, 0.25, 0.5));
    }
}
