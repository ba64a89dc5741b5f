package org.wetgas.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wetgas.internal.Numbers;

/** The gas is that of the third example in ISO 6976:2016, whose printed values are the expected ones. */
class EnergyTest {
    private static final String METER =
            "pipe_diameter = 0.1\nbeta = 0.6\npressure = 3e6\ntemperature = 320\ndp = 3e4\nliquid_mass_rate = 0.1\nliquid_density = 700\nmethod = 'iso-11583'\n";
    private static final Case WELL = Case.parse(METER + """
            [composition]
            C1 = 0.922393
            C2 = 0.025358
            C3 = 0.015190
            nC4 = 0.000523
            iC4 = 0.001512
            nC5 = 0.002846
            iC5 = 0.002832
            neopentane = 0.001015
            nC6 = 0.002865
            N2 = 0.010230
            CO2 = 0.015236
            """);

    private static double perVolume(Result rates) {
        return rates.number("corrected_gas_energy_rate") / rates.number("corrected_gas_standard_rate");
    }

    @ParameterizedTest
    @CsvSource({"15,15,39.73351,35.86811,0.62391,50.30318", "25,0,41.89360,37.85228,0.62411,53.02930"})
    void theContractsTemperaturesAreUsed(
            String burnt, String base, double gross, double net, double density, double wobbe) {
        Case well = WELL.with("combustion_temperature", burnt + " degC").with("base_temperature", base + " degC");
        Result fluid = well.fluid();
        assertThat(Stream.of("gross_calorific_value", "net_calorific_value", "wobbe_index")
                        .mapToDouble(fluid::number)
                        .toArray())
                .containsExactly(new double[] {1e6 * gross, 1e6 * net, 1e6 * wobbe}, within(5.0));
        assertThat(fluid.number("relative_density")).isCloseTo(density, within(5e-6));
        Result rates = well.correct();
        assertThat(perVolume(rates)).isCloseTo(1e6 * gross, withinPercentage(0.01));
        assertThat(rates.number("corrected_gas_energy_rate"))
                .isCloseTo(
                        rates.number("corrected_gas_mass_rate") * fluid.number("gross_calorific_value_mass"),
                        withinPercentage(1e-9));
    }

    /** By hand from the standard's table: 891.46 kJ/mol, at 0.99803 of 0.0236904 m³/mol, is 1011.9 Btu/ft³. */
    @Test
    void fieldUnitsBurnAtSixtyFahrenheit() {
        Case methane = Case.parse(METER + "units = 'field'\n[composition]\nC1 = 1");
        assertThat(methane.fluid().number("combustion_temperature")).isCloseTo(288.7056, within(1e-4));
        for (Case well : List.of(methane, methane.with("base_temperature", "60 degF"))) {
            assertThat(well.fluid().report().toText()).containsPattern("Gross calorific value +101(1\\.9|2) Btu/scf");
        }
    }

    @Test
    void aTemperatureWithoutFiguresIsAnErrorOnlyWhereItIsNeeded() {
        Case hot = WELL.with("combustion_temperature", "30 degC");
        for (Supplier<Result> run : List.<Supplier<Result>>of(hot::fluid, hot::correct)) {
            assertThatThrownBy(run::get)
                    .hasMessageContainingAll("combustion_temperature = 30 degC", "0, 15, 20 or 25 degC, or 60 degF");
        }
        Case warm = WELL.with("base_temperature", "25 degC");
        assertThat(warm.correct().number("corrected_gas_energy_rate"))
                .isCloseTo(WELL.correct().number("corrected_gas_energy_rate"), withinPercentage(1e-9));
        assertThat(warm.fluid().has("wobbe_index")).isFalse();
        assertThat(warm.fluid().notes())
                .anyMatch(note -> note.contains("base_temperature = 25 degC is not a reference condition"));
        assertThatThrownBy(warm.with("combustion_temperature", "25 degC")::fluid)
                .hasMessageContaining("0, 15 or 20 degC");
    }

    /** A normal cubic metre of an ideal gas holds 288.15/273.15 standard ones. */
    @Test
    void aValuePerNormalCubicMetreOfAnUnknownGasIsOfAnIdealOne() {
        Case well = Case.parse(METER + "gas_density = 25\ngas_standard_density = 0.76\nisentropic_exponent = 1.3")
                .with("gross_calorific_value", "42.1966 MJ/Nm3");
        assertThat(perVolume(well.correct())).isCloseTo(40e6, withinPercentage(1e-3));
    }

