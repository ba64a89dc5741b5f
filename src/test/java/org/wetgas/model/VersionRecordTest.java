package org.wetgas.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wetgas.flow.OperatingPoint;

/** Regression values: each frozen version against what its release's reference solver gave. */
@Tag("slow")
class VersionRecordTest {
    /** Each frozen version must have a record, and so must the published model. */
    static Stream<FlowModel> recorded() {
        return FlowModel.versions().stream().filter(model -> model.isFrozen() || model.equals(FlowModel.wegmove()));
    }

    @ParameterizedTest
    @MethodSource("recorded")
    void itGivesWhatItGave(FlowModel model) throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/records/" + model + ".csv"));
        FlowModel reference = model.toBuilder().solver(Solver.REFERENCE).build();
        List<OperatingPoint> points = VersionRecord.points();
        assertThat(lines).hasSize(points.size() + 1);
        for (int i = 0; i < points.size(); i++) {
            String[] then = lines.get(i + 1).split(",", -1);
            String[] now = VersionRecord.line(reference, points.get(i)).split(",", -1);
            // The Δp, the loss, the uncertainty of each, and then the basis and the warnings.
            double[] tolerances = {2e-4, 2e-4, 0.01, 0.01};
            for (int k = 0; k < then.length; k++) {
                if (k < tolerances.length && !then[k].isEmpty()) {
                    assertThat(Double.parseDouble(now[k]))
                            .as("point %s, column %s", i, k)
                            .isCloseTo(Double.parseDouble(then[k]), withinPercentage(100 * tolerances[k]));
                } else {
                    assertThat(now[k]).as("point %s, column %s", i, k).isEqualTo(then[k]);
                }
            }
        }
    }
}
