package org.wetgas.app.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a heading and the cells under it are taken for. A slash in a table ends a line. */
class HeadingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        DP (kPa),Pressure [barg] / 42,1           | dp=42000 pressure=201325   | "DP (kPa)" as dp [kPa], "Pressure [barg]" as pressure [barg]
        dp,wlr / 42,0.5                           | dp=42 wlr=0.5              | "dp" has no unit, so it is read as Pa
        dp [Pa],Water Cut (%) / 42,30             | dp=42 wlr=0.3              | "Water Cut (%)" as wlr [%]
        dp [Pa],BSW / 42,0.3                      | dp=42 wlr=0.3              | "BSW" as wlr
        dp [Pa],BSW,wlr / 42,0.3,0.4              | dp=42 wlr=0.4              | columns that were not used: "BSW"
        dp [Pa],Oil (kg/s),Water (l/s) / 42,2,3   | dp=42 oil_mass_rate=2 water_volume_rate=0.003 | "Oil (kg/s)" as oil_mass_rate
        dp [Pa],Hours On / 42,2                   | dp=42 flow_time=7200       | as flow_time [h]
        dp [Pa],gas_mass_rate / 42,2              | dp=42                      | columns that were not used: "gas_mass_rate"
        dp [Pa],downstream_pressure,pressure / 42,2e5,3e5 | dp=42 pressure=300000 | "downstream_pressure" (pressure is used)
        dp [Pa],Meter,Method / 42,FE-101,allocated | dp=42                     | "Method" (its heading suggests method, but its values do not fit that)
        dp [Pa],Meter,Method / 42,cone,Chisholm   | dp=42 meter=cone method=chisholm | "Meter" as meter
        dp [Pa],Viscosity [cP] / 42,1             | dp=42                      | (its heading suggests viscosity, but its values do not fit that)
        dp [Pa],entrainment [%] / 42,10           | dp=42 entrainment=0.1      | entrainment [%]
        dp [Pa],Quality / 42,A                    | dp=42                      | columns that were not used: "Quality"
        dp [Pa],pressure [Pa],Casing [barg] / 42,2e5,9 | dp=42 pressure=200000 | columns that were not used: "Casing [barg]"
        dp [Pa],Pump status / 42,Stopped          | dp=42                      | columns that were not used: "Pump status"
        dp [Pa],Quality / 42,0.9                  | dp=42 quality=0.9          | "Quality" as quality
        dp [Pa],Quality / 42,Good                 | dp=42                      | "Quality" as quality_flag
        dp [Pa],dp.Status / 42,Bad                | !the flag "dp.Status" is "Bad", so the row is left out | "dp.Status" as quality_flag
        dp [Pa],C1 / 42,2                         | dp=42                      | (not part of a complete analysis)
        dp [Pa],C1,C2 / 42,0.9,0.1                | dp=42 methane=0.9 ethane=0.1 | "C1" as methane
        dp [Pa],C1,C2,Water / 42,90,9,1           | dp=42 methane=0.9 ethane=0.09 water=0.01 | "Water" as water
        dp [Pa],gvf,CO2 [kg/s] / 42,1,2           | dp=42 gvf=1                | columns that were not used: "CO2 [kg/s]"
        dp [Pa],predicted_dp,gvf,status,message / 42,1,0.9,ok, | dp=42         | "predicted_dp", "gvf"
        dp [Pa],predicted_dp,gvf / 42,1,0.9       | dp=42 gvf=0.9              | "predicted_dp"
        """)
    void aHeadingSaysWhatItHolds(String table, String row, String note) {
        Read read = Read.of(table.replace(" / ", "\n"));

        assertThat(read.row()).isEqualTo(row);
        assertThat(read.notes()).contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        PDT [kPa] / 42                 | column.pdt=dp                     | dp=42000
        PDT / 42                       | columns.PDT=dp [mbar]             | dp=4200
        PDT,X / 4200,1                 | columns.X=dp;column.PDT=dp        | dp=4200
        PDT / 4200                     | columns.PDT=wlr;column.PDT=dp     | dp=4200
        dp,PT [bar] / 42,1             | column.PT=pressure [barg]         | dp=42 pressure=201325
        dp,wlr / 42,7                  | column.wlr=                       | dp=42
        dp,CO2 [mol%] / 42,2           | methane=1                         | dp=42 carbon-dioxide=0.02
        dp,X / 42,2                    | column.X=CO2 [mol%]               | dp=42 carbon-dioxide=0.02
        dp,H2O [ppm] / 42,2000         | methane=1                         | dp=42 water=0.002
        dp,F / 42,0                    | column.F=quality_flag [0,2]       | dp=42
        dp,F / 42,1                    | column.F=flag [0]                 | !the flag "F" is "1", so the row is left out
        dp,Quality / 42,1              | column.Quality=quality            | dp=42 quality=1
        """)
    void aMappingOrTheCaseSettlesIt(String table, String settings, String row) {
        assertThat(Read.of(table.replace(" / ", "\n"), settings.split(";", -1)).row())
                .isEqualTo(row);
    }

    @Test
    void anAmbiguityThatCouldChangeANumberWarnsOnTheRowWithWhatSettlesIt() {
        assertThat(Read.of("PDT [kPa]\n42", "column.PDT=dp [mbar]").row())
                .startsWith("dp=4200 ?the file has \"PDT [kPa]\" in kPa, but its mapping says mbar");
        assertThat(Read.of("dp,T [degF]\n42,40", "column.T=temperature [degR]").row())
                .contains("!temperature");
        assertThat(Read.of("dp,T [K]\n42,300", "column.T=temperature [degC]").row())
                .contains("temperature=573.15 ?the file has");
        assertThat(Read.of("dp,Quality\n42,1").row())
                .contains("looks like a quality flag", "--column 'Quality=quality_flag'");
        assertThat(Read.of("Diff Press (mbar),wlr\n42,0", "dp=1").row())
                .contains("?\"Diff Press (mbar)\" is not used, but may be dp");
        assertThat(Read.of("Diff Press (mbar),wlr\n42,0", "dp=1", "column.Diff Press=")
                        .row())
                .isEqualTo("wlr=0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        dp [Pa],presure [bara] / 42,2    | presure [bara]=pressure
        dp [Pa],Static (psia) / 42,2     | Static (psia)=pressure
        dp [Pa],Temp / 42,70             | Temp=temperature [degC]
        dp [Pa],BSW / 42,30              | BSW=wlr [%]
        dp [Pa],Water / 42,2             | Water=water_volume_rate [m3/h]
        DP / 42                          | DP=dp [inH2O]
        dp [Pa],Temperature / 42,160     | Temperature=temperature [degF]
        wlr,PDIT-7 [kPa] / 0,42          | PDIT-7 [kPa]=dp
        wlr,Venturi [inH2O] / 0,42       | Venturi [inH2O]=dp
        """)
    void aColumnThatLooksAsIfItMatteredWarnsUntilItsAdviceIsFollowed(String table, String advice) {
        String text = table.replace(" / ", "\n");

        assertThat(Read.of(text, "dp=1").row()).contains("?", "--column '" + advice + "'");
        assertThat(Read.of(text, "dp=1", "column." + advice).row()).doesNotContain("?", "!");
    }

    @Test
    void whatAColumnDisplacesIsTold() {
        assertThat(Read.of(
                                "dp [Pa],gvf,\n42,0.9,",
                                "dp=1",
                                "quality=0.9",
                                "vortex_volume_rate=1",
                                "columns.PT=pressure")
                        .notes()
                        .lines())
                .containsExactly(
                        "columns: dp [Pa], gvf",
                        "the columns replace the case's dp",
                        "gvf replaces the case's quality",
                        "the case's [columns] names \"PT\", which this table does not have",
                        "read 2 lines: 1 of data, 1 of headings");
        assertThat(Read.of("wlr\n0", "dp=1").notes()).contains("no column is dp, so every row has the case's");
        assertThat(Read.of("dp,F\n1,0", "column.F=flag [2|0]").notes()).contains("\"F\" as quality_flag [2|0]");
    }

    @Test
    void aHeaderThatCannotBeUsedIsRefused() {
        Read.refused("", "log: the table is empty");
        Read.refused(
                "PDT-101,x\n42,1",
                "the first row is \"PDT-101, x\". Use headings such as \"dp [mbar]\", or map yours with --column 'PDT-101=dp [mbar]'");
        Read.refused("gas_mass_rate\n42", "no column is an input of this command");
        Read.refused("x,dp,DP\n1,2,3", "columns 2 and 3 both give dp");
        Read.refused("dp,PT-101\n1,2", "--column names \"PT-102\", which is not a heading", "column.PT-102=pressure");
        Read.refused("dp,x\n1,2", "unknown key \"presure\"", "column.x=presure");
    }

    @Test
    void aPreviewShowsEachHeadingWithItsFirstCellsAndItsMeaning() throws IOException {
        assertThat(preview(
                        "Well 7\nTime,PDT-101,wlr,Status\n,mbar,,\n1:00,420,,Good\n2:00,421,0,Bad\n3:00,422,1,\n4:00,423,1,\n",
                        "column.PDT-101=dp [mbar]"))
                .containsExactly(
                        "Time [1:00, 2:00, 3:00] time",
                        "PDT-101 [420, 421, 422] dp [mbar]",
                        "wlr [0, 1, 1] wlr",
                        "Status [Good, Bad] quality_flag");
        assertThat(preview("Well 7, north\nA;B\n1,5;2\n")).containsExactly("A [1,5] ", "B [2] ");
        assertThat(preview("tag,time,value,unit\nPT,1:00,64,barg\ndp,1:00,420,mbar\nPT,2:00,65,barg\n"))
                .containsExactly("dp [mbar] [420] dp", "PT [barg] [64, 65] ");
        assertThat(preview("")).isEmpty();
    }

    private static Stream<String> preview(String table, String... settings) throws IOException {
        String[] all =
                Stream.concat(Stream.of(settings), Stream.of("inspected=")).toArray(String[]::new);
        try (Rows rows = TableFile.open(
                Path.of("-"),
                new ByteArrayInputStream(table.getBytes(StandardCharsets.UTF_8)),
                Read.options(all),
                List.of())) {
            return rows.preview().stream()
                    .map(each -> each.get("heading") + " " + each.get("cells") + " " + each.get("meaning"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Flow Time,24,6,true",
        "Flow Time,1440,360,true",
        "Flow Time,86400,600,false",
        "Hours,24,6,true",
        "Hours,24,24,false",
        "Run hours,12000,12024,false"
    })
    void aTimeOnStreamWarnsOnlyWhereAnotherReadingWouldChangeTheTotals(
            String heading, int first, int second, boolean warns) {
        String table = "time,dp [Pa]," + heading + "\n2025-03-01,1," + first + "\n2025-03-02,1," + second;

        assertThat(Read.of(table, "timed=").rows().get(0).contains(heading + "=flow_time ["))
                .isEqualTo(warns);
        assertThat(Read.of(table).rows().get(0)).doesNotContain("?");
    }

    @Test
    void aRowOfUnitsRenamesOnlyAComponentThatItSaysIsByMass() {
        assertThat(Read.of("dp [Pa],salinity [%],C1 [%],N2 [%],H2S [ppm]\nPa,wt%,wt%,mol%,ppmw\n42,3,99,1,5")
                        .headers())
                .containsExactly("dp [Pa]", "salinity [%]", "C1 [wt%]", "N2 [%]", "H2S [ppmw]");
    }
}
