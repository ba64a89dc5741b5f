package org.wetgas.ui.server;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.files.CaseText;
import org.wetgas.app.files.Json;
import org.wetgas.app.files.JsonObject;
import org.wetgas.app.form.Draft;
import org.wetgas.app.form.Edit;
import org.wetgas.app.form.Form;
import org.wetgas.app.page.Chart;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.app.vocabulary.Site;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.cases.Case;
import org.wetgas.cases.Report;
import org.wetgas.cases.Result;
import org.wetgas.internal.Names;

/** What the workbench shows of one case: its form with the result, its pages, and a curve. */
final class Views {
    static final int MOST_POINTS = 2000;

    /** The fewest that a case may ask for. Only a point's own page shows what they give. */
    private static final String FEW_DRAWS = "100";

    private final RequestCases cases;
    private final Options request;

    Views(RequestCases cases, Options request) {
        this.cases = cases;
        this.request = request;
    }

    /** Makes the request's edit, if it has one. The text, the form and the result in the answer are of one case. */
    Map<String, Object> form() {
        Map<String, String> opened = new LinkedHashMap<>();
        Options fields = request.part("opened");
        fields.keys().forEach(key -> opened.put(key, fields.text(key)));
        Draft draft = new Draft(new CaseText(request.text("toml")), opened);
        Options edit = request.part("edit");
        Edit.Done done = edit.keys().isEmpty()
                ? new Edit.Done(draft, "")
                : new Edit(edit.text("kind"), edit.text("key"), edit.text("text")).applyTo(draft);
        JsonObject answer = JsonObject.of("told", done.told());
        String own = done.draft().text().toString();
        answer.putAll(Form.of(done.draft(), toml -> {
            Result result = open(toml).quick().result();
            if (toml.equals(own)) {
                answer.put("view", new Json.Raw(result.report().toJson()));
            }
            return result.toMap();
        }));
        return answer;
    }

    /** A page as data, or as one file. */
    String page() {
        Opened opened = open(request.text("toml"));
        Report report = switch (request.text("of")) {
            case "maps" -> opened.quick().result().maps();
            case "inversion" -> opened.quick().atRate().inversionStudy();
            case "hydrostatic" -> opened.quick().atRate().hydrostaticStudy();
            default -> {
                RequestCases.refuseDraws(opened.file.uncertainty().samples());
                yield opened.result().report();
            }
        };
        return request.text("as").equals("html") ? Json.compact(Map.of("html", report.toHtml())) : report.toJson();
    }

    static Case atCorrectedRate(Case reading) {
        Case rate = reading.with("gas_mass_rate", reading.correct().number("corrected_gas_mass_rate"));
        for (Quantity each : Quantity.READINGS) {
            rate = rate.without(each.toString());
        }
        return rate;
    }

    private Opened open(String toml) {
        return new Opened(cases.ofToml(toml, request), CaseFile.parse(toml));
    }

    /** A case, and what its text says that the front door does not tell. */
    private record Opened(Case given, CaseFile file) {
        Opened quick() {
            return file.uncertainty().isEmpty() ? this : new Opened(given.with("uncertainty.samples", FEW_DRAWS), file);
        }

        Result result() {
            return predicts() ? given.predict() : given.correct();
        }

        /** A study starts from a gas rate, which for a reading is the corrected one. */
        Case atRate() {
            return predicts() ? given : atCorrectedRate(given);
        }

        private boolean predicts() {
            return Task.allowedBy(file.inputs()) == Task.PREDICT;
        }
    }

    /** One result against one input, by each of some methods, with the first error of each. */
    Map<String, Object> curves() throws IOException {
        Quantity input = Quantity.named(request.text("input"));
        ResultQuantity field = ResultQuantity.find(request.text("result"))
                .orElseThrow(() -> new InvalidInputException(
                        "result", "result = " + Names.quote(request.text("result")) + " is not a result"));
        List<String> methods = List.of(request.text("methods").split(",", -1));
        String count = request.text("count");
        if (!count.matches("\\d{1,4}") || (long) Integer.parseInt(count) * methods.size() > MOST_POINTS) {
            throw new InvalidInputException(
                    "count",
                    "count = " + Names.quote(count) + ": a sweep may have up to " + MOST_POINTS + " points in all");
        }
        Opened shown = open(request.text("toml")).quick();
        Inputs inputs = shown.file.inputs();
        // A pinned case is drawn in the units of the one that it is held against.
        Units units = request.text("beside").isEmpty()
                ? inputs.units()
                : CaseFile.parse(request.text("beside")).inputs().units();
        String unitName = request.text("unit");
        Unit unit = unitName.isEmpty() ? Unit.SI : Site.of(inputs).apply(Value.unit(input, unitName));
        String heading = input
                + (input.dimension().si().isEmpty()
                        ? ""
                        : " [" + input.dimension().si() + "]");
        Chart chart = new Chart(
                "",
                input.label() + " [" + (unitName.isEmpty() ? "-" : unitName) + "]",
                units.axis(field.label(), field));
        List<String> gaps = new ArrayList<>();
        for (String method : methods) {
            List<Result> rows = shown.given
                    .with("method", method)
                    .sweep(input + "=" + request.text("from") + ":" + request.text("to") + ":" + count + " " + unitName)
                    .threads(1)
                    .results();
            chart.add(
                    method,
                    Chart.Style.LINE,
                    Chart.values(rows, row -> unit.fromSi(Double.parseDouble(row.cell(heading)))),
                    Chart.values(
                            rows,
                            row -> !field.isWord() && row.has(field.toString())
                                    ? units.forPeople(field).fromSi(row.number(field.toString()))
                                    : Double.NaN),
                    rows.stream()
                            .map(row -> row.status() == Result.Status.WARNING)
                            .toList());
            rows.stream()
                    .filter(row -> row.status() == Result.Status.ERROR)
                    .findFirst()
                    .ifPresent(row -> gaps.add("The gap in " + method + ": " + row.message() + "."));
        }
        return Map.of("chart", chart.data(), "gaps", gaps);
    }
}
