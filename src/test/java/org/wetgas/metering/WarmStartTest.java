package org.wetgas.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wetgas.Points;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.OilAndWater;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.meter.Cone;
import org.wetgas.meter.Pipe;

/** A log's trend, on over-readings that its polynomial can follow exactly. */
class WarmStartTest {
    private static final OperatingPoint FIRST = point(new double[6]);

    /** From the departures of the two rates' logarithms, the gas's density and pressure, the oil's density and the WLR. */
    private static OperatingPoint point(double[] d) {
        return new OperatingPoint(
                Synthetic.METER,
                Gas.of(50e5 * (1 + d[3]), 50 * (1 + d[2])),
                new OilAndWater(SingleLiquid.oil(800 * (1 + d[4])), Points.WATER, 0.3 + d[5]),
                4 * Math.exp(d[0]),
                2 * Math.exp(d[1]));
    }

    private static double apparent(OperatingPoint point) {
        double g = Math.log(point.gasMassRate() / 4);
        double x = Math.log(point.liquidMassRate() / 2) - g;
        return point.gasMassRate()
                * Math.exp(0.2
                        + 0.03 * g
                        + 0.1 * x
                        + 0.02 * x * x
                        - 0.02 * x * g
                        + 0.02 * g * g
                        + 0.01 * x * x * x
                        - 1e-3 * point.gas().density()
                        + 4e-9 * point.gas().pressure()
                        + 5e-5 * point.liquid().density()
                        + 0.04 * point.liquid().waterLiquidRatio());
    }

    private final Synthetic method = new Synthetic(WarmStartTest::apparent);

    private static OperatingPoint moved(int which, double by) {
        double[] departures = new double[6];
        departures[which] = by;
        return point(departures);
    }

    @Test
    void itLearnsEveryTermAndThenNeedsOnePredictionARow() {
        LogCorrector log = new LogCorrector(method);
        Random random = new Random(18);
        for (int row = 0; row < 140; row++) {
            OperatingPoint point =
                    row == 0 ? FIRST : point(random.doubles(6, -0.2, 0.2).toArray());
            Measurement read = Points.measured(method, point);
            method.readings = 0;

            assertThat(log.correct(read, LiquidAmount.massRate(point.liquidMassRate()))
                            .gasMassRate())
                    .isCloseTo(point.gasMassRate(), withinPercentage(5e-5));
            assertThat(method.readings).as("row %d", row).isBetween(1, row < 40 ? 12 : row < 100 ? 2 : 1);
        }
    }

    @Test
    void itStartsFromItsFirstPointAndForgetsAllAtARestart() {
        WarmStart used = new WarmStart();
        WarmStart fresh = new WarmStart();
        OperatingPoint other = moved(0, 0.3);
        used.restart(Points.measured(method, other), other);
        used.expected(5, 3);
        used.learn(0.01);
        List<List<Double>> states = new ArrayList<>();
        for (WarmStart trend : List.of(used, fresh)) {
            trend.restart(Points.measured(method, FIRST), FIRST);
            assertThat(trend.takeUp(Points.measured(method, other))).isTrue();
            assertThat(trend.start()).isCloseTo(4 * apparent(other) / apparent(FIRST), withinPercentage(1e-8));
            double before = trend.expected(5, 3);
            trend.learn(0.02);
            states.add(List.of(before, trend.expected(4.5, 2)));
        }

        assertThat(states.get(0)).isEqualTo(states.get(1));
    }

    @Test
    void itsSlopeErrorFallsAsItLearnsAndRisesAtAMiss() {
        WarmStart trend = new WarmStart();
        trend.restart(Points.measured(method, FIRST), FIRST);
        assertThat(trend.slopeError()).isEqualTo(1);

        Random random = new Random(18);
        for (int row = 0; row < 100; row++) {
            OperatingPoint point = point(random.doubles(6, -0.2, 0.2).toArray());
            trend.takeUp(Points.measured(method, point));
            trend.expected(point.gasMassRate(), point.liquidMassRate());
            trend.learn(0);
        }
        assertThat(trend.slopeError()).isBetween(1e-5, 1e-3);
        trend.learn(0.002);
        assertThat(trend.slopeError()).isCloseTo(0.1, within(1e-3));
    }

    @Test
    void itClaimsNothingOfWhatIsUnlikeItsFirstPoint() {
        WarmStart trend = new WarmStart();
        Measurement first = Points.measured(method, FIRST);
        assertThat(trend.takeUp(first)).isFalse();
        trend.restart(first, FIRST);

        assertThat(List.of(trend.expected(9, 4.5), trend.expected(4, 4.5), trend.expected(4, 0)))
                .allMatch(value -> value.isNaN());
        assertThat(List.of(
                        Points.measured(method, moved(2, 0.8)),
                        new Measurement(Points.venturi(0.101, 0.6, 90), first.gas(), first.liquid(), first.reading()),
                        new Measurement(Points.venturi(0.1, 0.61, 90), first.gas(), first.liquid(), first.reading()),
                        new Measurement(Cone.of(Pipe.of(0.1), 0.6), first.gas(), first.liquid(), first.reading()),
                        new Measurement(
                                first.meter(),
                                first.gas(),
                                first.liquid(),
                                first.meter().readingAtRest(first.gas()))))
                .noneMatch(trend::takeUp);
    }
}
