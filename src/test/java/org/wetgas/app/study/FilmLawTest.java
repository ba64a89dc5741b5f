package org.wetgas.app.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wetgas.Points;
import org.wetgas.closure.Entrainment;
import org.wetgas.closure.PipeFlow;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.GasComposition;
import org.wetgas.model.FlowModel;
import org.wetgas.model.InletState;

class FilmLawTest {
    @Test
    void theLawsThatRestOnAForceBalanceAgreeWithTheModelsOwn() {
        // A separate route to the same balance: the inlet solve, with Sawant's entrainment, in fast air and water.
        OperatingPoint point = new OperatingPoint(
                Points.venturi(0.0548, 0.5, 0), GasComposition.air().at(1.45e5, 298), Points.WATER, 0.12, 0.2);
        InletState inlet = FlowModel.wegmove().toBuilder()
                .entrainment(Entrainment.sawant())
                .build()
                .inlet(point);
        assertThat(List.of(FilmLaw.ISHII_GROLMES, FilmLaw.HENSTOCK_HANRATTY))
                .allSatisfy(law -> assertThat(law.thickness(inlet.flow()))
                        .as("%s", law)
                        .isCloseTo(inlet.filmThickness(), withinPercentage(25)));

        // Analytic: at Okawa's thickness, Wallis's shear on the film equals that of a laminar film on the wall.
        PipeFlow flow = inlet.flow();
        double thickness = FilmLaw.OKAWA.thickness(flow) / flow.diameter();
        double filmVelocity = (1 - inlet.entrainedFraction()) * flow.liquidVelocity() / (4 * thickness);
        double interfacial = 0.0025 * (1 + 300 * thickness) * flow.gasDensity() * Math.pow(flow.gasVelocity(), 2);
        assertThat(interfacial)
                .isCloseTo(
                        2 * flow.liquidViscosity() * filmVelocity / (thickness * flow.diameter()),
                        withinPercentage(1e-6));
    }
}
