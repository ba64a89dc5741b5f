package org.wetgas.app.validation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wetgas.app.page.Page;
import org.wetgas.app.page.PageTable;
import org.wetgas.internal.Numbers;
import org.wetgas.model.FlowModel;

/**
 * The whole validation, with its three kinds of evidence kept apart.
 *
 * @param breaches the scores that are worse than their recorded bounds
 */
public record Scorecard(Page page, Map<String, Double> scores, List<String> breaches) {
    /** Those that the tables show. */
    static final List<FlowModel> SHOWN = List.of(FlowModel.physics(), FlowModel.wegmove());

    /** They are scored like the others, but have one table of their own. */
    static final List<FlowModel> FROZEN =
            FlowModel.versions().stream().filter(FlowModel::isFrozen).toList();

    static final List<FlowModel> MODELS =
            Stream.concat(SHOWN.stream(), FROZEN.stream()).toList();

    public static Scorecard run() {
        Scores scores = new Scores();
        Page page = new Page("Scorecard")
                .text(
                        "Written by wetgas validate. A test fails when a score is worse than its bound in validation/bounds.csv.");
        Verification.add(page, scores);
        PipeScores.add(page, scores);
        FitScores.add(page, scores);
        LossScores.add(page.heading("4. The permanent loss"), scores);
        InversionScores.add(page.heading("5. Inversion"), scores);
        UncertaintyScores.add(page.heading("6. The uncertainty"), scores);
        JetScores.add(page.heading("7. The orifice and the cone"), scores);
        page.heading("8. The frozen models")
                .text("They are kept for stored cases and calibrations. wetgas validate --json has all their scores.");
        FitScores.addRmsTable(page, FROZEN.stream());
        return new Scorecard(page.warnings(scores.breaches()), scores.values(), scores.breaches());
    }

    /** The constants of {@code physics} fitted afresh, and with each mechanism taken out. */
    public static Page fit() {
        Page page = new Page("The fit of physics")
                .text(
                        "Written by wetgas validate --fit: least squares from round starting values, in four stages. "
                                + String.join(", ", PhysicsFit.INLET) + " are fitted to the pipe measurements alone; "
                                + String.join(", ", PhysicsFit.METER)
                                + " then to 800 points of five Venturi envelopes, and both once more; "
                                + String.join(", ", PhysicsFit.DIVERGENT)
                                + " to 500 points of the loss of ISO/TR 11583; and cone_jet_length to 300 points of the two cones. onset_reynolds and orifice_jet_length are not fitted.");
        PageTable table = page.table("Constant", "Fitted", "In use");
        Map<String, Double> shipped = FlowModel.physics().constants();
        PhysicsFit.constants()
                .forEach(
                        (name, value) -> table.row(name, Numbers.rounded(value, 3), requireNonNull(shipped.get(name))));
        page.heading("What each mechanism is worth")
                .text("The RMS scores with one mechanism taken out, and the other constants fitted again.");
        Ablation.add(page);
        return page;
    }
}
