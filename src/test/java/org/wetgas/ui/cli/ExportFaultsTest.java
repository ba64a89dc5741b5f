package org.wetgas.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wetgas.ui.cli.MisreadTest.statuses;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Zones, quality codes, workbooks and settings that were once misread. Times are worked out by hand from each zone's offset. */
class ExportFaultsTest {
    private static final String DIR = Run.FAULTS + "exports/";

    @TempDir
    Path dir;

    private static Run file(Object name, Object... more) {
        return Run.of(Stream.concat(
                        Stream.of(
                                "correct",
                                DIR + "meter.toml",
                                "--verbose",
                                "--table",
                                name instanceof Path ? name : DIR + name),
                        Stream.of(more))
                .toArray());
    }

    /** A slash between spaces ends a line. */
    private Run text(String table, Object... more) throws IOException {
        return file(Files.writeString(dir.resolve("log.csv"), table.replace(" / ", "\n")), more);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Timestamp [Etc/GMT+6]                                    |     | America/Regina   | 04:00:00-06:00 | ok
        Timestamp (etc/gmt-2)                                    |     | UTC              | 02:00:00+00:00 | ok
        Time zone: US/Central / time                             |     | America/Denver   | 03:00:00-06:00 | ok
        Time zone: EST5EDT / time                                |     | America/Chicago  | 03:00:00-05:00 | ok
        Time zone: Singapore / time                              |     | Asia/Jakarta     | 03:00:00+07:00 | ok
        Time zone: America/Argentina/Buenos_Aires / time         |     | UTC              | 07:00:00+00:00 | ok
        Time zone: GMT Standard Time / time                      |     | Europe/London    | 04:00:00+01:00 | ok
        Time zone: GMT Standard Time / time                      |     | Europe/Oslo      | 05:00:00+02:00 | ok
        Time zone: (GMT+01:00) Amsterdam / time                  |     | Europe/Amsterdam | 04:00:00+02:00 | ok
        Time zone: (UTC) Dublin, Edinburgh / time                |     | Europe/Oslo      | 05:00:00+02:00 | ok
        Time zone: (UTC) Coordinated Universal Time / time       |     | Europe/Oslo      | 06:00:00+02:00 | ok
        Time zone: (UTC-06:00) Central Time (US & Canada) / time |     | America/Denver   | 03:00:00-06:00 | ok
        Time zone: (UTC-06:00) Central America / time            |     | America/Denver   | 04:00:00-06:00 | warning
        Time zone: Romance Standard Time / time                  |     | Europe/London    | 04:00:00+01:00 | warning
        time                                                     | PST | Asia/Manila      | 04:00:00+08:00 | ok
        Time (PST)                                               |     | Asia/Manila      | 04:00:00+08:00 | ok
        time                                                     | CDT | America/Havana   | 04:00:00-04:00 | ok
        time                                                     | PDT | America/Chicago  | 06:00:00-05:00 | ok
        """)
    void aZoneIsKnownByAnyOfItsNamesOrIsAskedFor(String top, String name, String site, String first, String status)
            throws IOException {
        Run run =
                text(top + ",dp [mbar] / 2025-07-01 04:00 " + Objects.toString(name, "") + ",450", "--time-zone", site);

        assertThat(run.err()).contains("is read as 2025-07-01 " + first);
        assertThat(statuses(run)).as(run.err()).isEqualTo(status);
    }

    @Test
    void aMappingMayNameAnyZoneAndASlipInItIsNamed() throws IOException {
        String table = "Timestamp,dp [mbar] / 2025-07-01 04:00,450";

        assertThat(text(table, "--time-zone", "America/Denver", "--column", "Timestamp=time [US/Central]")
                        .err())
                .contains("03:00:00-06:00", "1 ok");
        assertThat(text(table, "--time-zone", "America/Denver", "--column", "Timestamp=time [US/Centrl]")
                        .column("message")
                        .get(0))
                .contains("\"US/Centrl\" is not a known time zone");
        assertThat(statuses(text(table, "--column", "Timestamp=time [dmyy]"))).isEqualTo("warning");
    }

    /** By the bits of OPC DA's quality and of OPC UA's status code. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        StatusCode | 0x00000000 0x808C0000 0x40900000 0x00A80000 | ok error error ok
        StatusCode | 0 2156658688 1083179008 11010048            | ok error error ok
        Quality    | 0 -2138308608 0                             | ok error ok
        OPCQuality | 24 24 24 216 216                            | error error error ok ok
        Quality    | 8 8 68 192 448                              | error error error ok ok
        Quality    | 0x18 0x18 0xC0                              | error error ok
        OPCQuality | 24 24                                       | error error
        Quality    | 24 24                                       | warning warning
        OPCQuality | 0 0                                         | warning warning
        """)
    void aQualityCodeIsJudgedByItsBitsHoweverCommonItIs(String heading, String codes, String expected)
            throws IOException {
        assertThat(statuses(text("dp [mbar]," + heading + " / 450," + codes.replace(" ", " / 450,"))))
                .isEqualTo(expected);
    }

