package org.wetgas.app.totals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.InvalidInputException;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.point.KnownMethods;
import org.wetgas.app.point.UncertaintyRun;
import org.wetgas.app.run.ResultRow;
import org.wetgas.app.table.MeterIds;
import org.wetgas.app.time.Clock;
import org.wetgas.app.time.RowTime;
import org.wetgas.app.time.Stamp;
import org.wetgas.app.time.StampPosition;
import org.wetgas.app.time.TimeFormat;
import org.wetgas.app.time.TimeText;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Total;
import org.wetgas.app.vocabulary.UncertaintyTable;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Numbers;

/** Totals against hand sums. Every good row flows at one rate, so a total is so many hours of it. */
class TotaliserTest {
    private static final Calculator CALCULATOR = new Calculator(KnownMethods.PUBLISHED);
    private static final Calculation OK = flow("iso-11583");
    private static final Calculation WARNED = OK.withWarnings(List.of(Warning.about("", "dp", "doubtful")));
    private static final List<ResultField> RESULTS = List.of(
            ResultField.CORRECTED_GAS_MASS_RATE,
            ResultField.APPARENT_GAS_MASS_RATE,
            ResultField.CORRECTED_LIQUID_MASS_RATE);
    private static final double PER_HOUR = 3600 * OK.value(ResultField.CORRECTED_GAS_MASS_RATE);
    private static final long HOUR = 3_600_000;

    private LogSettings settings = LogSettings.NONE;
    private StampPosition anchor = StampPosition.START;
    private boolean withUncertainty;
    private Totaliser totaliser;

    private static Calculation flow(String method) {
        return CALCULATOR.run(
                Task.CORRECT,
                Inputs.NONE
                        .with(Quantity.METHOD, method)
                        .with(Quantity.PIPE_DIAMETER, 0.1)
                        .with(Quantity.BETA, 0.6)
                        .with(Quantity.PRESSURE, 6e6)
                        .with(Quantity.GAS_DENSITY, 50)
                        .with(Quantity.LIQUID_DENSITY, 800)
                        .with(Quantity.QUALITY, 0.8)
                        .with(Quantity.DP, 5e4));
    }

    private ResultRow row(Stamp stamp, Calculation calculation, double flowHours) {
        return new ResultRow(
                List.of(),
                calculation,
                calculation == null ? new InvalidInputException("dp", "bad") : null,
                new ResultRow.When(
                        MeterIds.Id.ONLY,
                        stamp == null ? null : new RowTime(stamp, anchor, 0),
                        stamp == null,
                        3600 * flowHours,
                        false,
                        List.of()));
    }

    private ResultRow row(long millis) {
        return row(new Stamp(millis, 0, false), OK, -1);
    }

    /** Each is a time, and perhaps after a slash "bad", "warned" or its hours of flow. */
    private Stream<ResultRow> rows(String... lines) {
        Clock clock =
                TimeFormat.plain("ymd", null, settings.zone().orElse(null)).clock();
        return Stream.of(lines).map(line -> {
            String[] parts = (line + "/").split("/", -1);
            return row(
                    line.equals("?")
                            ? null
                            : clock.next(TimeText.of(parts[0]), line).stamp(),
                    parts[1].equals("bad") ? null : parts[1].equals("warned") ? WARNED : OK,
                    NumberText.isNumber(parts[1]) ? Double.parseDouble(parts[1]) : -1);
        });
    }