    /** By hand: a Btu is 1055.056 J and a cubic foot 0.02831685 m³. */
    @ParameterizedTest
    @CsvSource({"40 MJ/Sm3,40e6", "11 kWh/m3,39.6e6", "1000 Btu/scf,37.3308e6", "1 MMBtu/Mscf,37.3308e6"})
    void aTypedValueNeedsNoComposition(String typed, double si) {
        Case well = Case.parse(METER + "gas_gravity = 0.62");
        assertThat(well.correct().has("corrected_gas_energy_rate")).isFalse();
        well = well.with("gross_calorific_value", typed);
        assertThat(perVolume(well.correct())).isCloseTo(si, withinPercentage(1e-3));
        assertThat(well.fluid().number("gross_calorific_value")).isCloseTo(si, withinPercentage(1e-3));
        assertThat(perVolume(WELL.with("gross_calorific_value", typed).correct()))
                .isCloseTo(si, withinPercentage(1e-3));
    }

    @Test
    void aWellStreamsIsThatOfItsDryGasAtTheBase() {
        Case well = Case.read(Path.of("cases/condensate-well.toml"));
        assertThat(perVolume(well.correct()))
                .isCloseTo(well.fluid().number("gross_calorific_value"), withinPercentage(0.05));
        // Methane and water alone leave methane, of 891.51 kJ/mol.
        Case wet = Case.parse(
                "pressure = 6e6\ntemperature = 300\ncomposition_of = 'well-stream'\n[composition]\nC1 = 95\nH2O = 5");
        assertThat(wet.fluid().number("gross_calorific_value_mass"))
                .isCloseTo(891.51e6 / 16.04246, withinPercentage(1e-7));
    }

    /** The energy goes with the gas and with its calorific value, which are independent, so 3 and 4 make 5. */
    @Test
    void totalsHaveTheEnergyAndItsUncertainty() throws IOException {
        Case well = WELL.withSettings(List.of(
                "uncertainty.method=3 %",
                "uncertainty.gross_calorific_value=4 %", "uncertainty.samples=100", "liquid_mass_rate=0"));
        Result point = well.correct();
        double energy = point.number("corrected_gas_energy_rate");
        assertThat(point.number("corrected_gas_energy_rate_standard_uncertainty"))
                .isCloseTo(0.05 * energy, withinPercentage(1));
        String log = "time,dp [Pa]\n2025-01-01 00:00,30000\n2025-01-01 01:00,0\n2025-01-01 02:00,30000";
        Totals totals = well.correct(Table.of(new ByteArrayInputStream(log.getBytes(UTF_8))))
                .withTotals("day")
                .run()
                .totals()
                .orElseThrow();
        assertThat((Double) totals.whole().get("gas_energy")).isCloseTo(7200 * energy, withinPercentage(1e-6));
        assertThat((Double) totals.whole().get("gas_energy_standard_uncertainty"))
                .isCloseTo(360 * energy, withinPercentage(1));
        assertThat(totals.report().toText())
                .contains("Gas energy", Numbers.brief(7200 * energy / 1e9, "GJ"))
                .containsPattern("GJ\\s+Its uncertainty \\(95 %\\) +10");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Gross Calorific Value [MJ/Sm3] | 40 | OK      | true
        Gross Calorific Value [MJ/Sm3] | 0  | WARNING | false
        Gross Calorific Value [MJ/kg]  | 52 | OK      | false
        Gross Calorific Value          | 40 | OK      | false
        """)
    void aLogsOwnCalorificValueNeverCostsItsGas(String heading, String cell, Result.Status status, boolean energy)
            throws IOException {
        byte[] log = ("dp [Pa]," + heading + "\n30000," + cell).getBytes(UTF_8);
        Result row = Case.parse(METER + "gas_gravity = 0.62")
                .correct(Table.of(new ByteArrayInputStream(log)))
                .results()
                .get(0);
        assertThat(row.status()).as(row.message()).isEqualTo(status);
        assertThat(row.has("corrected_gas_energy_rate")).isEqualTo(energy);
    }
}
