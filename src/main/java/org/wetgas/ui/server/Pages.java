package org.wetgas.ui.server;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.wetgas.app.files.Example;
import org.wetgas.app.files.Json;
import org.wetgas.app.files.JsonObject;
import org.wetgas.app.page.Version;
import org.wetgas.app.vocabulary.Labels;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.internal.Resources;
import org.wetgas.metering.Methods;

/** What is served as it is: the workbench's files, the examples' tables, and the names that its lists offer. */
final class Pages {
    private Pages() {}

    static void serve(Request request, RequestCases cases) throws IOException {
        String name = request.path().equals("/") ? "index.html" : request.path().substring(1);
        if (name.equals("api/vocabulary")) {
            request.require("GET");
            request.answer(200, "application/json", Json.compact(vocabulary(cases)));
            return;
        }
        String text = text(name);
        request.require("GET");
        request.answer(200, "text/" + name.substring(name.lastIndexOf('.') + 1).replace("js", "javascript"), text);
    }

    static Refusal noSuchRoute() {
        return new Refusal(
                404, "there is no such route: POST a case to /api/predict, /api/correct, /api/compare or /api/fluid");
    }

    /** Only a plain name is looked for, and only in the folders of the workbench and of the reports. */
    private static String text(String name) {
        if (name.endsWith(".csv")
                && Example.ALL.stream().anyMatch(example -> example.tables().contains(name))) {
            return Example.read(name);
        }
        return Stream.of("/org/wetgas/workbench/", "/org/wetgas/report/")
                .filter(folder -> name.matches("[a-z]+(\\.min)?\\.(html|css|js)"))
                .map(folder -> folder + name)
                .filter(path -> Pages.class.getResource(path) != null)
                .findFirst()
                .map(Resources::text)
                .orElseThrow(Pages::noSuchRoute);
    }

    private static Map<String, Object> vocabulary(RequestCases cases) {
        Stream<Quantity> measurements = Stream.of(ResultField.values())
                .flatMap(field -> Quantity.find("measured_" + new ResultQuantity.ErrorOf(field).name()).stream());
        return JsonObject.of("version", Version.text())
                .with("cases", cases.offered())
                .with("labels", Labels.OTHERS)
                .with("mostUpload", Uploads.MOST_UPLOAD)
                .with(
                        "fitted",
                        Methods.all().stream()
                                .filter(method -> !method.constants().isEmpty())
                                .map(method -> method.info().name()))
                .with(
                        "columns",
                        Stream.concat(Quantity.all().stream(), measurements)
                                .filter(quantity -> quantity.role() != Role.MODEL)
                                .map(Pages::column));
    }

    /** What a table's column can hold, and in which units. */
    private static Map<String, Object> column(Quantity quantity) {
        return Map.of(
                "name",
                quantity,
                "label",
                quantity.label(),
                "group",
                quantity.group().label,
                "units",
                quantity.offeredUnits());
    }
}
