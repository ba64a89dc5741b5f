package org.wetgas.app.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Problem;

/** Units against their definitions (NIST SP 811), and against one another. */
class UnitsTest {
    private static Inputs given(String... settings) {
        Inputs inputs = Inputs.NONE;
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            Quantity quantity = Quantity.named(parts[0]);
            inputs = inputs.with(quantity, new Inputs.Entry(Value.parse(quantity, parts[1]), Inputs.Layer.CASE));
        }
        return inputs;
    }

    private static double si(Dimension dimension, String unit) {
        return dimension
                .unit(unit)
                .orElseThrow(() -> new AssertionError(dimension + " lacks " + unit))
                .toSi(1);
    }

    @ParameterizedTest
    @CsvSource({
        "MASS,MASS_RATE,kg g t lb",
        "VOLUME,VOLUME_RATE,m3 l ft3 bbl gal stb",
        "VOLUME,ACTUAL_GAS_RATE,m3 ft3",
        "STANDARD_VOLUME,STANDARD_RATE,Sm3 kSm3 MSm3 Nm3 scf Mscf MMscf"
    })
    void aRateIsItsAmountOverItsTime(Dimension amount, Dimension rate, String units) {
        for (String unit : units.split(" ", -1)) {
            Map.of("s", 1, "min", 60, "h", 3600, "hr", 3600, "d", 86_400, "day", 86_400)
                    .forEach((time, seconds) -> {
                        assertThat(si(rate, unit + "/" + time) * seconds)
                                .as(unit + "/" + time)
                                .isCloseTo(si(amount, unit), withinPercentage(1e-10));
                        assertThat(si(Dimension.DURATION, time)).isEqualTo((double) seconds);
                    });
        }
    }

    @ParameterizedTest
    @CsvSource({
        "MASS,lb,0.45359237",
        "MASS,t,1000",
        "VOLUME_RATE,LPM,1.666667e-5",
        "VOLUME_RATE,mL/min,1.666667e-8",
        "VOLUME_RATE,GPH,1.051503e-6",
        "ACTUAL_GAS_RATE,CFM,4.719474e-4",
        "STANDARD_RATE,SCFM,4.710393e-4",
        "STANDARD_RATE,SLPM,1.666667e-5",
        "STANDARD_RATE,sccm,1.666667e-8",
        "STANDARD_RATE,Nl/min,1.758191e-5",
        "LINE_PRESSURE,torr,133.3224",
        "LINE_PRESSURE,inHg,3386.389",
        "PRESSURE_DIFFERENCE,ftH2O,2989.067",
        "PRESSURE_DIFFERENCE,mH2O,9806.65",
        "VOLUME,bbl,0.1589873",
        "VOLUME,gal,0.003785412",
        "VOLUME,ft3,0.02831685",
        "STANDARD_VOLUME,Nm3,1.054915",
        "STANDARD_VOLUME,MMscf,28262.357",
        "STANDARD_RATE,MMscfd,0.3271106",
        "STANDARD_RATE,scfh,7.850655e-6",
        "YIELD,bbl/MMscf,5.625408e-6",
        "YIELD,m3/MSm3,1e-6",
        "YIELD,l/kSm3,1e-6",
        "PRESSURE_DIFFERENCE,inH2O@60F,248.84",
        "PRESSURE_DIFFERENCE,mmH2O,9.80665",
        "PRESSURE_DIFFERENCE,cmH₂O,98.0665",
        "PRESSURE_DIFFERENCE,mmH2O (60 °F),9.79685",
        "LINE_PRESSURE,psig,108219.76",
        "TEMPERATURE,℃,274.15",
        "LENGTH,mil,2.54e-5",
        "VELOCITY,ft/s,0.3048"
    })
    void oneOfAUnitIsSoMuchInSi(Dimension dimension, String unit, double si) {
        assertThat(si(dimension, unit)).isCloseTo(si, withinPercentage(1e-4));
        assertThat(dimension.unit(unit).orElseThrow().fromSi(si)).isCloseTo(1, within(1e-4));
    }

    /** Analytic: an ideal gas's volume goes as T/p. A scf is at the stated base, and a Nm³ stays at 0 °C and one atmosphere. */
    @Test
    void aStatedBaseAndAtmosphereMoveTheUnitsThatRestOnThem() {
        Site site = Site.of(given("base_temperature=20 degC", "base_pressure=1 bara", "atmospheric_pressure=0.9 bara"));
        double normal = 293.15 / 273.15 * 1.01325;
        Map.of(
                        "gas_standard_rate=1 scf/s",
                        0.028316847,
                        "gas_standard_rate=1 Nm3/s",
                        normal,
                        "gas_standard_rate=1 Sm3/s",
                        1.0,
                        "gas_standard_density=0.028316847 lb/scf",
                        0.45359237,
                        "gas_standard_density=1 kg/Nm3",
                        1 / normal,
                        "cgr=1 l/Nm3",
                        1e-3 / normal,
                        "cgr=1 bbl/MMscf",
                        5.614583e-6,
                        "pressure=2 barg",
                        2.9e5,
                        "pressure=2 bara",
                        2e5)
                .forEach((setting, si) -> {
                    String[] parts = setting.split("=", 2);
                    assertThat(site.apply(Value.parse(Quantity.named(parts[0]), parts[1]))
                                    .number())
                            .as(setting)
                            .isCloseTo(si, withinPercentage(1e-4));
                });
        assertThat(given("base_temperature=20 degC")
                        .units()
                        .withSet("field")
                        .show(Total.GAS_STANDARD_VOLUME, 28_316.847))
                .isEqualTo("1 MMscf");
        assertThat(Inputs.NONE.units().withSet("field").show(Total.GAS_STANDARD_VOLUME, 28_262.357))
                .isEqualTo("1 MMscf");
    }

    @ParameterizedTest
    @CsvSource({
        "predicted_dp,kPa Pa mbar inH2O",
        "gas_mass_rate,kg/s kg/s kg/h lb/h",
        "inlet_pressure_gradient,Pa/m Pa/m mbar/m psi/ft",
        "pipe_diameter,mm m mm in",
        "development_length,m m m ft",
        "inlet_film_thickness,um m um mil",
        "gas_viscosity,cP Pa·s cP cP",
        "gas_mass,t kg t lb"
    })
    void eachSetHasItsUnit(String name, String units) {
        Measure measure = Measure.find(name).orElseThrow();

        assertThat(Stream.of(
                                Units.USUAL,
                                Units.USUAL.withSet("SI"),
                                Units.USUAL.withSet("metric"),
                                Units.USUAL.withSet("field"))
                        .map(set -> set.forPeople(measure).name().replace(' ', '·')))
                .containsExactly(units.split(" ", -1));
    }

    @Test
    void filesHoldSiAndPlainFractionsUntilAskedOtherwise() {
        Units field = Units.USUAL.withSet("field");
        Units own = Units.USUAL.with("Predicted DP", "psi").with("wlr", "%");

        assertThat(Stream.of(Units.USUAL, field, own)
                        .map(units -> units.forFiles(ResultField.PREDICTED_DP).name() + ","
                                + units.forFiles(ResultField.WLR).name() + "," + units.isChosen()))
                .containsExactly("Pa,,false", "inH2O,,true", "psi,%,true");
        assertThat(own.unusedNotes(List.of(ResultField.WLR)))
                .containsExactly("the unit for predicted_dp has no effect: this run has no such result");
        assertThat(own.unusedNotes(List.of(ResultField.WLR, ResultField.PREDICTED_DP)))
                .isEmpty();
        assertThat(field.show(Quantity.TEMPERATURE, Value.of(273.15))).isEqualTo("32 degF");
        assertThat(field.show(Quantity.METER, Value.of("cone"))).isEqualTo("cone");
        assertThat(List.of(ResultField.PREDICTED_DP.axis(), ResultField.OVER_READING.axis()))
                .containsExactly("Differential pressure [kPa]", "Over-reading [-]");
        assertThatThrownBy(() -> field.withSet("imperial")).hasMessageContaining("choose from si, metric, field");
        assertThatThrownBy(() -> field.with("gas_mas", "t")).hasMessageContaining("did you mean gas_mass?");
        assertThatThrownBy(() -> field.with("gas_mass", "m3")).hasMessageContaining("use kg, g, t, lb");
    }

    @Test
    void everyUnitThatIsShownOrOfferedIsOneThatCanBeTyped() {
        for (String name : Measure.names()) {
            Measure measure = Measure.find(name).orElseThrow();
            Dimension dimension = measure.dimension();
            assertThat(Stream.concat(
                            dimension.offered().stream(),
                            Units.SETS.stream().map(set -> dimension.in(set, measure.usualUnit()))))
                    .as(name)
                    .allMatch(unit -> unit.isEmpty() || dimension.unit(unit).isPresent());
        }
        assertThat(Stream.of("Msm3/d", "msm3/d", "MSM3/D", "MSm3/d", "MMsm3/d", "m3")
                        .map(name -> Unit.SI.named(name).isAmbiguousMillion()))
                .containsExactly(true, true, true, false, false, false);
        assertThat(Dimension.DENSITY.unit("API").orElseThrow().show(999.016)).isEqualTo("10 API");
        assertThat(Dimension.TEMPERATURE.unit("degC").orElseThrow())
                .isEqualTo(new Unit(1.0, 273.15, Unit.Basis.NONE, "degC"));
    }

    @Test
    void aProblemIsWordedInTheUnitThatWasTypedOrThatOfTheResults() {
        Problem problem = Problem.with(Amount.of("dp", 5e4, "Pa"), " is past {}", Amount.of("dp_span", 2e4, "Pa"))
                .remedy("{}", Advice.method("pan"));
        Warning warning = problem.into(Warning.about("", "dp", ""));
        Inputs typed = given("dp=500 mbar");

        assertThat(Wording.ofError(problem, typed)).hasToString("dp = 500 mbar is past 200 mbar: --method pan");
        assertThat(Wording.ofError(problem, given("dp=5e4").with(UserTerms.KEYS)))
                .hasToString("dp = 50000 Pa is past 20000 Pa: method = pan");
        assertThat(Wording.ofError(problem, Inputs.NONE.with(UserTerms.FIELDS)))
                .hasToString("dp = 50 kPa is past 20 kPa: the method pan");
        Inputs chosen = typed.with(Units.USUAL.with("dp", "bar"));
        assertThat(Wording.ofError(problem, chosen).toString()).startsWith("dp = 500 mbar");
        assertThat(Wording.ofWarning(warning, chosen).toString()).startsWith("dp = 0.5 bar");
        assertThat(Wording.ofWarning(warning, typed).toString()).startsWith("dp = 500 mbar");
        assertThat(Wording.ofError(
                        Problem.with(Amount.of("pressure", 3e5, "Pa"), ""),
                        given("downstream_pressure=1 barg", "atmospheric_pressure=1 bara")))
                .hasToString("pressure = 2 barg");
        assertThat(Wording.ofError(
                        Problem.with(Amount.of("oil_density", 800, "kg/m3"), ""), given("oil_density=45 API")))
                .hasToString("oil_density = 800 kg/m3");
    }
}
