package org.wetgas.ui.server;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wetgas.app.files.JsonObject;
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
        JsonObject methods = new JsonObject();
        for (MeterType meter : MeterType.values()) {
            methods.put(
                    meter.toString(),
                    Methods.forMeter(meter).stream().map(method -> method.info().name()));
        }
        return JsonObject.of("version", Version.text())
                .with("cases", cases.offered())
                .with("methods", methods)
                .with("groups", Stream.of(Role.Group.values()).map(group -> group.label))
                .with("mostUpload", LogRoute.MOST_UPLOAD)
                .with("quantities", Quantity.ALL.stream().map(FormSchema::describe));
    }

    private static Map<String, Object> describe(Quantity quantity) {
        Quantity.Slider slider = quantity.slider();
        Stream<Unit> units = Stream.concat(Stream.of(quantity.usualUnit()), quantity.dimension().offered().stream())
                .distinct()
                .flatMap(name -> quantity.dimension().unit(name).stream());
        return JsonObject.of("name", quantity)
                .with("label", quantity.label())
                .with("group", quantity.group().label)
                .with("table", quantity.group().table)
                .with("numeric", quantity.isNumeric())
                .with("words", quantity.words())
                .with("alternatives", quantity.alternatives().stream().filter(other -> other != quantity))
                .with("slider", Map.of("ends", List.of(slider.from(), slider.to()), "relative", slider.relative()))
                .with("units", units.filter(quantity::takes).map(Unit::toData));
    }
}
