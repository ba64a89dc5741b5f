package org.wetgas.app.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.files.CaseText;
import org.wetgas.app.files.Example;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.UserTerms;
import org.wetgas.cases.Case;
import org.wetgas.cases.Result;

/** A draft with its form, as a user would see it. */
record Sheet(Draft draft, String told, Map<String, Object> form) {
    static Sheet of(String toml) {
        return of(new Edit.Done(new Draft(new CaseText(toml), Map.of()), ""));
    }

    static Sheet example(String name) {
        return of(Example.named(name).orElseThrow().toml());
    }

    private static Sheet of(Edit.Done done) {
        return new Sheet(
                done.draft(),
                done.told(),
                Form.of(done.draft(), toml -> solve(toml).toMap()));
    }

    static Result solve(String toml) {
        Case given =
                Case.parse(toml).with(UserTerms.KEY, UserTerms.FIELDS.name()).with("uncertainty.samples", "100");
        return Task.allowedBy(CaseFile.parse(toml).inputs()) == Task.PREDICT ? given.predict() : given.correct();
    }

    Sheet then(String kind, String key, String text) {
        return of(new Edit(kind, key, text)
                .applyTo(draft, new EquivalentInputs(toml -> solve(toml).toMap())));
    }

    String toml() {
        return draft.text().toString();
    }

    boolean isSolved() {
        return form.get("solved").equals(true);
    }

    double number(String name) {
        return solve(toml()).number(name);
    }

    List<Map<?, ?>> rows() {
        return ((List<?>) form.get("sections"))
                .stream()
                        .flatMap(section -> ((List<?>) ((Map<?, ?>) section).get("rows")).stream())
                        .<Map<?, ?>>map(row -> (Map<?, ?>) row)
                        .toList();
    }

    List<Map<?, ?>> fields() {
        return rows().stream().filter(row -> row.get("kind").equals("field")).toList();
    }

    Map<?, ?> field(String key) {
        return fields().stream()
                .filter(row -> row.get("key").equals(key))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no field for " + key));
    }

    /** What a field holds, with its unit. */
    String shown(String key) {
        return (field(key).get("text") + " "
                        + (field(key).containsKey("unit") ? field(key).get("unit") : ""))
                .strip();
    }

    Map<Object, Object> errors() {
        Map<Object, Object> errors = new LinkedHashMap<>();
        rows().stream()
                .filter(row -> row.get("error") instanceof String text && !text.isEmpty())
                .forEach(row -> errors.put(row.get("key"), row.get("error")));
        return errors;
    }
}
