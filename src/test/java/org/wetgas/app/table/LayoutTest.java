package org.wetgas.app.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a file's header and rows are, and how it writes its numbers. A slash in a table ends a line. */
class LayoutTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
        time,dp [kPa] / 1:00,42                                              # 2 lines: 1 of data, 1 of headings
        time|dp [kPa] / 1:00|42                                              # 2 lines: 1 of data, 1 of headings
        time, "dp [kPa]" /  / 1:00, "42" / ,                                 # 4 lines: 1 of data, 1 of headings, 2 blank
        time,dp / ,kPa / 1:00,42                                             # 3 lines: 1 of data, 2 of headings
        time,dp [kPa] / Units:,(KPA) / ---,=== / 1:00,42                     # 4 lines: 1 of data, 3 of headings
        time,dp / Description,Venturi / Units,[kPa] / 1:00,42                # 4 lines: 1 of data, 3 of headings
        time,dp [kPa] / Description,Venturi / 1:00,42                        # 3 lines: 1 of data, 2 of headings
        Report / Pressure,65 bara / Beta,0.55 / time,dp [kPa] / 1:00,42      # 5 lines: 1 of data, 1 of headings, 3 skipped above the header
        Well,Pressure / A-12,65 / B-1,66 / time,dp [kPa] / 1:00,42           # 5 lines: 1 of data, 1 of headings, 3 skipped above the header
        Gas,natural-gas / DP,0 to 1000 mbar / time,dp [kPa] / 1:00,42        # 4 lines: 1 of data, 1 of headings, 2 skipped above the header
        time,dp [kPa],note / 1:00,42,"choke changed, / then checked"         # 2 lines: 1 of data, 1 of headings
        """)
    void theRowIsFoundAndEveryLineIsAccountedFor(String table, String account) {
        Read read = Read.of(table.replace(" / ", "\n"));

        assertThat(read.row()).isEqualTo("dp=42000");
        assertThat(read.notes()).endsWith("read " + account);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
        dp;x / 1,5;a / 1,234;a / −2,5e3;a / 1 234,5;a     # dp=1.5 dp=1.234 dp=-2500 dp=1234.5
        dp;x / 1.234,5;a / 1.234;a / 1.234.567;a          # dp=1234.5 dp=1234 dp=1234567
        dp;x / 1,234;a                                    # dp=1.234
        dp;x / 1.5;a / 1.234;a / 1'234.5;a / 1,234e3;a    # dp=1.5 dp=1.234 dp=1234.5 dp=1234
        dp,x / "1,234.5",a / "1,234",a / "2,5 kPa",a      # dp=1234.5 !dp = "1,234" is ambiguous
        dp,x / "1,234.5",a / "1,234",a / 1.234,a          # dp=1234.5 dp=1234 dp=1.234
        dp,x / 1.234,a / "1,234",a                        # dp=1.234 !dp = "1,234" is ambiguous
        dp;x / 1.234;a                                    # !dp = "1.234" is ambiguous
        dp;x / 1,5;a / 1.5;a / 1.234;a                    # dp=1.5 dp=1.5 !dp = "1.234" is ambiguous
        dp;x / 1 234,5;a / 1.234;a                        # dp=1234.5 !dp = "1.234" is ambiguous
        dp;x / 1,5;a / 1,2,3;a                            # dp=1.5 !dp = "1,2,3" is not a number
        """)
    void numbersAreReadByTheFilesHabit(String table, String rows) {
        assertThat(String.join(" ", Read.of(table.replace(" / ", "\n")).rows())).startsWith(rows);
    }

    @Test
    void aStatedDecimalMarkSettlesIt() {
        assertThat(Read.of("dp\n1.234", "decimal=,").row()).isEqualTo("dp=1234");
        assertThat(Read.of("dp;x\n1,234;a", "decimal=.").row()).isEqualTo("dp=1234");
    }

    @Test
    void aBadRowCostsOnlyItself() {
        assertThat(Read.of(
                                "0:00,1\ntime,dp,note\n1:00,None,dp\n2:00,2,,\n3:00\n4:00,4,a,b\nAverage,3\n,,Total:\n5:00,5,Total")
                        .rows())
                .containsExactly(
                        "!line 1 is above the header, so what its columns hold is not known",
                        "!dp = \"None\" is not a number",
                        "dp=2",
                        "!dp is blank",
                        "!the row has more cells than the header's 3, so its columns may be shifted. Beyond the last: b",
                        "!the row starts with \"Average\", so it is taken as a summary of others, not a reading",
                        "!the row starts with \"Total:\", so it is taken as a summary of others, not a reading",
                        "dp=5");
        assertThat(Read.of("case,wlr\nMaximum,1").row()).isEqualTo("wlr=1");
    }

    @Test
    void eachExportIsReadByItsOwnHeader() {
        Read read = Read.of(
                "time,dp\n,mbar\n1:00,420\ntime,dp\n2:00,421\nwlr,dp [kPa],time\n0.5,43,3:00\ntime,dp\n,mbar\n4:00,440");

        assertThat(read.headers()).containsExactly("time", "dp [mbar]", "wlr", "dp [kPa]");
        assertThat(read.rows()).containsExactly("dp=42000", "dp=42100", "dp=43000 wlr=0.5", "dp=44000");
        assertThat(read.notes())
                .containsOnlyOnce("starts another export")
                .contains("line 6 starts", "4 of data, 6 of headings");
    }

    @Test
    void anExportBeyondTheLookAheadMayOnlyMoveTheColumns() {
        String first = "time,dp\n" + "1:00,1\n".repeat(1001);

        assertThat(Read.of(first + "dp,time\n2,2:00").rows()).hasSize(1002).endsWith("dp=1", "dp=2");
        Read.refused(first + "time,dp [kPa]\n2:00,2", "line 1003 starts another export, with new headings");
    }

    @Test
    void aFileThatCannotBeReadSafelyIsRefused() {
        Read.refused("time,dp\n,inWasser\n1:00,1", "line 2 has \"inWasser\" under \"dp\", which has no unit");
        Read.refused("time,dp [kPa]\n,mbar\n1:00,1", "disagree");
        Read.refused("dp,note\n1,a\n2,\"open\n3,b", "log: row 3 of the file opens a quote that is never closed");
        Read.refused(
                "dp,note\n1,\"a\nb\"\n2,\"open\n3,b\n4,shut\"",
                "row 4 of the file opens a quote that takes in the rows after it");
        assertThatThrownBy(() -> Read.of(new byte[] {0x1F, (byte) 0x8B, 8, 0}))
                .hasMessageStartingWith("log: this is a gzip file");
        assertThatThrownBy(() -> Read.of(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}))
                .hasMessageContaining("an old .xls");
    }

    @Test
    void onlyAFileOfKnownSizeHasAProgress(@TempDir Path dir) throws IOException {
        Read read = Read.of(Files.writeString(dir.resolve("log.csv"), "dp\n1\n".repeat(50)), new byte[0], "sheet=Log");

        assertThat(read.progress()).isCloseTo(1, within(0.02));
        assertThat(read.notes()).contains("--sheet has no effect: log is not a workbook");
        assertThat(Read.of("dp\n1").progress()).isNegative();
    }

    /** As a spreadsheet saves headings that are merged over two rows. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        time,pressure [bara],Venturi, / ,,wlr,dp [kPa] / 1:00,2,0,42
        time,dp [kPa],Line, / ,,pressure [bara],wlr / 1:00,42,2,0
        Report / time,pressure,Venturi, / ,bara,wlr,dp [kPa] / 1:00,2,0,42
        time,pressure [bar],wlr,dp [kPa] / ,bara,-,KPA / 1:00,2,0,42
        """)
    void aHeadingIsTakenFromEitherRow(String table) {
        String export = table.replace(" / ", "\n") + "\n";

        assertThat(Read.of(export + export.replace("Report\n", "")).rows())
                .hasSize(2)
                .allSatisfy(row -> assertThat(row.split(" ", -1))
                        .containsExactlyInAnyOrder("pressure=200000", "wlr=0", "dp=42000"));
    }
}
