package org.wetgas.correlation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wetgas.Points;
import org.wetgas.closure.Entrainment;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Trait;
import org.wetgas.flow.Warning;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.meter.MeterType;
import org.wetgas.meter.Venturi;
import org.wetgas.model.FlowModel;

/** What is added to a correlation: ISO's liquid from the loss, and the weight of the liquid. */
class LossAndHeadTest {
    private static final Method ISO = Correlations.named("iso-11583");
    private static final Venturi LEVEL = Points.venturi(0.1, 0.6, 0);

    /** Published: the second worked example of ISO/TR 11583, which has a loss of a quarter of Δp. */
    @Test
    void theLossLawRunsBothWays() {
        OperatingPoint point = Points.at(LEVEL, Gas.of(60e5, 50), SingleLiquid.water(1000), 3.76429, 0.015239);
        assertThat(PressureLoss.expectedAt(point).ratio()).isCloseTo(0.25, withinPercentage(0.01));
        assertThat(new PressureLoss(0.25).lockhartMartinelli(point)).isCloseTo(0.015239, withinPercentage(0.01));
        assertThat(new PressureLoss(0.05).lockhartMartinelli(point)).isZero();
        assertThat(new PressureLoss(0.9).lockhartMartinelli(point)).isInfinite();
        assertThat(new PressureLoss(0.25).uncertainty(ISO, point)).hasValue(0.04);
        assertThat(new PressureLoss(0.25).uncertainty(Correlations.named("de-leeuw"), point))
                .isEmpty();
    }

    /** Published limits. At β = 0.6 a throat Froude number of 4 is Fr = 1.115. */
    @ParameterizedTest
    @CsvSource({
        "1.13,71,0.004,,0.04",
        "5.4,40,0.004,,0.04",
        "3,40,0.026,,0.06",
        "1.1,40,0.004,throat_froude,",
        "5.6,40,0.004,gas_froude/H,",
        "3,73,0.004,density_ratio,",
        "3,40,0.04,pressure_loss Y/Ymax,"
    })
    void theLossLawHasAnUncertaintyOnlyInsideItsLimits(
            double froude, double density, double x, String outside, Double uncertainty) {
        OperatingPoint point = Points.at(LEVEL, Gas.of(60e5, density), Points.OIL, froude, x);
        PressureLoss law = PressureLoss.expectedAt(point);
        assertThat(law.check(point).stream().map(Warning::quantity))
                .containsExactly(outside == null ? new String[0] : new String[] {outside});
        assertThat(law.uncertainty(ISO, point).orElse(0)).isEqualTo(uncertainty == null ? 0 : uncertainty);
    }

    /** Mwinyi's head by the densities of core and film, as the paper has it. */
    @Test
    void theHeadIsAddedToTheReadingAndTheOverReadingFollows() {
        Venturi upright = Points.venturi(0.1, 0.6, 90);
        OperatingPoint point = Points.at(upright, Points.nitrogen(5e5), Points.WATER, 0.8, 0.2);
        double entrained = Entrainment.sawant().fraction(FlowModel.wegmove().pipeFlow(point));
        double gas = point.gas().density();
        double core = (point.gasMassRate() + entrained * point.liquidMassRate())
                / (point.gasMassRate() / gas + entrained * point.liquidMassRate() / 998);
        double head = 9.81 * upright.tapRise() * (core * entrained + 998 * (1 - entrained) - gas);
        CorrelationPrediction plain = (CorrelationPrediction) ISO.predict(point);
        CorrelationPrediction heavy =
                (CorrelationPrediction) HydrostaticCorrection.mwinyi(ISO).predict(point);
        assertThat(entrained).isBetween(0.1, 0.9);
        assertThat(heavy.liquidHead().orElseThrow()).isCloseTo(head, withinPercentage(1e-8));
        assertThat(heavy.reading()).isCloseTo(plain.reading() + head, withinPercentage(1e-8));
        assertThat(heavy.overReading() / plain.overReading())
                .isCloseTo(Math.sqrt(1 + head / plain.reading()), withinPercentage(1));
        assertThat(heavy.phi()).isEqualTo(plain.phi());
        assertThat(heavy.wetDischargeCoefficient()).isEqualTo(plain.wetDischargeCoefficient());
        assertThat(heavy.warnings()).isEqualTo(plain.warnings());

        OperatingPoint falling = Points.at(Points.venturi(0.1, 0.6, -90), Points.nitrogen(5e5), Points.WATER, 0.2, 0.2);
        assertThatThrownBy(() -> HydrostaticCorrection.mwinyi(ISO).predict(falling))
                .hasMessageContaining("has no over-reading");
    }

    @Test
    void withAHeadACorrelationKeepsItsConstantsItsRangeAndItsStep() {
        Method chisholm = Correlations.named("chisholm");
        Method heavy = HydrostaticCorrection.mwinyi(chisholm);
        assertThat(heavy.constants()).isEqualTo(Map.of("n", 0.25));
        assertThat(heavy.fittable()).isEqualTo(chisholm.fittable()).hasSize(1);
        assertThat(heavy.withConstants(Map.of("n", 0.5)))
                .isEqualTo(HydrostaticCorrection.mwinyi(chisholm.withConstants(Map.of("n", 0.5))))
                .isNotEqualTo(heavy);
        assertThat(heavy)
                .isNotEqualTo(HydrostaticCorrection.fromModel(chisholm, FlowModel.wegmove()))
                .hasToString("chisholm with the head by Mwinyi");
        assertThat(heavy.traits()).containsExactlyInAnyOrder(Trait.NEEDS_DETAIL, Trait.HOLDS_HEAD);
        assertThat(HydrostaticCorrection.mwinyi(ISO).info(MeterType.ORIFICE))
                .isEqualTo(ISO.info(MeterType.ORIFICE))
                .isNotEqualTo(ISO.info());

        OperatingPoint point = Points.at(Points.venturi(0.1, 0.6, 90), Points.nitrogen(30e5), Points.OIL, 3, 0.1);
        assertThat(HydrostaticCorrection.mwinyi(Correlations.named("de-leeuw"))
                        .hints(point)
                        .steps())
                .singleElement()
                .satisfies(rate -> assertThat(rate).isCloseTo(point.gasMassRate() / 2, withinPercentage(1e-8)));
    }
}
