package org.wetgas.app.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.files.CaseText;
import org.wetgas.app.vocabulary.Advice;
import org.wetgas.app.vocabulary.Labels;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.internal.Problem;

/**
 * All that stands between a draft and a result, each fault at its field.
 *
 * <p>A calculation names what it lacks in its own terms, such as a gas density, where the form asks for an analysis. So a
 * value is stood in for each way that was chosen and left empty, and the calculation is asked what it lacks beside those.
 */
final class Faults {
    static final String NEEDED = "Needed";

    /** By key. A missing analysis is under {@link PastedAnalysis#KEY}. */
    final Map<String, String> atFields = new LinkedHashMap<>();

    /** Those that no field is to blame for, each with its {@code text} and its {@code line}, or 0. */
    final List<Map<String, Object>> general = new ArrayList<>();

    private final Draft draft;
    private final Layout layout;
    private final List<Quantity> standing;
    private final Consumer<String> calculation;
    private CaseText trial;

    /** Of a draft that has a result. */
    Faults(Draft draft, Layout layout, Consumer<String> calculation) {
        this.draft = draft;
        this.layout = layout;
        this.calculation = calculation;
        standing = layout.standing(draft);
        trial = draft.text();
    }

    /** Finds all the others, given the first. */
    void find(Problem first, ParsedCase reading) {
        atFields.putAll(reading.faults());
        int line = first.origin().line();
        if (line > 0 && draft.text().entries().stream().noneMatch(entry -> entry.line() == line)) {
            // Whatever that line was meant to give would only be called missing.
            place(first.withoutOrigin(), line);
            return;
        }
        for (String key : reading.faults().keySet()) {
            trial = Quantity.find(key).map(this::withPlaceholder).orElseGet(() -> trial.without(key));
        }
        for (FormPart.Choice choice : layout.choices(draft)) {
            FormPart.Way way = choice.current(draft);
            if (choice.needed()
                    && way.quantities().stream()
                            .noneMatch(each -> each != Quantity.COMPOSITION_OF && trial.has(each.toString()))) {
                fallback(
                        way.parts().get(0) instanceof FormPart.Choice inner
                                ? inner.current(draft).lead()
                                : way.lead());
            }
        }
        List<Problem> left = problems();
        for (FormPart.Choice choice : layout.choices(draft)) {
            left = tryLead(choice, left);
        }
        // What else is wrong once values have been stood in may be the fault of those.
        boolean stoodIn = !atFields.isEmpty();
        left.stream()
                .filter(problem -> !stoodIn || missing(problem).isPresent())
                .forEach(problem -> place(problem, stoodIn ? 0 : line));
        if (atFields.isEmpty() && general.isEmpty()) {
            first.each().forEach(problem -> place(problem, line));
        }
    }

    /** If something of another way is missed, and the chosen way's own lead would do instead, then that is what is needed. */
    private List<Problem> tryLead(FormPart.Choice choice, List<Problem> problems) {
        Quantity lead = choice.current(draft).lead();
        if (elsewhere(choice, problems) == 0 || trial.has(lead.toString())) {
            return problems;
        }
        CaseText before = trial;
        trial = withPlaceholder(lead);
        List<Problem> then = problems();
        if (elsewhere(choice, then) >= elsewhere(choice, problems)) {
            trial = before;
            return problems;
        }
        fallback(lead);
        return then;
    }

    private long elsewhere(FormPart.Choice choice, List<Problem> problems) {
        return problems.stream()
                .flatMap(problem -> missing(problem).stream())
                .filter(quantity ->
                        !standing.contains(quantity) && choice.quantities().anyMatch(quantity::equals))
                .count();
    }

    private Optional<Quantity> missing(Problem problem) {
        return Quantity.find(problem.quantity())
                .filter(quantity -> problem.value().isEmpty() && !trial.has(quantity.toString()));
    }

    private void place(Problem problem, int line) {
        String remedy = problem.remedy().toString();
        Optional<Quantity> missing = missing(problem).filter(quantity -> quantity.role() != Role.COMPONENT);
        Optional<String> key = Optional.of(problem.quantity())
                .filter(name -> draft.text().has(name) || missing.isPresent())
                .or(() -> draft.text().entries().stream()
                        .filter(entry -> entry.line() == line)
                        .map(CaseText.Entry::key)
                        .findFirst());
        if (key.isEmpty()) {
            general.add(Map.of("text", Labels.in(problem.toString()), "line", line));
        } else {
            boolean plain = missing.filter(standing::contains).isPresent() && !remedy.isEmpty();
            atFields.put(
                    key.get(),
                    plain ? NEEDED + (remedy.equals(Advice.GIVE.field()) ? "" : ": " + remedy) : problem.toString());
        }
    }

    private void fallback(Quantity quantity) {
        trial = withPlaceholder(quantity);
        atFields.put(quantity.role() == Role.COMPONENT ? PastedAnalysis.KEY : quantity.toString(), NEEDED);
    }

    private CaseText withPlaceholder(Quantity quantity) {
        String key = quantity.toString();
        if (quantity.role() == Role.COMPONENT) {
            return draft.text().has(key) ? trial.with(key, "0") : trial.with(key, "100");
        }
        return quantity.isNumeric()
                ? trial.with(key, Double.toString(quantity.middling()))
                : quantity.words().isEmpty() || draft.text().has(key)
                        ? trial.without(key)
                        : trial.with(key, quantity.words().get(0));
    }

    private List<Problem> problems() {
        try {
            calculation.accept(trial.toString());
            return List.of();
        } catch (InvalidInputException | NoSolutionException e) {
            return Problem.of(e).each();
        }
    }
}
