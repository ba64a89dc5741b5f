package org.wetgas.ui.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.JsonObject;
import org.wetgas.app.form.EquivalentInputs;
import org.wetgas.app.vocabulary.Labels;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.cases.Case;
import org.wetgas.cases.CaseMap;
import org.wetgas.cases.Findings;
import org.wetgas.cases.Fit;
import org.wetgas.cases.Format;
import org.wetgas.cases.Output;
import org.wetgas.cases.Report;
import org.wetgas.cases.Sensitivity;
import org.wetgas.cases.Sizing;
import org.wetgas.cases.Table;
import org.wetgas.internal.Names;

/** The tools and the check of a log. Each answers with its page, and with its files in base 64 by their endings. */
final class Tools {
    private Tools() {}

    /** At the case's own rates, if there is no table. The rate behind a reading is a duty too. */
    static Map<String, Object> size(Views views, Table duties) throws IOException {
        double most = Value.parse(Quantity.DP, views.request.text("dp")).number();
        Sizing sizing = views.request.text("file").isEmpty()
                ? views.open(views.atRates()).size(most)
                : views.open(views.text).size(most, duties);
        return answer(sizing.report(), Map.of("points.csv", csv(sizing))).with("beta", sizing.beta());
    }

    /** The tolerance is in per cent. */
    static Map<String, Object> map(Views views) throws IOException {
        String tolerance = Names.trim(views.request.text("tolerance").replace("%", ""));
        if (!NumberText.isNumber(tolerance)) {
            throw new InvalidInputException(
                    "tolerance", "tolerance = " + Names.quote(tolerance) + " is not a number: give one such as 0.05");
        }
        List<String> notes = new ArrayList<>();
        CaseMap map = varying(views, notes).map(NumberText.parse(tolerance) / 100, ranges(views));
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        map.writeWorkbook(workbook);
        return answer(
                        map.report(),
                        Map.of(
                                "map.c", map.toC().getBytes(UTF_8),
                                "map.xlsx", workbook.toByteArray(),
                                "map.json", map.toJson().getBytes(UTF_8)))
                .with("notes", notes.stream().map(Labels::in));
    }

    static Map<String, Object> sensitivity(Views views) throws IOException {
        List<String> notes = new ArrayList<>();
        Sensitivity found = varying(views, notes).sensitivity(views.request.text("result"), ranges(views));
        return answer(found.report(), Map.of("sensitivity.csv", csv(found)))
                .with("notes", notes.stream().map(Labels::in));
    }

    /** They are one to a line. */
    private static String[] ranges(Views views) {
        return views.request.text("ranges").lines().toArray(String[]::new);
    }

    private static Case varying(Views views, List<String> notes) {
        List<Quantity> varied = Stream.of(ranges(views))
                .flatMap(range -> Quantity.find(range.replaceFirst("=.*", "")).stream())
                .toList();
        return views.open(EquivalentInputs.varying(views.text, varied, notes));
    }

    static Map<String, Object> calibrate(Views views, Table tests) throws IOException {
        String method = views.request.text("method");
        Case meter = views.open(views.text);
        Fit fit = (method.isEmpty() ? meter.without("method") : meter.with("method", method)).calibrate(tests);
        return answer(fit.report(), Map.of("calibration.toml", fit.toToml().getBytes(UTF_8), "errors.csv", csv(fit)))
                .with("calibration", fit.toToml())
                .with("notes", fit.notes().stream().map(Labels::in));
    }

    static Map<String, Object> check(Case well, Table log) throws IOException {
        Findings findings = well.check(log, 1);
        return answer(findings.report(), Map.of("findings.csv", csv(findings)))
                .with("html", findings.report().withLabels().toHtml());
    }

    private static JsonObject answer(Report report, Map<String, byte[]> files) {
        JsonObject encoded = new JsonObject();
        files.forEach((ending, bytes) -> encoded.put(ending, Base64.getEncoder().encodeToString(bytes)));
        return JsonObject.of("page", Views.data(report)).with("files", encoded);
    }

    private static byte[] csv(Output output) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        output.write(bytes, Format.CSV);
        return bytes.toByteArray();
    }
}
