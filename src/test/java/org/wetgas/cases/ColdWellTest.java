package org.wetgas.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.fluid.Composition;
import org.wetgas.fluid.Condensate;
import org.wetgas.fluid.Flash;
import org.wetgas.fluid.WellStream;

/** A gas analysis and an API gravity, in a line that may be far below the gas's dew point. */
class ColdWellTest {
    private static final String GAS = "corrected_gas_mass_rate";
    private static final Case WELL = Case.parse("""
            pipe_diameter = "146.3 mm"
            beta = 0.55
            dp = "200 mbar"
            oil_standard_density = "55 API"
            cgr = "35 bbl/MMscf"
            wgr = "5 bbl/MMscf"
            """);

    /** Real analyses, from those that NIST publishes with its AGA 8 code. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "methane=95.123;nitrogen=0.089;carbon-dioxide=2.555;ethane=1.835;propane=0.238;isobutane=0.04;n-butane=0.016;isopentane=0.014;n-pentane=0.011;n-hexane=0.079",
                "methane=91.702;nitrogen=0.122;carbon-dioxide=2.185;ethane=3.325;propane=1.385;isobutane=0.298;n-butane=0.38;isopentane=0.147;n-pentane=0.109;n-hexane=0.347",
                "methane=87.744;nitrogen=0.414;carbon-dioxide=1.207;ethane=5.54;propane=2.398;isobutane=0.725;n-butane=0.72;isopentane=0.375;n-pentane=0.228;n-hexane=0.649",
                "methane=86.8614;nitrogen=0.3004;carbon-dioxide=0.7936;ethane=6.9925;propane=2.8641;isobutane=0.6977;n-butane=0.6889;isopentane=0.2534;n-pentane=0.1889;n-hexane=0.3591",
                "methane=82.71012;nitrogen=1.690648;carbon-dioxide=0.074913;ethane=6.838511;propane=3.787402;isobutane=0.566305;n-butane=1.455215;isopentane=0.441801;n-pentane=0.604675;n-hexane=0.448334;n-heptane=0.651589;n-octane=0.499925;n-nonane=0.196589;n-decane=0.033125;oxygen=0.000849",
            })
    void aRealGasHasRatesOverAllOrdinaryLineConditions(String analysis) {
        Case well = WELL.withSettings(List.of(analysis.split(";")));
        for (int bar = 10; bar <= 150; bar += 20) {
            double colder = Double.NaN;
            for (int celsius = -10; celsius <= 100; celsius += 10) {
                Result result = well.with("pressure", 1e5 * bar).with("temperature", 273.15 + celsius).correct();
                double gas = result.number(GAS);
                assertThat(result.number("over_reading")).isBetween(1.03, 1.6);
                // The gas's density falls by a few per cent in 10 K. Only a result that warns of it may be further out.
                assertThat(Double.isNaN(colder) ? 1 : gas / colder).as("%d bara, %d degC", bar, celsius).isBetween(0.9, 1.03);
                colder = result.message().contains("the gas rate by 10 %") ? Double.NaN : gas;
            }
        }
    }

    /** The analysis, the CGR and the gravity are a separator's at 65 bara and 45 °C. The whole stream's flash is the separate solver. */
    @ParameterizedTest
    @CsvSource({"40,10", "20,0", "75,0", "40,-10", "90,4"})
    void aColdLinesCondensateIsNearThatOfTheWholeStream(double bar, double celsius) {
        WellStream stream = WellStream.of(Composition.of(Map.of(
                        "N2", 1.5, "CO2", 3.0, "C1", 80.0, "C2", 7.0, "C3", 3.2, "iC4", 0.6, "nC4", 1.1, "nC5", 0.8,
                        "C6", 0.6, "c7-plus", 2.2))
                .withPlusFraction(0.128, 775));
        Flash separator = stream.flash(65e5, 318.15);
        double tank = separator.withCondensateTimes(1e9).flash(101_325, 288.15).condensateDensity();
        Condensate found = Condensate.of(separator.gas(), 1e5 * bar, 273.15 + celsius, tank, 101_325, 288.15);
        assertThat(found.density())
                .isCloseTo(stream.flash(1e5 * bar, 273.15 + celsius).condensateDensity(), withinPercentage(5));
    }

    @Test
    void theDataSheetHasRatesInWinter() {
        Case sheet = Case.read(Path.of("cases/data-sheet.toml"));
        for (int bar = 20; bar <= 75; bar += 5) {
            Result result = sheet.with("pressure", 1e5 * bar)
                    .with("temperature", "0 degC")
                    .correct();
            assertThat(result.number("over_reading")).isBetween(1.05, 1.25);
        }
    }
}
