package org.wetgas.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.cases.Case;
import org.wetgas.cases.Result;
import org.wetgas.internal.Numbers;

/** One well's hourly log, with one thing wrong at a time. Its readings are those of physics, with 0.5 % of noise and a loss that is 10 % high. */
class CheckTest {
    private static final String WELL = Run.FAULTS + "field/w2.toml";
    private static final LocalDateTime START = LocalDateTime.of(2025, 1, 1, 0, 0);
    private static final String TESTS = "Date,Gas [Sm3/d],Oil [m3/d],Water [m3/d]\n2025-01-01,1100000,104.5,11\n";

    @TempDir
    Path dir;

    /** The Δp, the loss and the pressure, in Pa. */
    private static double[] readings(double gas, double wgr, String... settings) {
        Result point = Case.read(Path.of(WELL))
                .with("divergent_angle", 7.5)
                .with("gas_standard_rate", gas / 86_400)
                .with("wgr", wgr / 1e6)
                .withSettings(List.of(settings))
                .predict();
        return new double[] {point.number("predicted_dp"), 1.1 * point.number("predicted_pressure_loss"), 65e5};
    }

    private static List<double[]> noisy(int hours, IntFunction<double[]> truth) {
        Random random = new Random(35);
        return IntStream.range(0, hours)
                .mapToObj(hour -> Arrays.stream(truth.apply(hour))
                        .map(value -> Math.rint(value * (1 + 0.005 * random.nextGaussian())))
                        .toArray())
                .toList();
    }

    private static List<String> lines(List<double[]> hours) {
        return IntStream.range(0, hours.size())
                .mapToObj(
                        i -> START.plusHours(i) + "," + hours.get(i)[0] + "," + hours.get(i)[1] + "," + hours.get(i)[2])
                .collect(Collectors.toList());
    }

