package org.wetgas.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.app.files.CalibrationFile;

/** Measurements, fits of any number, sensitivity and steam, on the command line. All the measurements are synthetic. */
class ResearchTest {
    private static final String DRY = Run.FAULTS + "columns/dry-calibration";
    private static final String RIG = "cases/extended-throat.toml";

    @TempDir
    Path dir;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(dir.resolve(name), text);
    }

    /** A sweep's results as measurements. Each column is a heading, an equals sign, and the result under it. */
    private Path measured(String file, String settings, String axis, String... columns) throws IOException {
        String varied = axis.substring(0, axis.indexOf('='));
        StringBuilder csv = new StringBuilder(varied);
        Stream.of(columns).forEach(column -> csv.append("," + column.split("=", -1)[0]));
        for (Map<String, String> row : Run.rows(Run.withSettings("sweep", file, settings, "--vary", axis, "--json")
                .out())) {
            csv.append("\n" + row.get(varied));
            Stream.of(columns).forEach(column -> csv.append("," + row.get(column.split("=", -1)[1])));
        }
        return file("measured.csv", csv.toString());
    }

    private static double constant(Path calibration, String name) {
        return CalibrationFile.read(calibration).constants().get(name);
    }

    @Test
    void eachMeasurementHasItsErrorAndItsCharts() throws IOException {
        Path table = file("rig.csv", """
                wlr,measured_dp [mbar],Measured over reading,measured_inlet_film_thickness [um],measured_dp_to_t [kPa],measured_entrained_fraction [%]
                0.2,300,1.25,200,20,50
                0.8,310,1.2,,n/a,60
                """);
        Run run = Run.of(
                "predict",
                Run.CEESI,
                "--set",
                "tap.t=300 mm",
                "--table",
                table,
                "--json",
                "--report",
                dir.resolve("p.html"));
        List<Map<String, String>> rows = Run.rows(run.out());

        Map.of("dp", 3e4, "over_reading", 1.25, "inlet_film_thickness", 2e-4, "dp_to_t", 2e4, "entrained_fraction", 0.5)
                .forEach((name, measured) -> assertThat(
                                (1 + Double.parseDouble(rows.get(0).get(name + "_error"))) * measured)
                        .isCloseTo(
                                Double.parseDouble(rows.get(0).get(name.startsWith("dp") ? "predicted_" + name : name)),
                                withinPercentage(1e-9)));
        assertThat(rows.get(1))
                .containsEntry("inlet_film_thickness_error", "null")
                .containsEntry("dp_to_t_error", "null")
                .containsEntry("status", "ok");
        assertThat(Files.readString(dir.resolve("p.html")))
                .contains(
                        "Film at the inlet: parity",
                        "Over-reading: residuals against X",
                        "residuals against Fr",
                        "residuals against the WLR");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "measured_dpp [mbar]|300|warning|may be measured_dp. Settle it with --column",
                "dp_measured [mbar]|300|warning|may be measured_dp",
                "measured_film_thickness [um]|300|warning|may be measured_inlet_film_thickness",
                "measured_colour|red|ok|must be followed by a result of predict",
                "measured_dp|300|warning|has no unit, so it is read as 300 Pa, which is far from the predicted",
                "measured_dp|25000|ok|has no unit, so it is read as Pa",
                "measured_entrained_fraction|60|warning|as in \"measured_entrained_fraction [%]\"",
                "measured_dp [mbar]|high|warning|is not a number",
                "measured_pressure_loss [mbar]|50|warning|divergent_angle",
                "measured_dp_to_exit [mbar]|50|warning|the tap's position as tap.exit"
            })
    void aMeasurementThatCannotBeComparedIsNamedAndCostsNoPrediction(
            String heading, String cell, String status, String words) throws IOException {
        Run run = Run.of("predict", Run.CEESI, "--table", file("t.csv", "wlr," + heading + "\n0.2," + cell + "\n"));

        assertThat(run.err()).contains(words);
        assertThat(run.column("status")).containsExactly(status);
        assertThat(run.column("over_reading")).singleElement().asString().startsWith("1.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "note|7|inversion|nothing to fit to",
                "measured_overreding|1.2|inversion|may be measured_over_reading",
                "measured_dp|250|inversion|has no unit",
                "measured_dp [kg]|250|inversion|does not fit",
                "measured_dp [mbar]|250|inversoin|did you mean inversion?",
                "measured_dp [mbar]|250|wlr|the table gives it for each row",
                "measured_dp [mbar]|250|drag|it is a choice",
                "measured_dp [mbar]|250|cone_loss|do not determine cone_loss",
                "measured_dp [mbar]|2500|film_tearing|did not converge",
                "measured_dp [mbar]|250|beta,discharge_coefficient|cannot tell beta, discharge_coefficient apart"
            })
    void aFitThatCannotBeMadeSaysWhyAndWritesNothing(String heading, String cell, String constants, String words)
            throws IOException {
        String rows =
                IntStream.rangeClosed(1, 9).mapToObj(i -> "0." + i + "," + cell).collect(Collectors.joining("\n"));
        Run run = Run.of(
                "calibrate",
                Run.CEESI,
                "--table",
                file("t.csv", "wlr," + heading + "\n" + rows),
                "--constants",
                constants,
                "-o",
                dir.resolve("c.toml"));

        assertThat(run.status()).isIn(2, 3);
        assertThat(run.err()).contains(words);
        assertThat(dir.resolve("c.toml")).doesNotExist();
    }

    /** The table was made by ISO 5167-4's equation with a C of 0.96. */
    @Test
    void aDryCoefficientReplacesTheCasesAndActsAsIfItWereTyped() throws IOException {
        Path fitted = dir.resolve("c.toml");
        Path start = file(
                "start.toml",
                Files.readString(Path.of(DRY + ".toml"))
                        .replace("liquid_mass_rate = 0", "gvf = 1\ndischarge_coefficient = 0.99\ndp = 9000"));
        assertThat(Run.of(
                                "calibrate",
                                start,
                                "--table",
                                DRY + ".csv",
                                "--constants",
                                "discharge_coefficient",
                                "-o",
                                fitted)
                        .status())
                .isZero();
        double coefficient = constant(fitted, "discharge_coefficient");

        assertThat(coefficient).isCloseTo(0.96, within(1e-4));
        for (String settings : List.of("gvf=0.999", "gvf=0.7")) {
            Map<String, String> calibrated = Run.withSettings(
                            "correct", start, settings, "--calibration", fitted, "--json")
                    .json();
            Map<String, String> typed = Run.withSettings(
                            "correct", start, settings + ";discharge_coefficient=" + coefficient, "--json")
                    .json();
            for (String name : List.of("corrected_gas_mass_rate", "method_uncertainty", "message")) {
                assertThat(calibrated.get(name)).isEqualTo(typed.get(name));
            }
            assertThat(calibrated.get("notes"))
                    .contains("comes from the calibration, in place of any in the case")
                    .doesNotContain("replaces the calibration");
        }
        assertThat(Run.withSettings("correct", start, "discharge_coefficient=0.98", "--calibration", fitted, "--json")
                        .json())
                .containsEntry("discharge_coefficient", "0.98")
                .containsEntry("status", "warning");
        Run.of(
                        "correct",
                        start,
                        "--calibration",
                        file("typo.toml", Files.readString(fitted).replace("discharge_", "dischage_")))
                .isRefused("typo.toml", "did you mean discharge_coefficient?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gvf=1", "gvf=0.999"})
    void aDryCoefficientWarnsOnAnotherMeterInDryGasAsInWet(String load) throws IOException {
        Path fitted = dir.resolve("c.toml");
        Run.of(
                "calibrate",
                DRY + ".toml",
                "--table",
                DRY + ".csv",
                "--constants",
                "discharge_coefficient",
                "-o",
                fitted);

        Map.of(
                        "beta=0.45", "beta = 0.45 is outside the range of the calibration",
                        "pipe_diameter=80 mm", "pipe_diameter = 80 mm is outside the range of the calibration",
                        "meter=orifice", "the calibration was made for venturi meters")
                .forEach((other, words) -> assertThat(Run.withSettings(
                                        "correct",
                                        DRY + ".toml",
                                        "dp=9000;" + load + ";" + other,
                                        "--calibration",
                                        fitted)
                                .out())
                        .contains(words));
        assertThat(Run.withSettings("correct", DRY + ".toml", "dp=9000;" + load, "--calibration", fitted)
                        .out())
                .contains("Corrected gas rate")
                .doesNotContain("range of the calibration");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cases/ceesi-75bar.toml|inversion=0.3;inversion_width=0.2|wlr=0:1:21|measured_over_reading=over_reading",
                "cases/ceesi-75bar.toml|roughness=6e-5|gas_froude=2:4:6|measured_inlet_pressure_gradient [Pa/m]=inlet_pressure_gradient",
                "cases/ceesi-75bar.toml|inlet.droplet_diameter=1e-4|gas_froude=2:4:6|measured_dp [Pa]=predicted_dp",
                "cases/ceesi-75bar.toml|entrainment=0.7|gas_froude=2:4:6|measured_inlet_film_thickness [m]=inlet_film_thickness",
                "cases/extended-throat.toml|cluster_ratio=0.004;film_tearing=0.4|lockhart_martinelli=0.02:0.25:7|measured_dp [Pa]=predicted_dp;measured_dp_to_throat_end [Pa]=predicted_dp_to_throat_end"
            })
    void anyNumbersComeBackAndTheirCalibrationPredictsTheTable(String file, String truths, String axis, String columns)
            throws IOException {
        Path table = measured(file, truths, axis, columns.split(";", -1));
        Path fitted = dir.resolve("c.toml");
        Run fit = Run.of(
                "calibrate",
                file,
                "--table",
                table,
                "--constants",
                truths.replaceAll("=[^;]*", "").replace(';', ','),
                "-o",
                fitted,
                "-o",
                dir.resolve("rows.csv"));
        assertThat(fit.status()).as(fit.err()).isZero();

        for (String truth : truths.split(";", -1)) {
            String[] parts = truth.split("=", -1);
            assertThat(constant(fitted, parts[0])).isCloseTo(Double.parseDouble(parts[1]), withinPercentage(0.1));
        }
        String error = columns.replaceAll("^measured_|[ =].*", "") + "_error";
        assertThat(Stream.concat(
                        Run.of("predict", file, "--table", table, "--calibration", fitted).column(error).stream(),
                        Run.column(Files.readString(dir.resolve("rows.csv")), "calibrated_" + error).stream()))
                .allMatch(cell -> Math.abs(Double.parseDouble(cell)) < 1e-5);
        assertThat(fit.out().contains("no uncertainty is stated")).isEqualTo(columns.contains(";"));
    }

    /** The example table was made with 0.45 and 0.3, and with noise. */
    @Test
    void theExampleTableGivesBackItsInversionPointAndWidth() throws IOException {
        Path fitted = dir.resolve("c.toml");
        Run run = Run.withSettings(
                "calibrate",
                "cases/wlr-inversion.toml",
                "uncertainty.measured_dp=0.3 %;uncertainty.measured_inlet_film_thickness=5 %",
                "--table",
                "cases/inversion-tests-synthetic.csv",
                "--constants",
                "inversion,inversion_width",
                "-o",
                fitted);

        Map.of("inversion", 0.45, "inversion_width", 0.3)
                .forEach((name, truth) -> assertThat(constant(fitted, name)).isCloseTo(truth, within(0.02)));
        assertThat(run.out()).doesNotContain("warning");
    }

    @Test
    void aKindOfMeasurementThatStaysFarOffIsNamed() throws IOException {
        String inMillimetres =
                Files.readString(Path.of("cases/inversion-tests-synthetic.csv")).replace("[um]", "[mm]");

        assertThat(Run.of(
                                "calibrate",
                                "cases/wlr-inversion.toml",
                                "--table",
                                file("t.csv", inMillimetres),
                                "--constants",
                                "inversion",
                                "--json")
                        .err())
                .contains("inlet_film_thickness_error is still 100 % RMS after the fit")
                .doesNotContain("dp_error is still");
    }

    @Test
    void aStatedUncertaintyDecidesBetweenTwoKindsThatDisagree() throws IOException {
        List<String> dp = Files.readAllLines(
                measured(RIG, "cluster_ratio=0.002", "gas_froude=2:4:6", "measured_dp [Pa]=predicted_dp"));
        List<String> tap = Files.readAllLines(measured(
                RIG,
                "cluster_ratio=0.004",
                "gas_froude=2:4:6",
                "measured_dp_to_throat_end [Pa]=predicted_dp_to_throat_end"));
        Path table = file(
                "both.csv",
                IntStream.range(0, dp.size())
                        .mapToObj(i -> dp.get(i) + tap.get(i).replaceFirst("[^,]*", ""))
                        .collect(Collectors.joining("\n")));
        Path fitted = dir.resolve("c.toml");

        Map.of("0.1 %", 0.002, "1e7 Pa", 0.004).forEach((ofDp, expected) -> {
            Run.withSettings(
                    "calibrate",
                    RIG,
                    "uncertainty.measured_dp_to_throat_end=5 %;uncertainty.measured_dp=" + ofDp,
                    "--table",
                    table,
                    "--constants",
                    "cluster_ratio",
                    "-o",
                    fitted);
            assertThat(constant(fitted, "cluster_ratio")).isCloseTo(expected, withinPercentage(1));
        });
    }

    @Test
    void aReferenceByStandardVolumeGivesTheFitThatItsMassGives() throws IOException {
        double density = Run.of("fluid", DRY + ".toml", "--json").number("gas_standard_density");
        String byVolume = Files.readAllLines(Path.of(DRY + ".csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> cells[0] + "," + 3600 * Double.parseDouble(cells[1]) / density)
                .collect(Collectors.joining("\n", "dp [kPa],reference_gas_standard_rate [Sm3/h]\n", ""));
        Path table = file("t.csv", byVolume);
        Run.of(
                "calibrate",
                DRY + ".toml",
                "--table",
                table,
                "--constants",
                "discharge_coefficient",
                "-o",
                dir.resolve("c.toml"));

        assertThat(constant(dir.resolve("c.toml"), "discharge_coefficient")).isCloseTo(0.96, within(1e-4));
        assertThat(Run.of("correct", DRY + ".toml", "--table", table, "--set", "discharge_coefficient=0.96")
                        .column("gas_rate_error"))
                .hasSize(7)
                .allMatch(cell -> Math.abs(Double.parseDouble(cell)) < 1e-4);
    }

    /** Analytic: with an exponent of a half, Chisholm's form is the homogeneous one. */
    @Test
    void chisholmsExponentCanBeTypedAndFittedUnderEitherName() throws IOException {
        assertThat(Run.withSettings("predict", Run.CEESI, "method=chisholm;chisholm_exponent=0.5", "--json")
                        .number("phi"))
                .isCloseTo(
                        Run.withSettings("predict", Run.CEESI, "method=homogeneous", "--json")
                                .number("phi"),
                        within(1e-12));
        for (String name : List.of("n", "chisholm_exponent")) {
            Path fitted = dir.resolve(name + ".toml");
            Run.withSettings(
                    "calibrate",
                    "cases/well.toml",
                    "chisholm_exponent=0.3",
                    "--table",
                    "cases/loop-tests-synthetic.csv",
                    "--constants",
                    name,
                    "-o",
                    fitted);
            assertThat(Run.withSettings(
                                    "correct",
                                    "cases/well.toml",
                                    "pressure=50 bara;temperature=300;gvf=0.98;dp=3e4",
                                    "--calibration",
                                    fitted,
                                    "--json")
                            .number("chisholm_exponent"))
                    .isCloseTo(0.4421, within(1e-4));
            assertThat(Run.withSettings(
                                    "correct",
                                    "cases/well.toml",
                                    "pressure=50 bara;temperature=300;gvf=0.98;dp=3e4;chisholm_exponent=0.3",
                                    "--calibration",
                                    fitted)
                            .out())
                    .contains("but the calibration was fitted with 0.442");
        }
    }

    /** Analytic: in a liquid-like dry flow, Δp goes as m² (1 − β⁴)/(C² β⁴ D⁴ ρ). */
    @Test
    void elasticitiesAreThoseOfTheDryEquation() throws IOException {
        Run run = Run.withSettings("sensitivity", Run.CEESI, "gvf=1;gas_mass_rate=0.5;method=iso-11583", "--json");
        Map<String, Double> found = new LinkedHashMap<>();
        Run.rows(run.out()).forEach(row -> found.put(row.get("name"), Double.valueOf(row.get("elasticity"))));

        Map.of(
                        "gas_mass_rate",
                        2.0,
                        "discharge_coefficient",
                        -2.0,
                        "pipe_diameter",
                        -4.0,
                        "gas_density",
                        -1.0,
                        "beta",
                        -4 / (1 - Math.pow(0.6, 4)))
                .forEach(
                        (name, expected) -> assertThat(found.get(name)).as(name).isCloseTo(expected, within(0.002)));
        assertThat(found.values().stream().map(Math::abs).toList()).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void lawsAndConstantsAreRankedAsTheirOwnRunsWouldHaveThem() throws IOException {
        Map<String, Map<String, String>> rows =
                Run.rows(Run.of("sensitivity", Run.CEESI, "--of", "over_reading", "--json")
                                .out())
                        .stream()
                        .collect(Collectors.toMap(row -> row.get("name"), row -> row));
        double base = Run.of("predict", Run.CEESI, "--json").number("over_reading");

        assertThat(rows).containsKeys("inversion", "cluster_ratio", "roughness", "viscosity", "oil_viscosity");
        assertThat(Run.withSettings(
                                                "predict",
                                                Run.CEESI,
                                                "entrainment="
                                                        + rows.get("entrainment")
                                                                .get("tried"),
                                                "--json")
                                        .number("over_reading")
                                / base
                        - 1)
                .isCloseTo(Double.parseDouble(rows.get("entrainment").get("elasticity")), within(1e-12));
        assertThat(Run.withSettings("predict", Run.CEESI, "film_tearing=0.21311", "--json")
                                        .number("over_reading")
                                / base
                        - 1)
                .isCloseTo(0.01 * Double.parseDouble(rows.get("film_tearing").get("elasticity")), withinPercentage(3));
    }

    /** Analytic: a liquid rate is the product of a gas rate and a ratio, whose first-order shares are each Var(x) E(y)². */
    @Test
    void sobolsIndicesOfAProductAreItsOwn() throws IOException {
        Run run = Run.withSettings(
                "sensitivity",
                Run.CEESI,
                "method=iso-11583",
                "--of",
                "liquid_mass_rate",
                "--json",
                "--vary",
                "gas_mass_rate=36:108 t/h",
                "--vary",
                "liquid_gas_mass_ratio=0:0.5",
                "--vary",
                "beta=0.5:0.7");
        List<Map<String, String>> rows = Run.rows(run.out());

        assertThat(rows.stream().map(row -> row.get("name")))
                .containsExactly("liquid_gas_mass_ratio", "gas_mass_rate", "beta");
        double[][] expected = {{0.75, 0.8125}, {0.1875, 0.25}, {0, 0}};
        for (int i = 0; i < 3; i++) {
            assertThat(Double.parseDouble(rows.get(i).get("first_order"))).isCloseTo(expected[i][0], within(0.01));
            assertThat(Double.parseDouble(rows.get(i).get("total"))).isCloseTo(expected[i][1], within(0.01));
            assertThat(rows.get(i)).containsKeys("first_order_low", "first_order_high", "total_low", "total_high");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--of over_readng|did you mean over_reading?",
                "--of flow_regime|no numeric result",
                "--of dp_hydrostatic|is 0 in this case",
                "--vary wlr=0:1:5|LOW:HIGH",
                "--vary reference_gas_mass_rate=1:2|would change nothing",
                "--vary cone_loss=0.1:1|no Sobol indices",
                "--vary wlr=0:1 --set wlr=0.5|given both",
                "--vary gas_froude=1:40|narrow the ranges. At gas_froude = 20.5",
                "--vary gas_froude=1:20|narrow the ranges"
            })
    void aSensitivityThatCannotBeHadSaysWhy(String options, String words) {
        Run run = Run.of((Object[]) ("sensitivity " + Run.CEESI + " " + options).split(" ", -1));

        assertThat(run.status()).isIn(2, 3);
        assertThat(run.err()).contains(words);
    }

    @Test
    void aStudysNumbersAreThoseOfSinglePoints() throws IOException {
        Map<String, String> row =
                Run.rows(Run.of("study", "inversion", "cases/wlr-inversion.toml", "--json")
                                .out())
                        .stream()
                        .filter(each -> each.get("series").equals("GVF 97 %")
                                && each.get("x").equals("0.3"))
                        .findFirst()
                        .orElseThrow();

        assertThat(row).containsEntry("y_name", "Over-reading").containsEntry("status", "ok");
        assertThat(Double.parseDouble(row.get("y")))
                .isCloseTo(
                        Run.withSettings("predict", "cases/wlr-inversion.toml", "wlr=0.3", "--json")
                                .number("over_reading"),
                        within(1e-6));
    }

    /** The typed properties are IAPWS-95's at 40 bara. */
    @ParameterizedTest
    @ValueSource(strings = {"iso-11583", "physics"})
    void steamNeedsOnlyItsPressure(String method) throws IOException {
        String file = Run.FAULTS + "columns/wet-steam.toml";
        String given = "dp=250 mbar;method=" + method;
        double typed = Run.withSettings(
                        "correct",
                        file,
                        given + ";gas_density=20.09;liquid_density=798.37;gas_viscosity=1.7442e-5;"
                                + "liquid_viscosity=1.0612e-4;surface_tension=0.02596;isentropic_exponent=1.2634",
                        "--json")
                .number("corrected_gas_mass_rate");
        Path named = file(
                "steam.toml", Files.readString(Path.of(file)).replace("liquid = \"steam-water\"", "gas = \"steam\""));

        for (Object steam : List.of(file, named)) {
            assertThat(Run.withSettings("correct", steam, given, "--json").number("corrected_gas_mass_rate"))
                    .isCloseTo(typed, withinPercentage(0.01));
        }
        assertThat(Run.withSettings("correct", named, given + ";temperature=300 degC")
                        .out())
                .contains("taken as saturated, at 250.35 degC");
        assertThat(Run.of("fluid", named, "--json").number("temperature")).isCloseTo(523.504, within(0.005));
        Run.withSettings("predict", named, "gas_standard_rate=1").isRefused("steam has no standard volume");
    }
}
