package org.wetgas.model.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wetgas.Points;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Gas;
import org.wetgas.internal.Internals;
import org.wetgas.meter.contour.Contour;
import org.wetgas.meter.contour.Segment;
import org.wetgas.meter.contour.Station;
import org.wetgas.model.FlowModel;
import org.wetgas.model.Solver;

/** Analytic: the balances round a central body and in a free jet, for a gas that cannot expand. */
class BodyAndJetTest {
    private static final Gas GAS = Gas.of(1e10, 40).withViscosity(1.85e-5);
    private static final double FRICTION = 0.005;

    /** A nose, an annulus of 0.3 m, and then a wake that goes on swelling. */
    private static final List<Station> CONE = List.of(
            Station.of(0, 0.1),
            Station.of(0.05, 0.1),
            new Station(0.13, 0.1, 0.07, false, false),
            new Station(0.43, 0.1, 0.07, false, false),
            new Station(0.45, 0.1, 0.075, false, true));
    /** A plate, and a jet that contracts and then runs on. */
    private static final List<Station> PLATE = List.of(
            Station.of(0, 0.1),
            Station.of(0.05, 0.1),
            Station.of(0.07, 0.06),
            new Station(0.1, 0.047, 0, true, false),
            new Station(0.4, 0.047, 0, true, false));

    private static OperatingPoint point(double x) {
        return Points.at(Points.venturi(0.1, 0.6, 0), GAS, Points.WATER, 2, x);
    }

    private static MarchResult march(
            List<Station> stations, double friction, double x, double position, Solver solver) {
        FlowModel model = FlowModel.physics().toBuilder()
                .gasFriction((reynolds, roughness) -> friction)
                .build();
        SectionState section = new SectionState(point(x));
        Closures closures = Internals.of(model).closures(section);
        section.mix(closures);
        Integrator integrator =
                solver == Solver.FAST ? new FastIntegrator(FastIntegrator.TOLERANCE) : ReferenceIntegrator.DEFAULT;
        return new March(contour(stations), section, closures, integrator)
                .start(Sections.inlet(model, point(x)), null)
                .to(position);
    }

    private static Contour contour(List<Station> stations) {
        List<Segment.Part> parts = new ArrayList<>();
        for (int i = 1; i < stations.size(); i++) {
            Station from = stations.get(i - 1);
            Station to = stations.get(i);
            Segment.Kind kind = to.freeInside() || to.freeOutside()
                    ? Segment.Kind.JET
                    : to.area() < from.area()
                            ? (to.body() > 0 ? Segment.Kind.NOSE : Segment.Kind.CONVERGENT)
                            : Segment.Kind.PIPE;
            parts.add(new Segment.Part(kind, from, to, to.bore() == 0.06));
        }
        return Contour.ofParts(parts);
    }

    private static double drop(MarchResult result) {
        return Arrays.stream(result.terms()).sum();
    }

    private static double dynamic(double bore, double body) {
        double speed = point(0).gasMassRate() / (40 * Math.PI / 4 * (bore * bore - body * body));
        return 20 * speed * speed;
    }

    @ParameterizedTest
    @EnumSource(Solver.class)
    void withoutFrictionTheyObeyBernoulli(Solver solver) {
        assertThat(drop(march(CONE, 0, 0, 0.45, solver)))
                .isCloseTo(dynamic(0.1, 0.075) - dynamic(0.1, 0), withinPercentage(0.001));
        assertThat(drop(march(PLATE, 0, 0, 0.1, solver)))
                .isCloseTo(dynamic(0.047, 0) - dynamic(0.1, 0), withinPercentage(0.001));
    }

    @ParameterizedTest
    @EnumSource(Solver.class)
    void anAnnulusRubsOnBothWallsAndAJetOnNone(Solver solver) {
        assertThat(drop(march(CONE, FRICTION, 0, 0.43, solver)) - drop(march(CONE, FRICTION, 0, 0.13, solver)))
                .isCloseTo(4 * FRICTION * 0.3 / 0.03 * dynamic(0.1, 0.07), withinPercentage(0.01));
        for (double x : new double[] {0, 0.1}) {
            double atPlate = march(PLATE, FRICTION, x, 0.07, solver).terms()[3];
            assertThat(march(PLATE, FRICTION, x, 0.4, solver).terms()[3]).isCloseTo(atPlate, withinPercentage(0.01));
        }
    }

    @Test
    void inWetGasTheAreasFillTheAnnulusAndTheSolversAgree() {
        MarchResult at = march(CONE, FRICTION, 0.1, 0.45, Solver.FAST);
        double thickness = at.flow().filmThickness();
        double gas =
                point(0.1).gasMassRate() / (at.flow().gasDensity() * at.flow().gasVelocity());
        assertThat(gas + Math.PI * thickness * (0.1 - thickness) + at.dropletMassRate() / (998 * at.dropletVelocity()))
                .isCloseTo(Math.PI / 4 * (0.1 * 0.1 - 0.075 * 0.075), withinPercentage(1e-6));
        assertThat(at.atomisedMassRate()).as("the wall has no edge").isZero();
        for (List<Station> stations : List.of(CONE, PLATE)) {
            assertThat(drop(march(stations, FRICTION, 0.1, 0.4, Solver.FAST)))
                    .isCloseTo(drop(march(stations, FRICTION, 0.1, 0.4, Solver.REFERENCE)), withinPercentage(0.02));
        }
    }
}
