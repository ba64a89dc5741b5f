package org.wetgas.app.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.CaseText;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Measure;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;

/**
 * One thing that a user does in the form.
 *
 * @param kind what is done. Set, preset, add and remove act on the field {@code key}. So do unit, which converts its
 *     number, and relabel, which keeps the number. Pick chooses a way in the list {@code key}. Paste takes a contour if that
 *     is the key, and otherwise an analysis, for which a key of mole or mass answers the question of its basis. System
 *     converts every value, resize sets β at the same rates, and calibrate names a calibration
 * @param text what was typed or chosen
 */
public record Edit(String kind, String key, String text) {
    private static final String UNITS = "units";

    /** The draft afterwards, and what the user must be told of it, which may be nothing. */
    public record Done(Draft draft, String told) {}

    public Done applyTo(Draft before, EquivalentInputs flow) {
        Inputs inputs = ParsedCase.of(before.text()).inputs();
        Layout layout = new Layout(inputs, before);
        Optional<FieldUnits> field = FieldUnits.of(key, inputs.units());
        List<String> told = new ArrayList<>();
        Draft after = switch (kind) {
            case "set" -> set(before, layout, field, Names.trim(text));
            case "unit", "relabel" ->
                field.map(units -> inUnit(before, units, told)).orElse(before);
            case "preset" -> field.map(units -> preset(before, units)).orElse(before);
            case "add" ->
                (Layout.isComponent(key) && !inputs.isAnalysed()
                                ? pick(before, layout, Layout.GAS_CHOICE, Layout.ANALYSIS)
                                : before)
                        .opening(key);
            case "remove" -> before.without(key);
            case "pick" -> pick(before, layout, key, text);
            case "paste" ->
                key.equals(PastedContour.KEY) ? contour(before, inputs.units(), told) : analysis(before, layout, told);
            case "resize" -> before.with(flow.resized(before.text(), text));
            // A calibration brings its own method.
            case "calibrate" -> before.without(Quantity.METHOD.toString()).with(key, text);
            case "system" -> inSystem(before, told);
            default -> throw new InvalidInputException("", "edit = " + Names.quote(kind) + " is unknown");
        };
        boolean givesAllLiquid = Quantity.find(kind.equals("pick") ? text : key)
                .filter(Quantity.LIQUID_SOURCES::contains)
                .isPresent();
        if (givesAllLiquid
                && hasWaterApart(before)
                && !hasWaterApart(after)
                && !after.text().has("wlr")) {
            after = after.with(flow.keepingWater(before.text(), after.text()));
        }
        if (kind.equals("resize")
                && !before.text().get("dp").equals(after.text().get("dp"))) {
            told.add("The gas and liquid rates are unchanged, and the reading is the new meter's.");
        }
        told.addAll(Changes.between(before.text(), after.text(), asked()));
        return new Done(after, String.join(" ", told));
    }

    private static boolean hasWaterApart(Draft draft) {
        return ParsedCase.of(draft.text()).inputs().hasAny(Quantity.WATER_AMOUNTS);
    }

    /** The keys that the user meant to change, or of which the edit has told itself. */
    private Predicate<String> asked() {
        return switch (kind) {
            case "pick" -> any -> false;
            case "system" -> any -> true;
            case "paste" -> key.equals(PastedContour.KEY) ? key::equals : Layout::isComponent;
            default -> key::equals;
        };
    }

