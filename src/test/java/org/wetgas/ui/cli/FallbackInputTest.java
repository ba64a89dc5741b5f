package org.wetgas.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wetgas.ui.cli.MisreadTest.rate;
import static org.wetgas.ui.cli.MisreadTest.statuses;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables in which the case or a default once stood in for a column. The right rates are regression values of the same points typed into a case. */
class FallbackInputTest {
    private static final String DIR = Run.FAULTS + "columns/";
    private static final String READINGS = "time,dp [mbar],pressure [barg],temperature [degC]";

    @TempDir
    Path dir;

    /** Its options are parted by semicolons. */
    private static Run run(String command, String file, String options) {
        return Run.of(Stream.concat(
                        Stream.of(command, DIR + file.replaceFirst("\\.\\w+$", ".toml"), "--table", DIR + file),
                        Stream.of(Objects.toString(options, "").split(";", -1))
                                .filter(word -> !word.isEmpty())
                                .map(word -> word.endsWith("-joined.csv") ? DIR + word : word))
                .toArray());
    }

    private Run log(String well, String heading, String cells, Object... more) throws IOException {
        List<String> each = List.of(cells.split(" / ", -1));
        String rows = IntStream.range(0, each.size())
                .mapToObj(
                        i -> "2025-03-0" + (1 + i) + ",420,40,45," + each.get(i).strip() + "\n")
                .collect(Collectors.joining());
        return Run.of(Stream.concat(
                        Stream.of(
                                "correct",
                                well,
                                "--table",
                                Files.writeString(dir.resolve("log.csv"), READINGS + "," + heading + "\n" + rows)),
                        Stream.of(more))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        plate-column.csv    |                                       | Orifice Size (in)=throat_diameter              | 1.2395
        gravity-column.csv  |                                       | Gas Specific Gravity=gas_gravity               | 0.72851
        pressure-column.csv |                                       | Separator Pressure (barg)=pressure             | 2.7657
        barometer.csv       |                                       | Barometric pressure (kPa)=atmospheric_pressure | 0.10939
        gauge-heading.csv   | --column;Gauge Pressure (kPa)=pressure | Gauge Pressure (kPa)=pressure [kPag]          | 0.32877
        choke-pressure.csv  | --column;Upstream Pressure=           | Separator Pressure (psig)=pressure             | 0.68972
        """)
    void theRowsWarnAndTheirAdviceGivesTheRightRate(String file, String options, String advice, double last) {
        Run before = run("correct", file, options);
        Run after = run("correct", file, Objects.toString(options, "") + ";--column;" + advice);

        assertThat(before.status()).isZero();
        assertThat(before.column("status")).containsOnly("warning");
        assertThat(before.column("message")).allMatch(message -> message.contains("--column '" + advice + "'"));
        assertThat(after.column("status")).as(after.err()).containsOnly("ok");
        assertThat(rate(after, after.column("status").size() - 1)).isCloseTo(last, withinPercentage(0.005));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        water-column.csv   | --method;physics-3                     | 1 | 0.4252
        round-brackets.csv |                                        | 1 | 0.41641
        manometer-head.csv | --column;Manometer (cm)=dp [cmH2O]     | 0 | 0.10117
        labview-unit.lvm   | --column;dp=dp [mbar]                  | 0 | 1.5219
        value-heading.csv  | --join;value-heading-joined.csv;--column;value=dp [mbar];--column;value-heading-joined.csv:value=pressure [bara] | 0 | 3.6301
        value-heading.csv  | --join;value-heading-joined.csv;--column;value-heading.csv:value=dp [mbar];--column;value=pressure [bara] | 0 | 3.6301
        """)
    void theRowsAreRight(String file, String options, int row, double expected) {
        Run run = run("correct", file, options);

        assertThat(run.column("status")).as(run.err()).containsOnly("ok");
        assertThat(rate(run, row)).isCloseTo(expected, withinPercentage(0.012));
    }

    @Test
    void aUnitInATitleIsOfferedAndARigsStandardVolumeHasItsBaseStated() {
        Run rig = run("predict", "rig-units.csv", "--method;physics-3");

        assertThat(run("correct", "labview-unit.lvm", "").column("message").get(0))
                .contains("Settle it with --column 'dp=dp [mbar]'");
        assertThat(Double.parseDouble(rig.column("predicted_dp [Pa]").get(0)))
                .isCloseTo(8832.9, withinPercentage(0.005));
        assertThat(rig.err()).contains("SCFM is read as a volume at 60 degF and 1.01325 bara");
    }

    /** The well gives 3.6301 kg/s, which is 78.41 t in six hours and 627.28 t in two days. */
    @Test
    void aTimeOfDayIsFoundByItsCellsAndALoggerStampsTheEnd() {
        assertThat(run("correct", "clock-column.log", "--totals;" + dir.resolve("t.csv"))
                        .err())
                .contains("gas_mass 78.41 t", "covered_time 6 h", "6 ok");
        assertThat(run(
                                "correct",
                                "logger-stamp.dat",
                                "--column;DP_Avg=dp;--period;month;--unit;gas_mass=t;--totals;" + dir.resolve("t.csv"))
                        .status())
                .isZero();
        assertThat(dir.resolve("t.csv")).content().contains("2025-05-01 00:00:00,627.27");
        assertThat(MisreadTest.text("time,DP_Avg [mbar]\n2025-03-01,420\n2025-03-02,420\n", "--column", "DP_Avg=dp")
                        .column("message"))
                .allMatch(message -> message.contains("--stamp end"));
    }

    @Test
    void aJoinedReadingGoesStaleAndATestDoesNot() throws IOException {
        String join = "--join;stale-join-joined.csv";
        Path tests = Files.writeString(
                dir.resolve("tests.csv"), "time,lockhart_martinelli\n2025-01-01,0.02\n2025-01-02,0.03\n");
        Path unheld = Files.writeString(
                dir.resolve("case.toml"),
                Files.readString(Path.of(DIR, "stale-join.toml")).replace("hold_time", "# hold_time"));

        // The last pressure is of 05:00:17, and the rows are hourly from 00:00:20.
        assertThat(statuses(run("correct", "stale-join.csv", join)))
                .isEqualTo(("ok ".repeat(7) + "warning ".repeat(65)).strip());
        assertThat(statuses(Run.of(
                        "correct", unheld, "--table", DIR + "stale-join.csv", "--join", DIR + "stale-join-joined.csv")))
                .startsWith("ok ".repeat(10) + "warning");
        assertThat(run("correct", "stale-join.csv", join + ";--set;hold_time=366 d;--join;" + tests)
                        .column("status"))
                .containsOnly("ok");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Remark               | pig run / 12 / choke changed / steady / ok |
        Battery (V)          | 12.6 / 12.5 / 12.7   |
        BattV_Min            | 12.6 / 12.5 / 12.7   |
        Record               | 4410 / 4411 / 4415   |
        n                    | 1 / 2 / 3            |
        Choke (%)            | 95 / 96 / 97         |
        Casing (psig)        | 900 / 905 / 910      |
        Ambient (degC)       | 12 / 15 / 11         |
        Gas rate (Sm3/d)     | 5000 / 5100 / 5200   |
        FQI-7 (Sm3/d)        | 1.2e6 / 1.1e6 / 1e6  |
        Filter (mbar)        | 12 / 13 / 14         |
        over_reading         | 1.1 / 1.05 / 1.2     |
        Pump on              | 0 / 1 / 1            |
        Type                 | Venturi / venturi    |
        Type                 | Venturi / Orifice    | meter
        Agua (bbl)           | 120 / 0 / 130        | liquid_volume_rate [bbl/d]
        Qliq (m3/d)          | 100 / 120 / 100      | liquid_volume_rate
        FT7_m3/h             | 4.1 / 4.2 / 4.4      | liquid_volume_rate [m3/h]
        FT7                  | 4.1 m3/h / 4.2 m3/h  | liquid_volume_rate
        zz                   | 0.05 / 0.06 / 0.04   | wlr
        Corte (%)            | 30 / 32 / 31         | wlr
        Bore                 | 102.3 / 102.3 / 146  | pipe_diameter [mm]
        Baro (mmHg)          | 640 / 641 / 639      | atmospheric_pressure
        Mounting             | 90 / 90 / 0          | inclination [deg]
        Cd                   | 0.97 / 0.97 / 0.98   | discharge_coefficient
        Drift                | 24 / 6.5 / 24        | flow_time [h]
        """)
    void aColumnWarnsOnlyIfAnInputCouldBeIt(String heading, String cells, String advice) throws IOException {
        String well = "cases/data-sheet.toml";
        Run run = log(well, heading, cells, "--method", "iso-11583");

        assertThat(run.column("status")).as(run.err()).containsOnly(advice == null ? "ok" : "warning");
        assertThat(run.err()).contains(advice == null ? "" : "--column '" + heading + "=" + advice + "'");
        assertThat(log(well, heading, cells, "--method", "iso-11583", "--other-columns", "unused")
                        .column("status"))
                .containsOnly("ok");
    }

    @Test
    void twoHundredTagsAreFourLinesAndOneSettlesThem() throws IOException {
        String tags =
                IntStream.range(0, 200).mapToObj(i -> "FT-" + i + " [m3/d]").collect(Collectors.joining(","));
        String cells = "50,".repeat(199) + "50";
        Run run = log("cases/data-sheet.toml", tags, cells);
        Path settled = Files.writeString(
                dir.resolve("case.toml"),
                "other_columns = \"unused\"\n" + Files.readString(Path.of("cases/data-sheet.toml")));

        assertThat(run.err().lines()).hasSize(5).anyMatch(line -> line.contains("197 more of the unused columns"));
        assertThat(Run.of("inspect", dir.resolve("log.csv"), "cases/data-sheet.toml")
                        .out()
                        .lines())
                .filteredOn(line -> line.contains("CHECK"))
                .hasSize(200);
        assertThat(log(settled.toString(), tags, cells).err().lines())
                .containsExactly("wetgas: 1 row: 1 ok, 0 warning, 0 error");
        log(settled.toString(), tags, cells, "--other-columns", "ignore")
                .isRefused("other_columns", "choose from check, unused");
    }

    @Test
    void ourOwnResultsReadBackRaiseNothing() throws IOException {
        Path first = dir.resolve("first.csv");
        Object[] field = {"correct", "cases/field.toml", "--column", "Flow Time=flow_time [h]", "--table"};
        Run before = Run.of(Stream.concat(Stream.of(field), Stream.of("cases/field-log-synthetic.csv"))
                .toArray());
        Run again = Run.of(Stream.concat(Stream.of(field), Stream.of(Files.writeString(first, before.out())))
                .toArray());
        Run.of("calibrate", "cases/well.toml", "--table", "cases/loop-tests-synthetic.csv", "-o", first);

        assertThat(again.column("status"))
                .as(again.err())
                .isEqualTo(before.column("status"))
                .doesNotContain("warning");
        assertThat(Run.of("correct", "cases/well.toml", "--table", first).err()).doesNotContain("is not used");
    }

    @Test
    void aLogWithTimesDoesNotTakeTheCasesReadingUnlessThatIsMeant() {
        String table = "time,pressure [bara]\n2025-03-01,60\n2025-03-02,61\n";

        assertThat(MisreadTest.text(table, "--other-columns", "unused").column("message"))
                .allMatch(message -> message.contains("--set 'fixed_reading=meant'"));
        assertThat(statuses(MisreadTest.text(table, "--set", "fixed_reading=meant")))
                .isEqualTo("ok ok");
        assertThat(statuses(MisreadTest.text(table, "--set", "dp=420 mbar"))).isEqualTo("ok ok");
        assertThat(statuses(MisreadTest.text("pressure [bara]\n60\n61\n"))).isEqualTo("ok ok");
    }

    @Test
    void aVortexMetersReadingLeavesTheLiquidOpen() {
        Run run = MisreadTest.text(
                "time,vortex_volume_rate [m3/h],Agua (m3/d)\n2025-03-01,600,20\n",
                "--set",
                "meter=vortex",
                "--method",
                "zhang");

        assertThat(run.column("message").get(0))
                .contains("\"Agua (m3/d)\" is not used")
                .doesNotContain("no column is");
    }

    @Test
    void aFitSaysSoFirstAndItsCalibrationKeepsTheWarning() throws IOException {
        Path table = Files.write(
                dir.resolve("loop.csv"),
                Files.readAllLines(Path.of("cases/loop-tests-synthetic.csv")).stream()
                        .skip(1)
                        .map(line -> line + (line.startsWith("test") ? ",T gas (degC)" : ",15"))
                        .toList());
        Path fitted = dir.resolve("fit.toml");
        Run fit = Run.of("calibrate", "cases/well.toml", "--table", table, "-o", fitted, "-o", dir.resolve("rows.csv"));
        Object[] use = {
            "correct", "cases/well.toml", "--table", "cases/loop-tests-synthetic.csv", "--calibration", fitted
        };

        assertThat(fit.status()).isZero();
        assertThat(fit.out()
                        .lines()
                        .filter(line -> !line.isBlank())
                        .skip(1)
                        .findFirst()
                        .orElseThrow())
                .contains("warning", "\"T gas (degC)\" is not used, but may be temperature");
        assertThat(Run.column(Files.readString(dir.resolve("rows.csv")), "status"))
                .containsOnly("warning");
        assertThat(Run.of(use).column("message"))
                .allMatch(message -> message.contains("fitted with a warning") && message.contains("T gas (degC)"));
        Run.of("calibrate", "cases/well.toml", "--table", table, "-o", fitted, "--other-columns", "unused");
        assertThat(Run.of(use).out()).doesNotContain("fitted with a warning");
    }

    @Test
    void aSizeWarnsOfItsTable() throws IOException {
        Path duties = Files.writeString(dir.resolve("duties.csv"), "gas_mass_rate [kg/s],WHP [barg]\n18,60\n15,50\n");
        Object[] size = {"size", Run.CEESI, "--max-dp", "500 mbar", "--table", duties, "--json"};

        assertThat(Run.of(size).json().get("message")).contains("\"WHP [barg]\" is not used, but may be pressure");
        assertThat(Run.of(Stream.concat(Stream.of(size), Stream.of("--column", "WHP="))
                                .toArray())
                        .json()
                        .get("message"))
                .doesNotContain("WHP");
    }

    @Test
    void theTerminalShowsWhatNeedsActionAndTheRestIsKept() throws IOException {
        Path book = dir.resolve("rates.xlsx");
        Run quiet = log("cases/data-sheet.toml", "Remark", "a / b / c", "--totals", dir.resolve("t.csv"), "-o", book);

        assertThat(quiet.err().lines().map(line -> line.substring(0, 15)))
                .containsExactly("wetgas: totals:", "wetgas: 3 rows:");
        assertThat(log("cases/data-sheet.toml", "Remark", "a / b / c", "--verbose")
                        .err())
                .contains("defaults:", "columns that were not used", "read 4 lines");
        try (ZipFile parts = new ZipFile(book.toFile())) {
            String texts = "";
            for (ZipEntry part : Collections.list(parts.entries())) {
                texts += new String(parts.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8);
            }
            assertThat(texts).contains("defaults:", "read 4 lines");
        }
    }
}
