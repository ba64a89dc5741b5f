package org.wetgas.app.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.files.CaseText;
import org.wetgas.app.files.JsonObject;
import org.wetgas.app.vocabulary.Advice;
import org.wetgas.app.vocabulary.ContourText;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Labels;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.internal.Problem;

/**
 * A draft as a form. Its fields come from the {@link Layout} and from the case, so each value of the case has one, whatever
 * is wrong. A result adds only the hints in empty fields.
 */
public final class Form {
    private static final String UNCERTAINTY = "Uncertainty";
    private static final String LOGS = "Logs";
    private static final String OTHER = "Other";

    /** What a log usually gives, and so may have an uncertainty though the case has no value for it. */
    private static final List<Quantity> LOGGED = List.of(Quantity.DP, Quantity.PRESSURE, Quantity.TEMPERATURE);

    /** What the tools can vary, however the case gives its liquid. */
    private static final List<Quantity> OF_LIQUID = List.of(Quantity.LOCKHART_MARTINELLI, Quantity.WLR);

    private final Draft draft;
    private final Layout layout;
    private final Faults faults;
    private final FieldRow fields;
    private final boolean solved;

    /** The keys that need a field and have none yet. */
    private final Set<String> waiting = new LinkedHashSet<>();

    /**
     * Calculates a draft, and lays it out.
     *
     * @param calculation from the text of a case to the values of its result. After a failure it is tried on other texts
     */
    public static Map<String, Object> of(Draft draft, Function<String, Map<String, Object>> calculation) {
        return new Form(draft, calculation).data();
    }

    private Form(Draft draft, Function<String, Map<String, Object>> ofText) {
        this.draft = draft;
        Function<String, Map<String, Object>> calculation = text -> {
            for (String key : draft.awaited()) {
                if (!new CaseText(text).has(key)) {
                    throw Problem.about(key, "{} is missing", key)
                            .remedy(Advice.GIVE.field())
                            .invalidCase();
                }
            }
            return ofText.apply(text);
        };
        ParsedCase reading = ParsedCase.of(draft.text());
        layout = new Layout(reading.inputs(), draft);
        faults = new Faults(draft, layout, text -> {
            Object unused = calculation.apply(text); // Only what it throws matters.
        });
        Map<String, Object> used = Map.of();
        try {
            used = calculation.apply(draft.text().toString());
        } catch (InvalidInputException | NoSolutionException e) {
            faults.find(Problem.of(e), reading);
        }
        solved = !used.isEmpty();
        fields = new FieldRow(draft, reading.inputs(), layout.meter, used);
    }

    private Map<String, Object> data() {
        Map<String, String> values = new LinkedHashMap<>();
        draft.text().entries().forEach(entry -> values.putIfAbsent(entry.key(), entry.text()));
        Stream.of(values.keySet(), draft.fields(), faults.atFields.keySet()).forEach(waiting::addAll);
        waiting.remove(PastedAnalysis.KEY);
        // The system of units has a list of its own.
        waiting.removeIf(key -> key.equals("units") && !faults.atFields.containsKey(key));

        Map<String, List<Object>> rows = new LinkedHashMap<>();
        for (Layout.Section section : layout.sections) {
            List<Object> own = rows.computeIfAbsent(section.group().label, unused -> new ArrayList<>());
            section.parts().forEach(part -> add(part, own));
        }
        List<Object> uncertain = new ArrayList<>();
        rows.put(UNCERTAINTY, uncertain);
        if (waiting.stream().anyMatch(key -> key.startsWith(FieldUnits.UNCERTAINTY))) {
            uncertain.add(field(FieldRow.COVERAGE));
        }
        for (String key : inOrder(waiting)) {
            rows.computeIfAbsent(sectionOf(key), unused -> new ArrayList<>())
                    .add(field(key).with("removable", true));
        }
        List<String> folded = Stream.concat(
                        layout.sections.stream().filter(Layout.Section::folded).map(section -> section.group().label),
                        Stream.of(UNCERTAINTY))
                .toList();
        uncertain.add(adder("uncertainty", "Add an uncertainty…", uncertainties()));
        return JsonObject.of("toml", draft.text().toString())
                .with("opened", draft.opened())
                .with("values", values)
                .with("solved", solved)
                .with("faults", faults.general)
                .with(
                        "sections",
                        rows.entrySet().stream()
                                .filter(section -> !section.getValue().isEmpty())
                                .map(section -> JsonObject.of("label", section.getKey())
                                        .with("folded", folded.contains(section.getKey()))
                                        .with("rows", section.getValue()))
                                .toList())
                .with("logged", logged())
                .with("adder", adder("input", "Add an input…", others()));
    }

    /** For the tools, which ask for these whether or not the form does. A predicted Δp stands for a reading. */
    private List<JsonObject> logged() {
        Map<String, Object> used = new LinkedHashMap<>(fields.used());
        used.computeIfAbsent(Quantity.DP.toString(), unused -> fields.used().get(ResultField.PREDICTED_DP.toString()));
        used.put(Quantity.WLR.toString(), EquivalentInputs.wlrOf(used));
        used.putIfAbsent(Quantity.LOCKHART_MARTINELLI.toString(), 0.0);
        FieldRow rows = new FieldRow(draft, fields.inputs(), layout.meter, used);
        return Stream.concat(LOGGED.stream(), OF_LIQUID.stream())
                .map(quantity -> rows.of(quantity.toString()))
                .toList();
    }

