package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wetgas.ui.cli.Run.CEESI;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tables in and out. */
class TableTest {
    private static final String CLEAN = "tag,dp [mbar],temperature [°C],wlr\nä,221.5,30.5,0.7\nb,1234.5,-2.5,0.25\n";
    private static final String RATE = "corrected_gas_mass_rate [kg/s]";

    @TempDir
    Path dir;

    private static Run correct(String table, Object... more) {
        return correct(table.getBytes(UTF_8), more);
    }

    private static Run correct(byte[] table, Object... more) {
        return Run.withInput(
                table,
                Stream.concat(Stream.of("correct", CEESI, "--table", "-"), Stream.of(more))
                        .toArray());
    }

    static Stream<byte[]> asPeopleSaveThem() {
        String european = CLEAN.replace(',', ';').replace('.', ',');
        return Stream.concat(
                Stream.of("UTF-16", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252")
                        .map(name -> CLEAN.getBytes(Charset.forName(name))),
                Stream.of(
                                "\uFEFF" + CLEAN,
                                european,
                                "sep=;\n" + european.replace("1234,5", "1.234,5"),
                                CLEAN.replace("1234.5", "\"1,234.5\""),
                                CLEAN.replace(',', '\t'),
                                CLEAN.replace("\n", "\r\n"),
                                CLEAN.replace("\n", "\r"),
                                "Well 7, March\n\n" + CLEAN.replace("\nb", "\n,,,\n\nb"),
                                CLEAN.replace(" [mbar]", "").replace(" [°C],wlr", ",wlr\n,mbar,°C,-"),
                                CLEAN.replace("dp [mbar]", " DP (mbar) ").replace("wlr", "W L R"),
                                CLEAN.replace(",dp [mbar]", ", \"dp [mbar]\"").replace(",221.5", ", \"221.5\""),
                                CLEAN.replace("0.7", "70 %"))
                        .map(text -> text.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @MethodSource("asPeopleSaveThem")
    void filesAsPeopleSaveThemGiveTheCleanResult(byte[] table) {
        Run run = correct(table);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.column(RATE)).hasSize(2).isEqualTo(correct(CLEAN).column(RATE));
        assertThat(run.column("tag")).containsExactly("ä", "b");
    }

    @Test
    void aRowGivesWhatThePointGives() throws IOException {
        double point =
                Run.of("correct", CEESI, "--set", "dp=221.5 mbar", "--json").number("corrected_gas_mass_rate");
        Run run = correct("PDT-101,note\n221.5,x\n", "--column", "PDT-101=dp [mbar]", "--verbose");
        assertThat(run.column(RATE)).containsExactly(Double.toString(point));
        assertThat(run.err()).containsOnlyOnce("\"note\"").contains("1 row: 1 ok, 0 warning, 0 error");
    }

    @Test
    void aBadRowCostsOnlyItselfAndABlankNeverTakesTheCasesValue() {
        Run run = correct(
                "tag,dp [mbar],wlr\na,200,0.7\nb,200,\nc,NaN,0.7\nd,Bad Input,0.7\ne,-0.1,0.7\nf,200,7\ng,200\nh,200,0,7\ni,0,0.7\nj,200,0.7\nTotal,600,0.7\n");
        assertThat(run.status()).isEqualTo(3);
        assertThat(String.join(" ", run.column("status")))
                .isEqualTo("ok error error error error error error error ok ok error");
        assertThat(run.column("message").get(1)).isEqualTo("wlr is blank");
        assertThat(run.column(RATE).get(8)).isEqualTo("0");
        assertThat(run.column(RATE).get(9)).isEqualTo(run.column(RATE).get(0));
    }

    @Test
    void whatIsAmbiguousIsSaidAndCanBeSettled() {
        String table = "dp [mbar];wlr\n1.234;1\n";
        assertThat(correct(table).column("message").get(0)).contains("ambiguous", "--decimal");
        assertThat(correct(table, "--decimal", "comma").column("dp [mbar]")).containsExactly("1234");
        assertThat(correct(table, "--decimal", "point").column("dp [mbar]")).containsExactly("1.234");
    }

    @Test
    void aFaultOfTheWholeTableIsRefusedAtOnce() {
        correct("").isRefused("empty");
        correct("PDT-101\n200\n").isRefused("no heading names a quantity", "--column");
        correct("dp,pressure [bar]\n1,2\n").isRefused("bara (absolute) or barg");
        correct("dp,DP\n1,2\n").isRefused("both give dp");
        correct("dp,gvf,quality\n2e4,0.9,0.9\n").isRefused("alternatives");
        correct("wlr\n0.5\n").isRefused("dp is missing");
        correct("dp\n2e4\n", "--set", "dp=1").isRefused("both by an option and by a column");
        correct("dp,tag\n2e4,\"open\n2e4,b\n").isRefused("row 2", "quote");
        correct("dp,tag\n2e4," + "x".repeat(1_000_001) + "\n").isRefused("1 MB");
        correct("PK\u0003\u0004 not a workbook").isRefused("not a readable XLSX");
    }

    @Test
    void outputIsTheSameForAnyThreadCountAndFeedsBackIn() {
        Random random = new Random(71);
        String table = "gas_mass_rate,gvf\n"
                + IntStream.range(0, 3000)
                        .mapToObj(i -> random.nextDouble(10, 30) + "," + random.nextDouble(0.96, 1) + "\n")
                        .collect(Collectors.joining());
        Run one = Run.withInput(
                table.getBytes(UTF_8), "predict", CEESI, "--set", "wlr=1", "--table", "-", "--threads", "1");
        assertThat(Run.withInput(
                                table.getBytes(UTF_8),
                                "predict",
                                CEESI,
                                "--set",
                                "wlr=1",
                                "--table",
                                "-",
                                "--threads",
                                "7")
                        .out())
                .isEqualTo(one.out());
        Run back = correct(one.out(), "--set", "wlr=1", "--column", "predicted_dp=dp");
        assertThat(back.column(RATE))
                .zipSatisfy(
                        one.column("gas_mass_rate"),
                        (rate, truth) -> assertThat(Double.valueOf(rate))
                                .isCloseTo(Double.valueOf(truth), withinPercentage(1e-4)));
        assertThat(back.column("input_status")).isEqualTo(one.column("status"));
    }

    @Test
    void textStaysTextAndNegativeNumbersStayNumbers() throws IOException {
        String table =
                "=tag,dp [mbar],offset\n=1+1,200,-3.5\n@SUM(A1),200,-1e-3\n-2+3,200,007\n</script><b>,x</script>,5\n";
        Run csv = correct(table, "--report", dir.resolve("page.html"));
        assertThat(csv.column("'=tag")).containsExactly("'=1+1", "'@SUM(A1)", "'-2+3", "</script><b>");
        assertThat(csv.column("offset")).containsExactly("-3.5", "-1e-3", "007", "5");
        assertThat(Files.readString(dir.resolve("page.html")))
                .contains("x&lt;/script&gt;")
                .doesNotContain("x</script>");
        assertThat(correct(table, "--json").out())
                .contains("\"=tag\":\"=1+1\"", "\"offset\":-3.5", "\"offset\":\"007\"");
        correct(table, "-o", dir.resolve("out.xlsx"));
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(dir.resolve("out.xlsx").toFile())) {
            Row row = workbook.getFirstSheet().read().get(1);
            assertThat(row.getCell(0).getFormula()).isNull();
            assertThat(row.getCell(0).asString()).isEqualTo("=1+1");
            assertThat(row.getCell(2).asNumber()).isEqualByComparingTo("-3.5");
        }
    }

    @Test
    void aWorkbookIsReadWithItsDatesAndPercentages() throws IOException {
        Path file = dir.resolve("log.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            workbook.newWorksheet("cover").value(0, 0, "Well 7");
            Worksheet sheet = workbook.newWorksheet("log");
            sheet.value(1, 0, "time");
            sheet.value(1, 1, "dp [mbar]");
            sheet.value(1, 2, "wlr [%]");
            sheet.value(2, 0, LocalDateTime.of(2026, 3, 1, 6, 30));
            sheet.style(2, 0).format("yyyy-mm-dd hh:mm").set();
            sheet.value(2, 1, 221.5);
            sheet.value(2, 2, 0.7);
            sheet.style(2, 2).format("0.0%").set();
        }
        for (Run run : List.of(Run.of("correct", CEESI, "--table", file), correct(Files.readAllBytes(file)))) {
            assertThat(run.column(RATE))
                    .as(run.err())
                    .containsExactly(correct(CLEAN).column(RATE).get(0));
            assertThat(run.column("time")).containsExactly("2026-03-01 06:30:00");
        }
    }

    @Test
    @Tag("slow")
    void aWorkbookThatUnpacksPastTheLimitIsRefused() throws IOException {
        Path file = dir.resolve("huge.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            byte[] blanks = new byte[1_000_000];
            for (int i = 0; i < 2001; i++) {
                zip.write(blanks);
            }
        }
        Run.of("correct", CEESI, "--table", file).isRefused("2 GB");
    }

    @Test
    void aFailedRunLeavesTheEarlierFileAndNeverReplacesItsInput() throws IOException {
        Path earlier = Files.writeString(dir.resolve("out.csv"), CLEAN);
        Run failed = correct("dp,tag\n" + "2e4,a\n".repeat(3000) + "2e4,\"open\n", "-o", earlier);
        assertThat(failed.status()).isEqualTo(2);
        Run.of("correct", CEESI, "--table", earlier, "-o", dir.resolve(".").resolve("out.csv"))
                .isRefused("input of the run");
        assertThat(earlier).hasContent(CLEAN);
        assertThat(dir.toFile().list()).containsExactly("out.csv");
    }

    @Test
    void rowsGetAnUncertaintyWhenTheCaseHasOne() {
        Run run = correct(
                "dp [mbar]\n200\n0\n",
                "--method",
                "homogeneous",
                "--set",
                "quality=0.7",
                "--set",
                "uncertainty.dp=2 %");
        // Analytic: half the relative uncertainty of dp.
        assertThat(Double.parseDouble(run.column("corrected_gas_mass_rate_standard_uncertainty [kg/s]")
                        .get(0)))
                .isCloseTo(0.01 * Double.parseDouble(run.column(RATE).get(0)), withinPercentage(1));
        assertThat(run.column("message").get(0)).contains("inputs only");
        assertThat(run.column("status").get(1)).isEqualTo("ok");
    }

    @Test
    void aTerminalGetsAProgressBar() throws IOException {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                new PrintStream(err, true, UTF_8),
                true);
        Main.run(
                new String[] {
                    "sweep",
                    CEESI,
                    "--vary",
                    "wlr=0:1:3",
                    "-o",
                    dir.resolve("out.csv").toString()
                },
                terminal);
        assertThat(err.toString(UTF_8)).containsPattern("\r\\[#+ *] \\d+ %");
    }
}
