package org.wetgas.app.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An edit keeps the flow that the user gave, or says what it did to it. */
class EquivalentInputsTest {
    private static final Sheet WELL = Sheet.example("data-sheet");
    private static final Sheet WATERY = WELL.then("pick", "water", "wgr").then("set", "wgr", "30");

    @ParameterizedTest
    @CsvSource({
        "beta,0.55",
        "throat_diameter,80 mm",
        "downstream_pressure,64 bara",
        "reported_gas_standard_rate,1.2 MSm3/d",
        "pressure_loss,110 mbar"
    })
    void anotherBetaKeepsBothRatesHoweverTheyWereFound(String key, String value) {
        Sheet before = WELL.then("set", key, value);
        Sheet after = before.then("resize", "beta", "0.65");
        for (String rate : List.of("corrected_gas_mass_rate", "corrected_liquid_mass_rate")) {
            assertThat(after.number(rate)).isCloseTo(before.number(rate), withinPercentage(0.002));
        }
        assertThat(after.number("beta")).isEqualTo(0.65);
        assertThat(after.told()).contains("the reading is the new meter's", "Differential pressure");
    }

    @Test
    void aCaseThatGivesARateOrNothingOnlyGetsTheBeta() {
        for (String example : List.of("ceesi-75bar", "well")) {
            Sheet before = Sheet.example(example);
            assertThat(before.then("resize", "beta", "0.65").toml())
                    .isEqualTo(before.then("set", "beta", "0.65").toml());
        }
    }

    @ParameterizedTest
    @CsvSource({"gvf,98", "lockhart_martinelli,0.1", "liquid_mass_rate,2"})
    void anAmountOfAllTheLiquidIsNeededAndKeepsTheWaterAsAShare(String key, String value) {
        Sheet picked = WATERY.then("pick", "amount", key);
        assertThat(picked.isSolved()).isFalse();
        assertThat(picked.errors()).containsOnlyKeys(key).containsValue("Needed");
        assertThat(picked.told()).contains("Water-liquid ratio is now", "CGR (35 bbl/MMscf), WGR (30 m3/MSm3)");
        assertThat(picked.field("wlr").containsKey("choice")).isFalse();
        for (Sheet filled : List.of(picked.then("set", key, value), WATERY.then("set", key, value))) {
            assertThat(filled.number("wlr")).isCloseTo(WATERY.number("wlr"), withinPercentage(1e-4));
        }
    }

    @Test
    void withoutAResultTheWaterIsItsShareOfTheVolumesThatWereGiven() {
        Sheet log = Sheet.of("cgr = '90 m3/MSm3'\nwgr = '30 m3/MSm3'");
        assertThat(log.then("pick", "amount", "gvf").shown("wlr")).isEqualTo("25 %");
    }

    @Test
    void aVolumeOfOilSaysWhetherItIsInTheLineOrInTheTank() {
        Sheet line = WELL.then("pick", "amount", "oil_volume_rate").then("set", "oil_volume_rate", "1300 bbl/d");
        assertThat(line.field("oil_volume_rate").get("label")).isEqualTo("Oil rate in the line");
        assertThat(line.field("oil_volume_rate").get("units").toString()).contains("stb/d", "Sm3/d");
        Sheet tank = line.then("unit", "oil_volume_rate", "stb/d");
        assertThat(tank.field("oil_volume_rate").get("label")).isEqualTo("Oil rate in the tank");
        assertThat(tank.told())
                .contains("1300 bbl/d in the line, and is now 1300 stb/d in the tank, which is another amount");
        // A barrel is 0.158987 m3.
        assertThat(86_400 * tank.number("corrected_oil_standard_rate"))
                .isCloseTo(1300 * 0.158987, withinPercentage(0.001));
    }

    @Test
    void theRangeOfTheWlrHoldsTheCaseAndNoFlood() {
        for (Sheet sheet : List.of(WELL, WELL.then("set", "wlr", "40"), WELL.then("set", "cgr", "150"))) {
            List<?> range = (List<?>) sheet.field("wlr").get("range");
            assertThat(100 * sheet.number("wlr")).isBetween((Double) range.get(0), (Double) range.get(1) - 5);
            assertThat(sheet.then("set", "wlr", range.get(1).toString()).number("over_reading"))
                    .isLessThan(1.7);
        }
    }

    @Test
    void anUncertaintySaysWhetherItIsStandardOrAt95PerCent() {
        Sheet sheet = WELL.then("set", "uncertainty.dp", "1");
        assertThat(sheet.field("uncertainty.dp").get("label")).isEqualTo("Differential pressure, standard");
        assertThat(sheet.then("set", "uncertainty.coverage_factor", "2")
                        .field("uncertainty.dp")
                        .get("label"))
                .isEqualTo("Differential pressure, 95 %");
        // With a known gas, the standard rate is in proportion to the mass rate.
        assertThat(sheet.number("corrected_gas_standard_rate_standard_uncertainty")
                        / sheet.number("corrected_gas_standard_rate"))
                .isCloseTo(
                        sheet.number("corrected_gas_mass_rate_standard_uncertainty")
                                / sheet.number("corrected_gas_mass_rate"),
                        withinPercentage(0.01));
    }

    @Test
    void theWaterByVolumeIsTheWgrsShareOfTheGas() {
        assertThat(WATERY.number("corrected_water_volume_rate"))
                .isCloseTo(30e-6 * WATERY.number("corrected_gas_standard_rate"), withinPercentage(1e-6));
    }
}
