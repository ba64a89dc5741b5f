package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Exports that were once misread. The right rates are by a separate solver of ISO/TR 11583; the well alone gives
 * 10.3113 kg/s.
 */
class MisreadTest {
    static final String WELL = Run.FAULTS + "well.toml";
    static final String RATE = "corrected_gas_mass_rate [kg/s]";

    static Run file(String name, Object... more) {
        return Run.of(
                Stream.concat(Stream.of("correct", WELL, "--verbose", "--table", Run.FAULTS + name), Stream.of(more))
                        .toArray());
    }

    static Run text(String table, Object... more) {
        return Run.withInput(
                table.getBytes(UTF_8),
                Stream.concat(Stream.of("correct", WELL, "--verbose", "--table", "-"), Stream.of(more))
                        .toArray());
    }

    static double rate(Run run, int row) {
        assertThat(run.out()).as(run.err()).isNotEmpty();
        assertThat(run.column(RATE).get(row)).as(run.column("message").get(row)).isNotEmpty();
        return Double.parseDouble(run.column(RATE).get(row));
    }

    static String statuses(Run run) {
        return String.join(" ", run.column("status"));
    }

    @Test
    void aReadingThatIsPassedOverIsNotSilentlyTheCases() {
        String table = "Time,Differential Pressure (mbar),Static (psia),temperature [degC]\n2025-01-01,300,900,40\n";
        Run run = text(table);
        assertThat(statuses(run)).isEqualTo("warning");
        assertThat(run.column("message").get(0)).contains("--column 'Differential Pressure (mbar)=dp'");
        assertThat(run.err())
                .contains(
                        "no column is dp",
                        "(mbar)\" is not used, but may be dp",
                        "(psia)\" is not used, but may be pressure");
        assertThat(statuses(text(
                        table,
                        "--column",
                        "Differential Pressure (mbar)=",
                        "--column",
                        "Static=",
                        "--set",
                        "fixed_reading=meant")))
                .isEqualTo("ok");
        assertThat(text(table, "--column", "Differential Pressure (mbar)=dp").err())
                .doesNotContain("no column is dp");
    }

    @Test
    void twoExportsInOneFileKeepEveryRowAndTheirOwnUnits() {
        Run run = file("two-exports.csv");
        assertThat(statuses(run)).isEqualTo("ok ok ok ok ok");
        assertThat(run.column("temperature [degC]")).containsExactly("", "", "", "40", "40");
        assertThat(run.err()).contains("line 5 starts another export", "read 7 lines: 5 of data, 2 of headings");
        Run mixed = text("time,dp\n,mbar\n00:00,420\ndp,time\nkPa,\n42,01:00\n");
        assertThat(mixed.column("time")).containsExactly("00:00", "01:00");
        assertThat(rate(mixed, 1)).isEqualTo(rate(mixed, 0));
        assertThat(statuses(text("00:00,420\ntime,dp [mbar]\n01:00,420\n"))).isEqualTo("error ok");
    }

    @Test
    void anotherExportFarDownIsReadOrRefusedByItsLine() {
        String first = "time,dp [mbar]\n" + "00:00,420\n".repeat(3000);
        assertThat(text(first + "dp [mbar],time\n420,01:00\n").err()).contains("3001 rows: 3001 ok");
        Run other = text(first + "time,dp [kPa]\n01:00,42\n");
        assertThat(other.status()).isEqualTo(2);
        assertThat(other.err()).contains("line 3002 starts another export");
    }

    @Test
    void aStrayQuoteIsRefusedAndACommentOfTwoLinesIsNot() {
        file("stray-quotes.csv").isRefused("row 3", "quote");
        assertThat(statuses(text("dp [mbar],note\n420,\"choke changed,\nthen checked\"\n420,\n")))
                .isEqualTo("ok ok");
    }

    @Test
    void aMappingThatContradictsTheFileWarnsOnEveryRow() {
        assertThat(file("unit-conflict.csv", "--column", "PDT-101=dp [mbar]")
                        .column("message")
                        .get(0))
                .contains("kPa", "mbar");
        assertThat(statuses(file("unit-conflict.csv", "--column", "PDT-101=dp")))
                .isEqualTo("ok");
        assertThat(statuses(text("dp [mbar],PT [bar]\n420,64\n", "--column", "PT=pressure [barg]")))
                .isEqualTo("ok");
    }

