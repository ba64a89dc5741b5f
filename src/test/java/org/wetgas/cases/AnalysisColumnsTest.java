package org.wetgas.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wetgas.fluid.Composition;
import org.wetgas.fluid.RealGas;

/** Which columns are an analysis, and how it is laid over the case's. The molar mass shows what the calculation was given. */
class AnalysisColumnsTest {
    private static final String STATE = "pressure = 2e6\ntemperature = 330\n";
    private static final Map<String, String> GASES = Map.of(
            "none", "",
            "gravity", "gas_gravity = 0.6",
            "percent", "[composition]\nC1 = 80\nC2 = 15\nN2 = 3\nCO2 = 2",
            "fractions", "[composition]\nC1 = 0.8\nC2 = 0.15\nN2 = 0.03\nCO2 = 0.02",
            "helium", "[composition]\nHe = '1 %'",
            "zero", "blank_components = 'zero'",
            "split", "c6_plus_split = [50, 50, 0]");

    private static Table table(String text) {
        return Table.of(new ByteArrayInputStream(text.replace(" / ", "\n").getBytes(UTF_8)));
    }

    private static void isOf(Result result, String gas) {
        Map<String, Double> amounts = Stream.of(gas.split(" ", -1))
                .map(pair -> pair.split("=", -1))
                .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1])));
        assertThat(result.number("gas_molar_mass"))
                .isCloseTo(RealGas.of(Composition.of(amounts)).molarMass(), withinPercentage(1e-4));
    }

    /** The last row is checked. An empty message is no warning. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        none      | C1,iC4,nC4,Butanes / 98,0.8,1.2,2          | C1=98 iC4=0.8 nC4=1.2 |
        none      | C1,iC4,nC4 / 98,1,1                        | C1=98 nC4=2           |
        none      | C1,C2,Hexanes,n-Hexane / 98,1.6,0.2,0.2    | C1=98 C2=1.6 C6=0.4   |
        none      | C1,C6+,C6,C7,C8 / 99.8,0.2,0.1,0.06,0.04   | C1=99.8 C6=0.1 C7=0.06 C8=0.04 |
        none      | C1,CO2,Carbon dioxide / 98,2,2             | C1=98 CO2=2           |
        none      | C1,H2S,H2S [ppm] / 99.5,0.5,5000           | C1=99.5 H2S=0.5       |
        none      | C1,C2,C5+,nC5,C6 / 95,4.7,0.3,0.2,0.1      | C1=95 C2=4.7 nC5=0.2 C6=0.1 |
        none      | C1 mol%,C1 wt%,N2 mol%,N2 wt% / 90,83.75,10,16.25 | C1=90 N2=10    |
        none      | C1,C2 / 0.9,0.1 / 0,0 / 0.8,0.2            | C1=80 C2=20           |
        none      | C1 wt%,N2 % / %,wt% / 50,50                | C1=63.58609 N2=36.41391 |
        none      | Methane mol%,N2 mol% / mol%,% / 90,10      | C1=90 N2=10           |
        none      | C1,C2,N2 mol% / %,%,wt% / 90,9.9,0.1       | C1=90.09009 C2=9.90991 | looks like a component
        none      | C1,C2,Water / 90,9,1                       | C1=90 C2=9 H2O=1      |
        none      | C1,C2,Methanol / 90,10,2.5                 | C1=90 C2=10           |
        none      | C1,C2,MEG [wt%],C7+ MW / 90,10,30,120      | C1=90 C2=10           |
        none      | C1,C2,C9+ / 90,9.99,0.01                   | C1=90 C2=9.99 C9=0.01 |
        none      | C1,C2,C9+ / 90,9.9,0.1                     | C1=90 C2=9.9 C9=0.1   | is all taken as n-nonane
        none      | C1,C2,Mercaptans / 90,10,0.001             | C1=90 C2=10           | "Mercaptans" looks like a component
        none      | C1,C2,C20+ / 90,10,0.001                   | C1=90 C2=10           | 'C20+=n-decane'
        none      | C1,C2,GC1.C3 / 90,10,0.001                 | C1=90 C2=10           | 'GC1.C3=propane'
        none      | C1,C2,H2S [mg/m3] / 90,10,4                | C1=90 C2=10           | looks like a component
        none      | C1,C2,X7 / 89.1,9.9,1                      | C1=90 C2=10           | "X7" looks like a component
        none      | C1,C2,CO2 alarm limit / 90,10,3            | C1=90 C2=10           |
        none      | C1,Ethylene / 95,5                         | C1=95 C2H4=5          | accurate only for traces
        split     | C1,C6+ / 99.8,0.2                          | C1=99.8 C6=0.1 C7=0.1 |
        zero      | C1,C2,N2,He,Ar / 90,10,n.d.,<0.001,        | C1=90 C2=10           |
        percent   | C1,C2 / 0.9,0.1                            | C1=90 C2=10           |
        percent   | C1,C2,CO2 / 88.2,4.9,4.9                   | C1=90 C2=5 CO2=5      |
        percent   | CO2 / 51                                   | C1=40 C2=7.5 N2=1.5 CO2=51 |
        percent   | CO2 / 51 / 0.04                            | C1=81.6 C2=15.3 N2=3.06 CO2=0.04 |
        percent   | He,Ar,O2 / 0.5,0.3,0.2                     | C1=79.2 C2=14.85 N2=2.97 CO2=1.98 He=0.5 Ar=0.3 O2=0.2 | "He" has no unit, so it is read as per cent
        percent   | CO2 / 0.02                                 | C1=81.61633 C2=15.30306 N2=3.06061 CO2=0.02 | 'CO2=carbon-dioxide [fraction]'
        percent   | Methanol [wt%],temperature / 30,330        | C1=80 C2=15 N2=3 CO2=2 |
        percent   | AT-7 [mol%],temperature / 3,330            | C1=80 C2=15 N2=3 CO2=2 | looks like a component
        fractions | CO2 / 0.02                                 | C1=80 C2=15 N2=3 CO2=2 |
        fractions | CO2 / 0.02 / 99 / 0.02                     | C1=80 C2=15 N2=3 CO2=2 |
        helium    | C1,C2,N2 / 90,5,4                          | C1=90 C2=5 N2=4 He=1  |
        """)
    void theGasIsAsItsColumnsMean(String well, String table, String gas, String message) throws IOException {
        List<Result> rows =
                Case.parse(STATE + GASES.get(well)).fluid(table(table)).results();
        Result last = rows.get(rows.size() - 1);

        assertThat(last.status())
                .as(last.message())
                .isEqualTo(message == null ? Result.Status.OK : Result.Status.WARNING);
        assertThat(last.message()).contains(message == null ? "" : message);
        isOf(last, gas);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        percent | C1,C2,CO2 / 90,5,5 / 90,5,1       | sums to 96 %
        percent | C1,C2,CO2 / 90,5,5 / 0,0,0        | sums to 0 %
        none    | C1,C2 / 0.9,0.1 / 0.9,0.1 / 90,10 | sums to 10000 %
        none    | C1 [mol%],C2 [wt%] / 90,10        | give it all in one basis
        none    | C1,C2,N2 / 90,10,nd               | nitrogen = "nd" is not a number. If that means none, set blank_components
        zero    | C1,C2,N2 / 90,10,Bad              | nitrogen = "Bad" is not a number
        gravity | temperature,CO2 [mol%] / 330,2    | is not used, since it is not part of a complete analysis
        """)
    void whatCannotBeUsedIsNamed(String well, String table, String message) throws IOException {
        List<Result> rows =
                Case.parse(STATE + GASES.get(well)).fluid(table(table)).results();
        assertThat(rows.get(rows.size() - 1).message()).contains(message);
    }

    /** By hand: 56 g of nitrogen are 2 mol, and 1,283 g of methane 80. */
    @Test
    void aShareOfTheMassIsLaidOverACompositionByMole() throws IOException {
        double nitrogen = 2 * 28.0134 / (2 * 28.0134 + 80 * 16.04246 + 18 * 30.06904);
        Case well = Case.parse(STATE + "[composition]\nC1 = 40\nC2 = 9\nN2 = 51");
        isOf(well.with("N2", 100 * nitrogen + " wt%").fluid(), "C1=80 C2=18 N2=2");
        Case meter = well.withSettings(List.of("pipe_diameter=0.1", "beta=0.6", "dp=1e4"));
        assertThat(meter.sweep("N2=" + 100 * nitrogen + ",1 wt%")
                        .results()
                        .get(0)
                        .number("nitrogen"))
                .isCloseTo(0.02, withinPercentage(1e-6));
    }

    @Test
    void aJoinedAnalysisReplacesTheCasesAndMakesRoomForTheLogs() throws IOException {
        Case well = Case.parse(STATE + GASES.get("percent"));
        String samples = "meter_id,C1,C3,CO2 / A,76,4,20 / B,50,4,20";
        List<Result> rows = well.fluid(table("meter_id,CO2 [mol%] / A,0 / B,0").withJoin(table(samples)))
                .results();
        isOf(rows.get(0), "C1=95 C3=5");
        assertThat(rows.get(1).message()).contains(":3: the composition sums to 74 %");
        isOf(
                well.fluid(table("meter_id,C1,C2,N2 / B,90,6,4").withJoin(table(samples)))
                        .results()
                        .get(0),
                "C1=90 C2=6 N2=4");
    }

    @Test
    void theSplitOfAHeavyEndIsToldUntilItIsStated() throws IOException {
        Case well = Case.parse(STATE + "[composition]\nC1 = 99.8\n'C6+' = 0.2");
        assertThat(well.fluid().notes()).anyMatch(note -> note.contains("60 % hexane"));
        for (String split : List.of("47, 35, 17", "47/35/17", "0.47:0.35:0.17", "47 % 35 % 17 %")) {
            Result result = well.with("c6_plus_split", split).fluid();
            assertThat(result.notes()).isEmpty();
            isOf(result, "C1=99.8 C6=0.094949 C7=0.070707 C8=0.034343");
        }
        for (String split : List.of("60/40", "60/30/30", "a/b/c", "110/0/-10")) {
            assertThatThrownBy(() -> well.with("c6_plus_split", split)).hasMessageContaining("three that sum to 100");
        }
        Case meter = well.withSettings(List.of("pipe_diameter=0.1", "beta=0.6", "dp=1e4"));
        assertThat(meter.sweep("c6_plus_split=50/50/0,0/0/100").results())
                .extracting(row -> row.text("c6_plus_split"))
                .containsExactly("50/50/0", "0/0/100");
        assertThatThrownBy(() -> Case.parse("[composition]\n'C9+' = 1")).hasMessageContaining("its lightest member");
        assertThat(well.with("composition_of", "well-stream").fluid().message())
                .contains("too light for a well stream");
    }

    @Test
    void samplesMayStartLate() throws IOException {
        String log = "temperature,C1,C2,N2" + " / 330,,,".repeat(1100) + " / 330,88.2,4.9,4.9";
        for (String gas : List.of("none", "percent", "fractions")) {
            isOf(Case.parse(STATE + GASES.get(gas)).fluid(table(log)).results().get(1100), "C1=90 C2=5 N2=5");
        }
    }

    /** By hand: equal masses of methane and nitrogen are 28.0134 and 16.04246 parts by mole. */
    @Test
    void aFileWithOneValueToALineKeepsItsBasis() throws IOException {
        String log = "Tag,Time,Value,Unit / Methane (CH4),2025-01-01 00:00,50,wt% / N2,2025-01-01 00:00,50,wt%";
        isOf(Case.parse(STATE).fluid(table(log)).results().get(0), "C1=63.58609 N2=36.41391");
        isOf(
                Case.parse(STATE)
                        .fluid(table("C1 [%],N2 [%] / wt%,wt% / 50,50"))
                        .results()
                        .get(0),
                "C1=63.58609 N2=36.41391");
    }

    @Test
    void aSheetOfAnotherShapeIsToldWhatWouldDo() {
        assertThatThrownBy(() -> Case.parse(STATE)
                        .fluid(table("Component,mol% / N2,1 / C1,92 / C2,7"))
                        .results())
                .hasMessageContaining("one component to a row");
        assertThatThrownBy(() -> Case.parse("[composition]\nm-xylene = 1\np-xylene = 1"))
                .hasMessageContaining("o-xylene is given twice: give their sum");
    }
}
