package org.wetgas.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wetgas.ui.cli.MisreadTest.file;
import static org.wetgas.ui.cli.MisreadTest.rate;
import static org.wetgas.ui.cli.MisreadTest.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.internal.Numbers;

/** Totals against hand sums. The well flows at one rate, so a total is so many hours of it. */
class TotalsTest {
    private static final double PER_HOUR = 3600 * rate(text("dp [mbar]\n420\n"), 0);

    @TempDir
    Path dir;

    private Run last;

    /** For each period: its start, then its hours of gas, of covered time and of missing time. */
    private List<String> totals(String table, Object... more) throws IOException {
        Path file = dir.resolve("totals.csv");
        last = text(
                table,
                Stream.concat(Stream.of("--totals", file), Stream.of(more)).toArray());
        assertThat(last.status()).as(last.err()).isNotEqualTo(2);
        return Run.rows(Files.readString(file)).stream()
                .map(row -> row.get("period_start") + " " + hours(row.get("gas_mass [kg]"), PER_HOUR) + " "
                        + hours(row.get("covered_time [s]"), 3600) + " " + hours(row.get("missing_time [s]"), 3600))
                .toList();
    }

    private static String hours(String cell, double perHour) {
        return cell.isEmpty() ? "-" : Numbers.rounded(Double.parseDouble(cell) / perHour, 9);
    }

    private static String log(Stream<?> times) {
        return "time,dp [mbar]\n" + times.map(time -> time + ",420\n").collect(Collectors.joining());
    }