    @Test
    void anOutageThatFillsTheFirstRowsIsStillOne() throws IOException {
        assertThat(text("dp [mbar],OPCQuality" + " / 450,24".repeat(1020) + " / 450,192".repeat(80))
                        .err())
                .contains("80 ok, 0 warning, 1020 error");
        assertThat(text("dp [mbar],StatusCode" + " / 450,0".repeat(1020) + " / 450,0x808C0000")
                        .err())
                .contains("1020 ok, 0 warning, 1 error");
    }

    @Test
    void aNumberIsAsItsFormatShowsIt() {
        assertThat(file("scaled-comma.xlsx").column("liquid_volume_rate [m3/d]"))
                .containsExactly("0.5", "0.6");
        assertThat(file("scaled-unit.xlsx").column("liquid_mass_rate")).containsExactly("3 t/d", "3.1 t/d");
        assertThat(file("sections.xlsx").column("dp")).containsExactly("450 mbar", "1.2 bar");
    }

    @Test
    void aTimeIsAsItsFormatShowsIt() throws IOException {
        Path totals = dir.resolve("totals.csv");

        for (String name : List.of("drift.xlsx", "dragged-times.xlsx")) {
            assertThat(file(name, "--totals", totals).column("status")).containsOnly("ok");
            assertThat(Run.column(Files.readString(totals), "covered_time [s]")).containsExactly("86400.0", "86400.0");
        }
    }

