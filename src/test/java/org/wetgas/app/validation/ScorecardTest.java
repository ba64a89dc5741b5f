package org.wetgas.app.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wetgas.app.page.Page;
import org.wetgas.flow.Warning;
import org.wetgas.model.FlowModel;

@Tag("slow")
class ScorecardTest {
    @Test
    void aWorseScoreIsABreach() {
        Scores scores = new Scores();
        scores.put("physics_iso_rms", 0.02);
        scores.put("physics_pan_rms", 0.001);
        assertThat(scores.breaches())
                .anyMatch(line -> line.startsWith("physics_iso_rms = 0.02"))
                .noneMatch(line -> line.startsWith("physics_pan_rms"))
                .contains("physics_graham_rms was not scored");
    }

    @Test
    void theConstantsInUseAreWhatTheFitGives() {
        Map<String, Double> fitted = PhysicsFit.constants();
        assertThat(FlowModel.physics().constants())
                .hasSize(14)
                .allSatisfy(
                        (name, value) -> assertThat(value).as(name).isCloseTo(fitted.get(name), withinPercentage(1)));
    }

    @Test
    void flowPatternsAreScoredFromAFileOfObservations(@TempDir Path dir) throws IOException {
        // Made-up rows: the map calls the first two annular, and the last is not wet gas.
        String fluids = ",998,1.2,0.001,1.8e-5,0.072,0.05,";
        Path file = Files.writeString(
                dir.resolve("patterns.csv"),
                "Author,DenL,DenG,VisL,VisG,ST,ID,Ang,Vsl,Vsg,Flow_label\nx" + fluids + "90,0.05,30,A\nx" + fluids
                        + "0,0.05,50,SW\nx" + fluids + "0,1,1,I\n");
        assertThat(FlowPatterns.score(file).toMarkdown()).contains("| all | 2 | 50.0 % | 50.0 % | 50.0 % |");
    }

    @Test
    void theUncertaintyOfTheLossIsTwiceItsError() {
        Scores scores = new Scores();
        LossScores.add(new Page(""), scores);
        assertThat(FlowModel.LOSS_UNCERTAINTY)
                .isCloseTo(2 * scores.values().get("physics_loss_varied_relative_rms"), within(0.005));
    }

    /** The ranges that spare a point a warning take in all that the scorecard draws from. */
    @Test
    void theVariedPointsAreInsideTheRangesOfPhysics() {
        assertThat(FieldPoints.VARIED.sample(500, 3).stream()
                        .flatMap(point -> FlowModel.physics().predict(point).warnings().stream())
                        .map(Warning::quantity))
                .isSubsetOf("flow_regime", "method_uncertainty");
    }
}