    @Test
    void unitsAreFoundUnderDescriptionsOrStopTheRun() {
        Run run = file(
                "three-row-header.csv",
                "--column",
                "PDT101.PV=dp",
                "--column",
                "PT101.PV=pressure",
                "--column",
                "TT101.PV=temperature",
                "--period",
                "all");
        assertThat(rate(run, 0)).isCloseTo(10.3125, within(1e-4));
        assertThat(run.err()).contains("2 rows: 2 ok", "as 2025-10-26 01:30:00");
        assertThat(rate(file("mistyped-unit.csv"), 0)).isEqualTo(rate(text("dp [inH2O]\n168.7\n"), 0));
        text("Time,dp\n,inWasser\n00:00,168.7\n").isRefused("inWasser", "not understood");
        text("Time,dp,pressure\n,inWasser,barg\n00:00,168.7,64\n").isRefused("inWasser");
    }

    @Test
    void aColumnWithoutAUnitIsNamedAndNoHintIsFarFetched() {
        String orifice = Run.FAULTS + "orifice.toml";
        String table = Run.FAULTS + "flow-computer.csv";
        assertThat(Run.of("correct", orifice, "--table", table).err())
                .contains("\"DP\" has no unit, so it is read as Pa")
                .doesNotContain("hydrostatic");
        assertThat(rate(
                        Run.of(
                                "correct",
                                orifice,
                                "--table",
                                table,
                                "--column",
                                "DP=dp [inH2O]",
                                "--column",
                                "Static=pressure",
                                "--column",
                                "Temp=temperature"),
                        0))
                .isCloseTo(0.873, within(1e-3));
        assertThat(Run.of("correct", WELL, "--set", "dp_offset=1").err()).doesNotContain("did you mean dp?", "docs/");
    }

    @Test
    void aFlagIsNeverTakenForDryGasInSilence() {
        Run run = file("quality-flag.csv", "--column", "Value=dp [mbar]");
        assertThat(statuses(run)).isEqualTo("warning error");
        assertThat(run.err()).contains("quality replaces the case's liquid_volume_rate", "looks like a quality flag");
        Run mapped = file("quality-flag.csv", "--column", "Value=dp [mbar]", "--column", "Quality=quality_flag");
        assertThat(statuses(mapped)).isEqualTo("ok error");
        assertThat(rate(mapped, 0)).isCloseTo(10.3113, within(1e-4));
        assertThat(statuses(file(
                        "quality-flag.csv", "--column", "Value=dp [mbar]", "--column", "Quality=quality_flag [0]")))
                .isEqualTo("error ok");
        assertThat(statuses(text("dp [mbar],Quality\n420,192\n420,0\n420,Good\n420,Uncertain\n")))
                .isEqualTo("ok error ok error");
    }

    @Test
    void aColumnThatOnlySharesANameIsPassedThroughButOneOfBadNumbersIsNot() {
        Run run = file("meter-tags.csv");
        assertThat(statuses(run)).isEqualTo("ok ok");
        assertThat(run.err()).contains("\"Meter\" as meter_id");
        assertThat(statuses(text("dp [mbar],Gas [Sm3/d],Method,Quality\n420,5,allocated,A\n")))
                .isEqualTo("ok");
        assertThat(statuses(text("dp [mbar],pressure [barg]\n420,Bad\n420,Bad\n")))
                .isEqualTo("error error");
    }

    @Test
    void aTitleIsNotAHeader() {
        assertThat(rate(file("title-block.csv"), 0)).isCloseTo(10.3113, within(1e-4));
        assertThat(statuses(file("none-first.csv"))).isEqualTo("error ok");
        for (String title : List.of(
                "note\n".repeat(200),
                "Well,Pressure,Temperature\nA-12,65,40\n\n",
                "Meter,FE-101\nGas,natural-gas\nDP,0 to 1000 mbar\n")) {
            Run run = text(title + "time,dp [mbar]\n00:00,420\n");
            assertThat(statuses(run)).as(run.err()).isEqualTo("ok");
        }
    }

    @Test
    void aSummaryIsNotAReading() {
        assertThat(statuses(text("time,dp [mbar]\n00:00,420\nAverage,420\nMax,420\nStd Dev,1\nDaily total:,840\n")))
                .isEqualTo("ok error error error error");
    }

