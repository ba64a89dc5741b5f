package org.wetgas.app.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the names declare, and how values are laid over a case. */
class InputsTest {
    private static Inputs with(Inputs inputs, Inputs.Layer layer, Quantity quantity) {
        return inputs.with(quantity, new Inputs.Entry(Value.of(1), layer));
    }

    @Test
    void aHigherLayerReplacesAnAlternativeAndTwoInOneLayerClash() {
        Inputs inCase = with(Inputs.NONE, Inputs.Layer.CASE, Quantity.GVF);
        Inputs laid = with(inCase, Inputs.Layer.COMMAND, Quantity.QUALITY);

        assertThat(Stream.of(Inputs.NONE, inCase, laid, laid.with(Quantity.GVF, 0.5), laid.without(Quantity.QUALITY))
                        .map(inputs -> inputs.choose(Quantity.LIQUID_AMOUNTS)))
                .containsExactly(null, Quantity.GVF, Quantity.QUALITY, Quantity.GVF, Quantity.GVF);
        assertThat(List.of(
                        laid.overrides(Quantity.QUALITY, Quantity.GVF),
                        laid.overrides(Quantity.GVF, Quantity.QUALITY),
                        laid.overrides(Quantity.GVF, Quantity.GVF),
                        laid.overrides(Quantity.GVF, Quantity.DP)))
                .containsExactly(true, false, false, true);
        assertThat(laid.with(Quantity.GVF, 0.5).number(Quantity.GVF)).hasValue(0.5);
        assertThat(laid.layerOf(Quantity.QUALITY)).isEqualTo(Inputs.Layer.COMMAND);
        assertThat(laid.with(Quantity.METER, "Cone").number(Quantity.METER)).isEmpty();
        assertThat(List.of(
                        laid.hasMethodOf(inCase),
                        laid.with(Quantity.METER, "cone").hasMethodOf(inCase),
                        laid.hasAny(Quantity.LIQUID_AMOUNTS),
                        laid.hasAny(Quantity.GAS_RATES)))
                .containsExactly(true, false, true, false);
        assertThatThrownBy(
                        () -> with(inCase, Inputs.Layer.CASE, Quantity.QUALITY).choose(Quantity.LIQUID_AMOUNTS))
                .hasMessageContainingAll("gvf", "quality", "are alternatives");
    }

    @Test
    void theInputsSayWhetherToPredictOrCorrect() {
        Inputs both = with(with(Inputs.NONE, Inputs.Layer.CASE, Quantity.GAS_FROUDE), Inputs.Layer.CASE, Quantity.DP);

        assertThat(Stream.of(
                                Inputs.NONE,
                                both,
                                both.with(Quantity.DP, 1),
                                Inputs.NONE.with(Quantity.VORTEX_VOLUME_RATE, 1))
                        .map(Task::allowedBy))
                .containsExactly(Task.PREDICT, Task.PREDICT, Task.CORRECT, Task.CORRECT);
    }

    @ParameterizedTest
    @CsvSource({
        "temperature,PREDICT CORRECT FLUID",
        "beta,PREDICT CORRECT",
        "gas_froude,PREDICT",
        "pressure_loss,CORRECT",
        "dp,CORRECT FLUID"
    })
    void aRoleSaysWhichTasksUseAnInput(String name, String tasks) {
        assertThat(Stream.of(Task.values())
                        .filter(task -> !task.ignores(Quantity.named(name)))
                        .map(Task::name))
                .containsExactlyInAnyOrder(tasks.split(" ", -1));
    }

    @Test
    void alternativesAreMutualAndEachNumberAllowsItsOwnStandIn() {
        for (Quantity quantity : Quantity.all()) {
            assertThat(quantity.alternatives())
                    .contains(quantity)
                    .allMatch(other -> other.alternatives().contains(quantity));
            assertThat(Quantity.named(quantity.toString().toUpperCase(Locale.ROOT)))
                    .isEqualTo(quantity);
            if (quantity.isNumeric()) {
                assertThat(quantity.middling()).as("%s", quantity).isPositive().matches(quantity::allows);
                assertThat(quantity.nearestAllowed(1e300))
                        .matches(quantity::allows)
                        .isGreaterThan(quantity.middling());
            }
        }
        assertThat(Quantity.CGR.alternatives())
                .contains(Quantity.GVF, Quantity.PRESSURE_LOSS, Quantity.OIL_MASS_RATE)
                .doesNotContain(Quantity.WGR);
        assertThat(Stream.of("model.drag", "composition.CO2", "C1").map(Quantity::named))
                .containsExactly(Quantity.DRAG, Quantity.named("carbon-dioxide"), Quantity.METHANE);
        assertThatThrownBy(() -> Quantity.named("model.day_strat")).hasMessageContaining("did you mean day_start?");
        assertThat(List.of(Quantity.PIPE_DIAMETER.label(), Quantity.GVF.label()))
                .containsExactly("Pipe bore", "GVF");
    }