    /** For each period: its start, and then its hours of gas and of covered, missing and warned time. */
    private List<String> totals(Period period, Stream<ResultRow> rows) {
        totaliser = new Totaliser(period, RESULTS, settings, withUncertainty, false);
        rows.forEach(totaliser);
        try (Totaliser open = totaliser) {
            open.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return totaliser.meters().stream()
                .flatMap(meter -> meter.sums().stream())
                .map(sum -> sum.start()
                        + Stream.of(Total.GAS_MASS, Total.COVERED_TIME, Total.MISSING_TIME, Total.WARNING_TIME)
                                .map(total -> sum.of(total).isEmpty()
                                        ? " -"
                                        : " "
                                                + Numbers.rounded(
                                                        sum.of(total).getAsDouble()
                                                                / (total == Total.GAS_MASS ? PER_HOUR : 3600),
                                                        9))
                                .collect(Collectors.joining()))
                .toList();
    }

    private String notes() {
        return String.join("\n", totaliser.notes());
    }

    @Test
    void aRowHoldsUntilTheNextAndItsWarningWithIt() {
        String[] log = {
            "2025-04-01 21:30",
            "2025-04-01 22:30/bad",
            "2025-04-01 23:30/warned",
            "2025-04-02 00:30",
            "2025-04-02 01:30/warned"
        };

        assertThat(totals(Period.DAY, rows(log)))
                .containsExactly("2025-04-01 00:00:00 1.5 1.5 1 0.5", "2025-04-02 00:00:00 2.5 2.5 0 1.5");
        assertThat(totals(Period.HOUR, rows(log))).hasSize(6).contains("2025-04-01 23:00:00 0.5 0.5 0.5 0.5");
        assertThat(totals(Period.ALL, rows(log))).containsExactly("2025-04-01 21:30:00 4 4 1 2");
        assertThat(notes()).isEmpty();
        assertThat(totaliser.totals())
                .containsExactlyInAnyOrder(
                        Total.GAS_MASS,
                        Total.APPARENT_GAS_MASS,
                        Total.LIQUID_MASS,
                        Total.COVERED_TIME,
                        Total.MISSING_TIME,
                        Total.WARNING_TIME);
        assertThat(totaliser.whole().of(Total.LIQUID_MASS).getAsDouble()).isCloseTo(PER_HOUR, withinPercentage(1e-9));
        assertThat(totaliser.whole().of(Total.OIL_MASS)).isEmpty();
        assertThat(totals(Period.ALL, rows())).isEmpty();
    }

    @Test
    void daysAndMonthsStartWithTheGasDay() {
        settings = settings.with("day_start", "06:30");
        String[] log = {"2025-03-01 04:00", "2025-03-01 06:00", "2025-03-01 08:00"};

        assertThat(totals(Period.named("Day"), rows(log)))
                .containsExactly("2025-02-28 06:30:00 2.5 2.5 0 0", "2025-03-01 06:30:00 3.5 3.5 0 0");
        assertThat(totals(Period.named("month"), rows(log)))
                .containsExactly("2025-02-01 06:30:00 2.5 2.5 0 0", "2025-03-01 06:30:00 3.5 3.5 0 0");
        assertThatThrownBy(() -> Period.named("week")).hasMessageContaining("choose from hour, day, month, all");
    }

    @Test
    void aWaitOfMoreThanFiveIntervalsOrOfMaxGapIsMissingTime() {
        assertThat(totals(Period.ALL, LongStream.of(0, 1, 2, 7, 8).mapToObj(hour -> row(hour * HOUR))))
                .containsExactly("1970-01-01 00:00:00 9 9 0 0");
        assertThat(totals(Period.DAY, LongStream.of(0, 1, 2, 50, 51).mapToObj(hour -> row(hour * HOUR))))
                .containsExactly(
                        "1970-01-01 00:00:00 3 3 21 0", "1970-01-02 00:00:00 - 0 24 0", "1970-01-03 00:00:00 2 2 2 0");
        assertThat(notes()).startsWith("1 row is followed by a gap, starting with row 3 at 1970-01-01 02:00:00");

        settings = settings.with("max_gap", "2 h");
        assertThat(totals(Period.ALL, LongStream.of(0, 1, 2, 4, 5, 8, 9, 12, 13).mapToObj(hour -> row(hour * HOUR))))
                .containsExactly("1970-01-01 00:00:00 10 10 4 0");
        assertThat(notes()).startsWith("2 rows are followed by a gap, starting with row 5");
    }

    @Test
    void aRowWhoseTimeIsLostIsNotCoveredByItsNeighbour() {
        List<String> log = new ArrayList<>(
                List.of("2025-04-01 10:00", "2025-04-01 11:00", "?", "2025-04-01 13:00", "2025-04-01 14:00"));
        for (int pass = 0; pass < 2; pass++) {
            assertThat(totals(Period.DAY, rows(log.toArray(String[]::new))))
                    .containsExactly("2025-04-01 00:00:00 4 4 1 0");
            assertThat(notes()).contains("1 row has no time that can be read");
            Collections.reverse(log);
        }
    }

    @Test
    void aRowWithAFlowTimeCountsForThat() {
        assertThat(totals(
                        Period.DAY,
                        rows("2025-04-01/24", "2025-04-02/6", "2025-04-03/0", "2025-04-04/25", "2025-04-05/12")))
                .containsExactly(
                        "2025-04-01 00:00:00 24 24 0 0",
                        "2025-04-02 00:00:00 6 6 0 0",
                        "2025-04-03 00:00:00 0 0 0 0",
                        "2025-04-04 00:00:00 25 25 0 0",
                        "2025-04-05 00:00:00 12 12 0 0");
        assertThat(notes()).isEmpty();

        assertThat(totals(
                        Period.ALL,
                        rows("2025-04-01 10:00/1", "2025-04-01 11:00/1.2", "2025-04-01 12:00/1", "2025-04-01 14:00/1")))
                .containsExactly("2025-04-01 10:00:00 4.2 4.2 1 0");
        assertThat(notes())
                .contains(
                        "1 row is given a flow_time that is longer than the time to the next row, starting with row 2");

        assertThat(totals(Period.DAY, rows("2025-04-01 22:00/3")))
                .containsExactly("2025-04-01 00:00:00 2 2 0 0", "2025-04-02 00:00:00 1 1 0 0");
        assertThat(totals(Period.DAY, rows("2025-04-01 22:00"))).isEmpty();
        assertThat(notes()).contains("1 row is the only one of its meter, so it covers no time");
    }

    @ParameterizedTest
    @CsvSource({"Europe/Oslo,2025-10-25,25", "Europe/Oslo,2025-03-29,23", "America/Chicago,2025-11-01,25"})
    void theDayOfAClockChangeHasItsOwnLengthByAZoneOrByOffsets(ZoneId zone, LocalDate first, int hours) {
        List<String> days = IntStream.range(0, 3)
                .mapToObj(i -> first.plusDays(i) + " 00:00:00"
                        + first.plusDays(i).atStartOfDay(zone).getOffset() + (" " + (i == 1 ? hours : 24)).repeat(2)
                        + " 0 0")
                .toList();
        String[] hourly = IntStream.range(0, 48 + hours)
                .mapToObj(i ->
                        first.atStartOfDay(zone).plusHours(i).toOffsetDateTime().toString())
                .toArray(String[]::new);
        String[] daily = IntStream.range(0, 3)
                .mapToObj(i ->
                        first.plusDays(i).atStartOfDay(zone).toOffsetDateTime().toString())
                .toArray(String[]::new);

        for (LogSettings each : List.of(LogSettings.NONE, LogSettings.NONE.with("time_zone", zone.getId()))) {
            settings = each;
            assertThat(totals(Period.DAY, rows(hourly))).isEqualTo(days);
            assertThat(totals(Period.DAY, rows(daily))).startsWith(days.get(0), days.get(1));
            assertThat(totals(Period.HOUR, rows(hourly)))
                    .hasSize(48 + hours)
                    .allMatch(line -> line.endsWith(" 1 1 0 0"));
        }
    }

    /** Days of a row a minute, each an export of its own, in any order. One day is absent and another comes twice. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void exportsInAnyOrderGiveTheSameDays(long seed) {
        List<Integer> days = new ArrayList<>(List.of(0, 1, 2, 2, 4, 5));
        Collections.shuffle(days, new Random(seed));
        List<ResultRow> rows = new ArrayList<>();
        days.forEach(day ->
                IntStream.range(0, 1440).forEach(minute -> rows.add(row(24 * HOUR * day + 60_000L * minute))));
        Collections.swap(rows, 100, 130);
        if (seed % 2 == 0) {
            Collections.reverse(rows);
        }

        assertThat(totals(Period.DAY, rows.stream()))
                .hasSize(6)
                .allMatch(line -> line.endsWith(line.startsWith("1970-01-04") ? " - 0 24 0" : " 24 24 0 0"));
        assertThat(notes())
                .contains(
                        "rows are out of order in time",
                        "1440 rows are at a time that other rows already cover",
                        "1 row is followed by a gap");
    }

    @Test
    void aLogThatRunsBackwardsIsNotOutOfOrder() {
        assertThat(totals(Period.ALL, LongStream.range(0, 1200).mapToObj(i -> row((1199 - i) * HOUR))))
                .containsExactly("1970-01-01 00:00:00 1200 1200 0 0");
        assertThat(notes()).isEmpty();
        assertThat(totals(Period.ALL, LongStream.of(0, 1, 1, 3, 2, 4).mapToObj(i -> row(i * HOUR))))
                .containsExactly("1970-01-01 00:00:00 5 5 0 0");
        assertThat(notes())
                .contains(
                        "1 row is out of order in time, starting with row 5",
                        "1 row is at a time that other rows already cover, starting with row 3");
    }

    @Test
    void theUsualIntervalIsThatOfTheRowsNearby() {
        assertThat(totals(
                        Period.ALL,
                        LongStream.concat(
                                        LongStream.range(0, 600).map(i -> 6000 * i),
                                        LongStream.range(1, 48).map(i -> i * HOUR))
                                .mapToObj(this::row)))
                .containsExactly("1970-01-01 00:00:00 48 48 0 0");
    }

    @Test
    void aStrayTimeIsRefusedBeforeItFillsTheMemory() {
        assertThatThrownBy(() ->
                        totals(Period.HOUR, LongStream.of(0, 1, 2, 300_000).mapToObj(hour -> row(hour * HOUR))))
                .hasMessageContaining("more than 200000 periods, from 1970-01-01 00:00:00");
    }

    @Test
    void uncertaintiesAddUpInFullOrAreLeftOut() {
        withUncertainty = true;
        UncertaintyTable table = UncertaintyTable.NONE.with("dp", "2 %");
        Calculation known = UncertaintyRun.apply(CALCULATOR, OK, table, false, RESULTS);
        Calculation inputsOnly = UncertaintyRun.apply(CALCULATOR, flow("homogeneous"), table, false, RESULTS);
        List<Calculation> hours = List.of(known, known, inputsOnly, OK);
        totals(
                Period.DAY,
                IntStream.range(0, 4).mapToObj(i -> row(new Stamp((22 + i) * HOUR, 0, false), hours.get(i), -1)));

        assertThat(totaliser.uncertain()).containsExactlyInAnyOrder(Total.GAS_MASS, Total.LIQUID_MASS);
        assertThat(totaliser
                        .meters()
                        .get(0)
                        .sums()
                        .get(0)
                        .uncertaintyOf(Total.GAS_MASS)
                        .getAsDouble())
                .isCloseTo(
                        7200
                                * known.budget()
                                        .of(ResultField.CORRECTED_GAS_MASS_RATE)
                                        .getAsDouble(),
                        withinPercentage(1e-9));
        assertThat(totaliser.meters().get(0).sums().get(0).uncertaintyOf(Total.APPARENT_GAS_MASS))
                .isEmpty();
        assertThat(totaliser.meters().get(0).sums().get(1).uncertaintyOf(Total.GAS_MASS))
                .isEmpty();
        assertThat(notes())
                .contains(
                        "1 row is without an uncertainty for the method, starting with row 3",
                        "1 row is without any uncertainty, starting with row 4");
    }

    @Test
    void aRowReachesBackFromItsEndOrBothWaysFromItsMiddle() {
        String[] log = {
            "2025-04-01 23:00",
            "2025-04-02 00:00/bad",
            "2025-04-02 01:00",
            "2025-04-02 09:00/warned",
            "2025-04-02 10:00"
        };
        anchor = StampPosition.END;
        assertThat(totals(Period.DAY, rows(log)))
                .containsExactly("2025-04-01 00:00:00 1 1 1 0", "2025-04-02 00:00:00 3 3 7 1");
        assertThat(totals(Period.ALL, rows(log))).containsExactly("2025-04-01 22:00:00 4 4 8 1");
        anchor = StampPosition.MIDDLE;
        assertThat(totals(Period.DAY, rows(log)))
                .containsExactly("2025-04-01 00:00:00 1 1 0.5 0", "2025-04-02 00:00:00 3 3 7.5 1");
    }

    @Test
    void aDayOrAMonthAtTheEdgeOfALogHasTheCalendarsLength() {
        settings = settings.with("time_zone", "Europe/Oslo");
        assertThat(totals(Period.DAY, rows("2025-03-29", "2025-03-30")))
                .endsWith("2025-03-30 00:00:00+01:00 23 23 0 0");
        assertThat(totals(Period.MONTH, rows("2025-01-01", "2025-02-01")))
                .endsWith("2025-02-01 00:00:00+01:00 672 672 0 0");
        anchor = StampPosition.END;
        assertThat(totals(Period.MONTH, rows("2025-03-01", "2025-04-01")))
                .containsExactly("2025-02-01 00:00:00+01:00 672 672 0 0", "2025-03-01 00:00:00+01:00 743 743 0 0");
        anchor = StampPosition.MIDDLE;
        assertThat(totals(Period.MONTH, rows("2025-01-15/100", "2025-02-15/50")))
                .containsExactly("2025-01-01 00:00:00+01:00 100 100 0 0", "2025-02-01 00:00:00+01:00 50 50 0 0");
    }

    @Test
    void noRowHoldsLongerThanMaxGap() {
        settings = settings.with("max_gap", "15 min");
        assertThat(totals(Period.ALL, LongStream.of(0, 1, 2).mapToObj(hour -> row(hour * HOUR))))
                .containsExactly("1970-01-01 00:00:00 0.75 0.75 1.5 0");
    }

    @Test
    void aLongLogInNoOrderAtAllIsCountedWhole() {
        List<ResultRow> rows = LongStream.range(0, 3 * 1440)
                .mapToObj(minute -> row(60_000 * minute))
                .collect(Collectors.toList());
        Collections.shuffle(rows, new Random(19));

        assertThat(totals(Period.DAY, rows.stream())).hasSize(3).allMatch(line -> line.endsWith(" 24 24 0 0"));
    }
}
