package org.wetgas.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.NoSolutionException;
import org.wetgas.Points;
import org.wetgas.app.validation.Envelope;
import org.wetgas.correlation.Correlations;
import org.wetgas.flow.Method;
import org.wetgas.flow.MethodInfo;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.GasComposition;
import org.wetgas.fluid.Inversion;
import org.wetgas.meter.Orifice;
import org.wetgas.meter.Pipe;
import org.wetgas.meter.Venturi;
import org.wetgas.meter.VortexMeter;
import org.wetgas.model.FlowModel;

/** Readings with no solution, or two, and the other ways to know the liquid. */
class CorrectorTest {
    private static final Method ISO = Correlations.named("iso-11583");
    private static final Measurement EXAMPLE =
            new Measurement(Venturi.of(Pipe.of(0.1), 0.6), Gas.of(60e5, 50).withViscosity(1.2e-5), Points.WATER, 50e3);

    private static Measurement reading(Measurement like, double value) {
        return new Measurement(like.meter(), like.gas(), like.liquid(), value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"physics", "wegmove"})
    @Tag("slow")
    void overTheEnvelopesTheFlowModelReturnsTheTrueRate(String name) {
        Method model = Methods.named(name);
        for (OperatingPoint point : Points.envelopes(700, 52)) {
            Correction result = Corrector.correct(
                    model, Points.measured(model, point), LiquidAmount.massRate(point.liquidMassRate()));
            // Where wegmove's film is just atomised whole there are solutions a fraction of a per cent apart.
            Stream<Double> others = name.equals("wegmove") ? result.otherGasMassRates().stream() : Stream.empty();
            assertThat(Stream.concat(Stream.of(result.gasMassRate()), others))
                    .as("%s", point)
                    .anyMatch(rate -> Math.abs(rate / point.gasMassRate() - 1) < 1e-6);
            assertThat(result.gasMassRate()).isCloseTo(point.gasMassRate(), withinPercentage(1));
        }
    }

    @Test
    void aShutInWellHasNoFlowWhateverCameBefore() {
        for (Method method : List.of(ISO, FlowModel.physics())) {
            assertThat(Corrector.correct(method, EXAMPLE, LiquidAmount.massRate(1))
                            .gasMassRate())
                    .isPositive();
            Correction shutIn = Corrector.correct(method, reading(EXAMPLE, 0), LiquidAmount.massRate(1));
            assertThat(List.of(shutIn.gasMassRate(), shutIn.liquidMassRate(), shutIn.overReading()))
                    .containsExactly(0.0, 0.0, 1.0);
            assertThat(Corrector.correct(method, reading(EXAMPLE, 1e-7), LiquidAmount.massRate(0))
                            .gasMassRate())
                    .isBetween(1e-7, 1e-4);
        }
    }

    @Test
    void aPressureLossOutsideItsRangeIsNeverSilent() {
        assertThat(Corrector.correct(ISO, EXAMPLE, LiquidAmount.pressureLoss(16e3))
                        .warnings())
                .anyMatch(warning -> warning.message().contains("Y/Ymax") && warning.max() == 0.65);
        assertThat(Corrector.correct(ISO, EXAMPLE, LiquidAmount.pressureLoss(4e3))
                        .warnings())
                .anyMatch(warning -> warning.message().contains("taken as dry"));
        assertThatThrownBy(() -> Corrector.correct(ISO, EXAMPLE, LiquidAmount.pressureLoss(30e3)))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("Y/Ymax");
        assertThat(Corrector.correct(ISO, EXAMPLE, LiquidAmount.pressureLoss(12.5e3))
                        .uncertainty())
                .hasValue(0.04);
    }

    @Test
    void aReadingInsideTheStepAtInversionHasNoSolution() {
        OperatingPoint at = Envelope.ceesi(8.6, 0.26, Inversion.odozi().waterLiquidRatio(8.6));
        Method model = FlowModel.wegmove();
        double below = model.reading(at.withRates(0.999999 * at.gasMassRate(), at.liquidMassRate()));
        double above = model.reading(at.withRates(1.000001 * at.gasMassRate(), at.liquidMassRate()));
        assertThat(above / below).isGreaterThan(1.01);
        assertThatThrownBy(() -> Corrector.correct(
                        model,
                        reading(Points.measured(model, at), (below + above) / 2),
                        LiquidAmount.massRate(at.liquidMassRate())))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContainingAll("no solution", "inversion", "15.125");
    }