    @Test
    void aRunHasTheResultsAndTotalsThatApplyToIt() {
        List<ResultField> one = ResultField.given(Set.of(ResultField.If.CORRECTION, ResultField.If.STANDARD_DENSITY));
        List<ResultField> two = ResultField.given(Set.of(ResultField.If.CORRECTION, ResultField.If.MIXTURE));

        assertThat(one)
                .contains(ResultField.OVER_READING)
                .doesNotContain(ResultField.PREDICTED_DP, ResultField.GAS_DENSITY);
        assertThat(ResultField.given(Set.of(ResultField.If.FLUID)))
                .contains(ResultField.GAS_DENSITY)
                .doesNotContain(ResultField.OVER_READING, ResultField.CGR);
        assertThat(Total.of(one))
                .containsExactlyInAnyOrder(
                        Total.GAS_MASS, Total.GAS_STANDARD_VOLUME, Total.APPARENT_GAS_MASS, Total.LIQUID_MASS);
        assertThat(Total.of(two))
                .containsExactlyInAnyOrder(Total.GAS_MASS, Total.APPARENT_GAS_MASS, Total.OIL_MASS, Total.WATER_MASS);
        assertThat(Total.of(one).stream().filter(total -> total.givesWayIn(Total.of(one))))
                .containsExactly(Total.GAS_MASS);
        assertThat(ResultField.find(Quantity.WLR)).hasValue(ResultField.WLR);
        assertThat(ResultField.find(Quantity.BETA)).isEmpty();
    }

    @Test
    void anUncertaintyIsAShareOrADifference() {
        UncertaintyTable table = UncertaintyTable.NONE
                .with("dp", "0.5 %")
                .with("pressure", "2 bar")
                .with("temperature", "9 degF")
                .with("beta", "0.01")
                .with("correlation.dp,pressure", "-0.5")
                .with("coverage_factor", "2")
                .with("seed", "7");

        assertThat(table.amounts().values())
                .containsExactly(
                        new UncertaintyTable.Amount(0.005, true),
                        new UncertaintyTable.Amount(2e5, false),
                        new UncertaintyTable.Amount(5, false),
                        new UncertaintyTable.Amount(0.01, false));
        assertThat(table.correlations())
                .containsExactly(new UncertaintyTable.Link(Quantity.DP, Quantity.PRESSURE, -0.5));
        assertThat(table.coverageFactor()).isEqualTo(2);
        assertThat(Stream.of(UncertaintyTable.NONE, table, UncertaintyTable.NONE.with("samples", "500"))
                        .map(each -> each.setsDraws() + " " + each.notes().size()))
                .containsExactly("false 0", "true 0", "true 1");
        assertThatThrownBy(() -> table.with("meter", "1")).hasMessageContaining("is a choice");
        assertThatThrownBy(() -> table.with("dp", "some")).hasMessageContaining("\"some\" is not a number");
        assertThatThrownBy(() -> table.with("correlation.dp", "1")).hasMessageContaining("must name two inputs");
    }

    @Test
    void theSettingsOfALogAreReadAtOnce() {
        LogSettings log = LogSettings.NONE
                .with("time_zone", "europe/oslo")
                .with("day_start", "6:30:00")
                .with("date_order", "Day first")
                .with("max_gap", "1:02:03")
                .with("columns.PT", "pressure");

        assertThat(List.of(
                        log.zone().orElseThrow(),
                        log.dayStart(),
                        log.dateOrder(),
                        log.seconds("max_gap").orElseThrow(),
                        log.columns()))
                .containsExactly(
                        ZoneId.of("Europe/Oslo"), LocalTime.of(6, 30), "dmy", 3723.0, Map.of("PT", "pressure"));
        assertThat(LogSettings.NONE.dayStart()).isEqualTo(LocalTime.MIDNIGHT);
        assertThat(log.seconds("hold_time")).isEmpty();
        for (String key :
                LogSettings.KEYS.stream().filter(name -> !name.equals("sheet")).toList()) {
            assertThat(LogSettings.owns(key)).isTrue();
            assertThatThrownBy(() -> log.with(key, "soon")).hasMessageStartingWith(key + " = \"soon\" is unknown: ");
        }
        assertThat(List.of(LogSettings.owns("columns.PT"), LogSettings.owns("dp")))
                .containsExactly(true, false);
    }
}
