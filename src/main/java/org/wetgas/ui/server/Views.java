package org.wetgas.ui.server;

import static org.wetgas.internal.Numbers.brief;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.files.Json;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Site;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.cases.Case;
import org.wetgas.cases.Result;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;

/** What the workbench shows of a case: the point, a curve, the maps and the studies. */
final class Views {
    static final int MOST_POINTS = 2000;

    private static final List<Field> HEADLINES = List.of(
            Field.PREDICTED_DP,
            Field.PREDICTED_VORTEX_VOLUME_RATE,
            Field.CORRECTED_GAS_MASS_RATE,
            Field.CORRECTED_GAS_STANDARD_RATE,
            Field.OVER_READING,
            Field.CORRECTED_LIQUID_MASS_RATE,
            Field.GAS_MASS_RATE,
            Field.PREDICTED_PRESSURE_LOSS,
            Field.LOCKHART_MARTINELLI,
            Field.FLOW_REGIME);

    private final Map<String, Object> request;
    private final Case shown;
    private final Inputs inputs;
    private final Units units;

    Views(RequestCases cases, Map<String, Object> request) {
        this.request = request;
        Case given = cases.ofToml(request);
        CaseFile file = CaseFile.parse(RequestCases.text(request, "toml"));
        // The workbench does not show the Monte Carlo interval, so a few draws will do.
        given = file.uncertainty().isEmpty() ? given : given.with("uncertainty.samples", "100");
        String reading = RequestCases.text(request, "dp");
        shown = reading.isEmpty() ? given : given.with("dp", reading);
        inputs = (reading.isEmpty() ? file : file.change("dp", reading)).inputs();
        units = inputs.units();
    }

    private Result result() {
        return Task.allowedBy(inputs) == Task.PREDICT ? shown.predict() : shown.correct();
    }

    Map<String, Object> point() {
        Result result = result();
        List<Field> fields = Stream.of(Field.values())
                .filter(field -> field.group() != Field.Group.FLUID && result.has(field.toString()))
                .toList();
        return Map.of(
                "method",
                result.text("method"),
                "status",
                result.status().name().toLowerCase(Locale.ROOT),
                "warnings",
                result.warnings().stream().map(Warning::message).toList(),
                "notes",
                result.notes(),
                "headlines",
                HEADLINES.stream()
                        .filter(fields::contains)
                        .filter(field -> field != Field.GAS_MASS_RATE || result.has(Field.PREDICTED_DP.toString()))
                        .limit(5)
                        .map(field -> figure(result, field))
                        .toList(),
                "results",
                fields.stream()
                        .filter(field -> !field.isWord())
                        .map(field -> figure(result, field))
                        .toList(),
                "inputs",
                Quantity.ALL.stream()
                        .filter(quantity -> inputs.has(quantity)
                                || (result.has(quantity.toString())
                                        && fields.stream()
                                                .noneMatch(field ->
                                                        field.toString().equals(quantity.toString()))))
                        .map(quantity -> input(result, quantity))
                        .toList(),
                "report",
                new Json.Raw(result.report().toJson()));
    }

    private Map<String, Object> figure(Result result, Field field) {
        String name = field.toString();
        Map<String, Object> figure = new HashMap<>(Map.of(
                "name",
                name,
                "label",
                field.label(),
                "unit",
                units.forPeople(field).name(),
                "text",
                result.text(name),
                "doubt",
                ""));
        if (result.toMap().get(name) instanceof Double number) {
            figure.put("value", units.forPeople(field).fromSi(number));
            figure.put("text", brief(units.forPeople(field).fromSi(number)));
            if (result.has(name + "_expanded_uncertainty") && number != 0) {
                figure.put(
                        "doubt",
                        "± " + Numbers.percent(result.number(name + "_expanded_uncertainty") / Math.abs(number), 1)
                                + " at 95 %");
            } else if (field
                    == (result.has("corrected_gas_mass_rate") ? Field.CORRECTED_GAS_MASS_RATE : Field.OVER_READING)) {
                figure.put(
                        "doubt",
                        result.has("method_uncertainty")
                                ? "± " + Numbers.percent(result.number("method_uncertainty"), 1) + ", method only"
                                        + (result.text("method_uncertainty_basis")
                                                        .equals("extrapolated")
                                                ? ", extrapolated"
                                                : "")
                                : "no stated uncertainty");
            }
        }
        return figure;
    }

