package org.wetgas.app.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks written here part by part, by ECMA-376, with what a spreadsheet shows for each cell. */
class WorkbookTest {
    private static final String HEADER = "<row><c t='str'><v>dp</v></c><c t='str'><v>x</v></c></row>";
    private static final String STYLES = """
        <s><numFmt numFmtId='164' formatCode='dd/mm/yy'/><numFmt numFmtId='165' formatCode='0.0"%"'/>
        <numFmt numFmtId='166' formatCode='[h]:mm'/><numFmt numFmtId='167' formatCode='0.0%'/>
        <numFmt numFmtId='168' formatCode='[Red]0 "days"'/><numFmt numFmtId='169' formatCode='Standard'/>
        <numFmt numFmtId='170' formatCode='[mm]'/><numFmt numFmtId='171' formatCode='0.0\\ \\k\\P\\a;-0'/><numFmt numFmtId='172' formatCode='0" wells"'/>
        <cellStyleXfs><xf numFmtId='9'/></cellStyleXfs>
        <cellXfs><xf numFmtId='0'/><xf numFmtId='10'/><xf numFmtId='22'/><xf numFmtId='46'/><xf numFmtId='164'/>
        <xf numFmtId='165'/><xf numFmtId='166'/><xf numFmtId='167'/><xf numFmtId='168'/><xf numFmtId='169'/>
        <xf numFmtId='170'/><xf numFmtId='171'/><xf numFmtId='172'/><xf numFmtId='20'/></cellXfs></s>""";

    /** Its sheets are A, B and so on. One whose rows start with a space is hidden. */
    private static byte[] book(String properties, String... sheets) throws IOException {
        Map<String, String> parts = new HashMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder links = new StringBuilder(
                "<l Type='x/styles' Target='/xl/f.xml'/><l Type='x/sharedStrings' Target='../XL/T.xml'/>");
        for (int i = 0; i < sheets.length; i++) {
            names.append("<sheet name='%c' id='%d' state='%s'/>"
                    .formatted('A' + i, i, sheets[i].startsWith(" ") ? "veryHidden" : "visible"));
            links.append("<l Id='%d' Type='x/worksheet' Target='%d.xml'/>".formatted(i, i));
            parts.put("xl/" + i + ".xml", "<w>" + sheets[i] + "</w>");
        }
        parts.put(
                "_rels/.rels", "<r><l Type='x/other' Target='no'/><l Type='x/officeDocument' Target='xl/b.xml'/></r>");
        parts.put("xl/b.xml", "<b>" + properties + names + "</b>");
        parts.put("xl/_rels/b.xml.rels", "<r>" + links + "</r>");
        parts.put("xl/f.xml", STYLES);
        parts.put(
                "xl/t.xml",
                "<sst><si><t>one</t></si><si><r><t>a_x0024_</t></r><r><t>b</t></r><rPh><t>guide</t></rPh></si></sst>");
        return zip(parts);
    }

