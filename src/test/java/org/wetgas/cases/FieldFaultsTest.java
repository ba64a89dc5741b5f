package org.wetgas.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.app.files.Fingerprint;
import org.wetgas.internal.Numbers;

/** Inputs from the field that once gave a wrong number without a word. */
class FieldFaultsTest {
    private static final Path FIELD = Path.of("src/test/resources/faults/field");
    private static final Case WELL = Case.read(FIELD.resolve("w2.toml"));
    private static final Case SHEET = Case.read(Path.of("cases/data-sheet.toml"));

    @TempDir
    Path folder;

    @Test
    void aFlowComputersRateWarnsUntilItIsMapped() throws IOException {
        Table log = Table.of(FIELD.resolve("fc.csv"));
        assertThat(SHEET.correct(log).results().get(2).message()).contains("may be reported_gas_standard_rate");
        List<String> warnings = new ArrayList<>();
        Result day = SHEET.correct(log.withColumn("Gas rate", "reported_gas_standard_rate"))
                .onWarning(warnings::add)
                .results()
                .get(2);
        assertThat(day.status()).isEqualTo(Result.Status.OK);
        assertThat(86_400 * day.number("corrected_gas_standard_rate") * day.number("over_reading"))
                .isCloseTo(600_000, withinPercentage(0.2));
        assertThat(String.join("\n", warnings)).contains("within its 24 h is left out", "flow_computer_density");
    }

    @Test
    void aLoggedLossSaysThatItReplacesTheLiquid() throws IOException {
        Table log = Table.of(FIELD.resolve("tap.csv"));
        String used = "found from pressure_loss, and not from cgr, wgr";
        assertThat(WELL.correct(log).results().get(5).message()).contains(used);
        Batch meant = WELL.with("loss", "iso-11583").correct(log);
        assertThat(meant.results().get(5).status()).isEqualTo(Result.Status.OK);
        assertThat(meant.run().warnings()).anyMatch(warning -> warning.contains(used));
        Result byTest = WELL.correct(log.withColumn("pressure_loss", "measured_pressure_loss"))
                .results()
                .get(0);
        assertThat(byTest.message()).isEmpty();
        assertThat(byTest.number("gas_rate_error")).isCloseTo(0, within(2e-4));

        Table timed = Table.of(Files.writeString(
                folder.resolve("log.csv"), "Well,Date,dp [Pa],pressure_loss [Pa]\nA-12,2025-01-13,40754,10079\n"));
        assertThat(Case.read(FIELD.resolve("w.toml"))
                        .correct(timed.withJoin(Table.of(FIELD.resolve("sep1r.csv"))))
                        .results()
                        .get(0)
                        .message())
                .contains(used);
    }

    @ParameterizedTest
    @CsvSource({
        "orifice,discharge_coefficient,0.995,0.61",
        "venturi,discharge_coefficient,0.72,0.97",
        "cone,discharge_coefficient,0.61,0.8",
        "cone,discharge_coefficient,0.995,0.86",
        "venturi,convergent_angle,10.5,21",
        "venturi,divergent_angle,30,7.5",
        "venturi,upstream_tap_distance,1 m,70 mm",
        "venturi,throat_tap_distance,4 mm,40 mm",
        "venturi,roughness,4.5 mm,10 um",
        "orifice,throat_expansion,1.6e-4,1.6e-5",
        "venturi,bore_temperature,68 degC,68 degF"
    })
    void aStatedInputWarnsOutsideItsMetersUsualRange(String meter, String name, String odd, String usual) {
        for (String method : List.of("physics", "homogeneous")) {
            Case well = WELL.without("discharge_coefficient")
                    .with("dp", "420 mbar")
                    .with("meter", meter)
                    .with("method", method);
            assertThat(well.with(name, odd).correct().warnings())
                    .filteredOn(each -> each.quantity().equals(name))
                    .hasSize(1);
            assertThat(well.with(name, usual).correct().warnings())
                    .noneMatch(each -> each.quantity().equals(name));
        }
    }

