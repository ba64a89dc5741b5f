package org.wetgas.ui.server;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.files.CaseText;
import org.wetgas.app.files.Json;
import org.wetgas.app.files.JsonObject;
import org.wetgas.app.form.Draft;
import org.wetgas.app.form.Edit;
import org.wetgas.app.form.EquivalentInputs;
import org.wetgas.app.form.Form;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.cases.Case;
import org.wetgas.cases.Report;
import org.wetgas.cases.Result;

/** What the workbench shows of one request's case: its form with the result, and its pages. */
final class Views {
    /** The fewest that a case may ask for. Only a point's own page shows what they give. */
    private static final String FEW_DRAWS = "100";

    final Options request;
    final CaseText text;
    private final RequestCases cases;
    private final EquivalentInputs flow =
            new EquivalentInputs(toml -> quick(toml).toMap());

    Views(RequestCases cases, Options request) {
        this.cases = cases;
        this.request = request;
        text = new CaseText(request.text("toml"));
    }

    /** Makes the request's edits, if it has any. The text, the form and the result in the answer are of one case. */
    Map<String, Object> form() {
        Map<String, String> opened = new LinkedHashMap<>();
        Options fields = request.part("opened");
        fields.keys().forEach(key -> opened.put(key, fields.text(key)));
        Draft draft = new Draft(text, opened);
        List<String> told = new ArrayList<>();
        for (Options edit : request.parts("edit")) {
            Edit.Done done = new Edit(edit.text("kind"), edit.text("key"), edit.text("text")).applyTo(draft, flow);
            draft = done.draft();
            told.add(done.told());
        }
        JsonObject answer = JsonObject.of("told", String.join(" ", told).strip());
        String own = draft.text().toString();
        answer.putAll(Form.of(draft, toml -> {
            Result result = quick(toml);
            if (toml.equals(own)) {
                answer.put("view", data(result.report()));
            }
            return result.toMap();
        }));
        return answer;
    }

    static Json.Raw data(Report report) {
        return new Json.Raw(report.withLabels().toJson());
    }

    /** A page as data, or as one file. */
    String page() {
        Report report = switch (request.text("of")) {
            case "maps" -> quick(text.toString()).maps();
            case "drawing" ->
                published(atRates()).with("method", "physics").predict().report();
            case "inversion" -> open(atRates()).inversionStudy();
            case "hydrostatic" -> open(atRates()).hydrostaticStudy();
            default -> {
                CaseFile file = file();
                RequestCases.refuseDraws(file.uncertainty().samples());
                yield result(open(text), file).report();
            }
        };
        return request.text("as").equals("html")
                ? Json.compact(Map.of("html", report.withLabels().toHtml()))
                : report.withLabels().toJson();
    }

    CaseFile file() {
        return CaseFile.parse(text.toString());
    }

    Case open(CaseText other) {
        return cases.ofToml(other.toString(), request);
    }

    /** Without its calibration or its uncertainties. */
    Case published(CaseText other) {
        return withoutUncertainty(other.without("calibration"));
    }

    /** They change no result, and would only slow a curve. */
    Case withoutUncertainty(CaseText other) {
        CaseText left = other;
        for (CaseText.Entry entry : other.entries()) {
            left = entry.key().startsWith("uncertainty.") ? left.without(entry.key()) : left;
        }
        return open(left);
    }

    /** With the corrected rates in place of any reading. */
    CaseText atRates() {
        return flow.atRates(text);
    }

    private Result quick(String toml) {
        Case given = cases.ofToml(toml, request);
        CaseFile file = CaseFile.parse(toml);
        return result(file.uncertainty().isEmpty() ? given : given.with("uncertainty.samples", FEW_DRAWS), file);
    }

    /** Of a case that has the rate or the reading that this file has. */
    static Result result(Case given, CaseFile file) {
        return Task.allowedBy(file.inputs()) == Task.PREDICT ? given.predict() : given.correct();
    }
}
