package org.wetgas.app.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wetgas.app.files.CaseText;
import org.wetgas.app.files.Example;
import org.wetgas.cases.Case;

/** Converted values follow from the units' definitions, and bores from the published inside diameters. */
class FormTest {
    private static final Sheet CEESI = Sheet.example("ceesi-75bar");
    private static final String ANALYSIS = "C1\t90\nC2\t7\nCO2\t3";

    @Test
    void anAnalysisTakesThePlaceOfTheTypedGas() {
        for (Sheet sheet : List.of(CEESI.then("paste", "", ANALYSIS), CEESI.then("add", "methane", ""))) {
            assertThat(sheet.toml()).doesNotContain("gas_density", "gas_viscosity", "isentropic_exponent");
            assertThat(sheet.told())
                    .contains(
                            "Taken out of the case: Gas density (59.5 kg/m3), Gas viscosity",
                            "Isentropic exponent (1.3)");
            assertThat(sheet.errors()).containsKey("temperature");
        }
        assertThat(CEESI.then("paste", "", ANALYSIS)
                        .then("paste", "", "C1 95\nN2 5")
                        .toml())
                .endsWith("[composition]\nmethane = 95\nnitrogen = 5\n");
    }

    @Test
    void aContourItsTapsAndItsInletAreFields() {
        Sheet sheet = Sheet.example("extended-throat");
        assertThat(sheet.errors()).isEmpty();
        sheet = sheet.then("set", "contour", "[[0, 100 mm], [50 mm, 100 mm], [160 mm, 55 mm], [600 mm, 55 mm]]")
                .then("add", "tap.extra_1", "")
                .then("set", "tap.extra_1", "300 mm")
                .then("add", "inlet.film_thickness", "")
                .then("set", "inlet.film_thickness", "200 um");
        assertThat(sheet.toml()).contains("55 mm", "extra_1", "film_thickness");
        assertThat(sheet.then("remove", "tap.downstream", "").errors()).isEmpty();
        assertThat(sheet.then("set", "contour", "[[0, 100 mm], [-1, 55 mm]]").errors())
                .containsOnlyKeys("contour");
        assertThat(CEESI.then("set", "meter", "contour").errors()).containsKey("contour");
    }

    @Test
    void aDefaultStaysOneWhenItsUnitChanges() {
        Sheet sheet = CEESI.then("unit", "throat_tap_distance", "in");
        assertThat(sheet.toml()).isEqualTo(CEESI.toml());
        assertThat(sheet.field("throat_tap_distance").get("hint")).isEqualTo("2.2913");
        assertThat(sheet.then("set", "pipe_diameter", "254")
                        .field("throat_tap_distance")
                        .get("hint"))
                .isEqualTo("3");
        assertThat(sheet.then("set", "throat_tap_distance", "2").toml()).contains("throat_tap_distance = \"2 in\"");
    }

    @Test
    void aFieldThatIsClearedStaysWithItsUnit() {
        Sheet sheet = CEESI.then("unit", "straight_run", "ft")
                .then("add", "salinity", "")
                .then("set", "salinity", "3");
        sheet = sheet.then("set", "straight_run", "")
                .then("set", "salinity", "")
                .then("set", "gas_superficial_velocity", "");
        assertThat(List.of(
                        sheet.shown("straight_run"), sheet.shown("salinity"), sheet.shown("gas_superficial_velocity")))
                .containsExactly("ft", "%", "m/s");
        assertThat(sheet.then("remove", "salinity", "").fields())
                .noneMatch(row -> row.get("key").equals("salinity"));
    }

    @Test
    void aBareNumberIsInTheChosenSystem() {
        Sheet sheet = CEESI.then("system", "units", "field")
                .then("pick", "task", "correct")
                .then("set", "dp", "100");
        assertThat(sheet.toml()).contains("dp = \"100 inH2O\"").doesNotContain("gas_superficial_velocity");
        assertThat(sheet.then("set", "dp", "250 mbar").shown("dp")).isEqualTo("250 mbar");
        assertThat(Sheet.of("units = 'field'\ndp = 25000").shown("dp")).isEqualTo("25000 Pa");
    }