    private Run check(List<String> lines, String tests, Object... more) throws IOException {
        Path log = Files.writeString(
                dir.resolve("log.csv"), "time,dp [Pa],pressure_loss [Pa],pressure [Pa]\n" + String.join("\n", lines));
        Run run = Run.of(Stream.concat(
                        Stream.of(
                                "check",
                                WELL,
                                "--table",
                                log,
                                "--json",
                                "--join",
                                Files.writeString(dir.resolve("tests.csv"), tests)),
                        Stream.of(more))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private static Map<String, String> only(Run run, String finding) throws IOException {
        List<Map<String, String>> rows = Run.rows(run.out());
        assertThat(rows).extracting(row -> row.get("finding")).containsExactly(finding);
        return rows.get(0);
    }

    private static double effect(Map<String, String> finding) {
        return Double.parseDouble(finding.get("gas_rate_effect"));
    }

    /** The fault's own table has the gas 6.0 % high at this WGR. */
    @Test
    void waterThatBreaksThroughIsFoundInAnyOrderOfRowsAndEndsWithTheNextTest() throws IOException {
        double[] dry = readings(1.1e6, 10);
        double[] wet = readings(1.1e6, 100);
        List<String> lines = lines(noisy(24 * 12, hour -> hour < 100 ? dry : wet));
        String tests = TESTS + "2025-01-10,1100000,104.5,110\n";
        Run run = check(lines, tests);
        Map<String, String> found = only(run, "loss-changed");
        assertThat(found).containsEntry("start", "2025-01-05 04:00:00").containsEntry("end", "2025-01-09 23:00:00");
        assertThat(effect(found)).isCloseTo(0.06, within(0.003));
        assertThat(found.get("message"))
                .containsPattern("further (9\\d|100) m3/d of water")
                .contains("drifting transmitter", "next test's liquid accounts for it");
        Collections.shuffle(lines, new Random(1));
        assertThat(check(lines, tests, "--threads", 1).out()).isEqualTo(run.out());
    }

    @Test
    void aDryWellThatStartsToMakeWaterIsFound() throws IOException {
        double[] dry = readings(1.1e6, 0, "cgr=0");
        double[] wet = readings(1.1e6, 30, "cgr=0");
        Run run = check(lines(noisy(96, hour -> hour < 50 ? dry : wet)), TESTS.replace("104.5,11", "0,0"));
        assertThat(only(run, "loss-changed").get("message")).containsPattern("further 3\\d m3/d of water");
    }

    @Test
    void aDriftOfTheDpIsToldAsOneAndOutlastsATest() throws IOException {
        double[] usual = readings(1.1e6, 10);
        double[] high = {1.06 * usual[0], usual[1], usual[2]};
        Run run =
                check(lines(noisy(24 * 8, hour -> hour < 60 ? usual : high)), TESTS + "2025-01-06,1100000,104.5,11\n");
        assertThat(only(run, "loss-changed").get("message"))
                .containsPattern("dp reads [56]\\.\\d % high, which puts the gas [23]\\.\\d % high")
                .contains("does not account for it");
    }

    @ParameterizedTest
    @ValueSource(strings = {"physics", "iso-11583"})
    void chokeChangesShutInsAndASpikeAreNoFindings(String method) throws IOException {
        double[][] states = {
            readings(1.1e6, 10), readings(0.6e6, 10), {0, 0, 80e5}, readings(1.4e6, 10), readings(0.9e6, 10)
        };
        List<double[]> hours = noisy(24 * 10, hour -> states[hour / 48]);
        hours.get(30)[1] *= 1.5;
        Run run = check(lines(hours), TESTS, "--method", method);
        assertThat(Run.rows(run.out())).isEmpty();
        assertThat(run.err()).containsPattern("smallest change that could be seen .* worth 0\\.\\d % of the gas");
    }

    @Test
    void atAHeavyLoadItSaysThatTheLossShowsLittle() throws IOException {
        double[] heavy = readings(1.1e6, 800);
        Run run = check(lines(noisy(48, hour -> heavy)), TESTS.replace(",11\n", ",880\n"));
        assertThat(Run.rows(run.out())).isEmpty();
        assertThat(run.err()).containsPattern("the loss shows nothing of it|worth ([4-9]|\\d\\d)\\.\\d % of the gas");
    }

    @Test
    void aTestDisagreesBeyondWhatTheUncertaintiesAllow() throws IOException {
        double[] usual = readings(1.1e6, 10);
        List<String> lines = lines(noisy(24 * 5, hour -> usual));
        String tests = TESTS + "2025-01-03,1000000,95,10\n";
        Map<String, String> found = only(check(lines, tests), "test-disagrees");
        assertThat(found).containsEntry("start", "2025-01-03 00:00:00").containsEntry("end", "2025-01-03 23:00:00");
        assertThat(effect(found)).isCloseTo(0.1, within(0.003));
        assertThat(Run.rows(check(lines, tests, "--set", "uncertainty.reference_gas_standard_rate=5 %")
                        .out()))
                .isEmpty();
    }

    /** The effect is from two rows, whose noise gives it a standard deviation of 0.005. */
    @ParameterizedTest
    @CsvSource({"0,dp", "1,pressure_loss", "2,pressure"})
    void aFrozenReadingIsOneFindingEvenIfTheChokeMoves(int column, String name) throws IOException {
        double[][] states = {readings(1.1e6, 10), readings(1e6, 10)};
        List<double[]> hours = noisy(120, hour -> states[hour < 60 ? 0 : 1]);
        IntStream.range(50, 70).forEach(hour -> hours.get(hour)[column] = hours.get(50)[column]);
        Map<String, String> found = only(check(lines(hours), TESTS), "frozen");
        assertThat(found).containsEntry("start", "2025-01-03 02:00:00").containsEntry("end", "2025-01-03 21:00:00");
        assertThat(found.get("message")).startsWith("the " + name + " kept");
        assertThat(effect(found)).isCloseTo(column == 0 ? 0.1 : 0, within(0.015));
    }

    @Test
    void aCoarseReadingIsNotFrozen() throws IOException {
        double[] usual = readings(1.1e6, 10);
        List<double[]> hours = noisy(1000, hour -> usual);
        hours.forEach(row -> Arrays.setAll(row, i -> Math.rint(row[i] / usual[i] * 70) * usual[i] / 70));
        assertThat(Run.rows(check(lines(hours), TESTS).out())).isEmpty();
    }

    /** The root of the mean Δp over the mean root is 1.0108. */
    @Test
    void slugsAreUnsteady() throws IOException {
        StringBuilder log = new StringBuilder("time,dp [Pa]\n");
        IntStream.range(0, 1800)
                .forEach(i -> log.append(START.plusSeconds(i).format(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                        + (i % 60 < 6 ? ",81426\n" : ",35365\n")));
        Run run = Run.of("check", WELL, "--table", Files.writeString(dir.resolve("slug.csv"), log), "--json");
        assertThat(effect(only(run, "unsteady"))).isCloseTo(0.0108, within(0.001));
        assertThat(run.err()).contains("needs a logged pressure_loss", "not compared with well tests");
    }

    @Test
    void aTableWithoutTimesIsCheckedRowByRow() throws IOException {
        Run run = Run.of("check", WELL, "--table", Run.FAULTS + "field/tap.csv", "--json");
        assertThat(Run.rows(run.out()).stream().map(row -> row.get("finding") + " " + row.get("start")))
                .contains("loss-changed row 2", "test-disagrees row 3", "loss-changed row 6")
                .noneMatch(each -> each.endsWith("row 1"));
    }

    @Test
    void theExampleIsWhatItsPagesSay() throws IOException {
        Path file = dir.resolve("findings.csv");
        Run run = Run.of(
                "check",
                "cases/watering-out.toml",
                "--table",
                "cases/watering-log-synthetic.csv",
                "-o",
                file,
                "--report",
                dir.resolve("check.html"));
        assertThat(run.out()).contains("B-3: loss-changed");
        assertThat(Files.readString(file))
                .startsWith("meter_id,start,end,finding,gas_rate_effect,message")
                .hasLineCount(2);
        assertThat(Files.readString(dir.resolve("check.html"))).contains("Permanent loss, B-3", "Well tests", "Record");
        assertThat(Numbers.percent(effect(Run.rows(Files.readString(file)).get(0)), 1))
                .isEqualTo("9.2 %");
    }

    @Test
    void aLossThatIsNotRecognisedOrIsMissingInPartIsNamed() throws IOException {
        Path log = Files.writeString(
                dir.resolve("ppl.csv"), "Date,dp [mbar],PPL (mbar)\n2025-01-01,400,101\n2025-01-02,410,103\n");
        assertThat(Run.of("check", WELL, "--table", log, "--json").err())
                .contains("\"PPL (mbar)\" is not used, but may be measured_pressure_loss");
        assertThat(check(
                                List.of(
                                        "2025-01-01,4e4,1e4,65e5",
                                        "2025-01-02,4.1e4,Bad,65e5",
                                        "2025-01-03,3.9e4,9750,65e5"),
                                TESTS)
                        .err())
                .contains("where it is blank, bad or flagged");
    }

    @Test
    void datesThatCouldBeEitherWayRoundAreRefused() throws IOException {
        Path log = Files.writeString(dir.resolve("log.csv"), "Date,dp [mbar]\n01/02/2025,400\n03/04/2025,410\n");
        Run.of("check", WELL, "--table", log).isRefused("cannot be checked", "date-order");
        Run.of("check", WELL).isRefused("--table is missing");
    }
}