    @Test
    void besideDeLeeuwsDownwardStepThereAreTwo() {
        Method method = Correlations.named("de-leeuw");
        OperatingPoint point = Points.at(Points.venturi(0.1, 0.4, 0), Points.nitrogen(30e5), Points.OIL, 1.4995, 0.25);
        Correction result = Corrector.correct(
                method, Points.measured(method, point), LiquidAmount.massRate(point.liquidMassRate()));
        assertThat(result.otherGasMassRates())
                .singleElement()
                .satisfies(other -> assertThat(other).isCloseTo(point.gasMassRate(), withinPercentage(1e-4)));
        assertThat(result.warnings()).anyMatch(warning -> warning.message().startsWith("two solutions"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"physics", "physics-1", "wegmove"})
    @Timeout(60)
    @Tag("slow")
    void inSlowUpwardFlowTheTrueRateIsAlwaysAmongTheSolutions(String name) {
        Method model = Methods.named(name);
        Random random = new Random(51);
        int several = 0;
        for (int i = 0; i < 400; i++) {
            OperatingPoint point = Points.at(
                    Points.venturi(random.nextDouble(0.05, 0.2), random.nextDouble(0.4, 0.75), 90),
                    Points.nitrogen(random.nextDouble(5e5, 80e5)),
                    random.nextBoolean() ? Points.OIL : Points.WATER,
                    random.nextDouble(0.2, 1.3),
                    Points.logUniform(random, 0.003, 0.3));
            Correction result = Corrector.correct(
                    model, Points.measured(model, point), LiquidAmount.massRate(point.liquidMassRate()));
            assertThat(Stream.concat(Stream.of(result.gasMassRate()), result.otherGasMassRates().stream()))
                    .as("point %d at Fr %s, X %s", i, point.gasFroude(), point.lockhartMartinelli())
                    .anyMatch(rate -> Math.abs(rate / point.gasMassRate() - 1) < 1e-4);
            several += result.otherGasMassRates().isEmpty() ? 0 : 1;
        }
        // Flooding waves leave physics with one film at each gas speed.
        assertThat(several > 20).as("%d with several", several).isEqualTo(!name.equals("physics"));
    }

    @Test
    void aReadingBelowWhatTheLiquidAloneGivesHasNoSolution() {
        Measurement tiny = new Measurement(Points.venturi(0.1, 0.6, 90), EXAMPLE.gas(), Points.WATER, 50);
        assertThatThrownBy(() -> Corrector.correct(FlowModel.physics(), tiny, LiquidAmount.massRate(1)))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContainingAll("dp = 50 Pa", "at least about");
    }

    @Test
    void aMethodThatHidesAStepIsCaughtByTheResidual() {
        Method stepped = SearchTest.reading(gas -> gas < 5 ? 1 : 9);
        assertThatThrownBy(() -> Corrector.correct(stepped, EXAMPLE, LiquidAmount.massRate(1)))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("jumps past it");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 0.08, 0.17})
    void anOrificeAndAVortexMeterGiveBothRates(double liquidRate) {
        Pipe pipe = Pipe.of(0.05);
        Gas air = GasComposition.air().at(3e5, 293);
        Method chisholm = Correlations.named("chisholm");
        double vortex = Correlations.named("zhang")
                .reading(new OperatingPoint(VortexMeter.of(pipe), air, Points.WATER, 0.1, liquidRate));
        Measurement dp = Points.measured(
                chisholm,
                new OperatingPoint(Orifice.of(pipe, 0.6, Orifice.Taps.FLANGE), air, Points.WATER, 0.1, liquidRate));
        Correction result = Corrector.correct(chisholm, dp, LiquidAmount.vortexReading(vortex, 0.28));
        assertThat(result.gasMassRate()).isCloseTo(0.1, withinPercentage(1e-4));
        assertThat(result.liquidMassRate()).isCloseTo(liquidRate, within(2e-7));
        assertThatThrownBy(() -> Corrector.correct(chisholm, dp, LiquidAmount.vortexReading(1.5 * vortex, 0.28)))
                .hasMessageContaining("dry gas");
        assertThat(result.warnings().stream()
                        .anyMatch(warning -> warning.message().startsWith("two solutions")))
                .isEqualTo(liquidRate <= 0.01);
    }

    /** The rates are those from which the readings were made. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1.02, 0.3, -1})
    void aQuickOverReadingSavesReadingsIfItIsRightAndDoesNoHarmIfNot(double factor) {
        AtomicInteger readings = new AtomicInteger();
        Method counted = new Method() {
            @Override
            public MethodInfo info() {
                return ISO.info();
            }

            @Override
            public Prediction predict(OperatingPoint point) {
                readings.incrementAndGet();
                return ISO.predict(point);
            }

            @Override
            public OptionalDouble quickOverReading(OperatingPoint point) {
                return OptionalDouble.of(factor * ISO.quickOverReading(point).orElseThrow());
            }
        };
        List<OperatingPoint> points = Points.envelopes(100, 53);
        for (OperatingPoint point : points) {
            assertThat(Corrector.correct(
                                    counted, Points.measured(ISO, point), LiquidAmount.massRate(point.liquidMassRate()))
                            .gasMassRate())
                    .isCloseTo(point.gasMassRate(), withinPercentage(2e-5));
        }
        assertThat(readings.get()).isLessThan((int) ((factor == 1 ? 1.1 : 8) * points.size()));
    }
}
