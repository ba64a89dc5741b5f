package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fluids from a composition, through the command line. */
class FluidTest {
    private static final String WELL = "cases/condensate-well.toml";
    private static final String SOUR = "[composition]\nC1 = 62\nCO2 = 30\nC2 = 5\nC3 = 2\nN2 = 1\n";

    @TempDir
    Path dir;

    private Path write(String top, String composition) throws IOException {
        return Files.writeString(dir.resolve("case.toml"), top + composition);
    }

    private Path sourWell() throws IOException {
        return write(
                "",
                Files.readString(Path.of(MisreadTest.WELL))
                                .replace("gas_gravity = 0.65\n", "")
                                .replace("65 bara", "100 bara")
                        + SOUR);
    }

    private static Run run(String command, Object file, String... settings) {
        return Run.of(Stream.concat(
                        Stream.of(command, file, "--json"),
                        Stream.of(settings).flatMap(setting -> Stream.of("--set", setting)))
                .toArray());
    }

    @Test
    void anOilWithoutADensityIsToldWhatWouldDo() throws IOException {
        Path file = write("pipe_diameter = 0.1\nbeta = 0.6\npressure = 6e6\ntemperature = 320\ndp = 4e4\n", SOUR);
        run("correct", file, "cgr=20 bbl/MMscf").isRefused("oil_density is missing: give it as it is in the line");
    }

    /** By a separate GERG-2008 and ISO/TR 11583 solver. */
    @Test
    void aSourGasIsRightByItsCompositionAndWarnsByItsGravity() throws IOException {
        Run run = run("correct", sourWell());
        assertThat(run.number("gas_density")).isCloseTo(127.0, within(0.05));
        assertThat(run.number("corrected_gas_mass_rate")).isCloseTo(16.18, within(0.02));
        assertThat(run("correct", sourWell(), "equation_of_state=aga8-detail").number("gas_density"))
                .isCloseTo(127.0, withinPercentage(0.3))
                .isNotEqualTo(run.number("gas_density"));
        assertThat(run("correct", sourWell(), "gas_gravity=0.89").json().get("message"))
                .contains("from gas_gravity alone");
        assertThat(run("correct", MisreadTest.WELL, "pressure=200 bara").json().get("message"))
                .contains("above 120 bara");
        assertThat(run("fluid", sourWell(), "pressure=400 bara").json().get("message"))
                .contains("outside the range of gerg-2008");
    }

    @Test
    void aMeterACompositionAndAReadingAreEnoughAndTheMassBalances() throws IOException {
        Run run = run("correct", WELL);
        Run fluid = run("fluid", WELL);
        assertThat(run.json()).containsEntry("status", "ok").containsEntry("method", "physics");
        assertThat(run.number("corrected_liquid_mass_rate") / run.number("corrected_gas_mass_rate"))
                .isCloseTo(fluid.number("liquid_gas_mass_ratio"), withinPercentage(1e-8));
        // The water vapour in the line's gas is the difference.
        assertThat(run.number("corrected_gas_standard_rate") * fluid.number("gas_standard_density")
                        + run.number("corrected_oil_standard_rate") * fluid.number("oil_standard_density"))
                .isCloseTo(
                        run.number("corrected_gas_mass_rate") + run.number("corrected_oil_mass_rate"),
                        withinPercentage(0.3));
        assertThat(run("predict", WELL, "gas_standard_rate=" + run.number("corrected_gas_standard_rate"))
                        .number("predicted_dp"))
                .isCloseTo(45_000, withinPercentage(1e-4));
        assertThat(run("correct", WELL, "cgr=" + fluid.number("cgr")).number("corrected_oil_mass_rate"))
                .isCloseTo(run.number("corrected_oil_mass_rate"), withinPercentage(1e-4));
    }

    @Test
    void whatIsTypedWins() throws IOException {
        Run typed = run("correct", WELL, "liquid_mass_rate=1", "oil_density=700", "gas_viscosity=2e-5");
        assertThat(List.of(
                        typed.number("corrected_liquid_mass_rate"),
                        typed.number("oil_density"),
                        typed.number("gas_viscosity")))
                .containsExactly(1.0, 700.0, 2e-5);
        assertThat(typed.number("corrected_oil_standard_rate"))
                .isLessThan(0.5 * run("correct", WELL).number("corrected_oil_standard_rate"));
        Run watered = run("correct", WELL, "water_mass_rate=1.5");
        assertThat(watered.number("corrected_water_mass_rate")).isCloseTo(1.5, withinPercentage(1e-6));
        assertThat(watered.number("corrected_oil_mass_rate") / watered.number("corrected_gas_mass_rate"))
                .isCloseTo(run("correct", WELL, "wlr=0").number("liquid_gas_mass_ratio"), withinPercentage(2e-4));
    }