    @ParameterizedTest
    @CsvSource({
        "temperature,100 degC,212 degF,100 degC",
        "temperature,-40 degC,-40 degF,-40 degC",
        "temperature,0 degC,32 degF,0 degC",
        "pressure,64 barg,928.2415 psig,64 barg",
        "pipe_diameter,0.1016,4 in,101.6 mm",
        "oil_standard_density,55 API,55 API,55 API",
        "oil_volume_rate,100 stb/d,100 stb/d,100 stb/d",
        "roughness,50.8 um,2 mil,50.8 um",
        "uncertainty.temperature,1 K,1.8 degF,1 degC",
        "uncertainty.pressure,1 bar,14.50377 psi,1 bar",
        "uncertainty.dp,0.5 %,0.5 %,0.5 %"
    })
    void aValueFollowsTheSystemAndComesBack(String key, String typed, String field, String metric) {
        Sheet sheet = Sheet.of(new CaseText("").with(key, typed).toString()).then("system", "units", "field");
        assertThat(sheet.shown(key)).isEqualTo(field);
        assertThat(sheet.then("system", "units", "metric").shown(key)).isEqualTo(metric);
    }

    @Test
    void aConversionKnowsTheSiteAndKeepsInsideTheLimits() {
        Sheet sheet = Sheet.of(
                "atmospheric_pressure = '0.9 bara'\npressure = '60 barg'\ninclination = 90\noil_standard_density = '10 API'");
        assertThat(sheet.then("unit", "pressure", "bara").shown("pressure")).isEqualTo("60.9 bara");
        assertThat(sheet.then("unit", "inclination", "rad").errors()).doesNotContainKey("inclination");
        assertThat(sheet.then("unit", "oil_standard_density", "kg/m3").shown("oil_standard_density"))
                .isEqualTo("999.016 kg/m3");
    }

    @ParameterizedTest
    @CsvSource({
        "'2 in, sch 40',2.067",
        "'4 in, sch 80',3.826",
        "'6 in, sch 120',5.501",
        "'8 in, sch 160',6.813",
        "'12 in, sch STD',12"
    })
    void aScheduleGivesItsBore(String pipe, double inches) {
        Sheet sheet = CEESI.then("preset", "pipe_diameter", pipe);
        assertThat(sheet.number("pipe_diameter")).isCloseTo(0.0254 * inches, withinPercentage(1e-4));
        assertThat(sheet.shown("pipe_diameter")).endsWith(" mm");
        assertThat(((Map<?, ?>) sheet.field("pipe_diameter").get("presets"))
                        .get("matching")
                        .toString())
                .contains(pipe);
    }

    @Test
    void allThatIsMissingIsMarkedAtOnceInTheWayThatWasChosen() {
        Sheet empty = Sheet.of("");
        assertThat(empty.errors().keySet())
                .containsExactly(
                        "pipe_diameter",
                        "beta",
                        "pressure",
                        "temperature",
                        "composition",
                        "cgr",
                        "oil_standard_density",
                        "gas_standard_rate");
        Sheet other = empty.then("pick", "gas", "properties")
                .then("pick", "liquid", "one")
                .then("pick", "amount", "gvf")
                .then("pick", "task", "correct")
                .then("pick", "bore", "throat_diameter");
        assertThat(other.errors().keySet())
                .containsExactly(
                        "pipe_diameter",
                        "throat_diameter",
                        "pressure",
                        "gas_density",
                        "gas_viscosity",
                        "gvf",
                        "liquid_density",
                        "liquid_viscosity",
                        "surface_tension",
                        "dp");
        assertThat(other.errors().values())
                .allMatch(text ->
                        text.toString().startsWith("Needed") && !text.toString().contains("--"));
    }

    @Test
    void aCaseWithoutAResultStillShowsAllThatItHas() {
        Sheet well = Sheet.example("well");
        assertThat(well.shown("oil_standard_density")).isEqualTo("57 API");
        assertThat(well.shown("columns.PDT-101")).isEqualTo("dp");
        assertThat(well.errors()).containsOnlyKeys("pressure", "cgr", "gas_standard_rate");
        Sheet broken = Sheet.of(CEESI.toml()
                .replace("beta = 0.6", "beta = 7\nbetta = 1")
                .replace("\"75 bara\"", "\"75 bar\"")
                .replace("wlr = 0.7", "wlr = 0.7\ngas_froude = 2"));
        assertThat(broken.shown("beta")).isEqualTo("7");
        assertThat(broken.errors().get("beta").toString()).contains("must be from 0.05 to 0.99");
        assertThat(broken.errors().get("betta").toString()).contains("did you mean beta");
        assertThat(broken.errors().get("pressure").toString()).contains("ambiguous");
        Sheet unquoted = Sheet.of(CEESI.toml().replace("\"194 mm\"", "194 mm"));
        assertThat(unquoted.errors()).containsOnlyKeys("pipe_diameter");
        assertThat(unquoted.then("set", "pipe_diameter", "194").toml()).isEqualTo(CEESI.toml());
    }

    @Test
    void aVortexMetersReadingStandsBesideItsLiquid() {
        Sheet sheet = CEESI.then("set", "meter", "vortex")
                .then("pick", "task", "correct")
                .then("set", "vortex_volume_rate", "900");
        assertThat(sheet.toml()).contains("liquid_superficial_velocity", "vortex_volume_rate = \"900 m3/h\"");
        assertThat(sheet.isSolved()).as("%s", sheet.errors()).isTrue();
    }

