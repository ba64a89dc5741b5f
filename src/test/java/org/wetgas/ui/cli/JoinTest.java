package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wetgas.cases.Case;

/** A field's log with its meters and tests. Each row is checked against the single point that it should be. */
class JoinTest {
    private static final String LOG = """
        time,meter_id,dp [mbar]
        2025-03-01 00:00,A,300
        2025-03-01 00:00,007,300
        2025-03-01 01:00,a,300
        2025-03-01 01:00,007,300
        """;
    private static final String METERS = "meter_id,beta\n007,0.5\nA,0.65\n";
    private static final String TESTS = """
        Well,Date,liquid_gas_mass_ratio,Remark
        A,2025-03-01 01:00,0.3,new
        A,2025-02-01 00:00,0.1,old
        007,2025-02-10 00:00,0.15,
        007,2025-03-01 01:01,0.4,too late
        """;

    @TempDir
    Path dir;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(dir.resolve(name), text);
    }

    /** The joined tables are named j0.csv and so on. What follows them are options. */
    private Run run(String log, List<String> joins, Object... more) throws IOException {
        List<Object> args =
                new ArrayList<>(List.of("correct", file("case.toml", History.CASE), "--table", file("log.csv", log)));
        for (int i = 0; i < joins.size(); i++) {
            args.addAll(List.of("--join", file("j" + i + ".csv", joins.get(i))));
        }
        args.addAll(List.of(more));
        return Run.of(args.toArray());
    }

    private static String point(String... settings) {
        return Double.toString(Case.parse(History.CASE)
                .with("dp", 3e4)
                .withSettings(List.of(settings))
                .correct()
                .number("corrected_gas_mass_rate"));
    }

    @Test
    void aRowTakesItsMetersLatestTestAndSaysWhich() throws IOException {
        Run run = run(LOG, List.of(METERS, TESTS), "--totals", dir.resolve("t.json"));

        assertThat(run.column(MisreadTest.RATE))
                .containsExactly(
                        point("beta=0.65", "liquid_gas_mass_ratio=0.1"),
                        point("beta=0.5", "liquid_gas_mass_ratio=0.15"),
                        point("beta=0.65", "liquid_gas_mass_ratio=0.3"),
                        point("beta=0.5", "liquid_gas_mass_ratio=0.15"));
        assertThat(run.column("j1_time"))
                .containsExactly(
                        "2025-02-01 00:00:00", "2025-02-10 00:00:00", "2025-03-01 01:00:00", "2025-02-10 00:00:00");
        assertThat(run.column("j1_line")).containsExactly("3", "4", "2", "4");
        assertThat(run.column("j0_line")).containsExactly("3", "2", "3", "2");
        assertThat(Run.rows(Files.readString(dir.resolve("t.json"))).stream()
                        .map(row -> row.get("meter_id") + " " + row.get("covered_time")))
                .containsExactly("A 7200.0", "007 7200.0");
    }

    @Test
    void aRowThatEndsAsATestBeginsHasTheOneBefore() throws IOException {
        assertThat(run(LOG, List.of(TESTS), "--stamp", "end").column("j0_line")).containsExactly("3", "4", "3", "4");
    }

    @Test
    void aJoinedValueStandsAboveTheCaseAndEarlierJoinsAndBelowTheLog() throws IOException {
        String log = "time,dp [mbar],beta,liquid_mass_rate\n2025-03-01,300,0.55,1\n";
        String early = "time,beta,quality,pressure [bara],temperature [degC]\n2025-01-01,0.5,0.7,60,20\n";
        Run run = run(log, List.of(early, "time,pressure [bara],flow_time [h]\n2025-01-01,70,6\n"), "--verbose");

        assertThat(run.column(MisreadTest.RATE))
                .containsExactly(point("beta=0.55", "liquid_mass_rate=1", "pressure=70 bara", "temperature=20 degC"));
        assertThat(run.err())
                .contains(
                        "its values of beta are not used, since the log gives them too",
                        "its values of pressure are not used, since",
                        "j1.csv gives them too",
                        "liquid_mass_rate replaces the column of quality",
                        "j1.csv: columns that were not used: \"flow_time [h]\"");
        run(LOG, List.of(METERS), "--set", "beta=0.6").isRefused("both by an option and by a column");
    }

    @Test
    void aRowThatFindsNothingOrABadValueIsAnErrorThatNamesTheTable() throws IOException {
        Run run = run(
                "time,meter_id,dp [mbar]\n2025-01-31,A,0\n2025-03-01,Z,300\n2025-03-01,,300\nsoon,A,300\n2025-03-02,B,300\n2025-03-02,A,300\n",
                List.of(TESTS + "B,2025-01-01 00:00,,blank\n"));

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.column("message").stream().map(message -> message.replace(dir + "/", "")))
                .containsExactly(
                        "j0.csv has no row for meter_id = \"A\" before 2025-02-01 00:00:00: add one that is no later than this row",
                        "j0.csv has no row for meter_id = \"Z\": add one",
                        "meter_id is blank",
                        "time = \"soon\" is not a date and time, such as 2025-10-26 01:30",
                        "j0.csv:6: liquid_gas_mass_ratio is blank",
                        "");
    }

    @Test
    void aTestThatIsFlaggedBadIsPassedOverAndABareDateStartsItsGasDay() throws IOException {
        String tests =
                "time,liquid_gas_mass_ratio,Status\n2025-02-01,0.1,Good\n2025-02-20,0.9,Bad\n2025-03-01,0.3,Good\n";
        Run run = run(
                "time,dp [mbar]\n2025-03-01 05:00,300\n2025-03-01 06:00,300\n", List.of(tests), "--day-start", "06:00");

        assertThat(run.column("j0_line")).containsExactly("2", "4");
        assertThat(run.err()).contains("flagged bad").doesNotContain("has no effect");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        beta / 0.5                                                      | needs a meter_id, a time or both
        meter_id,beta / A,0.5 / a,0.6                                   | lines 2 and 3 give different values for one meter
        meter_id,time,beta / A,2025-01-01,0.5 / A,soon,0.6              | j0.csv:3: time = "soon"
        meter_id,Date,beta                                              | the table has no rows
        meter_id,Date,beta / A,week 3,0.5                               | "Date" holds no date
        meter_id,beta / A,0.5 / ,0.6                                    | j0.csv:3: meter_id is blank
        meter_id,time,beta / A,01/02/2025,0.5                           | --date-order dmy or --date-order mdy
        Pozo,time,beta / X,2025-01-01,0.5 / Y,2025-01-01,0.6            | --column 'Pozo=meter_id'
        """)
    void aTableThatCannotBeJoinedSafelyIsRefused(String table, String words) throws IOException {
        run(LOG, List.of(table.replace(" / ", "\n"))).isRefused("j0.csv", words);
    }

    /** The log's own dates prove that it is month first, so the case's date_order cannot be the other. */
    @Test
    void aJoinedTablesDatesAreSettledForItAloneAndInspectShowsItsFault() {
        String folder = "src/test/resources/faults/workbench/";
        List<String> args = List.of(folder + "my.toml", "--join", folder + "tests-amb.csv");
        String remedy = "tests-amb.csv:Test Date=time [dmy]";
        List<String> correct = Stream.concat(Stream.of("correct", "--table", folder + "wells-mdy.csv"), args.stream())
                .toList();
        Run.of(correct.toArray()).isRefused("--column '" + remedy + "' or --date-order mdy");
        assertThat(Run.of(Stream.concat(correct.stream(), Stream.of("--column", remedy))
                                .toArray())
                        .err())
                .contains("1440 rows: 1440 ok");
        assertThat(Run.of(Stream.concat(Stream.of("inspect", folder + "wells-mdy.csv"), args.stream())
                                .toArray())
                        .out())
                .contains("it cannot be joined", "CHECK: the run is refused");
    }

    @Test
    void theLogMustHaveWhatItIsJoinedBy() throws IOException {
        run("dp [mbar]\n300\n", List.of("time,beta\n2025-01-01,0.5\n"))
                .isRefused("cannot be joined by time", "no column holds a date or a time");
        run("Pozo,dp [mbar]\nA,300\n", List.of(METERS)).isRefused("--column 'Pozo=meter_id'");
        assertThat(run(
                                "Pozo,dp [mbar]\nA,300\n",
                                List.of(METERS.replace("meter_id", "Nombre")),
                                "--column",
                                "Pozo=meter_id")
                        .column(MisreadTest.RATE))
                .containsExactly(point("beta=0.65"));
        assertThat(run("dp [mbar]\n300\n", List.of("Well,beta\nA,0.5\n"))
                        .column("message")
                        .get(0))
                .contains("the log names no meter");
    }

    @Test
    void tablesAndMetersPastTheirLimitsAreRefused() throws IOException {
        IntFunction<String> tests = count -> "time,beta\n"
                + IntStream.range(0, count)
                        .mapToObj(i -> (1_700_000_000 + i) + ",0.5\n")
                        .collect(Collectors.joining());
        IntFunction<String> log = count -> "time,meter_id,dp\n"
                + IntStream.range(0, count)
                        .mapToObj(i -> "2025-03-01,W" + i + ",0\n")
                        .collect(Collectors.joining());
        Object[] options = {"--period", "all", "-o", dir.resolve("out.csv")};

        assertThat(run(LOG, List.of(tests.apply(150_000))).column("j0_line")).containsOnly("150001");
        run(LOG, List.of(tests.apply(150_001))).isRefused("limit of 150000 rows");
        assertThat(run(log.apply(2000), List.of(), options).status()).isZero();
        run(log.apply(2001), List.of(), options).isRefused("\"W2000\"", "limit of 2000 meters");
    }

    @Test
    void theCaseNamesItsTablesBesideItselfAndNoOutputReplacesOne() throws IOException {
        Path meters = file("meters.csv", METERS);
        Path well = file("field.toml", "join = [\"meters.csv\"]\n" + History.CASE);
        Path log = file("log.csv", LOG);

        assertThat(Run.of("correct", well, "--table", log, "--join", meters)
                        .out()
                        .lines()
                        .findFirst()
                        .orElseThrow())
                .containsOnlyOnce("meters_line")
                .doesNotContain("meters_2");
        assertThat(Run.of("correct", well, "--set", "dp=300 mbar").out()).contains("join has no effect");
        Run.of("correct", well, "--table", log, "-o", meters).isRefused("input of the run");
        Run.of("correct", file("bad.toml", "join = [1]"), "--table", log).isRefused("bad.toml:1", "a list of texts");
    }

    @Test
    void namesStayTextAndThePageAndWorkbooksCarryTheRecord() throws Exception {
        String log =
                "time,Well,dp [mbar]\n2025-03-01,15,300\n2025-03-01,=1+1,300\n2025-03-01,<b>x,300\n2025-03-02,15,300\n";
        String tests = "time,beta\n2025-01-01,0.5\n";
        Path page = dir.resolve("page.html");
        run(
                log,
                List.of(tests),
                "--set",
                "dp_cutoff=1 mbar",
                "-o",
                dir.resolve("rows.xlsx"),
                "--totals",
                dir.resolve("totals.xlsx"),
                "--report",
                page);
        List<String> record = new ArrayList<>(
                List.of(Run.of("--version").out().strip(), "dp_cutoff", "1 mbar", "102.3 mm", "by default, a row"));
        for (String text : List.of(log, tests, History.CASE)) {
            record.add(HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8))));
        }

        assertThat(Files.readString(page))
                .contains(record)
                .contains("Totals by meter", "&lt;b&gt;x")
                .doesNotContain("<b>x");
        for (String name : List.of("rows.xlsx", "totals.xlsx")) {
            try (ReadableWorkbook book = new ReadableWorkbook(dir.resolve(name).toFile())) {
                assertThat(book.getFirstSheet()
                                .read()
                                .get(1)
                                .getCell(name.startsWith("rows") ? 1 : 0)
                                .getValue())
                        .isEqualTo("15");
                assertThat(book.findSheet("record").orElseThrow().read().stream()
                                .flatMap(row -> row.stream())
                                .map(cell -> cell.getText())
                                .collect(Collectors.joining("\n")))
                        .contains(record);
            }
        }
        assertThat(run(log, List.of(), "--json").out()).contains("\"Well\":\"15\"");
        assertThat(Run.withInput(
                                log.getBytes(UTF_8),
                                "correct",
                                dir.resolve("case.toml"),
                                "--table",
                                "-",
                                "--report",
                                page)
                        .status())
                .isZero();
        assertThat(Files.readString(page)).as("from a pipe").contains(record.get(5));
    }

    /** By the flow model each meter's rows start from its own last ones, in lanes that the threads share. */
    @Test
    @Tag("slow")
    void manyMetersGiveTheSameOnAnyNumberOfThreadsAndAsEachAlone() throws IOException {
        Random random = new Random(19);
        List<String> rows = IntStream.range(0, 4000)
                .mapToObj(i -> (1_750_000_000 + 600 * (i / 20)) + ",W" + i % 20 + ","
                        + (200 + 20 * (i % 20) + random.nextInt(10)) + "\n")
                .toList();
        String header = "time,meter_id,dp [mbar]\n";
        Function<Integer, Object[]> options = threads -> new Object[] {
            "--method",
            "physics",
            "--set",
            "liquid_viscosity=1 cP",
            "--set",
            "surface_tension=0.02",
            "--period",
            "all",
            "--threads",
            threads
        };
        Run one = run(header + String.join("", rows), List.of(), options.apply(1));
        Run alone = run(
                header + rows.stream().filter(row -> row.contains(",W7,")).collect(Collectors.joining()),
                List.of(),
                options.apply(1));

        assertThat(run(header + String.join("", rows), List.of(), options.apply(5)))
                .isEqualTo(one);
        assertThat(MisreadTest.rate(one, 3987)).isCloseTo(MisreadTest.rate(alone, 199), withinPercentage(1e-3));
    }
}
