package org.wetgas.correlation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.Points;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Warning;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.GasComposition;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.meter.Meter;
import org.wetgas.meter.Orifice;
import org.wetgas.meter.Pipe;
import org.wetgas.meter.Venturi;
import org.wetgas.meter.VortexMeter;
import org.wetgas.metering.Correction;
import org.wetgas.metering.Corrector;
import org.wetgas.metering.LiquidAmount;
import org.wetgas.metering.Measurement;
import org.wetgas.model.FlowModel;

class CorrelationTest {
    private static final Method ISO = Correlations.named("iso-11583");
    private static final Venturi METER = Venturi.of(Pipe.of(0.1), 0.6);
    private static final Gas GAS = Gas.of(60e5, 50);

    /** Published: the two worked examples of ISO/TR 11583. */
    @ParameterizedTest
    @CsvSource({"1,0.125,3.53111,0.975418,1.235513,5.31926", "2,0.015239,3.76429,0.976992,1.031441,6.38197"})
    void isoWorkedExamples(int example, double x, double froude, double coefficient, double phi, double gasRate) {
        Correction result = example == 1
                ? Corrector.correct(
                        ISO, new Measurement(METER, GAS, SingleLiquid.oil(800), 50e3), LiquidAmount.massRatio(0.5))
                : Corrector.correct(
                        ISO,
                        new Measurement(METER, GAS, SingleLiquid.water(1000), 50e3),
                        LiquidAmount.pressureLoss(12.5e3));
        CorrelationPrediction prediction =
                (CorrelationPrediction) result.prediction().orElseThrow();
        assertThat(METER.expansibility(GAS, 50e3)).isCloseTo(0.994236, withinPercentage(1e-3));
        assertThat(result.point().orElseThrow().lockhartMartinelli()).isCloseTo(x, within(1e-6));
        assertThat(result.point().orElseThrow().gasFroude()).isCloseTo(froude, withinPercentage(1e-3));
        assertThat(prediction.wetDischargeCoefficient().orElseThrow()).isCloseTo(coefficient, withinPercentage(1e-3));
        assertThat(prediction.phi()).isCloseTo(phi, withinPercentage(1e-3));
        assertThat(result.gasMassRate()).isCloseTo(gasRate, withinPercentage(1e-3));
        assertThat(result.apparentGasMassRate()).isCloseTo(METER.massRate(GAS, 50e3), withinPercentage(1e-5));
        assertThat(result.warnings()).isEmpty();
    }

    /**
     * Regression values at r = 1/16, X = 0.25 and Fr = 2, worked out apart from this code from the printed formulas.
     * They catch a slip in a constant, not a misreading of a source.
     */
    @ParameterizedTest
    @CsvSource({
        "homogeneous,1.457738",
        "chisholm,1.299038",
        "murdock,1.315000",
        "murdock-modified,1.375000",
        "smith-leang,1.190150",
        "lin,1.266725",
        "he-bai,1.371225",
        "he-cone,1.068507",
        "steven-cone,1.340168",
        "de-leeuw,1.431745",
        "steven,1.401927",
        "xu,1.434575",
        "graham,1.440516",
        "chinello,1.454828",
        "pan,1.901512",
        "iso-11583,1.297059"
    })
    void printedFormulas(String name, double phi) {
        Meter meter = name.equals("iso-11583")
                ? Orifice.of(Pipe.of(0.1), 0.6, Orifice.Taps.CORNER).withDischargeCoefficient(0.6)
                : METER;
        OperatingPoint point = Points.at(meter, GAS, SingleLiquid.oil(800), 2, 0.25);
        assertThat(((CorrelationPrediction) Correlations.named(name).predict(point)).phi())
                .isCloseTo(phi, within(1e-6));
    }

    @Test
    void polesAndImpossibleValuesAreErrors() {
        Meter orifice = Orifice.of(Pipe.of(0.1), 0.5, Orifice.Taps.CORNER).withDischargeCoefficient(0.6);
        assertThatThrownBy(() -> Correlations.named("smith-leang")
                        .predict(new OperatingPoint(orifice, GAS, Points.WATER, 0.05, 0.95)))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContaining("divides by zero");
        assertThatThrownBy(() -> Correlations.named("steven").predict(Points.at(METER, GAS, Points.OIL, 20, 0.01)))
                .hasMessageContainingAll("divides by zero", "gas_froude = 20");
        assertThatThrownBy(() -> Correlations.named("zhang").predict(Points.at(METER, GAS, Points.OIL, 2, 0.1)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("vortex");
    }

    @Test
    void farOutsideItsRangeAMethodStillAnswers() {
        Prediction far = ISO.predict(Points.at(Venturi.of(Pipe.of(0.1), 0.9), GAS, Points.OIL, 3, 2));
        assertThat(far.overReading()).isGreaterThan(3);
        assertThat(far.warnings()).extracting(Warning::quantity).contains("beta", "lockhart_martinelli");
    }

    @Test
    void panQualityNeedsNoIterationAndWarnsBelowOne() {
        Method method = Correlations.named("pan-quality");
        OperatingPoint point =
                Points.at(Points.venturi(0.04277, 0.4, 90), Points.nitrogen(10e5), Points.WATER, 1.2, 0.15);
        double overReading = method.predict(point).overReading();
        OperatingPoint apparent =
                point.withRates(overReading * point.gasMassRate(), overReading * point.liquidMassRate());
        assertThat(method.hints(apparent).gasMassRate().orElseThrow())
                .isCloseTo(point.gasMassRate(), withinPercentage(1e-10));
        assertThat(overReading)
                .as("the paper's other form, on the same data")
                .isCloseTo(Correlations.named("pan").predict(point).overReading(), withinPercentage(5));
        assertThat(method.predict(point.withRates(point.gasMassRate(), point.liquidMassRate() / 4.5))
                        .warnings())
                .filteredOn(warning -> warning.method().equals("pan-quality"))
                .extracting(Warning::quantity)
                .containsExactly("over_reading");
    }

    @ParameterizedTest
    @CsvSource({"11.4,0.002", "14,0.03", "18.3,0.08"})
    void zhangsOverReadingHasTheSizeOfTheirTable(double gasVelocity, double liquidVelocity) {
        Meter meter = VortexMeter.of(Pipe.of(0.05));
        Gas air = GasComposition.air().at(3e5, 293);
        double area = meter.pipe().area();
        // Published: uncorrected errors of 0.7 to 5.2 %.
        assertThat(Correlations.named("zhang")
                        .predict(new OperatingPoint(
                                meter,
                                air,
                                Points.WATER,
                                gasVelocity * air.density() * area,
                                liquidVelocity * 998 * area))
                        .overReading())
                .isBetween(1.007, 1.052);
    }

    @Test
    void mwinyisHeadIsNearlyThatOfAFullPipeAndTheModelsIsFarLess() {
        OperatingPoint point = new OperatingPoint(
                Points.venturi(0.0548, 0.5, 90), GasComposition.air().at(1.45e5, 298), Points.WATER, 0.03, 0.4);
        double full = 998 * 9.81 * 0.11502;
        assertThat(HydrostaticCorrection.mwinyi(ISO).reading(point) - ISO.reading(point))
                .isBetween(0.95 * full, full);
        assertThat(HydrostaticCorrection.fromModel(ISO, FlowModel.physics()).reading(point) - ISO.reading(point))
                .isBetween(0.02 * full, 0.4 * full);
        assertThat(HydrostaticCorrection.mwinyi(Correlations.named("pan"))
                        .predict(point)
                        .warnings())
                .extracting(Warning::quantity)
                .contains("hydrostatic");
    }
}
