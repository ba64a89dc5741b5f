package org.wetgas.app.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wetgas.app.vocabulary.Quantity.C6_PLUS;
import static org.wetgas.app.vocabulary.Quantity.C7_PLUS;
import static org.wetgas.app.vocabulary.Quantity.C7_PLUS_MOLAR_MASS;
import static org.wetgas.app.vocabulary.Quantity.METHANE;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.Quantity;

class PastedAnalysisTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "C1\t90.5\nCO2\t7\niC4\t2\nC6+\t0.5\n",
                "Component\tmol %\r\nMethane\t90,5\r\nCarbon dioxide\t7\r\ni-Butane\t2\r\nHexanes plus\t0,5\r\nTotal\t100\r\n",
                "Sample 7\n\nName\tFormula\tMW\twt%\tMole %\nMethane\tCH4\t16.04\t75\t90.5\nCarbon dioxide\tCO2\t44.01\t16\t7\nIsobutane\ti-C4H10\t58.12\t6\t2\nC6+\t\t90\t3\t0.5",
                "Methane 90.5\nCarbon dioxide   7\niso-Butane 2\nC6+ 0.5",
                "Component mol%\nMethane 90,5\nCO2 7,0\niC4 2\nC6+ 0,5",
                "C1 = 90.5\nCO2 = 7\niC4 = 2\n\"C6+\" = 0.5",
                "C1,90.5\nCarbon dioxide,7\niC4,2\nC6+,0.5",
                "C1;0,905\nCO2;0,07\niC4;0,02\nC6+;0,005",
                "Methane\t90.5%\nCO2\t7%\niC4\t2%\nC6+\t0.5%",
                "Methane\t90.5\tmol%\nCO2\t7\tmol%\niC4\t2\tmol%\nC6+\t5000\tppm",
                "Methane 90.5 mol%\nCO2 7 mol%\niC4 2 mol%\nC6+ 0.5 mol%",
                "C1\tCO2\tiC4\tC6+\n90.5\t7\t2\t0.5",
                "Date\tC1\tCO2\tiC4\tC6+\tSum\n\tmol%\tmol%\tmol%\tmol%\t\n2026-03-05\t90.500\t7.000\t2.000\t0.500\t100",
                "C1,CO2,iC4,C6+\n90.5,7,2,0.5",
                "\tC1\t90.5\n\tCO2\t7\n\tiC4\t2\n\tC6+\t0.5"
            })
    void oneAnalysisIsReadHoweverItIsLaidOut(String pasted) {
        assertThat(PastedAnalysis.of(pasted, false).values())
                .isEqualTo(Map.of(
                        METHANE,
                        "90.5",
                        Quantity.named("carbon-dioxide"),
                        "7",
                        Quantity.named("isobutane"),
                        "2",
                        C6_PLUS,
                        "0.5"));
    }

    @Test
    void aShareOfTheMassStaysOne() {
        PastedAnalysis analysis = PastedAnalysis.of("Component\tMass %\nC1\t80\nCO2\t20", false);
        assertThat(analysis.values()).isEqualTo(Map.of(METHANE, "80 wt%", Quantity.named("carbon-dioxide"), "20 wt%"));
        assertThat(analysis.statesBasis()).isTrue();
    }

    /** Down or across, with the words for mass anywhere above the amounts, and other lines in between. */
    @Test
    void anAnalysisByMassIsNeverTakenByMole() {
        Random random = new Random(Long.getLong("seed", 1));
        List<String> units =
                List.of("Wt %", "wt%", "Mass %", "% w/w", "Weight percent", "% by weight", "Mass fraction");
        List<String> fillers = List.of("Hydrocarbons", "Hydrocarbons\t", "Sample 7", "\tdry basis", "Argonne\t0.1", "");
        int byMass = 0;
        for (int i = 0; i < 300; i++) {
            String unit = units.get(random.nextInt(units.size()));
            boolean across = random.nextInt(4) == 0;
            String heading = List.of("Component\t", "", "Composition, ", "\t").get(random.nextInt(4)) + unit;
            String filler = fillers.get(random.nextInt(fillers.size()));
            String amounts = unit.contains("fraction") ? "0.8\t0.2" : "80\t20";
            String pasted = across
                    ? heading + "\nC1\tCO2\n" + amounts
                    : heading + "\n" + filler + "\nC1\t" + amounts.replace("\t", "\nCO2\t");
            Sheet sheet;
            try {
                sheet = Sheet.of("").then("paste", "composition", pasted);
                byMass++;
            } catch (InvalidInputException e) {
                assertThat(e.quantity()).as(pasted).isEqualTo("composition_basis");
                sheet = Sheet.of("").then("paste", "mass", pasted);
            }
            assertThat(sheet.told()).as(pasted).contains("sums to 100 %, by mass");
            assertThat(sheet.then("paste", "composition", "C1\t90\nC2\t10").told())
                    .as("the next after %s", pasted)
                    .contains("by mole");
            assertThat(sheet.told().contains("Argonne")).as(pasted).isEqualTo(pasted.contains("Argonne"));
        }
        assertThat(byMass).isGreaterThan(120);
    }

    @Test
    void whatIsNotTakenIsNamedAndWhatWasNotFoundIsKept() {
        PastedAnalysis analysis =
                PastedAnalysis.of("C1\t95\nC7+\t4\nH2S\t<0.01\nArgonne\t1\nC7+ MW\t135\nTotal\t100", false);
        assertThat(analysis.values())
                .isEqualTo(Map.of(
                        METHANE,
                        "95",
                        C7_PLUS,
                        "4",
                        Quantity.named("hydrogen-sulfide"),
                        "<0.01",
                        C7_PLUS_MOLAR_MASS,
                        "135 g/mol"));
        assertThat(analysis.leftOut()).containsExactly("Argonne", "Total");
        assertThat(analysis.sum()).isEqualTo(99);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "90\n10",
                "C1\nC2",
                "C1\t90\t80\nC2\t10\t20",
                "\tmol%\tmol%\nC1\t90\t80\nC2\t10\t20",
                "C1\tC2\n90\t10\n91\t9",
                "Name\tWeight share\nC1\t90\nC2\t10"
            })
    void whatCouldBeReadTwoWaysIsRefused(String pasted) {
        assertThatThrownBy(() -> PastedAnalysis.of(pasted, false)).hasMessageStartingWith("the analysis was not used");
    }
}
