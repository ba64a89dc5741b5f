package org.wetgas.app.page;

import static org.wetgas.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wetgas.app.files.JsonObject;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.closure.Law;
import org.wetgas.closure.LawCatalogue;
import org.wetgas.flow.Method;
import org.wetgas.flow.MethodInfo;
import org.wetgas.internal.Internals;
import org.wetgas.internal.Names;
import org.wetgas.metering.Methods;
import org.wetgas.model.FlowModel;

/** The list of methods and closures. */
public final class MethodsPage {
    private MethodsPage() {}

    public static Page of(boolean withFrozen) {
        List<Method> methods = Methods.all().stream()
                .filter(method -> withFrozen || !(method instanceof FlowModel model && model.isFrozen()))
                .toList();
        Page page = new Page("Methods");
        page.text(
                "r is the gas density over the liquid's, X the Lockhart-Martinelli parameter, Fr the gas Froude number and x the quality."
                        + " The Chisholm form is sqrt(1 + (r^n + r^-n) X + X^2). Outside its range a method still answers, and warns.");
        for (MethodInfo info : infos(methods)) {
            String meters = info.meters().stream()
                    .map(meter -> meter
                            + (Methods.defaultFor(meter).info().name().equals(info.name()) ? " (the default)" : ""))
                    .collect(Collectors.joining(", "));
            page.heading(info.name())
                    .table()
                    .row("Meter", meters)
                    .row("Law", info.law())
                    .row("Source", info.source())
                    .row("Range", Names.list(info.ranges()));
        }

        List<FlowModel> models = methods.stream()
                .filter(FlowModel.class::isInstance)
                .map(FlowModel.class::cast)
                .toList();
        PageTable closures = page.heading("Closures of the flow model, under [model]")
                .table("Key", models.stream().map(model -> model.info().name()), "Choices");
        FlowModel.lawNames()
                .forEach((closure, words) -> closures.row(
                        closure,
                        models.stream().map(model -> model.laws().get(closure)),
                        Names.list(words) + (Quantity.named(closure).isNumeric() ? ", or a number" : "")));
        page.text("Constants of physics: " + constants(FlowModel.physics().constants())
                + ". Every flow model takes inversion_width, and critical_weber, 0 unless set.");
        for (Law law : LawCatalogue.laws()) {
            if (!law.isBuiltIn()) {
                page.text("From outside: " + law + ", by " + law.source()
                        + (law.constants().isEmpty() ? "" : ", with " + constants(usual(law))) + ".");
            }
        }
        if (!withFrozen) {
            page.text("Earlier versions of physics are kept, frozen. --frozen lists them.");
        }
        return page.text(
                "For a correlation on an inclined Venturi, hydrostatic = mwinyi or model adds the weight of the liquid between the taps.");
    }

    /** The methods and closures as data. */
    public static Map<String, Object> data() {
        List<Object> methods = new ArrayList<>();
        for (MethodInfo info : infos(Methods.all())) {
            JsonObject ranges = new JsonObject();
            info.ranges().forEach(range -> ranges.put(range.parameter().toString(), List.of(range.min(), range.max())));
            methods.add(JsonObject.of("name", info.name())
                    .with("meters", info.meters())
                    .with("law", info.law())
                    .with("source", info.source())
                    .with("range", ranges));
        }
        return JsonObject.of("closures", FlowModel.lawNames())
                .with("methods", methods)
                .with(
                        "laws",
                        LawCatalogue.laws().stream()
                                .map(law -> JsonObject.of("closure", law.closure())
                                        .with("name", law.name())
                                        .with("source", law.source())
                                        .with("constants", usual(law))));
    }

    private static Map<String, Double> usual(Law law) {
        Map<String, Double> values = new LinkedHashMap<>();
        law.constants().forEach(constant -> values.put(constant.name(), constant.usual()));
        return values;
    }

    static String constants(Map<String, Double> constants) {
        return constants.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + brief(entry.getValue()))
                .collect(Collectors.joining(", "));
    }

    private static List<MethodInfo> infos(List<Method> methods) {
        return methods.stream()
                .flatMap(method -> method instanceof FlowModel model
                        ? Internals.of(model).version.descriptions().stream()
                        : method.info().meters().stream().map(method::info).distinct())
                .toList();
    }
}
