package org.wetgas.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.Points;
import org.wetgas.flow.InverseHints;
import org.wetgas.flow.Method;
import org.wetgas.flow.MethodInfo;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Trait;
import org.wetgas.fluid.Gas;
import org.wetgas.model.FlowModel;

/** The expected rates are those from which the readings were predicted, or those of the search that knows no log. */
class LogCorrectorTest {
    private static final FlowModel MODEL = FlowModel.physics();

    private static final class Counting implements Method {
        int calls;

        @Override
        public MethodInfo info() {
            return MODEL.info();
        }

        @Override
        public Set<Trait> traits() {
            return MODEL.traits();
        }

        @Override
        public InverseHints hints(OperatingPoint apparent) {
            return MODEL.hints(apparent);
        }

        @Override
        public Prediction predict(OperatingPoint point) {
            calls++;
            return MODEL.predict(point);
        }
    }

    private static OperatingPoint noisy(OperatingPoint point, Random random, double size) {
        double squeeze = 1 + 0.2 * size * random.nextGaussian();
        Gas gas = Gas.of(squeeze * point.gas().pressure(), squeeze * point.gas().density())
                .withViscosity(point.gas().viscosity())
                .withIsentropicExponent(point.gas().isentropicExponent());
        return new OperatingPoint(
                point.meter(),
                gas,
                point.liquid(),
                point.gasMassRate() * Math.exp(size * random.nextGaussian()),
                point.liquidMassRate() * Math.exp(4 * size * random.nextGaussian()));
    }

    private static double worstError(Method method, OperatingPoint around, double size, int rows, Random random) {
        LogCorrector log = new LogCorrector(method);
        double worst = 0;
        for (int i = 0; i < rows; i++) {
            OperatingPoint point = noisy(around, random, size);
            Measurement reading = Points.measured(MODEL, point);
            LiquidAmount liquid = random.nextInt(4) > 0
                    ? LiquidAmount.massRate(point.liquidMassRate())
                    : LiquidAmount.massRatio(point.liquidMassRate() / point.gasMassRate());
            Correction alone = Corrector.correct(MODEL, reading, liquid);
            Correction inLog = log.correct(reading, liquid);
            assertThat(inLog.otherGasMassRates()).hasSameSizeAs(alone.otherGasMassRates());
            assertThat(inLog.prediction().orElseThrow().overReading())
                    .isCloseTo(alone.prediction().orElseThrow().overReading(), within(1e-4));
            worst = Math.max(worst, Math.abs(inLog.gasMassRate() / alone.gasMassRate() - 1));
        }
        return worst;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    @Tag("slow")
    void aNoisyLogTakesLittleMoreThanOnePredictionARow(int seed) {
        Counting method = new Counting();
        OperatingPoint well = Points.at(
                Points.venturi(0.15, 0.55, 0), Points.nitrogen(50e5), Points.OIL, 1.5 + 0.5 * seed, 0.02 * seed);
        double worst = worstError(method, well, 0.012, 256, new Random(seed));
        assertThat(worst).isLessThan(1e-6);
        assertThat(method.calls).isBetween(256, 330);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.012, 0.05})
    @Tag("slow")
    void everyRowIsNearWhatASinglePointGives(double size) {
        Random random = new Random(2);
        double worst = 0;
        for (OperatingPoint around : Points.envelopes(20, 9)) {
            worst = Math.max(worst, worstError(MODEL, around, size, 60, random));
        }
        assertThat(worst).isLessThan(1e-6);
    }

    @Test
    void rowsOfOtherThroatsTakeNoMorePredictionsThanSinglePoints() {
        Counting inLog = new Counting();
        Counting alone = new Counting();
        LogCorrector log = new LogCorrector(inLog);
        Random random = new Random(5);
        for (int row = 0; row < 300; row++) {
            OperatingPoint point = Points.at(
                    Points.venturi(0.15, random.nextDouble(0.45, 0.7), 0),
                    Points.nitrogen(random.nextDouble(20e5, 80e5)),
                    Points.OIL,
                    random.nextDouble(1.5, 4),
                    random.nextDouble(0.005, 0.25));
            Measurement reading = Points.measured(MODEL, point);
            LiquidAmount liquid = LiquidAmount.massRate(point.liquidMassRate());
            Corrector.correct(alone, reading, liquid);

            assertThat(log.correct(reading, liquid).gasMassRate())
                    .isCloseTo(point.gasMassRate(), withinPercentage(1e-4));
        }
        assertThat(inLog.calls).isLessThanOrEqualTo(alone.calls + 5);
    }

    @Test
    void unrelatedRowsDryGasAndAShutInDoNotMislead() {
        LogCorrector log = new LogCorrector(MODEL);
        for (OperatingPoint wet : Points.envelopes(30, 4)) {
            for (OperatingPoint point : List.of(wet, wet.withRates(wet.gasMassRate(), 0), wet)) {
                Measurement reading = Points.measured(MODEL, point);
                LiquidAmount liquid = LiquidAmount.massRate(point.liquidMassRate());
                assertThat(log.correct(reading, liquid).gasMassRate())
                        .isCloseTo(Corrector.correct(MODEL, reading, liquid).gasMassRate(), withinPercentage(1e-4));
            }
            assertThat(log.correct(new Measurement(wet.meter(), wet.gas(), wet.liquid(), 0), LiquidAmount.massRate(0))
                            .gasMassRate())
                    .isZero();
        }
    }
}
