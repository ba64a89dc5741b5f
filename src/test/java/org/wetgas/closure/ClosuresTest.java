package org.wetgas.closure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClosuresTest {
    @Test
    void sawantMatchesMwinyisTable() {
        assertThat(SawantEntrainment.maximum(10_921.312)).isCloseTo(0.9029771, within(1e-7));
        assertThat(SawantEntrainment.coefficient(10_921.312)).isCloseTo(8.917e-6, within(1e-9));
        assertThat(DoubleStream.of(1e-3, 10, 150, 400, 1e8)
                        .map(SawantEntrainment::maximum)
                        .boxed())
                .allSatisfy(maximum -> assertThat(maximum).isBetween(0.0, 1.0));
    }

    @Test
    void haalandMatchesTheFluidsLibraryAndTurnsLaminar() {
        assertThat(GasFriction.haaland().factor(1e5, 0)).isCloseTo(0.004456234800191163, withinPercentage(1e-8));
        assertThat(GasFriction.haaland().factor(1e6, 1e-3)).isCloseTo(0.004985301068455646, withinPercentage(1e-8));
        assertThat(GasFriction.haaland().factor(6.9, 0)).isCloseTo(16 / 6.9, withinPercentage(1e-8));
    }

    @Test
    void dragAndFilmFrictionHaveTheirTextbookLimits() {
        assertThat(Drag.cliftGauvin().overStokes(0)).isEqualTo(1);
        // The fluids library has the same curve with other rounding.
        assertThat(Drag.cliftGauvin().overStokes(100) * 24 / 100).isCloseTo(1.0704, withinPercentage(3));
        assertThat(Drag.cliftGauvin().overStokes(1e4) * 24 / 1e4).isCloseTo(0.4103, withinPercentage(3));
        assertThat(FilmFriction.laminarBlasius().factor(1)).isCloseTo(16, withinPercentage(1e-4));
        assertThat(FilmFriction.laminarBlasius().factor(1e8)).isCloseTo(0.00079, withinPercentage(1e-4));
    }

    /** Air and water in a 50 mm pipe, well inside each region of the classical maps. */
    @ParameterizedTest
    @CsvSource({
        "0,1,0.01,STRATIFIED",
        "0,2,1,INTERMITTENT",
        "0,50,0.05,ANNULAR",
        "90,2,0.05,INTERMITTENT",
        "90,25,0.05,ANNULAR",
        "-90,1,0.05,ANNULAR",
        "-10,2,0.05,STRATIFIED",
        "10,1,0.05,INTERMITTENT",
        "0,10,0,DRY"
    })
    void regimesOfAirAndWater(double degrees, double gas, double liquid, FlowRegime expected) {
        assertThat(FlowRegime.of(airWater(degrees, gas, liquid))).isEqualTo(expected);
    }

    @Test
    void theFilmSlumpsOnlyInSlowFlowThatIsNotUphill() {
        Wetting wetting = Wetting.stratifying(2.7, 0.2);
        assertThat(wetting.share(airWater(0, 2, 0.05))).isCloseTo(0.2, within(0.001));
        assertThat(wetting.share(airWater(0, 300, 0.05))).isCloseTo(1, within(0.01));
        assertThat(wetting.share(airWater(90, 2, 0.05))).isEqualTo(1);
        assertThat(wetting.share(airWater(45, 15, 0.05))).isCloseTo(1, within(0.02));
    }

    private static PipeFlow airWater(double degrees, double gas, double liquid) {
        return new PipeFlow(0.05, Math.sin(Math.toRadians(degrees)), 1.2, 1.8e-5, gas, 998, 1e-3, 0.072, liquid, true);
    }
}
