package org.wetgas.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A flow computer's dry rate in place of the Δp. Each is held against the correction of that Δp. */
class ReportedRateTest {
    private static final String GAS = "corrected_gas_mass_rate";
    private static final Case WELL = Case.parse("""
            pipe_diameter = "102.3 mm"
            beta = 0.55
            pressure = "65 bara"
            temperature = "40 degC"
            gas_gravity = 0.65
            liquid_density = "740 kg/m3"
            liquid_viscosity = "0.8 cP"
            surface_tension = "14 mN/m"
            gvf = 0.99
            """);

    /** The dry equation alone. */
    private static Result dry(Case reading) {
        return reading.with("method", "homogeneous").with("gvf", 1).correct();
    }

    @ParameterizedTest
    @ValueSource(strings = {"venturi", "orifice", "cone"})
    void aReportedRateGivesWhatItsDpGives(String meter) {
        Random random = new Random(35);
        for (int n = 0; n < 16; n++) {
            Case well = WELL.with("meter", meter).with("gvf", random.nextDouble(0.97, 1));
            well = n % 2 == 0 ? well.with("method", "physics") : well;
            well = n % 4 < 2 ? well.with("downstream_pressure", random.nextDouble(3e6, 7e6)) : well;
            well = n % 8 < 4 ? well.with("discharge_coefficient", meter.equals("orifice") ? 0.61 : 0.96) : well;
            Case reading = well.with("dp", random.nextDouble(1e4, 1e5));
            double wanted = reading.correct().number(GAS);
            assertThat(well.with("reported_gas_mass_rate", dry(reading).number(GAS))
                            .correct()
                            .number(GAS))
                    .isCloseTo(wanted, withinPercentage(1e-5));
            assertThat(well.with("reported_gas_standard_rate", dry(reading).number("corrected_gas_standard_rate"))
                            .correct()
                            .number(GAS))
                    .isCloseTo(wanted, withinPercentage(1e-5));
        }
    }

    @Test
    void theFlowComputerMayHaveItsOwnCoefficientAndDensities() {
        Case reading = WELL.with("dp", "420 mbar");
        double reported = dry(reading.with("discharge_coefficient", 0.98).with("gas_density", 50))
                        .number(GAS)
                / 0.82;
        Case assumed = WELL.with("reported_gas_standard_rate", reported);
        assertThat(assumed.correct().notes()).anyMatch(note -> note.contains("flow_computer_density"));
        Result own = assumed.with("flow_computer_discharge_coefficient", 0.98)
                .with("flow_computer_density", 50)
                .with("flow_computer_standard_density", 0.82)
                .correct();
        assertThat(own.number(GAS)).isCloseTo(reading.correct().number(GAS), withinPercentage(1e-5));
        assertThat(own.notes()).isEmpty();
    }

    @Test
    void aGravityGivenAsItsStandardDensityWarnsInEveryRow(@TempDir Path folder) throws IOException {
        String name = "flow_computer_standard_density";
        double density = WELL.fluid().number("gas_standard_density");
        StringBuilder text = new StringBuilder("reported_gas_standard_rate [Sm3/s]\n");
        new Random(2).doubles(6000, 11, 13).forEach(rate -> text.append(rate).append('\n'));
        Table log = Table.of(Files.writeString(folder.resolve("log.csv"), text));
        assertThat(WELL.with(name, density / 1.225).correct(log).results())
                .allMatch(row -> row.message().contains(name));
        assertThat(WELL.with(name, 1.055 * density).correct(log).results())
                .noneMatch(row -> row.message().contains(name));
    }

    /** An error in the bore or the density is in the reported rate too, so it does not cancel. */
    @Test
    void itHasTheUncertaintyOfItsDp() {
        Case well = WELL.withSettings(List.of(
                "uncertainty.dp=1 %",
                "uncertainty.beta=0.5 %",
                "uncertainty.gas_density=2 %",
                "uncertainty.method=0",
                "uncertainty.samples=100"));
        double rate = dry(WELL.with("dp", "420 mbar")).number(GAS);
        String key = GAS + "_standard_uncertainty";
        assertThat((double) well.with("reported_gas_mass_rate", rate)
                        .correct()
                        .toMap()
                        .get(key))
                .isCloseTo(
                        (double) well.with("dp", "420 mbar").correct().toMap().get(key), withinPercentage(0.01));
    }

    @Test
    void aMapAndALongLogTakeIt(@TempDir Path folder) throws IOException {
        double wanted = WELL.with("reported_gas_mass_rate", 5).correct().number(GAS);
        assertThat(WELL.map(5e-4, "reported_gas_mass_rate=4:7").map().gasMassRate(5))
                .isCloseTo(wanted, withinPercentage(0.05));
        Random random = new Random(1);
        StringBuilder log = new StringBuilder("reported_gas_mass_rate\n0\n");
        random.doubles(6000, 4.5, 5.5).forEach(rate -> log.append(rate).append('\n'));
        List<Result> rows = WELL.correct(Table.of(Files.writeString(folder.resolve("log.csv"), log + "5\n")))
                .results();
        assertThat(rows.get(0).number(GAS)).isZero();
        assertThat(rows.get(rows.size() - 1).number(GAS)).isCloseTo(wanted, withinPercentage(2e-3));
    }

    @Test
    void aRateFromASaturatedTransmitterIsRefused() {
        double rate = dry(WELL.with("dp", "420 mbar")).number(GAS);
        Case pinned = WELL.with("dp_span", "420 mbar").with("reported_gas_mass_rate", rate);
        assertThatThrownBy(pinned::correct).hasMessageContainingAll("reported_gas_mass_rate", "saturated");
        assertThat(pinned.with("dp_high_span", "2 bar").correct().number(GAS)).isLessThan(rate);
    }

    @Test
    void aFitOfTheMetersCoefficientLeavesTheFlowComputers(@TempDir Path folder) throws IOException {
        StringBuilder table = new StringBuilder("reported_gas_mass_rate,reference_gas_mass_rate,gvf\n");
        IntStream.range(3, 9).forEach(rate -> table.append(rate + "," + rate * 0.97 / 0.995 + ",1\n"));
        Fit fit =
                WELL.calibrate(Table.of(Files.writeString(folder.resolve("loop.csv"), table)), "discharge_coefficient");
        assertThat(WELL.withCalibration(fit.calibration())
                        .with("gvf", 1)
                        .with("reported_gas_mass_rate", 5)
                        .correct()
                        .number(GAS))
                .isCloseTo(5 * 0.97 / 0.995, withinPercentage(0.01));
    }
}