    private void add(FormPart part, List<Object> rows) {
        if (part instanceof FormPart.Input input) {
            rows.add(field(input.quantity().toString()));
            if (input.quantity() == Quantity.CONTOUR) {
                rows.add(sketch());
            }
        } else if (part instanceof FormPart.Choice choice) {
            FormPart.Way way = choice.current(draft);
            JsonObject list = JsonObject.of("kind", "choice")
                    .with("key", choice.name())
                    .with("label", choice.label())
                    .with("chosen", way.name())
                    .with(
                            "ways",
                            choice.ways().stream()
                                    .map(each -> List.of(each.name(), each.label()))
                                    .toList());
            if (choice.ways().size() == 1) {
                rows.add(field(way.name()));
            } else if (choice.isOfFields()) {
                rows.add(field(way.name()).with("choice", list));
            } else {
                rows.add(list);
                way.parts().forEach(inner -> add(inner, rows));
            }
        } else {
            rows.add(marked(JsonObject.of("kind", "paste").with("key", PastedAnalysis.KEY), PastedAnalysis.KEY));
            for (String key : inOrder(waiting)) {
                if (Layout.isComponent(key)) {
                    rows.add(field(key).with("removable", true));
                }
            }
        }
    }

    /** The box for a pasted contour, with the wall and the taps as far as the case has them, in m. */
    private JsonObject sketch() {
        Inputs inputs = fields.inputs();
        Inputs.Entry contour = inputs.get(Quantity.CONTOUR);
        JsonObject taps = JsonObject.of("p1", 0);
        inputs.number(Quantity.LOW_TAP).ifPresent(at -> taps.put("p2", at));
        inputs.taps().forEach(tap -> inputs.number(tap.tap()).ifPresent(at -> taps.put(tap.name(), at)));
        return JsonObject.of("kind", "paste")
                .with("key", PastedContour.KEY)
                .with("taps", taps)
                .with(
                        "wall",
                        Stream.ofNullable(contour)
                                .flatMap(given -> Stream.of(
                                        ContourText.points(given.value().word())))
                                .map(point -> List.of(point[0], point[1]))
                                .toList());
    }

    private JsonObject field(String key) {
        waiting.remove(key);
        return marked(fields.of(key), key);
    }

    private JsonObject marked(JsonObject row, String key) {
        String fault = faults.atFields.getOrDefault(key, "");
        return row.with("error", Labels.in(fault))
                .with("needed", !fault.isEmpty() && !draft.text().has(key));
    }

    /** In an order that does not hang on which have a value, so that a field never moves while it is typed in. */
    private static List<String> inOrder(Set<String> keys) {
        Stream<String> known = Stream.of("", FieldUnits.UNCERTAINTY)
                .flatMap(table -> Quantity.all().stream().map(quantity -> table + quantity));
        return Stream.concat(known.filter(keys::contains), keys.stream())
                .distinct()
                .toList();
    }

    private static String sectionOf(String key) {
        if (key.startsWith(FieldUnits.UNCERTAINTY)) {
            return UNCERTAINTY;
        }
        if (LogSettings.owns(key) || key.equals(LogSettings.JOIN)) {
            return LOGS;
        }
        return key.equals("calibration")
                ? Role.Group.METHOD.label
                : Quantity.find(key)
                        .map(quantity -> quantity.role() == Role.COMPONENT ? Role.Group.GAS : quantity.group())
                        .map(group -> group.label)
                        .orElse(OTHER);
    }

    /** The inputs that have no field, and that no list of alternatives offers, and one more tap. */
    private Stream<List<String>> others() {
        List<Quantity> offered = Stream.concat(
                        layout.standing(draft).stream(),
                        layout.choices(draft).stream()
                                .filter(FormPart.Choice::isOfFields)
                                .flatMap(FormPart::quantities))
                .toList();
        Quantity nextTap = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> "tap.extra_" + number)
                .filter(key -> !isShown(key))
                .findFirst()
                .map(Quantity::named)
                .orElseThrow();
        return Stream.concat(Quantity.all().stream(), Stream.of(nextTap))
                .filter(quantity -> !offered.contains(quantity) && !isShown(quantity.toString()))
                .map(quantity -> List.of(quantity.toString(), quantity.label(), quantity.group().label));
    }

    private Stream<List<String>> uncertainties() {
        List<Quantity> standing = layout.standing(draft);
        Stream<String> names = Quantity.all().stream()
                .filter(quantity -> LOGGED.contains(quantity)
                        || quantity == Quantity.METHOD
                        || (quantity.isNumeric()
                                && (draft.text().has(quantity.toString()) || standing.contains(quantity))))
                .map(Quantity::toString);
        return names.filter(name -> !isShown(FieldUnits.UNCERTAINTY + name))
                .map(name -> List.of(FieldUnits.UNCERTAINTY + name, Labels.of(name), ""));
    }

    private boolean isShown(String key) {
        return draft.text().has(key) || draft.opened().containsKey(key);
    }

    /** Each option is a key, its label and its group. */
    private static Map<String, Object> adder(String key, String label, Stream<List<String>> options) {
        return JsonObject.of("kind", "add")
                .with("key", key)
                .with("label", label)
                .with("options", options.toList());
    }
}
