package org.wetgas.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wetgas.cases.KnownAnswerTest.with;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wetgas.flow.Warning;

/** What the API for cases makes of a composition. */
class CompositionTest {
    private static final Case WELL = Case.read(Path.of("cases/condensate-well.toml"));

    private static Case gas(String components) {
        return Case.parse("pressure = 6e6\ntemperature = 320\n[composition]\n" + components.replace(';', '\n'));
    }

    /** Methane, ethane and nitrogen by hand, in per cent. The molar mass shows what the calculation was given. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "C1=80;C2=15;N2=5||80|15|5|",
                "C1=0.8;C2=0.15;N2=0.05||80|15|5|",
                "C1='80 %';C2=15;N2=5||80|15|5|",
                "C1='80 %';C2=0.15;N2=0.05||80|15|5|",
                "C1='99 %';C2=0.6;N2=0.4||99|0.6|0.4|",
                "C1=81.6;C2=15.3;N2=5.1||80|15|5|the composition sums to 102 %, and is normalised",
                "C1=0.776;C2=0.1455;N2=0.0485||80|15|5|the composition sums to 97 %, and is normalised",
                "C1=80;C2=15;N2=5|N2=24|64|12|24|the case's other components are scaled to make room for nitrogen",
                "C1=0.8;C2=0.15;N2=0.05|N2=0.24|64|12|24|the case's other components are scaled to make room for nitrogen",
                "C1=0.8;C2=0.15;N2=0.05|N2=24|64|12|24|the case's other components are scaled to make room for nitrogen",
                "C1=80;C2=20|N2=1|79.2|19.8|1|the case's other components are scaled to make room for nitrogen",
                "C1=80;C2=15;N2=5|C1=0.5;N2=0.5|50|0|50|the analysis is complete, so it replaces the case's ethane too",
                "C1=80;C2=15;N2=5|C2=0.5;N2=0.5|99|0.5|0.5|the case's other components are scaled to make room for nitrogen, ethane",
                "C1=80;C2=15;N2=5|C1=98|98|1.5|0.5|the case's other components are scaled to make room for methane",
                "C1=80;C2=15;N2=5|C1=100|100|0|0|the analysis is complete, so it replaces the case's nitrogen, ethane too",
                "N2=2|C1=90;C2=8;CO2=0|90|8|2|the case adds nitrogen to the analysis",
                "C1=80;C2=15;N2=5|C1=0.7;C2=0.2;N2=0.1|70|20|10|",
                "C1=80;C2=15;N2=5|C1=71.4;C2=20.4;N2=10.2|70|20|10|a composition that does not sum to 100 % is normalised",
                "C1=80;C2=15;N2=5|C1=70;C2=25;CO2=0|70|25|5|the case still gives nitrogen",
                "C1=80;C2=20|C1=0.9;C2=0.1|90|10|0|",
                "C1=80;C2=19;N2=1|C1=70;C2=30;CO2=0|70|30|0|the analysis is complete, so it replaces the case's nitrogen too",
                "C1=80;C2=15;N2=5|C2=12;N2=8;CO2=0|80|12|8|the case's other components are scaled to make room for nitrogen, carbon-dioxide, ethane"
            })
    void amountsAreReadAsPeopleWriteThem(
            String own, String laidOver, double methane, double ethane, double nitrogen, String note) {
        Result result = (laidOver == null ? gas(own) : with(gas(own), laidOver)).fluid();
        assertThat(result.number("gas_molar_mass"))
                .isCloseTo(
                        1e-5 * (16.04246 * methane + 30.06904 * ethane + 28.0134 * nitrogen), withinPercentage(1e-7));
        assertThat(result.notes()).isEqualTo(note == null ? List.of() : List.of(note));
    }

    @Test
    void aSumThatCannotBeMendedIsRefused() {
        assertThatThrownBy(gas("C1=88.5;C2=15")::fluid).hasMessageContaining("sums to 103.5 %");
        assertThatThrownBy(with(gas("C1=80;C2=15;N2=5"), "C1=100;C2=20")::fluid).hasMessageContaining("sums to 120 %");
        // The nitrogen that is left is 0.9 %, and must not grow to hide what the analysis lacks.
        assertThatThrownBy(with(gas("C1=80;C2=19.1;N2=0.9"), "C1=70;C2=18;CO2=2")::fluid)
                .hasMessageContaining("sums to 90.9 %");
    }

    /** Methane and water at 60 bar and 320 K, by the reference equations in CoolProp 8.0. */
    @ParameterizedTest
    @CsvSource({
        "gas_density,38.99867,0.05",
        "compressibility,0.927673,0.05",
        "isentropic_exponent,1.35449,0.1",
        "speed_of_sound,456.498,0.05",
        "gas_viscosity,1.29679e-5,3",
        "gas_standard_density,0.679834,0.01",
        "water_density,991.987,0.1",
        "water_viscosity,5.77816e-4,0.2"
    })
    void eachPropertyIsUnderItsName(String name, double value, double percent) {
        assertThat(gas("C1=1").fluid().number(name)).isCloseTo(value, withinPercentage(percent));
    }