    @Test
    void unicodeHasOneSpelling() throws IOException {
        String log =
                "time,Well,dp （mbar）,pressure ［ｂａｒａ］ / 2025-03-01,Teliru\u00e9,450,65 / 2025-03-02,Telirue\u0301,450,65";

        assertThat(text(log, "--totals", dir.resolve("totals.csv")).err())
                .contains("covered_time 48 h", "2 ok")
                .doesNotContain("meters");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        time / 03/12/2025 10:00 / 03/13/2025 10:00              | --date-order dmy | refused | --date-order mdy
        Date (mm/dd/yyyy) / 03/01/2025 10:00 / 03/01/2025 11:00 | --date-order dmy | warning | --column Date (mm/dd/yyyy)=time [dmy]
        time / 03/04/2025 22:00 / 03/05/2025 01:00              | --date-order dmy | warning | --column time=time [dmy]
        Period Start / 2025-03-01 10:00 / 2025-03-01 11:00      | --stamp end      | warning | --column Period Start=time [end]
        """)
    void aSettingIsHeldAgainstTheFile(String times, String setting, String outcome, String remedy) throws IOException {
        String table = times.replaceFirst(" / ", ",dp [mbar] / ").replaceAll("(:00)( / |$)", "$1,450$2");
        String[] option = setting.split(" ", 2);
        String[] advice = remedy.split(" ", 2);
        Run run = text(table, option[0], option[1]);
        Run settled = advice[0].equals(option[0])
                ? text(table, advice[0], advice[1])
                : text(table, option[0], option[1], advice[0], advice[1]);

        assertThat(run.status() == 2 ? "refused" : run.column("status").get(0)).isEqualTo(outcome);
        assertThat(run.err()).contains(option[1], advice[1]);
        assertThat(settled.column("status")).as(settled.err()).containsOnly("ok");
    }

    @Test
    void aBlankTimeOnStreamIsAnErrorWhateverIsAskedFor() throws IOException {
        String table = "time,dp [mbar],flow_time [h] / 2025-03-01,400,24 / 2025-03-02,400, / 2025-03-03,400,12";
        Run paged = text(table, "--report", dir.resolve("page.html"));

        assertThat(statuses(paged)).isEqualTo("ok error ok");
        assertThat(paged.out())
                .isEqualTo(text(table).out())
                .isEqualTo(text(table, "--period", "all").out());
        assertThat(dir.resolve("page.html")).content().contains("The totals cover 36 h");
    }

    @Test
    void aRowThatIsNotCountedWarns() throws IOException {
        String day = IntStream.range(0, 1440)
                .mapToObj(i -> " / 2025-03-01 %02d:%02d,450".formatted(i / 60, i % 60))
                .collect(Collectors.joining());

        assertThat(text("time,dp [mbar]" + day + day).err())
                .contains("1440 ok, 1440 warning", "totals count only the first");
        assertThat(text("time,dp [mbar] / 2025-03-01 10:00,450", "--totals", dir.resolve("t.csv"))
                        .err())
                .contains("1 row is the only one of its meter")
                .doesNotContain("gas_mass 0");
    }

    /** A contradicted row puts one usual interval into warning_time, which here is a quarter of an hour. */
    @ParameterizedTest
    @CsvSource({"0,0", "1,900.0", "3,2700.0"})
    void theTimeInDisputeIsTheRowsOwnIntervals(int contradicted, String seconds) throws IOException {
        IntFunction<String> time = i -> " / 2025-03-01 %02d:%02d,".formatted(i / 4, 15 * (i % 4));
        String table = "time,dp [mbar]"
                + IntStream.range(0, 12).mapToObj(i -> time.apply(i) + 450).collect(Collectors.joining())
                + IntStream.range(0, contradicted)
                        .mapToObj(i -> time.apply(2 * i + 1) + 500)
                        .collect(Collectors.joining());
        text(table, "--totals", dir.resolve("t.csv"));
        Map<String, String> day =
                Run.rows(Files.readString(dir.resolve("t.csv"))).get(0);

        assertThat(day).containsEntry("covered_time [s]", "10800.0").containsEntry("warning_time [s]", seconds);
    }

    @Test
    @Timeout(60)
    void aHeadingOrACellOfAbsurdLengthIsRefused() throws IOException {
        text("dp [mbar]," + "a (".repeat(100_000) + " / 450,1").isRefused("heading", "1,000 characters");
        file(workbook(dir.resolve("huge.xlsx"), "x".repeat(20_000_000))).isRefused("past the limit of 1 MB");
    }

    /** Each of its 2,000 rows has this remark. A long one stands in the first row alone. */
    static Path workbook(Path file, String remark) throws IOException {
        String row = "<row><c><v>450</v></c><c t=\"str\"><v>" + remark + "</v></c></row>";
        return MisreadTest.zip(
                file,
                Map.of(
                        "xl/workbook.xml", "<workbook><sheet name=\"s\" id=\"1\"/></workbook>",
                        "xl/_rels/workbook.xml.rels", "<r><link Id=\"1\" Type=\"/worksheet\" Target=\"s.xml\"/></r>",
                        "xl/s.xml",
                                "<w><row><c t=\"str\"><v>dp [mbar]</v></c><c t=\"str\"><v>Remark</v></c></row>"
                                        + row.repeat(remark.length() > 1000 ? 1 : 2000) + "</w>"));
    }

    @Test
    void anOutsideEntityStaysOff() throws IOException {
        Path secret = Files.writeString(dir.resolve("secret.txt"), "450");
        Path book = MisreadTest.zip(
                dir.resolve("entity.xlsx"),
                Map.of(
                        "xl/workbook.xml",
                        "<!DOCTYPE w [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]><workbook>&e;</workbook>"));

        file(book).isRefused("not a readable XLSX workbook");
    }
}
