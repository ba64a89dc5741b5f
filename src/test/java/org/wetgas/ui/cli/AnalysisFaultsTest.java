package org.wetgas.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Analyses whose results were once wrong and ok. The right rates are from a separate GERG-2008. */
class AnalysisFaultsTest {
    private static final String DIR = Run.FAULTS + "analyses/";

    private static Run run(String command, String well, String options) {
        return Run.of(Stream.concat(
                        Stream.of(command, DIR + well + ".toml"),
                        Stream.of(options.split(";", -1)).map(word -> word.endsWith(".csv") ? DIR + word : word))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        meter    | dropped-components.csv                             | ok       | 10.460
        analysed | analysis-ignored.csv                               | ok       | 10.489
        analysed | case-leftovers.csv                                 | ok       | 11.375
        meter    | nearest-refused.csv;--column;Neopentane=isopentane | ok       | 10.460
        meter    | nearest-refused.csv                                | ok       | 10.460
        meter    | one-per-cent.csv                                   | ok error |
        meter    | blank-components.csv                               | error    |
        meter    | blank-components.csv;--set;blank_components=zero   | ok       | 9.632
        """)
    void theRowsAreRight(String well, String options, String statuses, Double first) {
        Run run = run("correct", well, "--table;" + options);

        assertThat(MisreadTest.statuses(run)).as(run.err()).isEqualTo(statuses);
        if (first != null) {
            assertThat(MisreadTest.rate(run, 0)).isCloseTo(first, within(0.0005));
        }
    }

    @Test
    void aNoteThatEachRowHasWithItsOwnNumberIsToldOnce() {
        assertThat(run("fluid", "analysed", "--table;note-flood.csv;--verbose")
                        .err()
                        .lines())
                .filteredOn(line -> line.contains("water has no properties"))
                .singleElement()
                .asString()
                .contains("245 K", "and similarly in other rows");
    }

    @ParameterizedTest
    @CsvSource({"correct,oil-as-gas", "fluid,oil-as-gas", "correct,liquid-co2", "fluid,liquid-co2"})
    void aLiquidIsRefusedAsSuch(String command, String well) {
        Run run = run(command, well, "--json");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("all liquid");
    }

    @Test
    void denseCarbonDioxideKeepsTheWaterThatItHoldsAndWarnsOfAnyMore() throws IOException {
        Run run = run("correct", "water-in-co2", "--json;--method;iso-11583");
        assertThat(run.number("corrected_liquid_mass_rate")).isZero();
        assertThat(run.number("corrected_gas_energy_rate")).isZero();
        assertThat(run.json().get("message")).doesNotContain("sweet");
        Run wetter = run("correct", "water-in-co2", "--json;--method;iso-11583;--set;water=3");
        assertThat(wetter.number("corrected_water_mass_rate")).isPositive();
        assertThat(wetter.json().get("message")).contains("in this sour gas");
        assertThat(run("fluid", "water-in-co2", "--json").number("water_content"))
                .isCloseTo(0.0086, withinPercentage(6));
    }

    @Test
    void aDensityThatWasLeftInTheCaseWinsAndWarnsWithBoth() throws IOException {
        Run run = run("correct", "leftover-density", "--json;--set;dp=160 inH2O");
        assertThat(run.number("gas_density")).isEqualTo(59.5);
        assertThat(run.json().get("message")).contains("gas_density = 3.7145 lb/ft3", "31 % under", "5.4147 lb/ft3");
    }

    /** The composition's are 48.96 kg/m³, 0.892, 0.8294 kg/Sm³ and 42.38 MJ/Sm³. */
    @ParameterizedTest
    @CsvSource({
        "gas_density,50.3,50.6",
        "gas_density,47.6,47.3",
        "compressibility,0.91,0.93",
        "gas_standard_density,0.85,0.86",
        "gross_calorific_value,41.3e6,41e6"
    })
    void aTypedPropertyWarnsPastThreePerCent(String name, String near, String far) throws IOException {
        for (String command : List.of("correct", "fluid")) {
            String options = "--json;--set;dp=4e4;--set;" + name + "=";
            assertThat(run(command, "analysed", options + near).json()).containsEntry("status", "ok");
            assertThat(run(command, "analysed", options + far).json().get("message"))
                    .startsWith(name + " = ")
                    .contains("the composition's");
        }
    }

    @Test
    void aStreamsTypedOilHasMoreRoom() throws IOException {
        Function<String, Run> typed =
                density -> Run.of("correct", "cases/condensate-well.toml", "--json", "--set", "oil_density=" + density);
        assertThat(typed.apply("700").json()).containsEntry("status", "ok");
        assertThat(typed.apply("775").json().get("message"))
                .contains("oil_density = 775 kg/m3 is used, but is 19 % over");
    }

    /** One of NIST's analyses has a third of nitrogen and a gravity of 0.722, and is 9 % out at 60 bara and 40 °C. */
    @ParameterizedTest
    @CsvSource({
        "0.722,60,313.15,'here may be 4 % out, and 10 % if'",
        "0.722,40,313.15,",
        "0.65,100,313.15,here",
        "0.6,100,313.15,",
        "0.66,60,313.15,",
        "0.66,60,277,here",
        "0.57,130,313.15,above 120 bara",
        "0.8,12,313.15,here",
        "0.8,9,313.15,"
    })
    void gravityAloneWarnsWhereRealGasesAreFarFromIt(double gravity, double bar, double temperature, String words)
            throws IOException {
        String message = run(
                        "fluid",
                        "meter",
                        "--json;--set;gas_gravity=%s;--set;pressure=%s bara;--set;temperature=%s"
                                .formatted(gravity, bar, temperature))
                .json()
                .get("message");
        assertThat(message).matches(words == null ? "" : "from gas_gravity alone, the density " + words + ".*");
    }
}