    /** The freezing points are Melinder's, by CoolProp 8.0. The upper limits are those of docs/theory/fluids.md. */
    @ParameterizedTest
    @CsvSource({
        "salinity=0,273.15,600",
        "salinity=0.1,266.6,413.15",
        "meg_fraction=0.2,265.2,373.15",
        "meg_fraction=0.4,249.3,373.15"
    })
    void waterWarnsWhereItWouldFreezeOrItsLawsEnd(String solute, double freezing, double highest) {
        Case water = with(Case.parse("pressure = 2e7\nliquid = 'water'"), solute);
        assertThat(water.with("temperature", freezing + 1.5).fluid().warnings()).isEmpty();
        assertThat(water.with("temperature", highest).fluid().warnings()).isEmpty();
        Warning frozen =
                water.with("temperature", freezing - 4).fluid().warnings().get(0);
        assertThat(frozen.min()).isCloseTo(freezing, within(3.5));
        assertThat(frozen.max()).isEqualTo(highest);
    }

    @Test
    void waterIsSpokenOfOnlyWhereThereIsSome() {
        Case cold = gas("C1=1").with("temperature", 260);
        assertThat(cold.fluid().warnings()).isEmpty();
        for (String wet : List.of("salinity=0.01", "meg_fraction=0.01", "liquid=water")) {
            assertThat(with(cold, wet).fluid().message()).contains("liquid water");
        }
        assertThat(WELL.with("temperature", 260).fluid().message()).contains("liquid water");
        assertThat(cold.with("temperature", 230).fluid().notes()).anyMatch(note -> note.startsWith("water has no"));
        assertThatThrownBy(with(cold, "temperature=230;liquid=water")::fluid).hasMessageContaining("temperature");
        assertThat(with(gas("C1=1"), "salinity=0.05;meg_fraction=0.1").fluid().notes())
                .containsExactly(
                        "the water has both salt and MEG. Their effects are multiplied, which has not been checked against measurements: give the water's properties if you know them");
        assertThat(with(gas("C1=1"), "salinity=0.05").fluid().notes()).isEmpty();
        assertThat(with(gas("C1=1"), "meg_fraction=0.1").fluid().notes()).isEmpty();
        assertThat(with(gas("C1=1"), "liquid=water;liquid_density=1020").fluid().number("water_density"))
                .isEqualTo(1020);
    }

    /** A balance by hand: 5 % of water in methane, of which the gas keeps what saturates it. */
    @Test
    void waterThatTheGasCannotHoldIsTheLiquid() {
        Result fluid = gas("C1=95;H2O=5").with("composition_of", "well-stream").fluid();
        double gas = 0.95 / (1 - fluid.number("water_content"));
        assertThat(fluid.number("vapour_mole_fraction")).isCloseTo(gas, withinPercentage(1e-7));
        assertThat(fluid.number("liquid_gas_mass_ratio"))
                .isCloseTo(18.01528 * (1 - gas) / (0.95 * 16.04246 + (gas - 0.95) * 18.01528), withinPercentage(1e-6));
        assertThat(List.of(fluid.number("wlr"), fluid.number("cgr"))).containsExactly(1.0, 0.0);
        assertThat(Stream.of("oil_density", "oil_standard_density")).noneMatch(fluid::has);
        assertThat(gas("C1=1").with("composition_of", "well-stream").fluid().has("wlr"))
                .isFalse();
    }