    /** A bare number takes the unit that its field shows. A field that is cleared stays, with that unit. */
    private Draft set(Draft draft, Layout layout, Optional<FieldUnits> field, String typed) {
        String unit = field.map(units -> draft.shownUnit(key, units)).orElse("");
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

    /** An empty field only shows its default in the new unit. */
    private Draft inUnit(Draft draft, FieldUnits units, List<String> told) {
        Draft opened = draft.opening(key, text);
        String was = draft.text().get(key).orElse("");
        FieldUnits.Typed typed = units.split(was);
        if (typed.unit().isEmpty() || typed.unit().get().equals(text)) {
            return opened;
        }
        if (kind.equals("relabel")) {
            return opened.with(key, FieldUnits.written(typed.number(), text));
        }
        String is = units.converted(typed, text);
        told.add(FieldRow.label(key)
                + (units.areAlike(typed.unit().get(), text)
                        ? " is converted from " + was + " to " + is + "."
                        : " was " + was + units.where(typed.unit().get()) + ", and is now " + is + units.where(text)
                                + ", which is another amount."));
        return opened.with(key, is);
    }

    private Draft preset(Draft draft, FieldUnits units) {
        return Presets.of(units.quantity()).all().stream()
                .filter(preset -> preset.name().equals(text))
                .findFirst()
                .map(preset ->
                        draft.with(key, units.converted(units.split(preset.value()), draft.shownUnit(key, units))))
                .orElse(draft);
    }

    /** Takes out all that only the other ways have. If anything goes, there is no result until its place is taken. */
    private static Draft pick(Draft draft, Layout layout, String name, String picked) {
        FormPart.Choice choice = layout.choices(draft).stream()
                .filter(each -> each.name().equals(name) && each.way(picked).isPresent())
                .findFirst()
                .orElseThrow(
                        () -> new InvalidInputException("", name + " = " + Names.quote(picked) + " cannot be chosen"));
        FormPart.Way way = choice.way(picked).orElseThrow();
        Draft changed = draft;
        boolean owed = false;
        for (Quantity quantity : choice.quantities().toList()) {
            if (!way.quantities().contains(quantity)) {
                owed |= draft.text().has(quantity.toString()) || draft.awaited().contains(quantity.toString());
                changed = changed.without(quantity.toString());
            }
        }
        for (FormPart part : way.parts()) {
            changed = part instanceof FormPart.Input input
                    ? changed.opening(input.quantity().toString())
                    : part instanceof FormPart.Choice only && way.parts().size() == 1
                            ? changed.opening(only.current(changed).lead().toString())
                            : changed;
        }
        if (!choice.isOfFields()) {
            return changed;
        }
        for (Quantity rival : layout.rivals(way.lead())) {
            changed = changed.without(rival.toString());
        }
        return owed ? changed.awaiting(picked) : changed;
    }

    /** With no system, each value keeps the unit that it has. */
    private Draft inSystem(Draft draft, List<String> told) {
        Draft changed = text.isEmpty() ? draft.cleared(UNITS) : draft.with(UNITS, text);
        for (String opened : draft.fields()) {
            changed = changed.opening(opened, Draft.USUAL);
        }
        Units units = ParsedCase.of(changed.text()).inputs().units();
        List<String> converted = new ArrayList<>();
        for (CaseText.Entry entry :
                text.isEmpty() ? List.<CaseText.Entry>of() : draft.text().entries()) {
            Optional<FieldUnits> field = FieldUnits.of(entry.key(), units);
            Optional<String> unit = field.flatMap(own -> own.split(entry.text()).unit());
            if (unit.isPresent() && !field.orElseThrow().inSystem(unit.get()).equals(unit.get())) {
                FieldUnits own = field.orElseThrow();
                changed = changed.with(entry.key(), own.converted(own.split(entry.text()), own.inSystem(unit.get())));
                converted.add(FieldRow.label(entry.key()));
            }
        }
        if (!converted.isEmpty()) {
            told.add("Converted to " + text.replace("si", "SI") + " units: " + Names.list(converted) + ".");
        }
        return changed;
    }

    private Draft contour(Draft before, Units units, List<String> told) {
        PastedContour contour =
                PastedContour.of(text, units.forPeople(Measure.Plain.POSITION).name());
        told.add(contour.told());
        return before.with(key, contour.text());
    }

    private Draft analysis(Draft before, Layout layout, List<String> told) {
        String basis = Quantity.COMPOSITION_BASIS.toString();
        boolean answered = Quantity.COMPOSITION_BASIS.words().contains(key);
        PastedAnalysis analysis = PastedAnalysis.of(text, answered);
        Draft draft = pick(before, layout, Layout.GAS_CHOICE, Layout.ANALYSIS);
        draft = analysis.statesBasis() || answered ? draft.without(basis) : draft;
        // The answer goes into the amounts, so that it cannot hold for the next analysis too.
        analysis = !analysis.statesBasis() && key.equals("mass") ? analysis.byMass() : analysis;
        for (Quantity component : Quantity.COMPONENTS) {
            draft = draft.without(component.toString());
        }
        for (Quantity quantity : analysis.values().keySet()) {
            draft = draft.with(quantity.toString(), analysis.values().getOrDefault(quantity, ""));
        }
        boolean byMass = draft.text().get(basis).orElse("").equalsIgnoreCase("mass") || analysis.isMostlyByMass();
        told.add("The analysis sums to " + Numbers.brief(analysis.sum()) + " %, by " + (byMass ? "mass." : "mole."));
        if (!analysis.leftOut().isEmpty()) {
            told.add("Not taken from it: " + Names.list(analysis.leftOut()) + ".");
        }
        return draft;
    }
}