    @Test
    void aWorkbookIsReadAsItIsSeen() {
        assertThat(file("unsaved-zeros.xlsx").column("message").get(0)).contains("no saved value");
        Run blanks = file("unsaved-blanks.xlsx");
        assertThat(blanks.column("message")).hasSize(3).allMatch(message -> message.contains("no saved value"));
        assertThat(file("hidden-sheet.xlsx").err()).contains("read only the sheet \"Log\"", "1 row:");
        assertThat(file("literal-percent.xlsx").out()).contains(",0.5%,");
        assertThat(file("text-numbers.xlsx", "--decimal", "comma").column("dp [mbar]"))
                .containsExactly("420.200", "421.2", "1422");
        for (String name : List.of("iso-dates.xlsx", "strict.xlsx", "no-styles.xlsx")) {
            Run run = file(name, "--period", "all");
            assertThat(run.err()).as(name).contains("3 rows: 3 ok", "as 2026-03-01 00:00:00");
        }
    }

    @Test
    @Timeout(60)
    void arrayFormulasCostNoMoreThanValuesAndAnOdsIsNamed(@TempDir Path dir) throws IOException {
        String rows = IntStream.range(2, 100_002)
                .mapToObj(i -> "<row><c><f t=\"array\" ref=\"A" + i + "\">0</f><v>0</v></c></row>")
                .collect(Collectors.joining());
        Path book = zip(
                dir.resolve("array.xlsx"),
                Map.of(
                        "xl/workbook.xml", "<workbook><sheet name=\"s\" id=\"1\"/></workbook>",
                        "xl/_rels/workbook.xml.rels", "<r><link Id=\"1\" Type=\"/worksheet\" Target=\"s.xml\"/></r>",
                        "xl/s.xml", "<w><row><c t=\"str\"><v>dp [Pa]</v></c></row>" + rows + "</w>"));
        assertThat(Run.of("correct", WELL, "--table", book, "-o", dir.resolve("out.csv"))
                        .err())
                .contains("100000 rows: 100000 ok");
        Run.of("correct", WELL, "--table", zip(dir.resolve("log.ods"), Map.of("content.xml", "<a/>")))
                .isRefused("OpenDocument");
    }