    @ParameterizedTest
    @CsvSource({"divergent_angle,15", "inclination,90"})
    void isosLossLawWarnsOffItsOwnMeter(String name, double value) {
        Case well = WELL.with("method", "iso-11583").with("dp", 40_754).with("pressure_loss", 10_079);
        assertThat(well.with("divergent_angle", 7.5).correct().message()).isEmpty();
        assertThat(well.with(name, value).correct().warnings())
                .anyMatch(each -> each.quantity().equals(name) && each.method().contains("pressure loss"));
    }

    /** A light oil shrinks by about 0.1 % for each kelvin. */
    @Test
    void anApiGravityIsAtSixtyFahrenheit() throws IOException {
        Case cold = SHEET.with("base_temperature", "0 degC");
        assertThat(cold.fluid().number("oil_density"))
                .isCloseTo(SHEET.fluid().number("oil_density"), withinPercentage(1e-6));
        Case usual = SHEET.with("oil_mass_rate", 2);
        Case atZero = cold.with("oil_mass_rate", 2);
        String oil = "corrected_oil_standard_rate";
        assertThat(usual.correct().number(oil) / atZero.correct().number(oil)).isCloseTo(1.016, within(1e-3));
        assertThat(atZero.sweep("oil_standard_density=55 API").results().get(0).number(oil))
                .isCloseTo(atZero.correct().number(oil), withinPercentage(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "gas_gravity=0.7", "gas=air", "composition_basis=mass", "base_temperature=20 degC"})
    void aNormalCubicMetreIsOneOfTheRealGas(String setting) {
        Case well = SHEET.with("oil_density", 700).with("gvf", 0.99).with("method", "iso-11583");
        well = setting.isEmpty() ? well : well.withSettings(List.of(setting));
        double normal =
                86_400 * well.with("base_temperature", "0 degC").correct().number("corrected_gas_standard_rate");
        assertThat(well.with("unit.corrected_gas_standard_rate", "Nm3/d")
                        .correct()
                        .report()
                        .toText())
                .contains(Numbers.brief(normal, "Nm3/d"));
        assertThat(well.without("dp")
                        .with("gas_standard_rate", normal + " Nm3/d")
                        .predict()
                        .number("predicted_dp"))
                .isCloseTo(42_000, withinPercentage(0.01));
    }

    @Test
    void soIsThatOfACalorificValue() {
        assertThat(SHEET.with("unit.gross_calorific_value", "MJ/Nm3")
                        .fluid()
                        .report()
                        .toText())
                .containsPattern("44\\.41[56] MJ/Nm3");
    }

    @Test
    void aGasAsDenseAsALiquidIsNamedAsTheReason() {
        Case dense = Case.empty()
                .withSettings(List.of(
                        "CO2=100",
                        "pressure=100 bara",
                        "temperature=35 degC",
                        "liquid=water",
                        "gvf=0.99",
                        "pipe_diameter=0.1",
                        "beta=0.6",
                        "gas_mass_rate=5"));
        assertThatThrownBy(dense::predict).hasMessageContainingAll("as dense as a liquid", "surface_tension");
        assertThat(dense.with("surface_tension", "30 mN/m").predict().number("over_reading"))
                .isGreaterThan(1);
    }

    @Test
    void theRecordHasTheMethodTheDateAndTheHashOfACaseInText() throws IOException {
        String text = Files.readString(FIELD.resolve("w2.toml"));
        String page = Case.parse(text)
                .correct(Table.of(FIELD.resolve("choke.csv")))
                .withReport()
                .run()
                .report()
                .toHtml();
        assertThat(page)
                .containsPattern("on 20\\d\\d-\\d\\d-\\d\\d. Method: physics")
                .contains(Fingerprint.of(FIELD.resolve("w2.toml")).sha256());
    }
}
