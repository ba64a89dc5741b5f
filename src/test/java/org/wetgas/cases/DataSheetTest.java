package org.wetgas.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wetgas.app.validation.RoundTrip;

/** A well that is known by a gas analysis, an API gravity and a CGR. */
class DataSheetTest {
    private static final Case WELL = Case.read(Path.of("cases/data-sheet.toml"));

    /** By hand: 55 °API is 757.966 kg/m³, and 35 bbl/MMscf is 196.89 m³ to a million Sm³. */
    private static final double TANK = 757.966;

    private static final double CGR = 196.89e-6;

    @Test
    void nothingElseIsNeededAndNoMassIsCountedTwice() {
        Result rates = WELL.correct();
        Result fluid = WELL.fluid();
        assertThat(rates.status()).isEqualTo(Result.Status.OK);
        assertThat(rates.notes()).anyMatch(note -> note.startsWith("cgr counts stock-tank oil"));
        double gas = rates.number("corrected_gas_standard_rate");
        double oil = rates.number("corrected_oil_standard_rate");
        assertThat(oil / gas).isCloseTo(CGR, withinPercentage(0.01));
        assertThat(gas * fluid.number("gas_standard_density")
                        + oil * TANK
                        + rates.number("corrected_dissolved_gas_mass_rate"))
                .isCloseTo(
                        rates.number("corrected_gas_mass_rate") + rates.number("corrected_liquid_mass_rate"),
                        withinPercentage(1e-4));
        assertThat(oil / (rates.number("corrected_oil_mass_rate") / fluid.number("oil_density")))
                .isCloseTo(fluid.number("oil_shrinkage"), withinPercentage(1e-6))
                .isBetween(0.65, 0.85);
    }

    @ParameterizedTest
    @CsvSource({"oil_volume_rate,86.4 Sm3/d,1", "liquid_volume_rate,86.4 Sm3/d,1", "oil_volume_rate,86.4 m3/d,0"})
    void aVolumeInTheTankStaysAsItIsAndOneInTheLineShrinks(String name, String amount, int inTank) {
        assertThat(WELL.with(name, amount).correct().number("corrected_oil_standard_rate"))
                .isCloseTo(1e-3 * (inTank == 1 ? 1 : WELL.fluid().number("oil_shrinkage")), withinPercentage(1e-6));
    }

    @Test
    void waterGoesWithIt() {
        Result rates = WELL.with("wlr", 0.25).correct();
        Result fluid = WELL.fluid();
        assertThat(rates.number("corrected_oil_mass_rate") / fluid.number("oil_density"))
                .isCloseTo(
                        3 * rates.number("corrected_water_mass_rate") / fluid.number("water_density"),
                        withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"oil_density", "liquid_density"})
    void aTypedDensityWinsAndDoesNotShrink(String name) {
        Result rates = WELL.with(name, 700).correct();
        assertThat(rates.number("corrected_oil_mass_rate") / rates.number("corrected_gas_standard_rate"))
                .isCloseTo(CGR * TANK, withinPercentage(0.01));
        assertThat(rates.number(name)).isEqualTo(700);
        assertThat(rates.has("corrected_dissolved_gas_mass_rate")).isFalse();
        assertThat(rates.notes()).anyMatch(note -> note.contains("not to shrink"));
        assertThat(WELL.with("oil_viscosity", 2e-3).correct().number("oil_viscosity"))
                .isEqualTo(2e-3);
    }

    @Test
    void itWarnsWhereTheGravitySaysTooLittleAndIsRefusedWhereThereIsNoLiquid() {
        assertThat(WELL.with("pressure", "150 bara").correct().message())
                .contains("its API gravity describes it poorly");
        Case deep = WELL.with("pressure", "340 bara");
        assertThatThrownBy(deep::correct).hasMessageContainingAll("oil_standard_density", "into one phase");
        assertThat(deep.fluid().notes()).anyMatch(note -> note.startsWith("the oil has no properties here"));
        assertThat(deep.with("cgr", 0).correct().number("corrected_liquid_mass_rate"))
                .isZero();
    }

    /** Other streams than those of validation/fluids.md. Both sides are computed. */
    @Test
    void aWellStreamIsFoundAgainFromItsDataSheet() {
        List<RoundTrip.Trip> trips = RoundTrip.of(2, 200).trips();
        List<RoundTrip.Trip> usual =
                trips.stream().filter(trip -> trip.pressure() <= 80e5).toList();
        assertThat(usual).hasSizeGreaterThan(40).allMatch(trip -> Math.abs(trip.density()) < 0.03);
        assertThat(usual)
                .filteredOn(trip -> Math.abs(trip.gasRate()) > 0.005)
                .hasSizeLessThanOrEqualTo(usual.size() / 20);
        assertThat(trips)
                .filteredOn(trip -> Math.abs(trip.gasRate()) > 0.01)
                .isNotEmpty()
                .allMatch(RoundTrip.Trip::warns);
    }
}
