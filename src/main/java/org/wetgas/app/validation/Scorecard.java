package org.wetgas.app.validation;

import static java.util.Objects.requireNonNull;
import static org.wetgas.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wetgas.app.page.Page;
import org.wetgas.internal.Numbers;
import org.wetgas.model.FlowModel;

/**
 * The whole validation, with its three kinds of evidence kept apart.
 *
 * @param breaches the scores that are worse than their recorded bounds
 */
public record Scorecard(Page page, Map<String, Double> scores, List<String> breaches) {
    public static Scorecard run() {
        Scores scores = new Scores();
        Page page = new Page("Scorecard")
                .text(
                        "Written by wetgas validate. A test fails when a score is worse than its bound in validation/bounds.csv.");
        Verification.add(page, scores);
        FitScores.add(page, scores);
        page.text(
                "What each addition in physics is worth: the scores with that one put back to wegmove's law, and the constants left as they are.");
        Ablation.add(page, false);
        FilmFlows.add(page, scores);
        return new Scorecard(page.warnings(scores.breaches()), scores.values(), scores.breaches());
    }

    /** The constants of {@code physics} fitted afresh, and again with each addition switched off. */
    public static Page fit() {
        List<List<String>> rows = new ArrayList<>();
        Map<String, Double> shipped = FlowModel.physics().constants();
        PhysicsFit.constants()
                .forEach((name, value) ->
                        rows.add(List.of(name, Numbers.rounded(value, 3), brief(requireNonNull(shipped.get(name))))));
        Page page = new Page("The fit of physics")
                .text(
                        "Written by wetgas validate --fit: least squares on 600 points of the iso envelope and 200 of pan's, from round starting values.");
        page.table(List.of("Constant", "Fitted", "In use"), rows)
                .text(
                        "The scorecard's points, with one addition put back to wegmove's law and the other constants fitted again.");
        Ablation.add(page, true);
        return page;
    }
}
