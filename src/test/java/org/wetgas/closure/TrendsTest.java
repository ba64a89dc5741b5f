package org.wetgas.closure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Limits and trends that follow from what each law describes, over every law, and values worked by hand at round
 * groups.
 */
class TrendsTest {
    /** We = 50 × 16² × 0.1/0.32 = 4000, Δρ/ρ_g = 8 and Re_l = 10,000. */
    private static PipeFlow flow(double gasVelocity, double sin) {
        return new PipeFlow(0.1, sin, 50, 1e-5, gasVelocity, 450, 9e-4, 0.32, 0.2, false);
    }

    private static double[] over(DoubleUnaryOperator law) {
        return IntStream.rangeClosed(-40, 40)
                .mapToDouble(i -> law.applyAsDouble(Math.pow(10, i / 10.0)))
                .toArray();
    }

    @Test
    void fasterGasEntrainsMoreFromNothingToNearlyAll() {
        for (Entrainment law : List.of(Entrainment.ishii(), Entrainment.sawant(), Entrainment.cioncoliniThome())) {
            double[] shares = over(speed -> law.fraction(flow(speed, 1)));
            assertThat(shares).isSorted();
            assertThat(shares[0]).isBetween(0.0, 1e-6);
            assertThat(shares[shares.length - 1]).isBetween(0.89, 1.0);
        }
    }

    @Test
    void fasterGasMakesSmallerDropletsAndMoreOfThemMakeLargerOnes() {
        for (DropletSize law : List.of(
                DropletSize.azzopardiGovan(),
                DropletSize.azzopardiGovanWithConcentration(),
                DropletSize.weberScaled(0.1))) {
            assertThat(over(speed -> -law.diameter(flow(1, 0), 0.1, 50, speed, 0.01)))
                    .isSorted();
            assertThat(over(share -> law.diameter(flow(1, 0), 0.1, 50, 10, share)))
                    .isSorted();
        }
    }

    @Test
    void frictionFallsWithReynoldsNumberAndRisesWithRoughnessAndFilm() {
        assertThat(over(scale -> -GasFriction.haaland().factor(1e4 * scale, 1e-5)))
                .isSorted();
        assertThat(over(scale -> GasFriction.haaland().factor(1e6, 1e-6 * scale)))
                .isSorted();
        assertThat(over(scale -> -FilmFriction.laminarBlasius().factor(100 * scale)))
                .isSorted();
        assertThat(over(Drag.cliftGauvin()::overStokes)).isSorted();
        for (InterfacialShear law : List.of(InterfacialShear.wallis(), InterfacialShear.wetWall(3))) {
            assertThat(law.multiplier(0, 1e6, 0.003)).isEqualTo(1);
            assertThat(over(scale -> law.multiplier(1e-5 * scale, 1e6, 0.003))).isSorted();
        }
    }

    @Test
    void harderShearTearsOffMoreOfTheFilmUpToItsLimit() {
        assertThat(over(shear -> Atomisation.salque(0.01).fraction(flow(16, 0), 0.05, 1, 1e5 * shear)))
                .isSorted()
                .endsWith(1);
        assertThat(Atomisation.saturating(0, 0.4).fraction(flow(16, 0), 0.05, 1, 1e20))
                .isCloseTo(0.4, within(1e-6));
        assertThat(over(Impaction.inertial(2)::efficiency)).isSorted();
    }

    @Test
    void valuesByHand() {
        PipeFlow flow = flow(16, 0);
        // tanh(7.25e-7 × 75,659 × 10), and 0.89624 tanh(9.1963e-6 × 60,925).
        assertThat(Entrainment.ishii().fraction(flow)).isCloseTo(0.49942, within(2e-5));
        assertThat(Entrainment.sawant().fraction(flow)).isCloseTo(0.45543, within(2e-4));
        // The predictor is 0.5953, which makes the core 1.0591 times as dense as the gas.
        assertThat(Entrainment.cioncoliniThome().fraction(flow)).isCloseTo(0.6083, within(5e-4));
        assertThat(DropletSize.weberScaled(0.2).diameter(flow, 0.1, 50, 16, 0))
                .isCloseTo(0.02 / 63.2456, withinPercentage(1e-3));
        // λ is 8.5140 mm.
        assertThat(DropletSize.azzopardiGovanWithConcentration().diameter(flow, 0.1, 50, 16, 0.1)
                        - DropletSize.azzopardiGovan().diameter(flow, 0.1, 50, 16, 0.1))
                .isCloseTo(0.35 * 8.5140e-3, withinPercentage(1e-2));
        // 30 wall units, where half of the ripples' drag has come.
        assertThat(InterfacialShear.wetWall(4).multiplier(1e-3, 6e5, 0.005)).isCloseTo(3.3, within(1e-12));
        assertThat(Impaction.inertial(2).efficiency(6)).isEqualTo(0.75);
        assertThat(Wetting.stratifying(flow.gasFroude(), 0.2).share(flow)).isCloseTo(0.6, within(1e-12));
        assertThat(Wetting.stratifying(flow.gasFroude(), 0.2).share(flow(16, 0.6)))
                .isCloseTo(1 - 0.512 / (1.64 * 1.36), within(1e-12));
        // √(1 × 0.1 × 9e-4 × 1e4) = 0.94868, over 0.32 × 5.6.
        assertThat(Atomisation.salque(0.1).fraction(flow, 0.1, 1, 1e4)).isCloseTo(0.51528, within(1e-5));
        assertThat(List.of(flow.gasFroude(), flow.kutateladze()))
                .zipSatisfy(
                        List.of(5.71137, 19.0058),
                        (ours, byHand) -> assertThat(ours).isCloseTo(byHand, withinPercentage(1e-2)));
    }
}