    /** IAPWS at 50 °C and 100 bar. */
    @Test
    void waterNeedsOnlyATemperature() throws IOException {
        Path file = write(
                "pipe_diameter = 0.1\nbeta = 0.6\npressure = 1e7\ntemperature = 323.15\ngas = 'nitrogen'\nliquid = 'water'\ngvf = 0.98\ndp = 5e4\n",
                "");
        assertThat(run("correct", file).number("liquid_density")).isCloseTo(992.308, withinPercentage(0.1));
        assertThat(run("fluid", file).number("water_viscosity")).isCloseTo(5.48538e-4, withinPercentage(0.3));
        assertThat(run("correct", file, "salinity=10 %").number("liquid_density"))
                .isBetween(1055.0, 1068.0);
        assertThat(run("correct", file, "meg_fraction=50 %").number("liquid_viscosity"))
                .isBetween(1.4e-3, 1.9e-3);
        assertThat(run("correct", file, "temperature=265").json().get("message"))
                .contains("liquid water");
    }

    @Test
    void whereTheFluidsCannotBeTrustedItSaysSo() throws IOException {
        assertThat(run("correct", WELL, "composition_of=gas", "liquid_mass_rate=0")
                        .json()
                        .get("message"))
                .contains("two-phase region");
        assertThat(run("correct", WELL, "pressure=250 bara").json().get("message"))
                .contains("near its dew point");
        assertThat(run("correct", WELL, "pressure=250 bara", "gvf=0.99").json().get("message"))
                .doesNotContain("near its dew point");
        assertThat(run(
                                "correct",
                                write(
                                        "pipe_diameter = 0.1\nbeta = 0.6\npressure = 6e6\ntemperature = 320\ndp = 5e4\n",
                                        SOUR))
                        .json()
                        .get("message"))
                .contains("taken as dry");
    }

    @Test
    void aBadCompositionIsRefused() throws IOException {
        String top = "pressure = 6e6\ntemperature = 320\n";
        run("fluid", write(top, SOUR.replace("C3", "propan"))).isRefused("case.toml:7", "did you mean propane?");
        run("fluid", write(top, SOUR.replace("62", "52"))).isRefused("sums to 90 %");
        run("fluid", write(top, SOUR.replace("= 1", "= -1"))).isRefused("nitrogen = -1");
        run("fluid", write(top + "composition_of = 'well-stream'\n", SOUR.replace("N2", "c7-plus")))
                .isRefused(
                        "c7_plus_molar_mass is missing; c7_plus_density is missing: the c7-plus of a well stream needs it");
        assertThat(run("fluid", write(top, SOUR.replace("62", "61.5"))).json().get("notes"))
                .contains("sums to 99.5 %");
    }

    @Test
    void componentsAreColumnsAxesAndUncertainties() throws IOException {
        double density = run("fluid", sourWell()).number("gas_density");
        Run table = MisreadTest.text(
                "dp [mbar],pressure [bara],C1 [mol%],CO2 [mol%],ethane [mol%],C3 [mol%],N2 [mol%]\n420,100,62,30,5,2,1\n420,100,0,0,0,0,0\n");
        assertThat(MisreadTest.rate(table, 0))
                .isCloseTo(run("correct", sourWell()).number("corrected_gas_mass_rate"), withinPercentage(1e-6));
        assertThat(table.column("message").get(1)).contains("sums to 0 %");
        assertThat(MisreadTest.rate(MisreadTest.text("dp [mbar],CO2 [%],water\n420,3,12\n"), 0))
                .isCloseTo(10.3113, within(1e-4));
        assertThat(Double.valueOf(
                        Run.withInput("pressure [bara]\n100\n".getBytes(UTF_8), "fluid", sourWell(), "--table", "-")
                                .column("gas_density [kg/m3]")
                                .get(0)))
                .isEqualTo(density);
        for (String axis : List.of("CO2=0:30:3 mol%", "CO2=0:30:3")) {
            List<String> rates = Run.of("sweep", sourWell(), "--vary", axis).column(MisreadTest.RATE);
            assertThat(rates.stream().map(Double::valueOf).toList())
                    .isSorted()
                    .last()
                    .satisfies(rate -> assertThat(rate).isCloseTo(MisreadTest.rate(table, 0), withinPercentage(1e-6)));
        }
        Run budget = run("correct", sourWell(), "uncertainty.CO2=0.5 mol%", "uncertainty.samples=200");
        // Raising one fraction by 0.005 before normalising raises its share by 0.0035.
        double moved = run("correct", sourWell(), "CO2=30.35").number("corrected_gas_mass_rate")
                - budget.number("corrected_gas_mass_rate");
        assertThat(0.005 * budget.number("sensitivity_carbon-dioxide")).isCloseTo(moved, withinPercentage(1));
    }
}
