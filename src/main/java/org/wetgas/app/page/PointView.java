package org.wetgas.app.page;

import static java.util.Objects.requireNonNull;
import static org.wetgas.internal.Numbers.brief;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.files.JsonObject;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.IdleInputs;
import org.wetgas.app.point.InputReader;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.internal.Numbers;

/** What the workbench shows of a point beside its page: the headlines, the warnings, and each input with its source. */
public final class PointView {
    private static final int MOST_HEADLINES = 5;
    private static final List<Field> HEADLINES = List.of(
            Field.PREDICTED_DP,
            Field.PREDICTED_VORTEX_VOLUME_RATE,
            Field.CORRECTED_GAS_MASS_RATE,
            Field.CORRECTED_GAS_STANDARD_RATE,
            Field.CORRECTED_GAS_ENERGY_RATE,
            Field.OVER_READING,
            Field.CORRECTED_LIQUID_MASS_RATE,
            Field.GAS_MASS_RATE,
            Field.PREDICTED_PRESSURE_LOSS,
            Field.LOCKHART_MARTINELLI,
            Field.FLOW_REGIME);

    private PointView() {}

    public static Map<String, Object> of(Calculation point, IdleInputs idle, List<String> notes) {
        Set<Field> fields = point.results().keySet();
        Map<Quantity, InputReader.Used> used = point.inputs();
        Stream<Field> headlines = HEADLINES.stream()
                .filter(fields::contains)
                .filter(field -> field != Field.GAS_MASS_RATE || fields.contains(Field.PREDICTED_DP))
                .limit(MOST_HEADLINES);
        Stream<Field> numbers = fields.stream().filter(field -> !field.isWord());
        Stream<Quantity> inputs = Quantity.ALL.stream()
                .filter(quantity -> point.given().has(quantity)
                        || (used.containsKey(quantity)
                                && Field.find(quantity).filter(fields::contains).isEmpty()));
        return JsonObject.of("method", point.methodName())
                .with("status", point.status())
                .with("warnings", point.doubts())
                .with("notes", notes)
                .with("headlines", headlines.map(field -> figure(point, field)).toList())
                .with("results", numbers.map(field -> figure(point, field)).toList())
                .with(
                        "inputs",
                        inputs.map(each -> input(point, each, used.get(each), idle.contains(each)))
                                .toList());
    }

    private static Map<String, Object> figure(Calculation point, Field field) {
        Unit unit = point.units().forPeople(field);
        JsonObject figure =
                JsonObject.of("name", field).with("label", field.label()).with("unit", unit.name());
        figure.with("text", String.valueOf(point.results().get(field))).with("doubt", doubt(point, field));
        point.number(field)
                .ifPresent(si -> figure.with("value", unit.fromSi(si)).with("text", brief(unit.fromSi(si))));
        return figure;
    }

    private static String doubt(Calculation point, Field field) {
        OptionalDouble standard = point.budget().of(field);
        if (standard.isPresent() && point.value(field) != 0) {
            return "± " + Numbers.percent(2 * standard.getAsDouble() / Math.abs(point.value(field)), 1) + " at 95 %";
        }
        if (field != (point.task() == Task.CORRECT ? Field.CORRECTED_GAS_MASS_RATE : Field.OVER_READING)) {
            return "";
        }
        boolean far = "extrapolated".equals(point.results().get(Field.METHOD_UNCERTAINTY_BASIS));
        return point.number(Field.METHOD_UNCERTAINTY).isEmpty()
                ? "no stated uncertainty"
                : "± " + Numbers.percent(point.value(Field.METHOD_UNCERTAINTY), 1) + ", method only"
                        + (far ? ", extrapolated" : "");
    }

    private static Map<String, Object> input(
            Calculation point, Quantity quantity, InputReader.@Nullable Used used, boolean idle) {
        Inputs.Entry entry = point.given().get(quantity);
        Value value = entry != null ? entry.value() : requireNonNull(used).value();
        // What a calibration supplies is not in the case.
        boolean typed = entry != null && entry.layer() != Inputs.Layer.STUDY;
        Unit unit = !typed
                ? point.units().forPeople(quantity)
                : value.unit().name().isEmpty()
                        ? Unit.SI.named(quantity.dimension().si())
                        : value.unit();
        boolean computed = used != null && used.source() == InputReader.Source.COMPUTED;
        return JsonObject.of("name", quantity)
                .with("source", typed ? (idle ? "unused" : "given") : computed ? "computed" : "default")
                .with("unit", unit.toData())
                .with(
                        "value",
                        value.isWord() ? value.word() : Numbers.rounded(unit.fromSi(value.number()), typed ? 12 : 5))
                .with("key", entry == null ? 0 : entry.origin().line());
    }
}
