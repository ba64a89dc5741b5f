package org.wetgas.app.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.wetgas.app.files.JsonObject;
import org.wetgas.app.files.TomlText;
import org.wetgas.app.plan.Decision.Severity;
import org.wetgas.internal.Names;

/** The plans of a log and of its joined tables, as the lines of a case or as data. The log's comes first. */
public final class PlanText {
    private static final int COMMENT_COLUMN = 40;

    private final List<Plan> plans;

    /** What each line would be set to. The tables share one case, so a line with two values cannot be stated. */
    private final Map<List<Object>, Set<String>> values = new HashMap<>();

    public PlanText(List<Plan> plans) {
        this.plans = plans;
        plans.stream()
                .flatMap(plan -> plan.decisions().stream())
                .map(Decision::line)
                .forEach(line -> values.computeIfAbsent(identity(line), unused -> new HashSet<>())
                        .add(line.value()));
    }

    private static List<Object> identity(Setting line) {
        return List.of(line.isColumn(), Names.squeeze(line.key()));
    }

    /** A case with these lines reads the files as the plans do. What is ambiguous stays a comment, so that pasting cannot settle it unread. */
    public String toToml(List<String> joins) {
        List<String> lines = new ArrayList<>();
        Set<List<Object>> written = new HashSet<>();
        for (boolean columns : new boolean[] {false, true}) {
            for (Plan plan : plans) {
                boolean first = plan == plans.get(0);
                if (columns && first) {
                    lines.addAll(List.of("", "[columns]"));
                } else {
                    lines.addAll(first ? List.of() : List.of(""));
                    lines.add(TomlText.comment((columns ? "In " : "How wetgas reads ") + plan.file()));
                }
                plan.decisions().stream()
                        .filter(decision -> decision.line().isColumn() == columns)
                        .sorted(Comparator.comparing(
                                decision -> !decision.line().equals(Setting.NONE)))
                        .forEach(decision -> write(plan, decision, written, lines));
                if (!columns) {
                    plan.remarks().forEach(remark -> lines.add(TomlText.comment("Note: " + remark)));
                }
                if (!columns && first && !joins.isEmpty()) {
                    String files =
                            Names.list(joins.stream().map(TomlText::quoted).toList());
                    lines.add(commented("join = [" + files + "]", "stated"));
                }
            }
        }
        return String.join("\n", lines) + "\n";
    }

    private void write(Plan plan, Decision decision, Set<List<Object>> written, List<String> lines) {
        Setting line = decision.line();
        String ground = decision.ground() + ": " + decision.why();
        if (line.equals(Setting.NONE)) {
            lines.add(TomlText.comment(ground));
        } else {
            boolean live = !line.key().isEmpty()
                    && (decision.severity() == Severity.NONE || decision.ground() == Decision.Ground.STATED)
                    && requireNonNull(values.get(identity(line))).size() == 1
                    && written.add(identity(line));
            lines.add(commented((live ? "" : "# ") + line.toToml(), ground));
        }
        if (decision.severity() != Severity.NONE) {
            String choices = decision.choices().stream()
                    .map(choice -> choice.toToml()
                            + (choice.isColumn() == line.isColumn()
                                    ? ""
                                    : choice.isColumn() ? " under [columns]" : " above [columns]"))
                    .collect(Collectors.joining("  or  "));
            lines.add(TomlText.comment("  CHECK: " + plan.effect(decision)
                    + (choices.isEmpty() ? "" : " until the case says  " + choices)));
        }
    }

    private static String commented(String line, String comment) {
        return line + " ".repeat(Math.max(2, COMMENT_COLUMN - line.length())) + TomlText.comment(comment);
    }

    /** Each decision with its {@code file}, {@code ground} and {@code why}, and its line and its choices if it has any. */
    public List<Map<String, Object>> toData() {
        List<Map<String, Object>> data = new ArrayList<>();
        for (Plan plan : plans) {
            for (Decision decision : plan.decisions()) {
                JsonObject one = JsonObject.of("file", plan.file());
                one.putAll(data(decision.line()));
                one.with("ground", decision.ground().toString()).with("why", decision.why());
                if (decision.severity() != Severity.NONE) {
                    one.with("effect", plan.effect(decision))
                            .with(
                                    "choices",
                                    decision.choices().stream()
                                            .map(PlanText::data)
                                            .toList());
                }
                data.add(Collections.unmodifiableMap(one));
            }
        }
        return data;
    }

    private static Map<String, Object> data(Setting line) {
        return line.equals(Setting.NONE)
                ? Map.of()
                : JsonObject.of(line.isColumn() ? "column" : "key", line.key()).with("value", line.value());
    }

    /** For a table with the columns File, Line, Ground and Why. */
    public List<List<String>> toRows() {
        return plans.stream()
                .flatMap(plan -> plan.decisions().stream()
                        .map(decision -> List.of(
                                plan.file(),
                                decision.line().equals(Setting.NONE)
                                        ? ""
                                        : decision.line().toToml(),
                                decision.ground().toString(),
                                plan.message(decision))))
                .toList();
    }
}