    private static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static String sheet(int dp) {
        return HEADER + "<row><c><v>" + dp + "</v></c></row>";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <c><v>0.30000000000000004</v></c>        |                                   | 0.3
        <c s='99'><v>1.250</v></c>               |                                   | 1.250
        <c s='1'><v>0.07</v></c>                 |                                   | 7%
        <c s='7'><v>0.07</v></c>                 |                                   | 7%
        <c s='5'><v>0.07</v></c>                 |                                   | 0.07%
        <c s='8'><v>3</v></c>                    |                                   | 3 days
        <c s='10'><v>0.5</v></c>                 |                                   | 12:00:00
        <c s='11'><v>42</v></c>                  |                                   | 42 kPa
        <c s='12'><v>3</v></c>                   |                                   | 3
        <c s='13'><v>1</v></c>                   |                                   | 24:00:00
        <c s='13'><v>45956.25</v></c>            |                                   | 2025-10-26 06:00:00
        <c s='4'><v>45956</v></c>                |                                   | 2025-10-26
        <c s='2'><v>45956</v></c>                |                                   | 2025-10-26 00:00:00
        <c s='9'><v>3</v></c>                    |                                   | 3
        <c s='2'><v>45956.5625</v></c>           |                                   | 2025-10-26 13:30:00
        <c s='4'><v>44494.5625</v></c>           | <workbookPr date1904='true'/>     | 2025-10-26 13:30:00
        <c s='2'><v>0</v></c>                    |                                   | 00:00:00
        <c s='2'><v>-1</v></c>                   |                                   | -1
        <c s='3'><v>1.0632407407</v></c>         |                                   | 25:31:04
        <c s='6'><v>0</v></c>                    |                                   | 0:00:00
        <c t='d'><v>2025-10-26T13:30</v></c>     |                                   | 2025-10-26 13:30
        <c t='s'><v>1</v></c>                    |                                   | a$b
        <c t='inlineStr'><is><t>two</t></is></c> |                                   | two
        <c t='b'><v>1</v></c>                    |                                   | TRUE
        <c t='e'><v>#N/A</v></c>                 |                                   | #N/A
        <c><v>NaN</v></c>                        |                                   | NaN
        <c><f>A1</f><v>0</v></c>                 |                                   | 0
        <c><f>A1</f></c>                         |                                   | #NO SAVED VALUE
        <c t='str'><f>A1</f><v/></c>             |                                   | ``
        <c><f>A1</f><v>0</v></c>                 | <calcPr fullCalcOnLoad='1'/>      | #NO SAVED VALUE
        <c><f>A1</f><v>5</v></c>                 | <calcPr fullCalcOnLoad='1'/>      | 5
        """)
    void aCellReadsAsItIsShown(String cell, String properties, String shown) throws IOException {
        byte[] book = book(Objects.toString(properties, ""), HEADER + "<row>" + cell + "<c><v>1</v></c></row>");
        try (Rows rows = TableFile.open(Path.of("-"), new ByteArrayInputStream(book), Read.options(), List.of())) {
            assertThat(rows.next().cells()).containsExactly(shown, "1");
        }
    }

    @Test
    void cellsAndRowsKeepTheirPlaces(@TempDir Path dir) throws IOException {
        Path file = Files.write(
                dir.resolve("log.xlsx"),
                book(
                        "",
                        "<row r='2'><c r='AB2' t='str'><v>dp</v></c><c r='AC2' s='1'/></row><row r='5' hidden='1'><c r='AB5'><v>1.234</v></c></row><row><c r='AB6'><v>2</v></c></row>"));
        Read read = Read.of(file, new byte[0], "decimal=,");

        assertThat(file).exists();
        assertThat(read.headers()).hasSize(28);
        assertThat(read.rows()).containsExactly("dp=1.234", "dp=2");
        assertThat(read.notes())
                .contains("hidden or filtered rows", "6 lines: 2 of data, 1 of headings, 3 blank")
                .doesNotContain("read only the sheet");
    }

    @Test
    void theFirstVisibleSheetWithAHeaderIsReadUnlessOneIsNamed() throws IOException {
        byte[] book = book("", " " + sheet(1), "<row><c t='s'><v>0</v></c></row>", sheet(3), sheet(4));

        assertThat(Read.of(book).row()).isEqualTo("dp=3");
        assertThat(Read.of(book).notes())
                .contains("read only the sheet \"C\" of \"A\" (hidden), \"B\", \"C\", \"D\"; --sheet chooses another");
        assertThat(Read.of(book, "sheet=a").row()).isEqualTo("dp=1");
        assertThat(Read.of(book("", " " + sheet(1))).row()).isEqualTo("dp=1");
        assertThatThrownBy(() -> Read.of(book, "sheet=E")).hasMessageContaining("there is no sheet \"E\", only \"A\"");
    }

    @Test
    void whatIsNotAWholeWorkbookIsNamed() {
        assertThatThrownBy(() -> Read.of(book(""))).hasMessageContaining("no sheet of cells");
        assertThatThrownBy(() -> Read.of(book("", HEADER + "<row><c t='s'><v>7</v></c></row>")))
                .hasMessageContaining("not a readable XLSX");
        assertThatThrownBy(() -> Read.of(book("", "<row><c><f>A1</f></c></row>")))
                .hasMessageContaining("its headings are formulas with no saved value");
        assertThatThrownBy(() -> Read.of(book("", HEADER + "<row><c r='ZZZ2'><v>1</v></c></row>")))
                .hasMessageContaining("row 2 is past the limit");
        assertThatThrownBy(() -> Read.of(zip(Map.of("content.xml", "")))).hasMessageContaining("OpenDocument");
        assertThatThrownBy(() -> Read.of(zip(Map.of("log.csv", ""))))
                .hasMessageContaining("a zip archive, not a workbook");
        Read.refused("PK\u0003\u0004 and no more", "not a readable XLSX");
    }

    @Test
    void aUnitInTheFormatIsUsedAndAConflictWithTheHeadingIsNamed() throws IOException {
        String row = "<row><c s='11'><v>42</v></c></row>";
        byte[] inMbar = book("", HEADER.replace("dp", "dp [mbar]") + row);

        assertThat(Read.of(book("", HEADER + row)).row()).isEqualTo("dp=42000");
        assertThat(Read.of(book("", HEADER.replace("dp", "dp [kPa]") + row)).row())
                .isEqualTo("dp=42000");
        assertThat(Read.of(inMbar).row()).startsWith("dp=42000 ?the cells under \"dp [mbar]\" are shown in kPa");
        assertThat(Read.of(inMbar, "column.dp=dp [mbar]").row()).isEqualTo("dp=4200");
        assertThat(Read.of(inMbar, "column.dp=dp [kPa]").row()).isEqualTo("dp=42000");
    }
}