    private Map<String, Object> input(Result result, Quantity quantity) {
        String name = quantity.toString();
        Inputs.Entry entry = inputs.get(quantity);
        Object value = entry == null
                ? result.toMap().get(name)
                : entry.value().isWord()
                        ? entry.value().word()
                        : (Object) entry.value().number();
        Unit unit = entry == null
                ? units.forPeople(quantity)
                : entry.value().unit().name().isEmpty()
                        ? new Unit(1, 0, Unit.Basis.NONE, quantity.dimension().si())
                        : entry.value().unit();
        boolean idle = result.notes().stream()
                .anyMatch(note -> note.matches("(.*, )?" + Pattern.quote(name) + "(,.*)? ha(s|ve) no effect.*")
                        || note.endsWith("replaces the case's " + name));
        boolean usual = Quantity.MODEL_CHOICES.contains(quantity)
                || (", " + result.text("defaults")).contains(", " + name + " = ");
        return Map.of(
                "name",
                name,
                "source",
                entry == null ? (usual ? "default" : "computed") : idle ? "unused" : "given",
                "unit",
                FormSchema.unit(unit),
                "value",
                value instanceof Double number
                        ? Numbers.rounded(unit.fromSi(number), entry == null ? 5 : 12)
                        : String.valueOf(value),
                "key",
                entry == null ? 0 : line(entry.origin()));
    }

    /** The line of the case on which a value stands; 0 if it is not from the case. */
    private static int line(String origin) {
        return origin.startsWith("case:") ? Integer.parseInt(origin.substring("case:".length())) : 0;
    }

    /** One result against one input, by each of some methods. */
    Map<String, Object> curves() throws IOException {
        Quantity input = Quantity.named(RequestCases.text(request, "input"));
        Field field = Stream.of(Field.values())
                .filter(each -> each.toString().equals(RequestCases.text(request, "result")))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "result",
                        "result = " + Names.quote(RequestCases.text(request, "result")) + " is not a result"));
        List<String> methods = List.of(RequestCases.text(request, "methods").split(",", -1));
        String count = RequestCases.text(request, "count");
        if (!count.matches("\\d{1,4}") || (long) Integer.parseInt(count) * methods.size() > MOST_POINTS) {
            throw new InvalidInputException(
                    "count",
                    "count = " + Names.quote(count) + ": a sweep may have up to " + MOST_POINTS + " points in all");
        }
        String unitName = RequestCases.text(request, "unit");
        Unit unit = unitName.isEmpty() ? Unit.SI : Site.of(inputs).apply(Value.unit(input, unitName));
        List<Object> series = new ArrayList<>();
        for (String method : methods) {
            List<Result> rows = shown.with("method", method)
                    .sweep(input + "=" + RequestCases.text(request, "from") + ":" + RequestCases.text(request, "to")
                            + ":" + count + " " + unitName)
                    .threads(1)
                    .results();
            String heading = input
                    + (input.dimension().si().isEmpty()
                            ? ""
                            : " [" + input.dimension().si() + "]");
            series.add(Map.of(
                    "name",
                    method,
                    "style",
                    "line",
                    "x",
                    rows.stream()
                            .map(row -> unit.fromSi(Double.parseDouble(row.cell(heading))))
                            .toList(),
                    "y",
                    rows.stream()
                            .map(row -> row.toMap().get(field.toString()) instanceof Double number
                                    ? units.forPeople(field).fromSi(number)
                                    : Double.NaN)
                            .toList(),
                    "flagged",
                    rows.stream()
                            .map(row -> row.status() == Result.Status.WARNING)
                            .toList(),
                    "error",
                    rows.stream()
                            .filter(row -> row.status() == Result.Status.ERROR)
                            .map(Result::message)
                            .findFirst()
                            .orElse("")));
        }
        return Map.of(
                "x",
                input + " [" + (unitName.isEmpty() ? "-" : unitName) + "]",
                "y",
                units.axis(field.label(), field),
                "series",
                series,
                "marks",
                List.of());
    }

    String maps() {
        return result().maps().toJson();
    }

    /** A study starts from a gas rate, which for a reading is the corrected one. */
    String study() {
        Case start = Task.allowedBy(inputs) == Task.PREDICT
                ? shown
                : shown.with("gas_mass_rate", shown.correct().number("corrected_gas_mass_rate"))
                        .without("dp");
        return (RequestCases.text(request, "study").equals("inversion")
                        ? start.inversionStudy()
                        : start.hydrostaticStudy())
                .toJson();
    }
}
