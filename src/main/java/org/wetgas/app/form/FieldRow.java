package org.wetgas.app.form;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.wetgas.app.files.JsonObject;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Labels;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.internal.Numbers;
import org.wetgas.meter.MeterType;
import org.wetgas.metering.Methods;

/**
 * Describes fields for the workbench to draw.
 *
 * @param used the values that this draft's own result used, which an empty field shows as a hint; none without a result
 */
record FieldRow(Draft draft, Inputs inputs, MeterType meter, Map<String, Object> used) {
    static final String COVERAGE = FieldUnits.UNCERTAINTY + "coverage_factor";

    /** A range of the WLR ends near this X, where the water is added to a given oil or the oil to a given water. */
    private static final double WETTEST = 0.2;

    private static final List<Double> API_RANGE = List.of(10.0, 80.0);

    /** A bore that is this near to a schedule's is shown as that. */
    private static final double SAME_PRESET = 2e-6;

    JsonObject of(String key) {
        Optional<String> given = draft.text().get(key);
        Optional<Quantity> quantity = Quantity.find(key);
        JsonObject row = JsonObject.of("kind", "field")
                .with("key", key)
                .with("label", label(key))
                .with("text", given.orElse("").replace("\n", ", "))
                .with("given", given.isPresent())
                .with("fixed", key.equals("calibration") || key.equals("join"));
        if (given.isEmpty() && used.get(key) instanceof String word) {
            row.put("hint", word);
        }
        quantity.ifPresent(own -> row.with(
                own.isNumeric() || own == Quantity.C6_PLUS_SPLIT || own == Quantity.CONTOUR ? "suggested" : "words",
                words(own)));
        quantity.filter(own -> !own.isNumeric() && own != Quantity.CONTOUR)
                .map(inputs::get)
                .ifPresent(entry -> row.put("text", entry.value().word()));
        FieldUnits.of(key, inputs.units()).ifPresent(units -> addNumber(row, key, units));
        if (key.equals(COVERAGE)) {
            row.with("label", "Coverage factor (2 for 95 %)").with("hint", "1");
        }
        return row;
    }

    static String label(String key) {
        return key.startsWith("columns.")
                ? key.substring("columns.".length())
                : key.startsWith(FieldUnits.UNCERTAINTY)
                                && FieldUnits.of(key, Units.USUAL).isPresent()
                        ? Labels.of(key.substring(FieldUnits.UNCERTAINTY.length())) + ", uncertainty"
                        : Labels.of(key.replace(FieldUnits.UNCERTAINTY, ""));
    }

    private List<String> words(Quantity quantity) {
        return quantity == Quantity.METHOD
                ? Methods.forMeter(meter).stream()
                        .map(method -> method.info().name())
                        .toList()
                : quantity.words();
    }

    private void addNumber(JsonObject row, String key, FieldUnits units) {
        String name = draft.shownUnit(key, units);
        List<String> offered = units.offered(name);
        row.with("unit", name).with("units", offered);
        if (units.spread()) {
            String factor = draft.text().get(COVERAGE).orElse("1").replaceFirst("\\.0*$", "");
            String level = factor.equals("1") ? "standard" : factor.matches("2|1\\.96") ? "95 %" : "k = " + factor;
            row.put("label", units.quantity().label() + ", " + level);
        } else if (!units.where(name).isEmpty()) {
            row.with("label", units.quantity().label().replace("volume rate", "rate") + units.where(name))
                    .with("places", offered.stream().map(units::where).toList());
        }
        Optional<FieldUnits.Typed> typed = draft.text().get(key).map(units::split);
        typed.ifPresent(own -> row.put("text", own.number()));
        Optional<Unit> unit = units.unit(name);
        if (units.spread() || unit.isEmpty()) {
            return;
        }
        OptionalDouble si = OptionalDouble.empty();
        if (typed.isEmpty() && used.get(key) instanceof Double number) {
            si = OptionalDouble.of(number);
            row.put("hint", Numbers.brief(unit.get().fromSi(number)));
        } else if (inputs.number(units.quantity()).isPresent()) {
            si = typed.filter(own -> own.unit().isPresent()).stream()
                    .mapToDouble(own -> unit.get().toSi(NumberText.parse(own.number())))
                    .findFirst();
        }
        if (si.isPresent() && units.quantity().role() != Role.COMPONENT) {
            row.put("range", range(units.quantity(), unit.get(), si.getAsDouble()));
        }
        // A map may vary what a correction is given.
        row.put(
                "mapped",
                !Task.CORRECT.ignores(units.quantity()) && units.quantity().role() != Role.COMPONENT);
        addPresets(row, units.quantity(), si);
    }

    /** Where a slider runs, in its own unit. */
    private List<Double> range(Quantity quantity, Unit unit, double si) {
        Quantity.Slider slider = quantity == Quantity.WLR ? ofWlr(si) : quantity.slider();
        double scale = !slider.relative() ? 1 : si == 0 ? unit.scale() : si;
        List<Double> ends = unit.basis() == Unit.Basis.API
                ? API_RANGE
                : Stream.of(slider.from(), slider.to())
                        .map(end -> unit.fromSi(quantity.nearestAllowed(end * scale)))
                        .map(end -> Double.valueOf(Numbers.rounded(end, slider.relative() ? 2 : 4)))
                        .sorted()
                        .toList();
        double value = Double.parseDouble(Numbers.rounded(unit.fromSi(si), 7));
        return List.of(Math.min(ends.get(0), value), Math.max(ends.get(1), value));
    }

    /** Where the oil is given, X grows as 1/(1 − WLR). Where only the water is, it grows as 1/WLR. The ends are whole steps of 5 %. */
    private Quantity.Slider ofWlr(double wlr) {
        if (inputs.hasAny(Quantity.LIQUID_SOURCES)) {
            return Quantity.WLR.slider();
        }
        // The case's X over that at the range's wet end, which leaves room even in a case that is wetter.
        double share = used.get(ResultField.LOCKHART_MARTINELLI.toString()) instanceof Double x && x > 0
                ? Math.min(0.8, x / WETTEST)
                : 0.2;
        boolean onlyWater =
                inputs.hasAny(Quantity.WATER_AMOUNTS) && !inputs.hasAny(Quantity.OIL_AMOUNTS) && !inputs.isWellStream();
        return onlyWater
                ? new Quantity.Slider(Math.ceil(20 * wlr * share) / 20, 0.95, false)
                : new Quantity.Slider(0, Math.floor(20 * (1 - (1 - wlr) * share)) / 20, false);
    }

    private static void addPresets(JsonObject row, Quantity quantity, OptionalDouble si) {
        Presets presets = Presets.of(quantity);
        if (presets.all().isEmpty()) {
            return;
        }
        // A meter is level unless the case says otherwise.
        double value = si.orElse(0);
        List<String> matching = presets.all().stream()
                .filter(preset -> Math.abs(Value.parse(quantity, preset.value()).number() - value)
                        <= SAME_PRESET * Math.abs(value))
                .map(Presets.Preset::name)
                .toList();
        row.put(
                "presets",
                JsonObject.of("label", presets.label())
                        .with("otherwise", presets.otherwise())
                        .with(
                                "names",
                                presets.all().stream().map(Presets.Preset::name).toList())
                        .with("matching", matching));
    }
}
