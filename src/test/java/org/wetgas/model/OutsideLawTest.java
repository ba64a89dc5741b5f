package org.wetgas.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wetgas.Points;
import org.wetgas.closure.Drag;
import org.wetgas.closure.FilmFriction;
import org.wetgas.closure.GasFriction;
import org.wetgas.closure.InterfacialShear;
import org.wetgas.closure.Law;
import org.wetgas.closure.LawCatalogue;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Inversion;
import org.wetgas.fluid.OilAndWater;
import org.wetgas.internal.Internals;
import org.wetgas.meter.Venturi;
import org.wetgas.model.evidence.PredictionSummary;
import org.wetgas.model.solve.FastIntegrator;
import org.wetgas.model.version.ModelSetup;

/** What a law from outside is told, and what is refused of it. These stay out of the catalogue, which all tests share. */
class OutsideLawTest {
    private static final OperatingPoint POINT = Points.at(
            Points.venturi(0.1, 0.6, 90).withDivergentAngle(7.5),
            Points.nitrogen(30e5),
            new OilAndWater(Points.OIL, Points.WATER, 0.7),
            1.5,
            0.1);

    private static SolvedPoint solved(Map<String, Double> constants, Law... laws) {
        ModelSetup own = Internals.of(FlowModel.physics());
        Map<String, Object> chosen = new LinkedHashMap<>(own.laws);
        Stream.of(laws).forEach(law -> chosen.put(law.closure(), law));
        Map<String, Double> values = new HashMap<>(own.constants);
        values.putAll(constants);
        return new SolvedPoint(
                new ModelSetup(own.version, chosen, values), POINT, () -> new FastIntegrator(FastIntegrator.TOLERANCE));
    }

    /** Each ignores its arguments, and works them out again from the local flow. */
    @Test
    void theLocalFlowIsThatOfThePlaceWhereALawIsAsked() {
        Law friction = Law.of(
                GasFriction.class,
                "again",
                "a test",
                (constants, flow) -> (reynolds, roughness) -> GasFriction.haaland()
                        .factor(
                                flow.gasDensity()
                                        * flow.gasVelocity()
                                        * flow.bore()
                                        / flow.gas().viscosity(),
                                flow.pipe().roughness() / flow.bore()));
        Law shear = Law.of(
                InterfacialShear.class,
                "again",
                "a test",
                (constants, flow) -> (thickness, reynolds, dry) -> InterfacialShear.partialWallis(
                                FlowModel.physics().constants().get("ripple_drag"), 0)
                        .multiplier(flow.filmThickness() / flow.bore(), reynolds, dry, flow.wettedShare(), 0));
        Law film = Law.of(FilmFriction.class, "again", "a test", (constants, flow) -> reynolds -> {
            double area = Math.PI * flow.filmThickness() * (flow.bore() - flow.filmThickness());
            assertThat(flow.liquid().density() * flow.filmVelocity() * area)
                    .isCloseTo(flow.filmMassRate(), withinPercentage(1e-8));
            return FilmFriction.laminarBlasius()
                    .factor(4
                            * flow.filmMassRate()
                            / (Math.PI
                                    * flow.bore()
                                    * flow.wettedShare()
                                    * flow.pipeFlow().liquidViscosity()));
        });

        SolvedPoint again = solved(Map.of(), friction, shear, film);

        FlowPrediction own = FlowModel.physics().predict(POINT);
        assertThat(again.reading()).isCloseTo(own.reading(), withinPercentage(1e-6));
        assertThat(again.loss().orElseThrow()).isCloseTo(own.pressureLoss().orElseThrow(), withinPercentage(1e-5));
        assertThat(again.overReadingRatio(PredictionSummary.Change.INVERTING_LATER))
                .isCloseTo(
                        Internals.of(own).summary.overReadingRatio(PredictionSummary.Change.INVERTING_LATER),
                        within(1e-8));
    }

    @Test
    void aLawSeesTheWholeMeter() {
        DoubleSummaryStatistics positions = new DoubleSummaryStatistics();
        Set<Double> slopes = new HashSet<>();
        solved(Map.of(), Law.of(Drag.class, "spy", "a test", (constants, flow) -> reynolds -> {
            positions.accept(flow.position());
            slopes.add(Math.signum(flow.taper()));
            assertThat(flow.pressure()).isBetween(29e5, 30e5 + 1);
            return Drag.cliftGauvin().overStokes(reynolds);
        }));

        assertThat(positions.getMax()).isCloseTo(((Venturi) POINT.meter()).downstreamTapRise(), withinPercentage(1e-6));
        assertThat(slopes).containsExactlyInAnyOrder(-1.0, 0.0, 1.0);
    }

    @Test
    void whatIsWrongWithALawIsNamed() {
        Law shear = Law.of(
                InterfacialShear.class,
                "odd",
                "a test",
                (constants, flow) -> (thickness, reynolds, dry) -> Math.sqrt(constants.get("a")));

        assertThatThrownBy(() -> solved(Map.of(), shear)).hasMessageContaining("reads a, which it has not declared");
        assertThatThrownBy(() -> solved(Map.of(), shear.withConstant("a", -1, -2, 2)))
                .hasMessageContaining("interfacial_shear = NaN");
        assertThatThrownBy(() -> solved(Map.of("a", 3.0), shear.withConstant("a", 1, 0, 2)))
                .hasMessageContainingAll("a = 3", "from 0 to 2");
        assertThatThrownBy(() -> solved(
                        Map.of(),
                        Law.of(
                                Inversion.class,
                                "early",
                                "a test",
                                (constants, flow) -> speed -> flow.pipeFlow().surfaceTension())))
                .hasMessageContaining("cannot ask for pipeFlow");
        assertThatThrownBy(() -> shear.withConstant("Wave Factor", 1, 0, 2))
                .hasMessageContaining("cannot name a constant");
        assertThatThrownBy(() -> shear.withConstant("a", 1, 0, Double.POSITIVE_INFINITY))
                .hasMessageContaining("finite limits");
        assertThatThrownBy(() -> Law.of(Drag.class, "custom", "a test", (constants, flow) -> reynolds -> 1))
                .hasMessageContaining("cannot name a law");
        assertThatThrownBy(() -> Law.of(Drag.class, "stokes", " ", (constants, flow) -> reynolds -> 1))
                .hasMessageContaining("has no source");
        assertThatThrownBy(() -> Law.of(String.class, "text", "a test", (constants, flow) -> ""))
                .hasMessageContaining("is not a closure");
    }

    @Test
    void theCatalogueKeepsItsNamesAndItsConstants() {
        Law drag = Law.of(Drag.class, "stokes", "a test", (constants, flow) -> reynolds -> 1);
        int before = LawCatalogue.laws().size();

        assertThatThrownBy(() -> LawCatalogue.add(
                        Law.of(Drag.class, "cliftgauvin", "a test", (constants, flow) -> reynolds -> 1)))
                .hasMessageContaining("in the catalogue already");
        assertThatThrownBy(() -> LawCatalogue.add(drag.withConstant("film_tearing", 1, 0, 5)))
                .hasMessageContaining("different value or limits");
        assertThatThrownBy(() -> FlowModel.physics().toBuilder().constant("film_taering", 1))
                .hasMessageContaining("did you mean film_tearing?");
        assertThat(LawCatalogue.laws()).hasSize(before);
    }
}