    /** The form's own fields are made into a case by the API for cases, which must be the case that the text is. */
    @Test
    void afterRandomEditsTheFormIsTheCaseAndNoUnitChangesTheResult() {
        Random random = new Random(Long.getLong("seed", 1));
        int solved = 0;
        for (Example example : Example.ALL) {
            Sheet sheet = Sheet.example(example.name());
            for (int step = 0; step < Integer.getInteger("edits", 60); step++) {
                Sheet before = sheet;
                Edit edit = randomEdit(sheet, random);
                sheet = sheet.then(edit.kind(), edit.key(), edit.text());
                String what = edit + " on\n" + before.toml();
                Map<String, String> form = sheet.fields().stream()
                        .filter(row -> row.get("given").equals(true))
                        .map(row -> row.get("key").toString())
                        .collect(Collectors.toMap(key -> key, sheet::shown));
                assertThat(sheet.draft().text().entries().stream()
                                .map(CaseText.Entry::key)
                                .filter(key -> !key.equals("units")))
                        .as(what)
                        .containsExactlyInAnyOrderElementsOf(form.keySet());
                assertThat(sheet.errors().isEmpty() && ((List<?>) sheet.form().get("faults")).isEmpty())
                        .as(what)
                        .isEqualTo(sheet.isSolved());
                boolean sameAmounts = List.of("unit", "system", "add").contains(edit.kind())
                        && !sheet.told().matches(".*(another amount|Taken out).*");
                assertThat(!sameAmounts || sheet.isSolved() == before.isSolved())
                        .as(what)
                        .isTrue();
                if (sheet.isSolved()) {
                    solved++;
                    double over = sheet.number("over_reading");
                    form.keySet().removeIf(key -> key.startsWith("uncertainty") || key.equals("join"));
                    Case rebuilt = Case.of(form);
                    boolean predicts = !Sheet.solve(sheet.toml()).has("corrected_gas_mass_rate");
                    assertThat((predicts ? rebuilt.predict() : rebuilt.correct()).number("over_reading"))
                            .as(what)
                            .isEqualTo(over);
                    assertThat(sameAmounts ? before.number("over_reading") : over)
                            .as(what)
                            .isCloseTo(over, withinPercentage(0.005));
                } else if (random.nextInt(3) == 0) {
                    sheet = Sheet.example(example.name());
                }
            }
        }
        assertThat(solved).isGreaterThan(200);
    }

    private static Edit randomEdit(Sheet sheet, Random random) {
        Map<?, ?> row = (Map<?, ?>) any(sheet.rows(), random);
        String key = row.get("key").toString();
        Map<?, ?> choice = row.get("kind").equals("choice") ? row : (Map<?, ?>) row.get("choice");
        int dice = random.nextInt(12);
        if (dice == 0) {
            return new Edit(
                    "system",
                    "units",
                    any(List.of("", "metric", "field", "si"), random).toString());
        }
        if (dice == 1 || row.get("kind").equals("add")) {
            Map<?, ?> adder = dice == 1 ? (Map<?, ?>) sheet.form().get("adder") : row;
            return new Edit(
                    "add", ((List<?>) any(adder.get("options"), random)).get(0).toString(), "");
        }
        if (choice != null && (choice.equals(row) || dice == 2)) {
            return new Edit(
                    "pick",
                    choice.get("key").toString(),
                    ((List<?>) any(choice.get("ways"), random)).get(0).toString());
        }
        if (row.get("kind").equals("paste")) {
            return new Edit("paste", key, key.equals("contour") ? "0\t100\n60\t100\n170\t60\n700\t60" : ANALYSIS);
        }
        if (dice == 3) {
            return new Edit(
                    "set",
                    key,
                    any(List.of("", "x", "-1", "1e", "\"", "3 furlongs"), random)
                            .toString());
        }
        if (dice < 8 && row.containsKey("units") && !key.startsWith("uncertainty")) {
            return new Edit("unit", key, any(row.get("units"), random).toString());
        }
        if (row.get("range") instanceof List<?> ends) {
            double low = (Double) ends.get(0);
            return new Edit("set", key, Double.toString(low + ((Double) ends.get(1) - low) * random.nextDouble()));
        }
        return row.get("words") instanceof List<?> words
                ? new Edit("set", key, any(words, random).toString())
                : new Edit("remove", key, "");
    }

    private static Object any(Object list, Random random) {
        return ((List<?>) list).get(random.nextInt(((List<?>) list).size()));
    }
}
