package org.wetgas.app.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wetgas.model.FlowModel;
import org.wetgas.model.FlowPrediction;
import org.wetgas.model.Solver;

/** Against eight points that a separate stiff solver computed from the same equations. */
class CrossCheckTest {
    @ParameterizedTest
    @EnumSource(Solver.class)
    void everyFigureMatches(Solver solver) {
        FlowModel model = FlowModel.wegmove().toBuilder().solver(solver).build();
        assertThat(ReferenceRow.packaged("wegmove-cross-check.csv")).hasSize(8).allSatisfy(row -> {
            FlowPrediction result = model.predict(Verification.crossCheckPoint(row));
            Map.of(
                            "predicted_dp", result.reading(),
                            "entrained_fraction", result.inlet().entrainedFraction(),
                            "inlet_film_thickness", result.inlet().filmThickness(),
                            "inlet_droplet_diameter", result.inlet().dropletDiameter(),
                            "convergent_end_film_thickness", result.convergentEndFilmThickness(),
                            "atomised_fraction", result.atomisedFraction(),
                            "atomised_droplet_diameter", result.atomisedDropletDiameter())
                    .forEach((name, value) -> assertThat(value)
                            .as("%s of %s", name, row.text("name"))
                            .isCloseTo(
                                    row.number("expected_" + name),
                                    withinPercentage(name.equals("predicted_dp") ? 0.05 : 0.2)));
        });
    }
}
