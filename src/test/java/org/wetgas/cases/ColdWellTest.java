package org.wetgas.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.fluid.Composition;
import org.wetgas.fluid.Flash;
import org.wetgas.fluid.RealGas;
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
                Result result = well.with("pressure", 1e5 * bar)
                        .with("temperature", 273.15 + celsius)
                        .correct();
                double gas = result.number(GAS);
                assertThat(result.number("over_reading")).isBetween(1.03, 1.6);
                // The gas's density falls by a few per cent in 10 K. Only a result that warns of it may be further out.
                assertThat(Double.isNaN(colder) ? 1 : gas / colder)
                        .as("%d bara, %d degC", bar, celsius)
                        .isBetween(0.9, 1.03);
                colder = result.message().contains("the gas rate by 10 %") ? Double.NaN : gas;
            }
        }
    }

    /**
     * The analysis, the CGR and the gravity are those of a warm separator. The whole stream's flash in the line is the separate solver.
     * docs/theory/fluids.md has what this prints.
     */
    @Test
    void aColdLinesGasRateIsNearTheSeparatorsGasOfTheWholeStream() {
        Random random = new Random(35);
        double[] errors = new double[100];
        for (int n = 0; n < errors.length; n++) {
            double rich = random.nextDouble(0.5, 1.4);
            Map<String, Double> moles = new TreeMap<>(Map.of(
                    "nitrogen",
                    1.5,
                    "carbon-dioxide",
                    3.0,
                    "ethane",
                    7 * rich,
                    "propane",
                    3 * rich,
                    "n-butane",
                    1.6 * rich,
                    "n-pentane",
                    0.8 * rich,
                    "n-hexane",
                    0.6 * rich,
                    "c7-plus",
                    random.nextDouble(1, 4)));
            moles.put(
                    "methane",
                    100 - moles.values().stream().mapToDouble(each -> each).sum());
            Flash separator = WellStream.of(Composition.of(moles).withPlusFraction(0.13, 778))
                    .flash(random.nextDouble(40e5, 80e5), random.nextDouble(303, 323));
            Flash tank = separator.withCondensateTimes(1e9).flash(101_325, 288.15);
            double oil = separator.condensateMass() * tank.condensateMass() / (tank.condensateMass() + tank.gasMass());
            double gas = separator.gasMass() / RealGas.of(separator.gas()).density(101_325, 288.15);
            Case line = WELL.with("wgr", 0)
                    .with("pressure", random.nextDouble(20e5, 80e5))
                    .with("temperature", random.nextDouble(263, 283));
            Case whole = line.without("cgr")
                    .without("oil_standard_density")
                    .with("composition_of", "well-stream")
                    .with("c7_plus_molar_mass", 0.13)
                    .with("c7_plus_density", 778);
            Case sheet = line.with("oil_standard_density", tank.condensateDensity())
                    .with("cgr", oil / tank.condensateDensity() / gas);
            for (String name : moles.keySet()) {
                whole = whole.with(name, moles.get(name) + " mol%");
                sheet = sheet.with(name, 100 * separator.gas().fraction(name) + " mol%");
            }
            double stream = whole.correct().number(GAS) * (1 + whole.fluid().number("liquid_gas_mass_ratio"));
            double atSeparator = stream * separator.gasMass() / (separator.gasMass() + separator.condensateMass());
            Result found = sheet.correct();
            errors[n] = found.number(GAS) / atSeparator - 1;
            if (found.status() == Result.Status.OK) {
                assertThat(Math.abs(errors[n])).isLessThan(found.number("method_uncertainty"));
            }
        }
        Arrays.sort(errors);
        System.out.printf("cold line: from %.4f, median %.4f, to %.4f%n", errors[0], errors[50], errors[99]);
        // The warning for the worst of them promises no better.
        assertThat(Math.max(-errors[0], errors[99])).isLessThan(0.1);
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
