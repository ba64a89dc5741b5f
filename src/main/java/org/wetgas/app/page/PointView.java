package org.wetgas.app.page;

import static org.wetgas.internal.Numbers.brief;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.wetgas.app.files.JsonObject;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.InputReader;
import org.wetgas.app.point.UnusedInputs;
import org.wetgas.app.vocabulary.Labels;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.internal.Numbers;

/** What the workbench shows of a point beside its page: the headlines, the warnings, where each input came from, and the uncertainty. */
public final class PointView {
    private static final int MOST_HEADLINES = 5;
    private static final List<ResultField> HEADLINES = List.of(
            ResultField.PREDICTED_DP,
            ResultField.PREDICTED_VORTEX_VOLUME_RATE,
            ResultField.CORRECTED_GAS_MASS_RATE,
            ResultField.CORRECTED_GAS_STANDARD_RATE,
            ResultField.CORRECTED_GAS_ENERGY_RATE,
            ResultField.OVER_READING,
            ResultField.CORRECTED_LIQUID_MASS_RATE,
            ResultField.GAS_MASS_RATE,
            ResultField.PREDICTED_PRESSURE_LOSS,
            ResultField.LOCKHART_MARTINELLI,
            ResultField.FLOW_REGIME);

    /** Those of a correction that share the method's uncertainty. */
    private static final List<ResultQuantity> GAS_RATES = List.of(
            ResultField.CORRECTED_GAS_MASS_RATE,
            ResultField.CORRECTED_GAS_STANDARD_RATE,
            ResultField.CORRECTED_GAS_ENERGY_RATE);

    private PointView() {}

    public static Map<String, Object> of(Calculation point, UnusedInputs unusedInputs, List<String> notes) {
        Set<ResultQuantity> fields = point.results().keySet();
        Stream<ResultField> headlines = HEADLINES.stream()
                .filter(fields::contains)
                .filter(field -> field != ResultField.GAS_MASS_RATE || fields.contains(ResultField.PREDICTED_DP))
                .limit(MOST_HEADLINES);
        Stream<ResultQuantity> numbers = fields.stream().filter(field -> !field.isWord());
        return JsonObject.of("method", point.methodName())
                .with("status", point.status())
                .with("calibrated", point.chosen().calibration().isPresent())
                .with("warnings", point.warningTexts().stream().map(Labels::in).toList())
                .with("notes", notes.stream().map(Labels::in).toList())
                .with("headlines", headlines.map(field -> figure(point, field)).toList())
                .with("results", numbers.map(field -> figure(point, field)).toList())
                .with("sources", sources(point, unusedInputs))
                .with("uncertainty", UncertaintySection.alone(point).labelled().toData());
    }

    private static Map<String, Object> figure(Calculation point, ResultQuantity field) {
        Unit unit = point.units().forPeople(field);
        JsonObject figure =
                JsonObject.of("name", field).with("label", field.label()).with("unit", unit.name());
        figure.with("text", String.valueOf(point.results().get(field))).with("uncertainty", uncertainty(point, field));
        point.number(field)
                .ifPresent(si -> figure.with("si", si)
                        .with(
                                "text",
                                field == ResultField.CORRECTED_GAS_STANDARD_RATE
                                        ? Numbers.grouped(unit.fromSi(si))
                                        : brief(unit.fromSi(si))));
        return figure;
    }

    private static String uncertainty(Calculation point, ResultQuantity field) {
        OptionalDouble standard = point.budget().of(field);
        if (standard.isPresent() && point.value(field) != 0) {
            return "± " + Numbers.percent(2 * standard.getAsDouble() / Math.abs(point.value(field)), 1) + " at 95 %";
        }
        if (!(point.task() == Task.CORRECT ? GAS_RATES : List.of(ResultField.OVER_READING)).contains(field)) {
            return "";
        }
        boolean far = "extrapolated".equals(point.results().get(ResultField.METHOD_UNCERTAINTY_BASIS));
        return point.number(ResultField.METHOD_UNCERTAINTY).isEmpty()
                ? "no stated uncertainty"
                : "± " + Numbers.percent(point.value(ResultField.METHOD_UNCERTAINTY), 1) + " at 95 %, method only"
                        + (far ? ", extrapolated" : "");
    }

    /** For each input that was not simply given and used: default, computed or no effect. */
    private static Map<String, Object> sources(Calculation point, UnusedInputs unusedInputs) {
        JsonObject sources = new JsonObject();
        point.inputs().forEach((quantity, used) -> {
            if (used.source() != InputReader.Source.GIVEN) {
                sources.put(quantity.toString(), used.source() == InputReader.Source.COMPUTED ? "computed" : "default");
            }
        });
        point.given()
                .given()
                .filter(unusedInputs::contains)
                .forEach(quantity -> sources.put(quantity.toString(), "no effect"));
        return sources;
    }
}
