package org.wetgas.app.totals;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.run.ResultRow;
import org.wetgas.app.table.DiskSorter;
import org.wetgas.app.table.MeterIds;
import org.wetgas.app.time.RowTime;
import org.wetgas.app.time.Stamp;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Total;

/** Sums the rates of a log over periods, for each of its meters. */
public final class Totaliser implements Consumer<ResultRow>, Closeable {
    /** Over all the meters. These fill about 100 MB. */
    private static final int MOST_PERIODS = 500_000;

    final TotalsNotes tallies = new TotalsNotes();
    final HoldInterval reach;
    final @Nullable ZoneId zone;

    private final Period period;
    private final LocalTime dayStart;
    private final List<Total> amounts;
    private final List<Total> uncertain;
    private final boolean named;
    private final Map<Integer, MeterTotals> meters = new TreeMap<>();
    private final Map<Integer, RowOrder> arrivals = new HashMap<>();
    private final DiskSorter sorter = new DiskSorter();
    private long rows;
    private long periodCount;

    /**
     * For rows that have these results.
     *
     * @param named whether a lone meter is named too
     */
    public Totaliser(
            Period period, List<ResultField> results, LogSettings settings, boolean withUncertainty, boolean named) {
        this.period = period;
        this.named = named;
        dayStart = settings.dayStart();
        zone = settings.zone().orElse(null);
        reach = new HoldInterval(settings);
        amounts = Total.of(results);
        uncertain = amounts.stream()
                .filter(total -> withUncertainty && total.group() != Total.Group.UNCORRECTED)
                .toList();
    }

    @Override
    public void accept(ResultRow result) {
        rows++;
        ResultRow.When when = result.when();
        MeterIds.Id id = when.meter();
        RowTime moment = when.moment();
        tallies.timeless += when.unreadable() ? 1 : 0;
        if (id == null || (moment == null && !when.unreadable())) {
            return;
        }
        RowOrder order = arrivals.computeIfAbsent(id.number(), unused -> {
            meters.put(
                    id.number(),
                    new MeterTotals(id.name(), this, new Periods(period, dayStart, zone, this::newPeriod)));
            return new RowOrder();
        });
        if (moment == null) {
            order.addBreak();
            return;
        }
        Calculation point = result.calculation();
        boolean warned = point != null && !point.warnings().isEmpty();
        Sample sample =
                new Sample(id.number(), moment, rows, rates(result), when.flowTime(), warned, when.disputed(), false);
        store(order.add(sample));
        if (point != null && point.budget().inputsOnly()) {
            tallies.inputsOnly.add(sample);
        } else if (point != null
                && !uncertain.isEmpty()
                && point.budget().spreads().isEmpty()) {
            tallies.withoutUncertainty.add(sample);
        }
    }

    private double[] rates(ResultRow result) {
        Calculation point = result.calculation();
        if (point == null) {
            return Sample.NO_RATES;
        }
        double[] rates = new double[amounts.size() + uncertain.size()];
        for (int i = 0; i < rates.length; i++) {
            rates[i] = i < amounts.size()
                    ? result.numberOrGap(amounts.get(i).rate())
                    : point.budget()
                            .of(uncertain.get(i - amounts.size()).rate())
                            .orElse(Double.NaN);
        }
        return rates;
    }

    private void store(@Nullable Sample sample) {
        try {
            if (sample != null) {
                sorter.add(sample.toRecord());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Counts the rows, now that their order is known. */
    public void finish() throws IOException {
        arrivals.values().forEach(order -> store(order.finish(tallies.disordered)));
        Sample.drain(
                sorter, sample -> requireNonNull(meters.get(sample.meter())).add(sample));
        meters.values().forEach(MeterTotals::finish);
    }

    /** Its totals can still be read afterwards. */
    @Override
    public void close() throws IOException {
        sorter.close();
    }

    private PeriodSum newPeriod(Stamp start) {
        if (++periodCount > MOST_PERIODS) {
            throw new InvalidInputException(
                    "period",
                    "the meters' totals are past the limit of " + MOST_PERIODS
                            + " periods in all: choose a longer period, or split the log");
        }
        return newSum(start);
    }

    PeriodSum newSum(@Nullable Stamp start) {
        return new PeriodSum(start == null ? new Stamp(0, 0, false) : start, amounts, uncertain);
    }

    public Period period() {
        return period;
    }

    /** The amounts, then the covered, missing and warned time. */
    public List<Total> totals() {
        return Stream.concat(amounts.stream(), Stream.of(Total.COVERED_TIME, Total.MISSING_TIME, Total.WARNING_TIME))
                .toList();
    }

    /** The amounts that get an uncertainty. */
    public List<Total> uncertain() {
        return uncertain;
    }

    /** In the order in which the log first names them. */
    public List<MeterTotals> meters() {
        return List.copyOf(meters.values());
    }

    /** Whether the totals say which meter they are of. */
    public boolean namesMeters() {
        return named || meters.size() > 1;
    }

    /** Over the whole log and all its meters. */
    public PeriodSum whole() {
        PeriodSum whole = newSum(meters.values().stream()
                .flatMap(meter -> Stream.ofNullable(meter.earliest()))
                .min(Comparator.comparingLong(Stamp::millis))
                .orElse(null));
        meters.values().forEach(meter -> whole.add(meter.whole()));
        return whole;
    }

    /** The notes that need action. */
    public List<String> urgent() {
        return tallies.urgent();
    }

    public List<String> notes() {
        return tallies.notes();
    }
}