    static Path zip(Path file, Map<String, String> parts) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }

    @Test
    void unitsThatMisleadAreRefusedOrNamed() {
        Run.of("correct", WELL, "--set", "gas_density=0.8 kg/Sm3").isRefused("gas_standard_density");
        assertThat(Run.of("predict", WELL, "--set", "gas_standard_rate=1.1 Msm3/d")
                        .out())
                .contains("read as millions");
        assertThat(Run.of("predict", WELL, "--set", "gas_standard_rate=1.1 MSm3/d")
                        .out())
                .doesNotContain("millions");
        assertThat(file("daily.csv").column("message").get(3)).startsWith("liquid_volume_rate = -0.4 m3/d");
        assertThat(file("sentinels.csv", "--set", "dp_span=1000 mbar").out())
                .contains("dp = 9999 mbar is at or past the dp_span of 1000 mbar");
    }

    @Test
    void aLongFileIsJoinedByTimeInAnyOrder() {
        Object[] tags = {
            "--column",
            "Well7/DP=dp [mbar]",
            "--column",
            "Well7/P=pressure [barg]",
            "--column",
            "Well7/T=temperature [degC]"
        };
        Run run = file("long-format.csv", tags);
        assertThat(statuses(run)).isEqualTo("ok");
        assertThat(rate(run, 0)).isCloseTo(10.3125, within(1e-4));
        String blocks = """
   Tag,Timestamp,Value,Units,Quality
   dp,2025-04-01 10:01,420,mbar,Good
   dp,2025-04-01 10:00,42,kPa,Good
   dp,2025-04-01 10:02,420,mbar,Good
   dp,2025-04-01 10:03,420,mbar,Good
   dp,soon,420,mbar,Good
   pressure,2025-04-01 10:00,64,barg,Good
   pressure,2025-04-01 10:01,64,barg,Good
   pressure,2025-04-01 10:03,64,barg,Bad
   choke,2025-04-01 10:03,30,%,Good
   """;
        Run joined = text(blocks);
        assertThat(statuses(joined)).isEqualTo("ok ok warning error error");
        assertThat(rate(joined, 0)).isEqualTo(rate(run, 0)).isEqualTo(rate(joined, 1));
        assertThat(joined.err()).contains("columns that were not used: \"choke [%]\"");
        assertThat(statuses(text(blocks, "--set", "hold_time=1 min"))).startsWith("ok ok ok");
        assertThat(statuses(text(blocks, "--set", "hold_time=0"))).startsWith("ok ok error");
    }

    @Test
    @Tag("slow")
    void aLongFileThatOutgrowsMemoryIsStillJoined(@TempDir Path dir) throws IOException {
        String table = "tag,time,value\n"
                + Stream.of("dp [mbar],%d,420\n", "pressure [bara],%d,65\n")
                        .flatMap(line -> IntStream.range(0, 120_000).mapToObj(i -> line.formatted(1_750_000_000 + i)))
                        .collect(Collectors.joining());
        assertThat(text(table, "-o", dir.resolve("out.csv")).err()).contains("120000 rows: 120000 ok");
    }

    /** Each row has a Δp of its own, so it can be found again. */
    @Test
    void everyLineOfAGeneratedExportIsAccountedFor() {
        Random random = new Random(81);
        for (int n = 0; n < 300; n++) {
            String comma = List.of(",", ";", "\t").get(random.nextInt(3));
            List<String> lines = new ArrayList<>();
            List<String> titles = List.of(
                    "Daily report",
                    "Well,A-12",
                    "Pressure,65 bara",
                    "Temperature,40 degC",
                    "Meter,FE-101",
                    "Exported,2025-04-01",
                    "Beta,0.55");
            int title = random.nextInt(5);
            random.ints(title, 0, titles.size()).forEach(i -> lines.add(titles.get(i)));
            List<String> expected = new ArrayList<>();
            int headings = 0;
            int blanks = 0;
            for (int export = random.nextInt(3); export >= 0; export--) {
                List<String> header = List.of(
                                List.of("Time,dp [mbar],Note"),
                                List.of("Time,dp,Note", ",mbar,"),
                                List.of("Time,dp,Note", "Description,Venturi,Remarks", "Units,mbar,"))
                        .get(random.nextInt(3));
                lines.addAll(header);
                headings += header.size();
                for (int row = 0, count = 2 + random.nextInt(6); row < count; row++) {
                    String dp = row != 1 && random.nextInt(4) == 0
                            ? List.of("None", "Bad", "", "#N/A").get(random.nextInt(4))
                            : String.valueOf(300 + expected.size());
                    lines.add("2025-04-01 10:" + (10 + expected.size()) + "," + dp + ","
                            + List.of("", "dp", "gas", "6\" spool").get(random.nextInt(4)));
                    expected.add(dp);
                    if (random.nextInt(5) == 0) {
                        lines.add(random.nextBoolean() ? "" : ",,");
                        blanks++;
                    }
                }
            }
            String table = String.join("\n", lines).replace(",", comma) + "\n";
            Run run = text(table);
            assertThat(run.err())
                    .as(table)
                    .contains("read " + lines.size() + " lines: " + expected.size() + " of data, " + headings
                            + " of headings" + (title > 0 ? ", " + title + " skipped above the header" : "")
                            + (blanks > 0 ? ", " + blanks + " blank" : "") + "\n");
            assertThat(run.column("dp [mbar]")).as(table).isEqualTo(expected);
            assertThat(run.column("status"))
                    .as(table)
                    .isEqualTo(expected.stream()
                            .map(dp -> dp.matches("\\d+") ? "ok" : "error")
                            .toList());
        }
    }

    /** The first row is solved alone, and the last, which is the same reading, from the rows before it. */
    @Test
    void aReadingHasOneAnswerAloneAndInALog() {
        List<String> rates = Run.of(
                        "correct",
                        Run.FAULTS + "trace-well.toml",
                        "--table",
                        Run.FAULTS + "alone-or-in-log.csv",
                        "--method",
                        "physics-2")
                .column("corrected_gas_mass_rate [kg/s]");
        assertThat(List.of(rates.get(0), rates.get(rates.size() - 1)))
                .allSatisfy(rate -> assertThat(Double.parseDouble(rate)).isCloseTo(1.8721, within(5e-5)));
    }
}
