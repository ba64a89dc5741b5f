package org.wetgas.app.totals;

import static java.util.Objects.requireNonNull;
import static org.wetgas.internal.Constants.DAY;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.run.ResultRow;
import org.wetgas.app.table.Column;
import org.wetgas.app.table.DiskSorter;
import org.wetgas.app.table.MeterIds;
import org.wetgas.app.table.Rows;
import org.wetgas.app.table.WellTest;
import org.wetgas.app.time.RowTime;
import org.wetgas.app.time.Stamp;
import org.wetgas.app.time.StampPosition;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.UncertaintyTable;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.OilAndWater;
import org.wetgas.metering.check.LogRow;
import org.wetgas.metering.check.LossCause;
import org.wetgas.metering.check.MeterCheck;

/** Puts a corrected log's rows in order of meter and time, in a fixed memory, and has each meter's checked. */
public final class LogCheck implements Consumer<ResultRow>, Closeable {
    /** At 95 %, where neither the case nor the method gives one: that of a test's gas rate, and of a correction. */
    private static final double OF_TEST = 0.03;

    private static final double OF_METHOD = 0.05;

    /** A meter's name, and the latest of its wettest points. */
    private static final class Meter {
        private final String name;
        private @Nullable Calculation wettest;
        private long millis;

        Meter(String name) {
            this.name = name;
        }
    }

    private final MeterCheck.Log log;
    private final Quantity reading;
    private final Quantity pressure;
    private final boolean ownReference;
    private final Quantity loss = Quantity.measuredLoss();
    private final UncertaintyTable uncertainty;
    private final DiskSorter sorter = new DiskSorter();
    private final Map<Integer, Meter> meters = new TreeMap<>();
    private long rows;
    private boolean zoned;
    private @Nullable MeterCheck running;

    public LogCheck(Rows table, UncertaintyTable uncertainty) {
        this.uncertainty = uncertainty;
        List<Quantity> own = table.columns().stream().map(Column::quantity).toList();
        reading = own.stream()
                .filter(Quantity.READINGS::contains)
                .findFirst()
                .orElse(own.contains(Quantity.VORTEX_VOLUME_RATE) ? Quantity.VORTEX_VOLUME_RATE : Quantity.DP);
        pressure = own.contains(Quantity.DOWNSTREAM_PRESSURE) ? Quantity.DOWNSTREAM_PRESSURE : Quantity.PRESSURE;
        ownReference = !Collections.disjoint(own, Quantity.REFERENCES);
        log = new MeterCheck.Log(reading.toString(), table.hasTimes());
    }

