package org.wetgas.cases;

import java.util.List;
import java.util.Map;
import org.wetgas.app.files.Json;
import org.wetgas.app.plan.Plan;
import org.wetgas.app.plan.PlanText;

/**
 * How a table and those joined to it are read. Each decision is stated by the user, proved by the file or assumed. Immutable.
 *
 * @since 0.3
 */
public final class ReadingPlan {
    private final String toml;
    private final List<Map<String, Object>> decisions;

    ReadingPlan(List<Plan> plans, List<String> joins) {
        PlanText text = new PlanText(plans);
        toml = text.toToml(joins);
        decisions = List.copyOf(text.toData());
    }

    /**
     * Each has its {@code file}, {@code ground} and {@code why}; a {@code key} or a {@code column} with its {@code value}
     * if a line of a case can state it; and if it could change a number, its {@code effect} and the {@code choices}
     * that would settle it.
     */
    public List<Map<String, Object>> decisions() {
        return decisions;
    }

    /** As the lines of a case, with each ground as a comment. */
    public String toToml() {
        return toml;
    }

    /** What {@code inspect --json} prints. */
    public String toJson() {
        return Json.pretty(Map.of("decisions", decisions));
    }

    @Override
    public String toString() {
        return toml;
    }
}
