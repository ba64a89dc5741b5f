package org.wetgas.ui.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.files.Json;
import org.wetgas.app.files.JsonObject;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.cases.Case;
import org.wetgas.cases.CaseMap;
import org.wetgas.cases.Fit;
import org.wetgas.cases.Format;
import org.wetgas.cases.Output;
import org.wetgas.cases.Report;
import org.wetgas.cases.Sizing;
import org.wetgas.cases.Table;
import org.wetgas.internal.Names;

/** Sizing, the meter map and calibration. Each answers with its page, and with its files in base 64 by their endings. */
final class Tools {
    private Tools() {}

    /** At the case's own rates, if there is no table. */
    static Map<String, Object> size(Case meter, Options request, Optional<Table> duties) throws IOException {
        double most = Value.parse(Quantity.DP, request.text("dp")).number();
        Case open = meter;
        // The rate behind a reading is a duty too.
        if (duties.isEmpty()
                && Quantity.READINGS.stream().map(Quantity::toString).anyMatch(meter.names()::contains)
                && CaseFile.parse(request.text("toml")).inputs().choose(Quantity.GAS_RATES) == null) {
            open = Views.atCorrectedRate(meter);
        }
        Sizing sizing = duties.isEmpty() ? open.size(most) : open.size(most, duties.get());
        return answer(sizing.report(), Map.of("points.csv", encoded(csv(sizing))))
                .with("beta", sizing.beta());
    }

    /** The ranges are one to a line, and the tolerance is in per cent. */
    static Map<String, Object> map(Case meter, Options request) throws IOException {
        String tolerance = Names.trim(request.text("tolerance").replace("%", ""));
        if (!NumberText.isNumber(tolerance)) {
            throw new InvalidInputException(
                    "tolerance", "tolerance = " + Names.quote(tolerance) + " is not a number: give one such as 0.05");
        }
        CaseMap map = meter.map(
                NumberText.parse(tolerance) / 100,
                request.text("ranges").lines().toArray(String[]::new));
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        map.writeWorkbook(workbook);
        return answer(
                map.report(),
                Map.of(
                        "map.c", encoded(map.toC().getBytes(UTF_8)),
                        "map.xlsx", encoded(workbook.toByteArray()),
                        "map.json", encoded(map.toJson().getBytes(UTF_8))));
    }

    static Map<String, Object> calibrate(Case meter, Options request, Table tests) throws IOException {
        String method = request.text("method");
        Fit fit = (method.isEmpty() ? meter.without("method") : meter.with("method", method)).calibrate(tests);
        return answer(
                        fit.report(),
                        Map.of(
                                "calibration.toml",
                                encoded(fit.toToml().getBytes(UTF_8)),
                                "errors.csv",
                                encoded(csv(fit))))
                .with("calibration", fit.toToml())
                .with("notes", fit.notes());
    }

    private static JsonObject answer(Report report, Map<String, String> files) {
        return JsonObject.of("page", new Json.Raw(report.toJson())).with("files", files);
    }

    private static byte[] csv(Output output) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        output.write(bytes, Format.CSV);
        return bytes.toByteArray();
    }

    private static String encoded(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }
}
