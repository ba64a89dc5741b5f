package org.wetgas.model.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wetgas.Points;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.meter.Venturi;
import org.wetgas.meter.contour.Contour;
import org.wetgas.meter.contour.Segment;
import org.wetgas.model.FlowModel;

/** Each slope that was derived by hand, against a central difference of the balances, half-way along each segment. */
class SlopesTest {
    /** The balances at one place, with the unknowns that the reference solver brought there. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Place(Segment segment, Balances balances, double z, double[] y) {
        double[] slopes(double[] state) {
            double[] slopes = new double[Balances.SIZE];
            assertThat(balances.evaluate(z, state)).isTrue();
            balances.slopes(slopes);
            return slopes;
        }

        /** Along the flow, of anything that the section has. */
        double change(ToDoubleFunction<SectionState> value) {
            double[] slopes = slopes(y);
            double h = 1e-7 * segment.to().bore();
            double[] ends = new double[2];
            for (int side = 0; side < 2; side++) {
                double step = (2 * side - 1) * h;
                balances.evaluate(
                        z + step,
                        IntStream.range(0, y.length)
                                .mapToDouble(k -> y[k] + step * slopes[k])
                                .toArray());
                ends[side] = value.applyAsDouble(balances.section);
            }
            balances.evaluate(z, y);
            return (ends[1] - ends[0]) / (2 * h);
        }
    }

    static Stream<FlowModel> models() {
        return Stream.of(FlowModel.physics(), FlowModel.wegmove(), FlowModel.physics2());
    }

    private static void atEachPlace(FlowModel model, Consumer<Place> check) {
        int places = 0;
        for (OperatingPoint point : Points.envelopes(25, 3)) {
            if (model.inlet(point).entrainedFraction() > 0.99) {
                continue;
            }
            double[] y = new double[Balances.SIZE];
            Balances balances = Sections.started(model, point, y);
            for (Segment segment : Contour.of(((Venturi) point.meter()).withDivergentAngle(7.5))
                    .segments()) {
                balances.enter(segment, 0.3);
                double[] middle = y.clone();
                ReferenceIntegrator.DEFAULT.cross(segment, segment.length() / 2, balances, middle);
                check.accept(new Place(segment, balances, segment.length() / 2, middle));
                places++;
                ReferenceIntegrator.DEFAULT.cross(segment, segment.length(), balances, y);
                if (segment.endsInEdge() && balances.evaluate(segment.length(), y)) {
                    balances.atomise(y, 0.05, 3e-5);
                }
            }
        }
        assertThat(places).isGreaterThan(150);
    }

    /** The pressure comes from the total momentum, and the compliance and the film's acceleration from each part's own. */
    @ParameterizedTest
    @MethodSource("models")
    void theComplianceGivesTheChangeOfThePressure(FlowModel model) {
        atEachPlace(model, at -> {
            double pressure = at.change(SectionState::pressure);
            double filmArea = at.change(section -> section.filmArea);
            SectionState s = at.balances.section;
            double scale = s.gasDensity * s.gasVelocity * s.gasVelocity / s.bore;
            assertThat((s.forcing - filmArea) * s.perCompliance).isCloseTo(pressure, within(1e-4 * scale));
        });
    }

    /** m_f du_f/dz = −A_f dp/dz + R_f, with both slopes by differences. */
    @ParameterizedTest
    @MethodSource("models")
    void theFilmsAccelerationObeysItsMomentumBalance(FlowModel model) {
        atEachPlace(model, at -> {
            double pressure = at.change(SectionState::pressure);
            double speed = at.change(section -> section.filmVelocity);
            SectionState s = at.balances.section;
            double force = s.onFilm
                    - s.onWetWall
                    - at.balances.liquidDensity * s.filmArea * at.balances.gravity
                    + s.deposition * (s.dropletVelocity - s.filmVelocity);
            assertThat(s.filmRate * speed)
                    .isCloseTo(force - s.filmArea * pressure, within(2e-3 * (Math.abs(s.onFilm) + s.onWetWall)));
        });
    }

    /**
     * These slopes only guide the fast solver's steps, whose error is checked, so they leave out small terms. The film's rate
     * in a divergent is a small difference of large forces, and is the roughest.
     */
    @ParameterizedTest
    @MethodSource("models")
    void theStiffnessIsNearlyTheJacobian(FlowModel model) {
        Set<List<Integer>> checked = new HashSet<>();
        atEachPlace(model, at -> {
            for (int k = 0; k < (at.balances.hasAtomised() ? 3 : 2); k++) {
                double h = 1e-6 * at.y[k];
                double[] up = at.y.clone();
                double[] down = at.y.clone();
                up[k] += h;
                down[k] -= h;
                double[] above = at.slopes(up);
                double[] below = at.slopes(down);
                double[] here = at.slopes(at.y);
                Stiffness stiffness = new Stiffness();
                stiffness.measureShear(at.balances);
                stiffness.measure(at.balances, here);
                double[] derived = new double[Balances.SIZE];
                derived[k] = -2 * h * new double[] {stiffness.film, stiffness.droplets, stiffness.atomised}[k];
                stiffness.moveTerms(
                        at.balances,
                        k == Balances.FILM ? 2 * h * at.balances.section.speedUp : 0,
                        k == Balances.DROPLETS ? 2 * h : 0,
                        derived);
                for (int j = 0; j < Balances.SIZE; j++) {
                    double difference = above[j] - below[j];
                    double perBore = j == Balances.FILM && at.segment.widens() ? 5 : 0.05;
                    double tolerance = j == k
                            ? 0.4 * Math.abs(difference)
                                    + perBore * 2 * h / at.segment.to().bore()
                            : (j == Balances.FRICTION ? 0.15 : 0.05) * Math.abs(difference);
                    if (derived[j] != 0) {
                        assertThat(derived[j])
                                .as(
                                        "slope %s by unknown %s in the %s",
                                        j, k, at.segment.part().kind())
                                .isCloseTo(difference, within(tolerance));
                        checked.add(List.of(j, k));
                    }
                }
            }
        });
        assertThat(checked)
                .as("three rates, the friction, and four parts of the terms")
                .hasSize(8);
    }

    /** Newton's steps and the series must end on the root of x = x0 + c ((1 − x)^(−1/κ) − 1). */
    @Test
    void theExpansionSolvesItsEquation() {
        Random random = new Random(4);
        for (int i = 0; i < 1000; i++) {
            double kappa = random.nextDouble(1, 2);
            double drop = random.nextDouble(0.3);
            double flux = random.nextDouble(0.4);
            double volume = Math.pow(1 - drop, -1 / kappa);
            Expansion expansion = new Expansion();
            expansion.setExponent(kappa);
            assertThat(expansion.solve(drop - flux * (volume - 1), flux)).isTrue();
            assertThat(expansion.drop).isCloseTo(drop, within(1e-8));
            assertThat(expansion.volumeRatio).isCloseTo(volume, within(1e-7));
        }
    }
}
