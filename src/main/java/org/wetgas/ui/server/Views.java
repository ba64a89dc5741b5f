package org.wetgas.ui.server;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.files.JsonObject;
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
import org.wetgas.internal.Names;

/** What the workbench shows of a case: the point, a curve, the maps and the studies. */
final class Views {
    static final int MOST_POINTS = 2000;

    private final Map<String, Object> request;
    private final Case shown;
    private final Inputs inputs;
    private final Units units;

    Views(RequestCases cases, Map<String, Object> request) {
        this.request = request;
        Case given = cases.ofToml(request);
        CaseFile file = CaseFile.parse(text("toml"));
        // The workbench does not show the Monte Carlo interval, so a few draws will do.
        given = file.uncertainty().isEmpty() ? given : given.with("uncertainty.samples", "100");
        String reading = text("dp");
        shown = reading.isEmpty() ? given : given.with("dp", reading);
        inputs = (reading.isEmpty() ? file : file.change("dp", reading)).inputs();
        units = inputs.units();
    }

    private Result result() {
        return Task.allowedBy(inputs) == Task.PREDICT ? shown.predict() : shown.correct();
    }

    String point() {
        return result().report().toJson();
    }

    /** One result against one input, by each of some methods. */
    Map<String, Object> curves() throws IOException {
        Quantity input = Quantity.named(text("input"));
        Field field = Field.find(text("result"))
                .orElseThrow(() -> new InvalidInputException(
                        "result", "result = " + Names.quote(text("result")) + " is not a result"));
        List<String> methods = List.of(text("methods").split(",", -1));
        String count = text("count");
        if (!count.matches("\\d{1,4}") || (long) Integer.parseInt(count) * methods.size() > MOST_POINTS) {
            throw new InvalidInputException(
                    "count",
                    "count = " + Names.quote(count) + ": a sweep may have up to " + MOST_POINTS + " points in all");
        }
        String unitName = text("unit");
        Unit unit = unitName.isEmpty() ? Unit.SI : Site.of(inputs).apply(Value.unit(input, unitName));
        List<Object> series = new ArrayList<>();
        for (String method : methods) {
            List<Result> rows = shown.with("method", method)
                    .sweep(input + "=" + text("from") + ":" + text("to") + ":" + count + " " + unitName)
                    .threads(1)
                    .results();
            String heading = input
                    + (input.dimension().si().isEmpty()
                            ? ""
                            : " [" + input.dimension().si() + "]");
            Stream<Double> y = rows.stream()
                    .map(row -> row.toMap().get(field.toString()) instanceof Double number
                            ? units.forPeople(field).fromSi(number)
                            : Double.NaN);
            Stream<Result> errors = rows.stream().filter(row -> row.status() == Result.Status.ERROR);
            series.add(JsonObject.of("name", method)
                    .with("style", "line")
                    .with("x", rows.stream().map(row -> unit.fromSi(Double.parseDouble(row.cell(heading)))))
                    .with("y", y)
                    .with("flagged", rows.stream().map(row -> row.status() == Result.Status.WARNING))
                    .with("error", errors.map(Result::message).findFirst().orElse("")));
        }
        String across = input + " [" + (unitName.isEmpty() ? "-" : unitName) + "]";
        return Map.of("x", across, "y", units.axis(field.label(), field), "series", series, "marks", List.of());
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
        return (text("study").equals("inversion") ? start.inversionStudy() : start.hydrostaticStudy()).toJson();
    }

    private String text(String key) {
        return RequestCases.text(request, key);
    }
}