    private static Stream<ZonedDateTime> every(int minutes, String from, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> LocalDateTime.parse(from)
                        .atZone(ZoneId.of("Europe/Oslo"))
                        .plusMinutes((long) i * minutes));
    }

    @Test
    void acrossABadRowAShutInAGapAndAMidnight() throws IOException {
        String table = """
   time,dp [mbar]
   2025-04-01 20:30,420
   2025-04-01 21:30,Bad
   2025-04-01 22:30,0
   2025-04-01 23:30,420
   2025-04-02 00:30,420
   2025-04-02 02:30,420
   2025-04-04 01:30,420
   Total,2100
   """;
        assertThat(totals(table))
                .containsExactly(
                        "2025-04-01 00:00:00 1.5 2.5 1",
                        "2025-04-02 00:00:00 3.5 3.5 20.5",
                        "2025-04-03 00:00:00 - 0 24",
                        "2025-04-04 00:00:00 1 1 1.5");
        assertThat(last.err()).contains("1 row is followed by a gap, starting with row 6");
        assertThat(totals(table, "--period", "month")).containsExactly("2025-04-01 00:00:00 6 7 47");
        assertThat(totals(table, "--period", "all", "--set", "max_gap=90 min"))
                .containsExactly("2025-04-01 20:30:00 5 6 48");
        assertThat(totals(table, "--day-start", "06:00")).first().isEqualTo("2025-04-01 06:00:00 5 6 3.5");
    }

    @ParameterizedTest
    @CsvSource({"2025-10-25T00:00,25,+02:00,+01:00", "2025-03-29T00:00,23,+01:00,+02:00"})
    void aDayOfAClockChangeHasItsOwnLength(String from, int hours, String before, String after) throws IOException {
        LocalDate day = LocalDateTime.parse(from).toLocalDate();
        List<String> expected = List.of(
                day + " 00:00:00" + before + " 24 24 0",
                day.plusDays(1) + " 00:00:00" + before + " " + hours + " " + hours + " 0",
                day.plusDays(2) + " 00:00:00" + after + " 24 24 0");
        for (int minutes : new int[] {60, 10, 1}) {
            List<ZonedDateTime> times = new ArrayList<>(
                    every(minutes, from, (48 + hours) * 60 / minutes).toList());
            assertThat(totals(log(times.stream().map(ZonedDateTime::toLocalDateTime)), "--time-zone", "Europe/Oslo"))
                    .isEqualTo(expected);
            assertThat(totals(log(times.stream().map(ZonedDateTime::toOffsetDateTime))))
                    .isEqualTo(expected);
            assertThat(totals(log(times.stream().map(ZonedDateTime::toEpochSecond)), "--time-zone", "Europe/Oslo"))
                    .isEqualTo(expected);
            Collections.reverse(times);
            assertThat(totals(log(times.stream().map(ZonedDateTime::toLocalDateTime)), "--time-zone", "Europe/Oslo"))
                    .isEqualTo(expected);
        }
        assertThat(totals(
                        log(every(10, from, (48 + hours) * 6).map(ZonedDateTime::toLocalDateTime)),
                        "--time-zone",
                        "Europe/Oslo",
                        "--period",
                        "hour"))
                .hasSize(48 + hours)
                .allMatch(line -> line.endsWith(" 1 1 0"));
    }

    @Test
    void aRepeatedHourWithoutAZoneIsNamed() throws IOException {
        assertThat(totals(log(every(30, "2025-10-26T00:00", 50).map(ZonedDateTime::toLocalDateTime))))
                .containsExactly("2025-10-26 00:00:00 24 24 0");
        assertThat(last.err()).contains("2 rows are at a time that other rows already cover", "time_zone");
    }

    @Test
    void exportsInTheWrongOrderAreCountedAndOverlapsOnlyOnce() throws IOException {
        String table = log(Stream.concat(every(1, "2025-06-03T00:00", 2880), every(1, "2025-06-01T00:00", 2940))
                .map(ZonedDateTime::toLocalDateTime));
        assertThat(totals(table)).hasSize(4).allMatch(line -> line.endsWith(" 24 24 0"));
        assertThat(last.err())
                .contains("1 row is out of order in time, starting with row 2881", "60 rows are at a time");
    }

    /** As when a folder of daily files is joined in the order of their names. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anExportFillsTheGapBetweenTwoThatCameBeforeIt(boolean newestFirst) throws IOException {
        List<Integer> days = IntStream.rangeClosed(1, 30).boxed().collect(Collectors.toList());
        days.remove((Integer) 17);
        Collections.shuffle(days, new Random(5));
        List<LocalDateTime> times = days.stream()
                .flatMap(day -> every(1, "2025-06-%02dT00:00".formatted(day), 1440))
                .map(ZonedDateTime::toLocalDateTime)
                .collect(Collectors.toList());
        if (newestFirst) {
            Collections.reverse(times);
        }
        assertThat(totals(log(times.stream())))
                .hasSize(30)
                .allMatch(line -> line.endsWith(line.startsWith("2025-06-17") ? " - 0 24" : " 24 24 0"));
        assertThat(last.err()).contains("1 row is followed by a gap").doesNotContain("already cover");
    }

    @Test
    void manyLongGapsDoNotBecomeTheUsualInterval() throws IOException {
        String table = log(IntStream.rangeClosed(1, 30)
                .boxed()
                .flatMap(day -> every(1, "2025-06-%02dT00:00".formatted(day), 60))
                .map(ZonedDateTime::toLocalDateTime));
        assertThat(totals(table, "--period", "all")).containsExactly("2025-06-01 00:00:00 30 30 667");
    }

    @Test
    void aLogThatSlowsFromSecondsToHoursHasNoGap() throws IOException {
        LocalDateTime start = LocalDateTime.parse("2025-06-01T00:00");
        String table = log(Stream.concat(
                IntStream.range(0, 3600).mapToObj(start::plusSeconds),
                IntStream.range(1, 48).mapToObj(start::plusHours)));
        assertThat(totals(table)).hasSize(2).allMatch(line -> line.endsWith(" 24 24 0"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025-10-26T13:30",
                "2025/10/26 13:30:00.000",
                "26-Oct-25 13:30:00",
                "26.10.2025 13:30",
                "26/10/25 13.30",
                "10/26/2025 1:30:00 PM",
                "\"Sun, Oct 26, 2025 1:30 p.m.\"",
                "26OCT2025:13:30:00",
                "20251026T133000",
                "20251026133000",
                "45956.5625",
                "1761485400",
                "1761485400000",
                "2025-10-26T14:30:00+01:00",
                "2025-10-26 13:30:00Z",
                "26 Oct 2025 09:30 EDT"
            })
    void aTimeAsPeopleSaveIt(String time) throws IOException {
        assertThat(totals(
                        "Timestamp,dp [mbar],flow_time [h]\n" + time + ",420,1\n",
                        "--period",
                        "all",
                        "--time-zone",
                        "UTC"))
                .containsExactly("2025-10-26 13:30:00+00:00 1 1 0");
    }

    @Test
    void aTimeOfDayWithoutAColon() throws IOException {
        assertThat(totals("Date,Time,dp [mbar]\n01/13/25,2330,420\n01/14/25,0030,420\n01/14/25,130,420\n"))
                .containsExactly("2025-01-13 00:00:00 0.5 0.5 0", "2025-01-14 00:00:00 2.5 2.5 0");
    }

    @Test
    void aDateAndATimeInTwoColumns() throws IOException {
        assertThat(totals("Date,Time,dp [mbar]\n10/25/25,11:00 PM,420\n10/26/25,12:00 AM,420\n"))
                .containsExactly("2025-10-25 00:00:00 1 1 0", "2025-10-26 00:00:00 1 1 0");
    }

    @Test
    void theOrderOfDayAndMonthComesFromTheWholeFileOrTheUser() throws IOException {
        String open = "time,dp [mbar]\n04/01/25 10:00,420\n04/01/25 11:00,420\n";
        text(open, "--period", "day").isRefused("ambiguous", "--date-order");
        assertThat(text(open).status()).isZero();
        assertThat(totals(open, "--date-order", "mdy")).containsExactly("2025-04-01 00:00:00 2 2 0");
        Path file = Files.writeString(
                dir.resolve("log.csv"),
                log(every(5, "2025-04-01T00:00", 4000).map(DateTimeFormatter.ofPattern("MM/dd/yy HH:mm")::format)));
        assertThat(Run.of("correct", MisreadTest.WELL, "--table", file, "--period", "day", "--verbose")
                        .err())
                .contains("as 2025-04-01 00:00:00");
    }

    @Test
    void aTimeThatCannotBeReadFailsItsRowWhateverIsAskedFor() throws IOException {
        String table = log(Stream.of(
                "2025-04-01 10:00", "2025-04-01 11:00", "2025-04-31 12:00", "2025-04-01 13:00", "2025-04-01 14:00"));
        assertThat(totals(table)).containsExactly("2025-04-01 00:00:00 4 4 1");
        assertThat(text(table, "--report", dir.resolve("page.html")).out())
                .isEqualTo(text(table).out())
                .isEqualTo(last.out());
        assertThat(text(table, "--column", "time=").column("status")).containsOnly("ok");
        assertThat(last.column("message").get(2)).contains("not a real date");
        text("dp [mbar]\n420\n", "--period", "day").isRefused("no column holds a date or a time");
        text("time,dp [mbar]\n00:00,420\n", "--period", "day").isRefused("holds no date");
    }

    @Test
    void aDailyReportCountsForItsHoursOnStream() throws IOException {
        Path totals = dir.resolve("daily.csv");
        file("daily.csv", "--totals", totals, "--unit", "gas_standard_volume=MSm3");
        assertThat(Run.column(Files.readString(totals), "gas_standard_volume [MSm3]").stream()
                        .map(cell -> cell.isEmpty() ? cell : "%.3f".formatted(Double.valueOf(cell))))
                .containsExactly("1.116", "1.162", "0.279", "");
        assertThat(Run.column(Files.readString(totals), "missing_time [s]")).containsExactly("0", "0", "0", "86400.0");
    }

    /** Analytic: for a Δp that swings by a share a, the mean of its root is below the root of its mean by a²/16. */
    @Test
    void averagingToAMinuteChangesTheTotalOnlyAsTheSquareRootExplains() throws IOException {
        Object[] options = {
            "--period",
            "all",
            "--method",
            "homogeneous",
            "--set",
            "quality=0.9",
            "--set",
            "gas_density=50",
            "--set",
            "pressure=1000 bara"
        };
        String seconds = "time,dp [mbar]\n"
                + IntStream.range(0, 3600)
                        .mapToObj(i -> (1_750_000_200 + i) + "," + 420 * (1 + 0.2 * Math.sin(Math.PI * i / 30)) + "\n")
                        .collect(Collectors.joining());
        double fine = Double.parseDouble(totals(seconds, options).get(0).split(" ", -1)[2]);
        double coarse =
                Double.parseDouble(totals(log(IntStream.range(0, 60).mapToObj(i -> 1_750_000_200 + 60 * i)), options)
                        .get(0)
                        .split(" ", -1)[2]);
        assertThat(1 - fine / coarse).isCloseTo(0.2 * 0.2 / 16, withinPercentage(1.5));
    }

    @Test
    void theExampleGoesToTotalsAndAPageOnAnyNumberOfThreads() throws IOException {
        List<String> outputs = new ArrayList<>();
        for (int threads : new int[] {1, 5}) {
            Run run = Run.of(
                    "correct",
                    "cases/well.toml",
                    "--table",
                    "cases/well-log-synthetic.csv",
                    "--totals",
                    dir.resolve("t.csv"),
                    "--report",
                    dir.resolve("p.html"),
                    "--threads",
                    threads);
            outputs.add(run.out()
                    + run.err()
                    + Files.readString(dir.resolve("t.csv"))
                    + Files.readString(dir.resolve("p.html")).replaceAll("Made by .*", ""));
        }
        assertThat(outputs.get(0))
                .isEqualTo(outputs.get(1))
                .contains("would have overstated", "\"timeX\":true", "<details>");
        assertThat(Run.column(Files.readString(dir.resolve("t.csv")), "covered_time [s]"))
                .containsExactly("86400.0", "90000.0", "84600.0", "75600.0");
    }

    /** Dry gas at a small Δp goes as its square root, so an error e in Δp is e/(2 Δp) of each row's rate. */
    @Test
    void aTotalsUncertaintyIsTheSumOfItsRows() throws IOException {
        Path file = dir.resolve("totals.csv");
        String table =
                "time,dp [mbar]\n2025-04-01 22:00,10\n2025-04-01 23:00,40\n2025-04-02 00:00,0\n2025-04-02 01:00,40\n";
        Run dry = text(
                table,
                "--totals",
                file,
                "--set",
                "liquid_volume_rate=0",
                "--set",
                "uncertainty.dp=0.1 mbar",
                "--set",
                "dp_cutoff=1 mbar");
        List<Map<String, String>> days = Run.rows(Files.readString(file));
        double slow = 3600 * rate(dry, 0) * 0.1 / 20;
        double fast = 3600 * rate(dry, 1) * 0.1 / 80;
        assertThat(Double.parseDouble(days.get(0).get("gas_mass_standard_uncertainty [kg]")))
                .isCloseTo(slow + fast, withinPercentage(0.2));
        assertThat(Double.parseDouble(days.get(1).get("gas_mass_standard_uncertainty [kg]")))
                .isCloseTo(fast, withinPercentage(0.2));
        assertThat(dry.err()).contains("3 rows are without an uncertainty for the method, starting with row 1");
    }

    /** An uncertainty of the density at base moves the volume there, and not the mass. */
    @Test
    void eachTotalHasItsOwnUncertaintyInItsOwnUnit() throws IOException {
        Path file = dir.resolve("totals.csv");
        Path page = dir.resolve("log.html");
        Run run = text(
                log(Stream.of("2025-04-01 10:00", "2025-04-01 11:00")),
                "--totals",
                file,
                "--report",
                page,
                "--units",
                "field",
                "--set",
                "uncertainty.liquid_volume_rate=5 %",
                "--set",
                "uncertainty.gas_standard_density=20 %",
                "--set",
                "gas_standard_density=0.8",
                "--set",
                "uncertainty.method=0");
        Map<String, String> day = Run.rows(Files.readString(file)).get(0);
        assertThat(share(day, "oil_mass", "lb")).isCloseTo(0.05, withinPercentage(1e-4));
        assertThat(share(day, "gas_mass", "lb")).isLessThan(0.01);
        // Half the step from 1/1.2 to 1/0.8.
        assertThat(share(day, "gas_standard_volume", "MMscf")).isCloseTo(0.20833, withinPercentage(0.1));
        assertThat(run.err()).doesNotContain("without an uncertainty");
        assertThat(Files.readString(page)).contains("Its uncertainty (95 %)", "41.7 %");

        text(log(Stream.of("2025-04-01 10:00", "2025-04-01 11:00")), "--totals", file);
        assertThat(Files.readString(file)).doesNotContain("uncertainty");
    }

    private static double share(Map<String, String> period, String total, String unit) {
        return Double.parseDouble(period.get(total + "_standard_uncertainty [" + unit + "]"))
                / Double.parseDouble(period.get(total + " [" + unit + "]"));
    }
}
