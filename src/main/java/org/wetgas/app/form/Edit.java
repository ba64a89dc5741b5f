package org.wetgas.app.form;

import java.util.List;
import java.util.Optional;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.CaseText;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;

/**
 * One thing that a user does in the form.
 *
 * @param kind set, unit, preset, add or remove, of the field {@code key}; pick, of the choice {@code key}; system; paste; or
 *     calibrate
 * @param text what was typed or chosen
 */
public record Edit(String kind, String key, String text) {
    private static final String UNITS = "units";

    /** The draft afterwards, and what the user should be told of it, which may be nothing. */
    public record Done(Draft draft, String told) {}

    public Done applyTo(Draft before) {
        Inputs inputs = Reading.of(before.text()).inputs();
        Layout layout = new Layout(inputs);
        Optional<FieldUnits> field = FieldUnits.of(key, inputs.units());
        if (kind.equals("paste")) {
            return paste(before, layout);
        }
        Draft after = switch (kind) {
            case "set" -> set(before, layout, field, Names.trim(text));
            case "unit" -> field.map(units -> inUnit(before, units, key, text)).orElse(before);
            case "preset" -> field.map(units -> preset(before, units)).orElse(before);
            case "add" ->
                (Layout.isComponent(key) && !inputs.isAnalysed()
                                ? pick(before, layout, Layout.GAS_CHOICE, Layout.ANALYSIS)
                                : before)
                        .opening(key);
            case "remove" -> before.without(key);
            case "pick" -> pick(before, layout, key, text);
            // A calibration brings its own method.
            case "calibrate" -> before.without(Quantity.METHOD.toString()).with(key, text);
            case "system" -> inSystem(before);
            default -> throw new InvalidInputException("", "edit = " + Names.quote(kind) + " is unknown");
        };
        return new Done(after, removed(before, after, kind.equals("system") ? UNITS : kind.equals("pick") ? "" : key));
    }

    /** A bare number takes the unit that its field shows. A field that is cleared stays, with that unit. */
    private Draft set(Draft draft, Layout layout, Optional<FieldUnits> field, String typed) {
        String unit = field.map(units -> shownUnit(draft, key, units)).orElse("");
        Draft kept = field.isPresent()
                ? draft.opening(key, unit)
                : Quantity.find(key).isPresent() ? draft.opening(key) : draft;
        if (typed.isEmpty() && !key.startsWith("columns.")) {
            return kept.cleared(key);
        }
        for (Quantity rival : Quantity.find(key).map(layout::rivals).orElse(List.of())) {
            kept = kept.without(rival.toString());
        }
        return kept.with(key, NumberText.isNumber(typed) ? FieldUnits.written(typed, unit) : typed);
    }

    static String shownUnit(Draft draft, String key, FieldUnits units) {
        return draft.text()
                .get(key)
                .flatMap(value -> units.split(value).unit())
                .or(() -> draft.unitOf(key))
                .orElseGet(units::usual);
    }

    /** An empty field only shows its default in the new unit. */
    private static Draft inUnit(Draft draft, FieldUnits units, String key, String unit) {
        Draft opened = draft.opening(key, unit);
        return draft.text()
                .get(key)
                .map(value -> opened.with(key, units.converted(units.split(value), unit)))
                .orElse(opened);
    }

    private Draft preset(Draft draft, FieldUnits units) {
        return Presets.of(units.quantity()).all().stream()
                .filter(preset -> preset.name().equals(text))
                .findFirst()
                .map(preset ->
                        draft.with(key, units.converted(units.split(preset.value()), shownUnit(draft, key, units))))
                .orElse(draft);
    }

    /** Takes out all that only the other ways have. */
    private static Draft pick(Draft draft, Layout layout, String name, String picked) {
        Part.Choice choice = layout.choices(draft).stream()
                .filter(each -> each.name().equals(name) && each.way(picked).isPresent())
                .findFirst()
                .orElseThrow(
                        () -> new InvalidInputException("", name + " = " + Names.quote(picked) + " cannot be chosen"));
        Part.Way way = choice.way(picked).orElseThrow();
        Draft changed = draft;
        for (Quantity quantity : choice.quantities().toList()) {
            changed = way.quantities().contains(quantity) ? changed : changed.without(quantity.toString());
        }
        for (Part part : way.parts()) {
            changed = part instanceof Part.Input input
                    ? changed.opening(input.quantity().toString())
                    : part instanceof Part.Choice only && way.parts().size() == 1
                            ? changed.opening(only.current(changed).lead().toString())
                            : changed;
        }
        return changed;
    }

    /** With no system, each value keeps the unit that it has. */
    private Draft inSystem(Draft draft) {
        Draft changed = text.isEmpty() ? draft.cleared(UNITS) : draft.with(UNITS, text);
        for (String opened : draft.opened().keySet()) {
            changed = changed.opening(opened, Draft.USUAL);
        }
        Units units = Reading.of(changed.text()).inputs().units();
        for (CaseText.Entry entry :
                text.isEmpty() ? List.<CaseText.Entry>of() : draft.text().entries()) {
            Optional<FieldUnits> field = FieldUnits.of(entry.key(), units);
            Optional<String> unit = field.flatMap(own -> own.split(entry.text()).unit());
            if (unit.isPresent() && !field.orElseThrow().inSystem(unit.get()).equals(unit.get())) {
                FieldUnits own = field.orElseThrow();
                changed = changed.with(entry.key(), own.converted(own.split(entry.text()), own.inSystem(unit.get())));
            }
        }
        return changed;
    }

    private Done paste(Draft before, Layout layout) {
        PastedAnalysis analysis = PastedAnalysis.of(text);
        Draft draft = pick(before, layout, Layout.GAS_CHOICE, Layout.ANALYSIS);
        String basis = Quantity.COMPOSITION_BASIS.toString();
        draft = analysis.statesBasis() ? draft.without(basis) : draft;
        String gone = removed(before, draft, "");
        for (Quantity component : Quantity.COMPONENTS) {
            draft = draft.without(component.toString());
        }
        for (Quantity quantity : analysis.values().keySet()) {
            draft = draft.with(quantity.toString(), analysis.values().getOrDefault(quantity, ""));
        }
        boolean byMass = draft.text().get(basis).orElse("").equalsIgnoreCase("mass")
                || analysis.values().values().stream()
                                        .filter(value -> value.endsWith("wt%"))
                                        .count()
                                * 2
                        > analysis.values().size();
        return new Done(
                draft,
                ("The analysis sums to " + Numbers.brief(analysis.sum()) + " %, by " + (byMass ? "mass" : "mole") + ". "
                                + (analysis.leftOut().isEmpty()
                                        ? ""
                                        : "Not taken from it: " + Names.list(analysis.leftOut()) + ". ")
                                + gone)
                        .strip());
    }

    /** Names what went without the user's having touched it. */
    private static String removed(Draft before, Draft after, String touched) {
        List<String> gone = before.text().entries().stream()
                .map(CaseText.Entry::key)
                .filter(each -> !each.equals(touched) && !after.text().has(each))
                .map(each -> Layout.isComponent(each) ? "the analysis" : each)
                .distinct()
                .toList();
        return gone.isEmpty() ? "" : "Taken out of the case: " + Names.list(gone) + ".";
    }
}
