package org.wetgas.app.totals;

import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.run.ResultRow;
import org.wetgas.app.table.MeterIds;
import org.wetgas.app.time.Moment;
import org.wetgas.app.time.Stamp;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.app.vocabulary.Total;

/** Sums the rates of a log over periods, for each of its meters. */
public final class Totaliser implements Consumer<ResultRow> {
    /** Over all the meters. These fill about 100 MB. */
    private static final int MOST_PERIODS = 500_000;

    /** The rows that all the meters together may hold back to put them in order, and the least for one. */
    private static final int ROWS_HELD = 50_000;

    private static final int LEAST_WINDOW = 50;

    final Tallies tallies = new Tallies();
    final Reach reach;
    final @Nullable ZoneId zone;

    private final Period period;
    private final LocalTime dayStart;
    private final List<Total> amounts;
    private final List<Total> uncertain;
    private final boolean named;
    private final Map<Integer, MeterTotals> meters = new TreeMap<>();
    private long rows;
    private long periodCount;

    /**
     * For rows that have these results.
     *
     * @param named whether a lone meter is named too
     */
    public Totaliser(Period period, List<Field> results, LogSettings settings, boolean withUncertainty, boolean named) {
        this.period = period;
        this.named = named;
        dayStart = settings.dayStart();
        zone = settings.zone().orElse(null);
        reach = new Reach(settings);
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
        Moment moment = when.moment();
        tallies.timeless += when.unreadable() ? 1 : 0;
        if (id == null || (moment == null && !when.unreadable())) {
            return;
        }
        MeterTotals meter = meters.computeIfAbsent(
                id.number(),
                unused -> new MeterTotals(id.name(), this, new Periods(period, dayStart, zone, this::newPeriod)));
        if (moment == null) {
            meter.addBreak();
            return;
        }
        Calculation point = result.calculation();
        Sequencer.Sample sample = new Sequencer.Sample(
                moment, rows, rates(result), point != null && !point.warnings().isEmpty(), when.flowTime(), false);
        meter.add(sample, when.disputed());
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
            return MeterTotals.MISSING;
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

    /** Counts the last rows. */
    public void finish() {
        meters.values().forEach(MeterTotals::finish);
    }

    int room() {
        return Math.max(LEAST_WINDOW, Math.min(Sequencer.WINDOW, ROWS_HELD / meters.size()));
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

    public List<String> notes() {
        return tallies.notes();
    }
}