    @Override
    public void accept(ResultRow result) {
        rows++;
        MeterIds.Id id = result.when().meter();
        // The rows of a table without times are put a day apart.
        Stamp stamp = log.timed() ? result.when().stamp() : new Stamp(rows * DAY, 0, false);
        Calculation row = result.calculation();
        if (id == null) {
            return;
        }
        Meter meter = meters.computeIfAbsent(id.number(), number -> new Meter(id.name()));
        if (stamp == null || row == null) {
            return;
        }
        zoned |= stamp.zoned();
        int wetter = wetness(row) - wetness(meter.wettest);
        if (row.point().isPresent() && (wetter > 0 || (wetter == 0 && stamp.millis() > meter.millis))) {
            meter.wettest = row;
            meter.millis = stamp.millis();
        }
        try {
            double[] numbers = logRow(row, result.when().tests()).numbers();
            sorter.add(new Sample(
                            id.number(),
                            new RowTime(stamp, StampPosition.START, 0),
                            rows,
                            numbers,
                            -1,
                            false,
                            false,
                            false)
                    .toRecord());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A point with oil and water describes both. */
    private static int wetness(@Nullable Calculation row) {
        OperatingPoint point = row == null ? null : row.point().orElse(null);
        return point == null ? -1 : point.isDry() ? 0 : point.liquid() instanceof OilAndWater ? 2 : 1;
    }

    private LogRow logRow(Calculation row, List<WellTest> tests) {
        Inputs given = row.given();
        OperatingPoint point = row.point().orElse(null);
        double measured = given.number(loss).orElse(Double.NaN);
        double error = row.number(ResultField.GAS_RATE_ERROR).orElse(Double.NaN);
        // A transmitter at its span is not frozen while a second one reads.
        boolean high = row.used().containsKey(Quantity.DP_HIGH_RANGE);
        return new LogRow(
                0,
                0,
                latest(tests, WellTest::hasLiquid),
                ownReference ? Double.NaN : latest(tests, WellTest::hasGas),
                logged(given, high ? Quantity.DP_HIGH_RANGE : reading),
                logged(given, pressure),
                logged(given, Quantity.TEMPERATURE),
                measured,
                point == null || Double.isNaN(measured)
                        ? Double.NaN
                        : LossCause.expectedLoss(point, row.prediction().orElseThrow()),
                point == null ? 0 : point.gasMassRate(),
                point == null ? 0 : point.liquidMassRate() / point.gasMassRate(),
                point == null ? 0 : point.liquid().waterLiquidRatio(),
                point == null ? 0 : point.gas().density(),
                point == null ? 0 : point.gasFroude(),
                error,
                point == null || Double.isNaN(error) ? Double.NaN : allowed(row));
    }

    private static double latest(List<WellTest> tests, Predicate<WellTest> wanted) {
        double start = Double.NaN;
        for (WellTest test : tests) {
            double own = (double) test.start().wallMillis();
            start = wanted.test(test) && !(start > own) ? own : start;
        }
        return start;
    }

    private static double logged(Inputs given, Quantity quantity) {
        return given.layerOf(quantity) == Inputs.Layer.COMMAND
                ? given.number(quantity).orElse(Double.NaN)
                : Double.NaN;
    }

    /** At 95 %, of the corrected gas over the test's. */
    private double allowed(Calculation row) {
        double ofMethod = row.number(ResultField.METHOD_UNCERTAINTY).orElse(OF_METHOD);
        OptionalDouble budget = row.budget().of(ResultField.CORRECTED_GAS_MASS_RATE);
        double ofMeter = budget.isEmpty()
                ? ofMethod
                : Math.hypot(
                        2 * budget.getAsDouble() / row.value(ResultField.CORRECTED_GAS_MASS_RATE),
                        row.budget().inputsOnly() ? ofMethod : 0);
        Quantity gas = requireNonNull(row.given().choose(Quantity.REFERENCES));
        UncertaintyTable.Amount stated = uncertainty.amounts().get(gas);
        double ofTest = stated == null
                ? OF_TEST
                : 2
                        * stated.size()
                        / uncertainty.coverageFactor()
                        / (stated.relative() ? 1 : row.given().number(gas).orElseThrow());
        return Math.hypot(ofMeter, ofTest);
    }

    /** Hands over what was found of each meter, by its name, in the order in which the log first names them. */
    public void finish(BiConsumer<String, MeterCheck.Outcome> reader) throws IOException {
        Deque<Map.Entry<Integer, Meter>> waiting = new ArrayDeque<>(meters.entrySet());
        Sample.drain(sorter, sample -> {
            while (waiting.element().getKey() != sample.meter()) {
                finish(waiting.remove().getValue(), reader);
            }
            Calculation like = waiting.element().getValue().wettest;
            if (like != null) {
                running = running != null
                        ? running
                        : new MeterCheck(log, like.method(), like.point().orElseThrow());
                running.add(LogRow.of(sample.millis(), sample.stamp().offset(), sample.rates()));
            }
        });
        waiting.forEach(meter -> finish(meter.getValue(), reader));
    }

    private void finish(Meter meter, BiConsumer<String, MeterCheck.Outcome> reader) {
        reader.accept(meter.name, running == null ? MeterCheck.NO_FLOW : running.finish());
        running = null;
    }

    /** A row's time, or else its number in the table. */
    public String when(LogRow row) {
        return log.timed() ? new Stamp(row.millis(), row.offset(), zoned).toString() : "row " + row.millis() / DAY;
    }

    public boolean isTimed() {
        return log.timed();
    }

    @Override
    public void close() throws IOException {
        sorter.close();
    }
}
