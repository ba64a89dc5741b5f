package org.wetgas.closure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.Points;

/**
 * The map against a separate solver of Taitel and Dukler's layer, in lengths and forces and by a fine scan of the depth,
 * with the rules of docs/theory/model.md.
 */
class FlowRegimeTest {
    private static final double G = 9.81;

    /** A level layer of this depth. */
    private static final class Layer {
        final double width;
        final double gasArea;
        final double gasSpeed;
        final double liquidSpeed;
        final double liquidFriction;

        /** The gradient that the liquid needs, less that of the gas. */
        final double excess;

        Layer(PipeFlow flow, double depth) {
            double radius = flow.diameter() / 2;
            double area = Math.PI * radius * radius;
            width = 2 * Math.sqrt(depth * (2 * radius - depth));
            double wet = 2 * radius * Math.acos(1 - depth / radius);
            double dry = 2 * Math.PI * radius - wet;
            double liquidArea = (wet * radius - width * (radius - depth)) / 2;
            gasArea = area - liquidArea;
            gasSpeed = flow.gasVelocity() * area / gasArea;
            liquidSpeed = flow.liquidVelocity() * area / liquidArea;
            liquidFriction =
                    friction(flow.liquidDensity() * liquidSpeed * 4 * liquidArea / wet / flow.liquidViscosity());
            double gasShear = flow.gasDensity()
                    / 2
                    * friction(flow.gasDensity() * gasSpeed * 4 * gasArea / (dry + width) / flow.gasViscosity());
            double between = gasShear * (gasSpeed - liquidSpeed) * Math.abs(gasSpeed - liquidSpeed) * width;
            double liquid = (liquidFriction * flow.liquidDensity() / 2 * liquidSpeed * liquidSpeed * wet - between)
                    / liquidArea;
            double gas = (gasShear * gasSpeed * gasSpeed * dry + between) / gasArea;
            excess = liquid - gas + flow.densityDifference() * G * flow.sinInclination();
        }

        private static double friction(double reynolds) {
            return Math.max(16 / reynolds, 0.046 / Math.pow(reynolds, 0.2));
        }
    }

    private static double depth(PipeFlow flow) {
        double high = 1e-4 * flow.diameter();
        while (1.05 * high < flow.diameter() && new Layer(flow, high).excess > 0) {
            high *= 1.05;
        }
        double low = high / 1.05;
        for (int i = 0; i < 8; i++) {
            double middle = (low + high) / 2;
            if (new Layer(flow, middle).excess > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private static FlowRegime expected(PipeFlow flow, double degrees) {
        double cos = Math.max(0, Math.cos(Math.toRadians(degrees)));
        double depth = depth(flow);
        Layer layer = new Layer(flow, depth);
        double above = flow.diameter() - depth;
        if (degrees < 0 && layer.liquidSpeed > Math.sqrt(G * above * cos / layer.liquidFriction)) {
            return FlowRegime.ANNULAR;
        }
        double buoyancy = G * flow.densityDifference();
        double gasFlux = flow.gasVelocity() * Math.sqrt(flow.gasDensity());
        double liquidFlux = flow.liquidVelocity() * Math.sqrt(flow.liquidDensity());
        boolean carried =
                gasFlux > 2.3 * Math.pow(buoyancy * flow.surfaceTension() * Math.max(0, flow.sinInclination()), 0.25)
                        && gasFlux > 0.5 * Math.sqrt(buoyancy * flow.diameter() * cos) + 0.6 * liquidFlux;
        boolean mist = carried && gasFlux > 2 * Math.sqrt(buoyancy * flow.diameter() * cos);
        if (!mist
                && layer.gasSpeed
                        < above
                                / flow.diameter()
                                * Math.sqrt(buoyancy * cos * layer.gasArea / (flow.gasDensity() * layer.width))) {
            return FlowRegime.STRATIFIED;
        }
        return carried
                ? FlowRegime.ANNULAR
                : 4 * depth < flow.diameter() && Math.abs(degrees) < 60
                        ? FlowRegime.STRATIFIED
                        : FlowRegime.INTERMITTENT;
    }

    @ParameterizedTest
    @ValueSource(doubles = {-70, -30, -5, 0, 1, 10, 70, 90})
    void aSeparateSolverFindsTheSameRegimes(double degrees) {
        Random random = new Random(7);
        Map<FlowRegime, Integer> seen = new EnumMap<>(FlowRegime.class);
        int different = 0;
        for (int i = 0; i < 1000; i++) {
            PipeFlow flow = new PipeFlow(
                    random.nextDouble(0.025, 0.3),
                    Math.sin(Math.toRadians(degrees)),
                    Points.logUniform(random, 1.2, 80),
                    1.5e-5,
                    Points.logUniform(random, 0.5, 30),
                    random.nextDouble(650, 1000),
                    Points.logUniform(random, 3e-4, 3e-2),
                    random.nextDouble(0.01, 0.07),
                    Points.logUniform(random, 0.003, 3),
                    false);
            FlowRegime regime = FlowRegime.of(flow);
            seen.merge(regime, 1, Integer::sum);
            different += regime == expected(flow, degrees) ? 0 : 1;
        }
        assertThat(different)
                .as("points on a boundary, where either solver's tolerance decides")
                .isLessThanOrEqualTo(2);
        assertThat(seen).hasSizeGreaterThan(1);
    }
}