    @Test
    void aStreamsRatiosAreThoseOfItsRates() {
        Result fluid = WELL.fluid();
        Result rates = WELL.correct();
        double oil = rates.number("corrected_oil_mass_rate") / fluid.number("oil_density");
        double water = rates.number("corrected_water_mass_rate") / fluid.number("water_density");
        assertThat(fluid.number("wlr")).isCloseTo(water / (oil + water), withinPercentage(1e-7));
        assertThat(fluid.number("cgr"))
                .isCloseTo(
                        rates.number("corrected_oil_standard_rate") / rates.number("corrected_gas_standard_rate"),
                        withinPercentage(1e-7));
        assertThat(fluid.number("oil_viscosity")).isBetween(1e-4, 1e-3);
        assertThat(fluid.number("oil_surface_tension")).isBetween(0.004, 0.015);
    }

    /** So heavy an oil saturates the gas at the base, whose density then hardly depends on how much there is. */
    @ParameterizedTest
    @CsvSource({"0.5", "2", "6"})
    void oilThatIsGivenKeepsTheMassBalanceAtTheBase(double oil) {
        Case well = with(
                gas("C1=99;c7-plus=1"),
                "composition_of=well-stream;c7_plus_molar_mass=0.3;c7_plus_density=860;pipe_diameter=0.15;beta=0.6;dp=4e4;oil_mass_rate="
                        + oil);
        Result rates = well.correct();
        double tank = 860 * rates.number("corrected_oil_standard_rate");
        assertThat(well.fluid().number("gas_standard_density") * rates.number("corrected_gas_standard_rate") + tank)
                .isCloseTo(rates.number("corrected_gas_mass_rate") + oil, withinPercentage(0.2));
        assertThat(800 * well.with("oil_standard_density", 800).correct().number("corrected_oil_standard_rate"))
                .isCloseTo(tank, withinPercentage(1));
    }

    /** Methane at the base is 0.679834 kg/m³ by CoolProp 8.0. */
    @Test
    void oilThatAStreamCannotExplainIsDead() {
        Case lean = with(
                gas("C1=1"),
                "composition_of=well-stream;pipe_diameter=0.1;beta=0.6;dp=4e4;method=iso-11583;oil_mass_rate=1.5;oil_density=750");
        Result rates = lean.correct();
        assertThat(rates.number("corrected_oil_standard_rate")).isCloseTo(0.002, withinPercentage(1e-7));
        assertThat(rates.number("corrected_gas_standard_rate"))
                .isCloseTo(rates.number("corrected_gas_mass_rate") / 0.679834, withinPercentage(0.01));
        Result typed =
                with(lean, "oil_standard_density=600;gas_standard_density=0.5").correct();
        assertThat(typed.number("corrected_oil_standard_rate")).isCloseTo(0.0025, withinPercentage(1e-7));
        assertThat(typed.number("corrected_gas_standard_rate"))
                .isCloseTo(2 * typed.number("corrected_gas_mass_rate"), withinPercentage(1e-7));
    }

    /** By hand: 0.3 of the line's volume is water at 1000 kg/m³ and the rest oil at 700, so 300 kg go with 490. */
    @ParameterizedTest
    @CsvSource({"0,800", "1,1020", "0.3,871.3706"})
    void aStockTankVolumeIsWeighedAtTheBase(double wlr, double density) {
        Result rates = with(
                        KnownAnswerTest.BASE.without("liquid_density").without("liquid_gas_mass_ratio"),
                        "oil_density=700;water_density=1000;oil_standard_density=800;water_standard_density=1020;liquid_volume_rate=86.4 Sm3/d;wlr="
                                + wlr)
                .correct();
        assertThat(rates.number("corrected_liquid_mass_rate")).isCloseTo(1e-3 * density, withinPercentage(1e-4));
    }
}
