package org.wetgas.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.NoSolutionException;
import org.wetgas.Points;
import org.wetgas.cases.Case;
import org.wetgas.cases.Result;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.meter.MeterType;
import org.wetgas.model.InRange;

/** A row's work, counted in evaluations of the balances, and that saving it loses no solution. A prediction takes about 45. */
class RowWorkTest {
    private static final String GAS = "corrected_gas_mass_rate";
    private static final Case WELL =
            Case.read(Path.of("cases/well.toml")).without("dp_cutoff").without("dp_span");

    @ParameterizedTest
    @EnumSource(names = {"VENTURI", "CONE", "ORIFICE"})
    void noSeededRowTakesMoreThanItsShare(MeterType type) {
        Map<AnyRow.Outcome, List<Integer>> work = AnyRow.sample(type, Integer.getInteger("rows", 1500), 5).stream()
                .map(AnyRow::work)
                .collect(Collectors.groupingBy(
                        AnyRow.Work::outcome, Collectors.mapping(AnyRow.Work::evaluations, Collectors.toList())));
        assertThat(work.values())
                .hasSize(3)
                .allSatisfy(rows -> assertThat(rows).hasSizeGreaterThan(100).allMatch(count -> count < 36_000));
        assertThat(share(work.get(AnyRow.Outcome.OK), 0.5)).isBetween(100, 250);
        assertThat(share(work.get(AnyRow.Outcome.OK), 1)).isLessThan(2000);
        assertThat(share(work.get(AnyRow.Outcome.NO_SOLUTION), 0.95)).isLessThan(4500);
    }

    private static int share(List<Integer> counts, double share) {
        return counts.stream().sorted().toList().get((int) (share * (counts.size() - 1)));
    }

    /** A hundred cubic metres of liquid a day would give 0.19 mbar by themselves. */
    @ParameterizedTest
    @CsvSource({"0.01, 0", "0.069, 0", "0.135, 0", "0.199, 4500"})
    void aShutInWellsNoiseIsSoonFoundToHaveNoSolution(double millibar, int most) {
        AtomicInteger calls = new AtomicInteger();
        Case row = WELL.withMethod(AnyRow.counting(calls))
                .with("pressure", 60e5)
                .with("liquid_volume_rate", "100 m3/d")
                .with("dp", 100 * millibar);
        assertThatThrownBy(row::correct)
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("no gas rate gives dp");
        assertThat(calls.get()).isLessThanOrEqualTo(most);
    }

    /** A thousandth of a pascal, in a meter that usually reads tens of thousands. */
    @Test
    void aSearchThatRunsOutOfWorkSaysThatTheWellMayBeShutIn() {
        Case row = WELL.with("pressure", 60e5).with("lockhart_martinelli", 0.25).with("dp", 1e-3);
        assertThatThrownBy(row::correct).isInstanceOf(NoSolutionException.class).hasMessageContaining("may be shut in");
    }

    @ParameterizedTest
    @ValueSource(doubles = {2e5, 3.3e5})
    void aHighDpTakesAFewMarches(double dp) {
        AtomicInteger calls = new AtomicInteger();
        Case row = WELL.with("pressure", 10e5).with("lockhart_martinelli", 0.05).with("dp", dp);
        assertThat(row.withMethod(AnyRow.counting(calls)).correct().number(GAS))
                .isCloseTo(row.with("solver", "reference").correct().number(GAS), withinPercentage(0.005));
        assertThat(calls.get()).isBetween(100, 700);
    }

    /** Where the fast solver once had spikes, which hid the first one's solution. The expected rates are the reference solver's. */
    @Test
    void aLightLoadHasTheReferencesRate() {
        for (Case row : List.of(
                Case.read(Path.of("cases/ceesi-75bar.toml"))
                        .with("lockhart_martinelli", 0.0056407)
                        .with("dp", 5773.1),
                WELL.with("pressure", 56e5)
                        .with("liquid_volume_rate", 1.686325e-7)
                        .with("dp", 49_986.56))) {
            for (String method : List.of("physics", "physics-3")) {
                Case by = row.with("method", method);
                assertThat(by.correct().number(GAS))
                        .isCloseTo(by.with("solver", "reference").correct().number(GAS), withinPercentage(0.001));
            }
        }
    }

    @Test
    void theOtherSolutionsOfANearlyLevelMeterUnderAHeavyLoadAreNamed() {
        Result result = Case.parse("""
                method = "physics-3"
                pipe_diameter = 0.1130793
                beta = 0.8066197
                inclination = "5 deg"
                pressure = "206206.1 Pa"
                gas_density = 2.314649
                gas_viscosity = 1.723644e-05
                liquid_density = 1218.463
                liquid_viscosity = 0.001583447
                surface_tension = 0.001042624
                liquid_mass_rate = 22.705412
                dp = "18777.6 Pa"
                """).correct();
        assertThat(result.number(GAS)).isCloseTo(1.324, withinPercentage(0.1));
        assertThat(result.message()).contains("3 solutions", "0.90", "0.687");
    }

    /** The reading is made from a known rate, in gas that is far slower than any in range. */
    @ParameterizedTest
    @CsvSource({"VENTURI, physics", "CONE, physics", "ORIFICE, physics", "VENTURI, physics-2"})
    void inSlowGasTheBudgetLosesNoSolution(MeterType type, String name) {
        Method method = Methods.named(name);
        Random random = new Random(8);
        int solved = 0;
        for (InRange drawn : InRange.sample(type, 200, 9)) {
            double slowing =
                    Points.logUniform(random, 0.08, 0.4) / drawn.point().gasFroude();
            OperatingPoint point = drawn.point()
                    .withRates(
                            slowing * drawn.point().gasMassRate(),
                            slowing * drawn.point().liquidMassRate());
            Measurement reading;
            try {
                reading = Points.measured(method, point);
            } catch (NoSolutionException stalled) {
                continue;
            }
            if (reading.reading() > 0) {
                Correction found = Corrector.correct(method, reading, LiquidAmount.massRate(point.liquidMassRate()));
                assertThat(Stream.concat(Stream.of(found.gasMassRate()), found.otherGasMassRates().stream()))
                        .as("%s", point)
                        .anyMatch(rate -> Math.abs(rate / point.gasMassRate() - 1) < 1e-3);
                solved++;
            }
        }
        assertThat(solved).isGreaterThan(150);
    }
}
