package org.wetgas.ui.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wetgas.app.files.Example;
import org.wetgas.cases.Case;
import org.wetgas.cases.Table;

/** What Explore plots. The expected values are closed forms, and the definitions of the units. */
class ExploreTest {
    /** The liquid is 16 times as dense as the gas, so that X is a quarter of the mass ratio. */
    private static final String CASE = """
            method = "homogeneous"
            pipe_diameter = "100 mm"
            beta = 0.6
            pressure = "60 bara"
            atmospheric_pressure = "0.9 bara"
            temperature = "20 degC"
            gas_density = 50
            liquid = "hydrocarbon"
            liquid_density = 800
            gas_mass_rate = 5
            liquid_gas_mass_ratio = 0.4
            """;

    private static double homogeneous(double x) {
        return Math.sqrt(1 + (4 + 0.25) * x + x * x);
    }

    private static Explore explore(String toml, String... more) throws IOException {
        return new Explore(views(toml, more));
    }

    private static Views views(String toml, String... more) throws IOException {
        Map<String, Object> request =
                new HashMap<>(Map.of("toml", toml, "result", "over_reading", "methods", "homogeneous", "count", "3"));
        for (int i = 0; i < more.length; i += 2) {
            request.put(more[i], more[i + 1]);
        }
        return new Views(new RequestCases(null), new Options(request));
    }

    private static List<?> series(Map<String, Object> answer) {
        return (List<?>) ((Map<?, ?>) answer.get("chart")).get("series");
    }

    private static double[] values(Map<String, Object> answer, String name, String axis) {
        return series(answer).stream()
                .map(each -> (Map<?, ?>) each)
                .filter(each -> each.get("name").equals(name))
                .flatMap(each -> ((List<?>) each.get(axis)).stream())
                .mapToDouble(value -> (Double) value)
                .toArray();
    }

    /** The last three are X at the first and the last point, and the case's own place on the axis. */
    @ParameterizedTest
    @CsvSource({
        "lockhart_martinelli,'',0,0.3,0,0.3,0.1",
        "quality,%,50,100,0.25,0,",
        "liquid_mass_rate,t/d,86.4,432,0.05,0.25,172.8",
        "liquid_volume_rate,m3/h,4.5,9,0.05,0.1,",
        "pressure,barg,40,80,0.1,0.1,59.1",
        "pressure,psia,500,900,0.1,0.1,870.2264",
        "pipe_diameter,in,3,5,0.1,0.1,3.937008"
    })
    void theAxisIsInTheRangesUnitAndTheCurveIsTheClosedForm(
            String input, String unit, double from, double to, double first, double last, Double own)
            throws IOException {
        Map<String, Object> answer = explore(CASE, "input", input, "unit", unit, "from", "" + from, "to", "" + to)
                .curves();
        assertThat(values(answer, "homogeneous", "x"))
                .containsExactly(new double[] {from, (from + to) / 2, to}, within(1e-4));
        assertThat(values(answer, "homogeneous", "y")[0]).isCloseTo(homogeneous(first), within(1e-6));
        assertThat(values(answer, "homogeneous", "y")[2]).isCloseTo(homogeneous(last), within(1e-6));
        assertThat(values(answer, "this case", "y")[0]).isCloseTo(homogeneous(0.1), within(1e-6));
        if (own != null) {
            assertThat(values(answer, "this case", "x")[0]).isCloseTo(own, withinPercentage(1e-4));
        }
    }

    @Test
    void aResultIsInTheUnitsOfTheCaseOrOfTheOneThatItIsHeldAgainst() throws IOException {
        String[] request = {
            "input", "gas_mass_rate", "unit", "kg/s", "from", "1", "to", "3", "result", "liquid_mass_rate"
        };
        Map<String, Object> answer =
                explore("units = 'field'\n" + CASE, request).curves();
        assertThat(values(answer, "homogeneous", "y")[2]).isCloseTo(1.2 * 3600 / 0.45359237, withinPercentage(1e-4));
        assertThat(((Map<?, ?>) answer.get("chart")).get("y")).isEqualTo("Liquid rate [lb/h]");
    }

    @Test
    void aMethodThatCannotRunLeavesTheOthers() throws IOException {
        Map<String, Object> answer = explore(
                        CASE, "input", "beta", "from", "0.4", "to", "0.7", "methods", "physics,homogeneous")
                .curves();
        assertThat(values(answer, "homogeneous", "y")).hasSize(3);
        assertThat(answer.get("notes").toString()).contains("There is no curve of physics: Gas viscosity is missing");
    }

    /** Half the liquid's volume as water of 1000 kg/m3 makes its density 900. */
    @Test
    void theWlrOfOneLiquidOrOfOilAndWaterApartCanBeVaried() throws IOException {
        String[] request = {"input", "wlr", "unit", "%", "from", "0", "to", "50", "result", "lockhart_martinelli"};
        assertThat(values(explore(CASE + "water_density = 1000", request).curves(), "homogeneous", "y")[2])
                .isCloseTo(0.4 * Math.sqrt(50.0 / 900), within(1e-6));
        String sheet = Example.named("data-sheet").orElseThrow().toml();
        assertThat(values(explore("wgr = '20 m3/MSm3'\n" + sheet, request).curves(), "homogeneous", "y")[2])
                .isCloseTo(
                        Case.parse(sheet).with("wlr", 0.5).correct().number("lockhart_martinelli"),
                        withinPercentage(1e-3));
    }

    @Test
    void aRangeIsConvertedToAnotherUnitOrAnotherAmountOfLiquid() throws IOException {
        assertThat(new InputRange(views(
                                CASE,
                                "input",
                                "pressure",
                                "unit",
                                "barg",
                                "ends",
                                "40\n80",
                                "other",
                                "pressure",
                                "otherUnit",
                                "kPa"))
                        .converted())
                .containsEntry("ends", List.of("4090", "8090"));
        assertThat(new InputRange(views(
                                CASE, "input", "gvf", "unit", "%", "ends", "80\n100", "other", "liquid_gas_mass_ratio"))
                        .converted())
                .containsEntry("ends", List.of("0", "4"));
    }

    /** The Δp of the second table is what the closed form's over-reading needs. */
    @Test
    void measuredPointsAreDrawnAsTheyWereMeasuredOrFromTheirDp(@TempDir Path dir) throws IOException {
        Explore explore = explore(CASE, "input", "lockhart_martinelli");
        for (String heading : List.of("measured_over_reading", "Over reading")) {
            Path table =
                    Files.writeString(dir.resolve("a.csv"), "liquid_mass_rate," + heading + "\n1,1.13\n4,1.41\n3,\n");
            Map<String, Object> answer = explore.points(Table.of(table));
            assertThat(values(answer, "measured", "x")).containsExactly(0.05, 0.2);
            assertThat(values(answer, "measured", "y")).containsExactly(1.13, 1.41);
            assertThat(answer.get("notes").toString()).contains("2 of the 3 rows");
        }
        double dp = Case.parse(CASE)
                .with("gas_mass_rate", 4)
                .with("liquid_mass_rate", 3.2)
                .predict()
                .number("predicted_dp");
        Path loop = Files.writeString(
                dir.resolve("b.csv"),
                "reference_gas_mass_rate [kg/s],liquid_mass_rate [kg/s],dp [kPa]\n4,3.2," + dp / 1000);
        assertThat(values(explore.points(Table.of(loop)), "measured", "y")[0])
                .isCloseTo(homogeneous(0.2), within(1e-5));
    }
}
