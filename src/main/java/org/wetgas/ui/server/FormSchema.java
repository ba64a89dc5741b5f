package org.wetgas.ui.server;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wetgas.app.page.Version;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.meter.MeterType;
import org.wetgas.metering.Methods;

/** What the workbench's form is made from: the inputs' own declarations. */
final class FormSchema {

    private FormSchema() {}

    static Map<String, Object> of(RequestCases cases) {
        Map<String, Object> methods = new LinkedHashMap<>();
        for (MeterType meter : MeterType.values()) {
            methods.put(
                    meter.toString(),
                    Methods.forMeter(meter).stream()
                            .map(method -> method.info().name())
                            .toList());
        }
        return Map.of(
                "version",
                Version.text(),
                "cases",
                cases.offered(),
                "methods",
                methods,
                "groups",
                Stream.of(Role.Group.values()).map(group -> group.label).toList(),
                "mostUpload",
                LogRoute.MOST_UPLOAD,
                "quantities",
                Quantity.ALL.stream().map(FormSchema::describe).toList());
    }

    private static Map<String, Object> describe(Quantity quantity) {
        Quantity.Slider slider = quantity.slider();
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("name", quantity);
        data.put("label", quantity.label());
        data.put("group", quantity.group().label);
        data.put("table", quantity.group().table);
        data.put("numeric", quantity.isNumeric());
        data.put("words", quantity.words());
        data.put(
                "alternatives",
                quantity.alternatives().stream()
                        .filter(other -> other != quantity)
                        .toList());
        data.put("slider", Map.of("ends", List.of(slider.from(), slider.to()), "relative", slider.relative()));
        data.put(
                "units",
                Stream.concat(Stream.of(quantity.usualUnit()), quantity.dimension().offered().stream())
                        .distinct()
                        .flatMap(name -> quantity.dimension().unit(name).stream())
                        .filter(quantity::takes)
                        .map(Unit::toData)
                        .toList());
        return data;
    }
}
