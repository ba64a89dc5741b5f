package org.wetgas.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;

/** Whatever is given either changes a result or is named. */
class UnusedInputTest {
    /** A plausible value of each number, and none that a base case has. */
    private static final Map<Dimension, String> VALUES = Map.of(
            Dimension.LENGTH,
            "31 mm",
            Dimension.ANGLE,
            "31",
            Dimension.DENSITY,
            "910",
            Dimension.VISCOSITY,
            "0.31 cP",
            Dimension.SURFACE_TENSION,
            "0.031",
            Dimension.TEMPERATURE,
            "331",
            Dimension.LINE_PRESSURE,
            "31 bara",
            Dimension.PRESSURE_DIFFERENCE,
            "3100");

    /**
     * These describe the flow, and every method's range is checked against them, though its formula may not hold them.
     */
    private static final Set<Quantity> DESCRIPTIONS =
            Set.of(Quantity.INCLINATION, Quantity.LIQUID, Quantity.GAS_VISCOSITY, Quantity.STRAIGHT_RUN);

    /** These are used, but they are thresholds, or two laws agree in turbulent flow. */
    private static final Set<Quantity> STEPWISE = Set.of(Quantity.INVERSION, Quantity.VISCOSITY, Quantity.DP_CUTOFF);

    @ParameterizedTest
    @CsvSource({
        "ceesi-75bar,physics",
        "ceesi-75bar,wegmove",
        "ceesi-75bar,de-leeuw",
        "pan-upward,physics",
        "pan-upward,pan",
        "iso-example,iso-11583",
        "orifice-vortex,murdock"
    })
    void everyInputChangesSomethingOrGetsANote(String file, String method) throws IOException {
        Case base = Case.parse(
                        Files.readString(Path.of("cases", file + ".toml")).split("\\[uncertainty]", -1)[0])
                .with("method", method);
        boolean predicting = !base.names().contains("dp");
        Result before = run(base, predicting);
        List<String> silent = new ArrayList<>();
        int noted = 0;
        for (Quantity quantity : Stream.concat(Quantity.all().stream(), Stream.of(Quantity.named("tap.third")))
                .toList()) {
            if (quantity == Quantity.METHOD || DESCRIPTIONS.contains(quantity) || STEPWISE.contains(quantity)) {
                continue;
            }
            String value = quantity.isNumeric()
                    ? VALUES.getOrDefault(quantity.dimension(), "0.61")
                    : quantity == Quantity.CONTOUR
                            ? "[[0, 0.1], [0.1, 0.06]]"
                            : quantity.words().get(quantity.words().size() - 1);
            try {
                Result after = run(base.with(quantity.toString(), value), predicting);
                boolean named = (after.notes() + after.message()).contains(quantity.toString());
                boolean same = changedResults(before, after).findAny().isEmpty();
                boolean wasSo = before.has(quantity.toString())
                        && before.text(quantity.toString()).equals(value);
                // A correlation uses the film's properties only for the flow regime, which is a word.
                boolean forRegime = after.has("flow_regime")
                        && after.has("phi")
                        && quantity.toString().matches(".*_(viscosity|tension)");
                noted += named ? 1 : 0;
                if (same && !named && !wasSo && !forRegime) {
                    silent.add(quantity + "=" + value);
                }
            } catch (InvalidInputException | NoSolutionException refused) {
                // Being refused is being named.
            }
        }
        assertThat(silent).isEmpty();
        assertThat(noted).isGreaterThan(5);
    }

    private static Stream<String> changedResults(Result before, Result after) {
        Map<String, Object> was = before.toMap();
        Map<String, Object> now = after.toMap();
        return Stream.concat(
                        Stream.of(ResultField.values()).map(ResultField::toString), Stream.of("predicted_dp_to_third"))
                .filter(name -> !Objects.equals(was.get(name), now.get(name)));
    }

    private static Result run(Case point, boolean predicting) {
        return predicting ? point.predict() : point.correct();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "method=wegmove;ripple_friction=500|ripple_friction has no effect on this prediction by wegmove",
                "pressure=20 bara|gas_density is fixed by the case, so it does not follow the pressure",
                "gvf=0.99|gvf replaces the case's liquid_superficial_velocity",
                "gas_gravity=0.7;temperature=300|temperature, gas_gravity have no effect",
                "dp=1000;hydrostatic=model;impulse_line_density=1000|impulse_line_density, dp, hydrostatic have no effect",
                "gvf=1;entrainment=ishii|entrainment",
                "uncertainty.seed=5|[uncertainty] has no effect"
            })
    void theNoteSaysWhy(String settings, String note) {
        assertThat(KnownAnswerTest.with(Case.read(Path.of("cases/ceesi-75bar.toml")), settings)
                        .predict()
                        .notes())
                .anyMatch(line -> line.contains(note));
    }

    /** Each input matters in one setting and not in the next, and the note follows the results. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "wlr=0.1|oil_surface_tension=0.02|true",
                "wlr=0.9|oil_surface_tension=0.02|true",
                "wlr=0.9;inversion_width=0.05|oil_surface_tension=0.02|false",
                "wlr=0.55|water_surface_tension=0.05|true",
                "wlr=0.9|water_surface_tension=0.05|true",
                "wlr=0.1|water_surface_tension=0.05|false",
                "wlr=0.9;viscosity=brinkman|oil_viscosity=0.004|true",
                "wlr=0.9;viscosity=brinkman;inversion_width=0.05|oil_viscosity=0.004|false",
                "wlr=0.9;viscosity=linear|oil_viscosity=0.004|true",
                "wlr=0.1;viscosity=brinkman|oil_viscosity=0.004|true",
                "wlr=0.1;viscosity=brinkman|water_viscosity=0.004|false",
                "wlr=0.7|inversion=0.9|true",
                "wlr=0|inversion=0.9|false",
                "inclination=0|flooding=none|false",
                "inclination=90|flooding=none|true",
                "divergent_angle=7.5|flooding=none|true",
                "inclination=0|stall_load=0.003|false",
                "divergent_angle=7.5|stall_load=0.003|true",
                "inclination=45|spreading_froude=2|true",
                "inclination=90|spreading_froude=2|false",
                "inclination=0|impulse_line_density=1000|false",
                "inclination=90|impulse_line_density=1000|true",
                "inclination=0|convergent_angle=30|true",
                "method=iso-11583|convergent_angle=22|false",
                "method=iso-11583;inclination=90;impulse_line_density=1000|convergent_angle=30|true",
                "inclination=0|roughness=0.1 mm|true",
                "method=iso-11583|roughness=0.1 mm|false",
                "inclination=0|straight_run=1 m|true",
                "gvf=1|straight_run=1 m|false",
                "method=physics-2|straight_run=1 m|true",
                "method=de-leeuw;wlr=1|solver=reference|false",
                "wlr=0|inversion_width=0.1|false",
                "method=iso-11583|straight_run=1 m|false",
                "inclination=0|gas=nitrogen|false"
            })
    void anInputIsCalledIdleExactlyWhereItChangesNothing(String setting, String change, boolean matters) {
        Case base = KnownAnswerTest.with(Case.read(Path.of("cases/ceesi-75bar.toml")), setting);
        Result before = base.predict();
        Result after = KnownAnswerTest.with(base, change).predict();
        boolean moved = changedResults(before, after)
                .filter(before::has)
                .anyMatch(name -> Quantity.find(name).isEmpty());
        assertThat(moved || !before.message().equals(after.message())).isEqualTo(matters);
        assertThat(after.notes().stream()
                        .anyMatch(note -> note.matches("(.*, )?" + change.split("=", -1)[0] + "\\b.* no effect .*")))
                .isEqualTo(!matters);
    }

    @Test
    void aCaseThatIsAllUsedHasNoNoteNorHasAnInputThatSomeRowUses() throws IOException {
        Case ceesi = Case.read(Path.of("cases/ceesi-75bar.toml"));
        assertThat(ceesi.predict().notes()).isEmpty();
        assertThat(ceesi.with("pressure", "50 bara")
                        .with("gas_density", 40)
                        .predict()
                        .notes())
                .isEmpty();
        assertThat(ceesi.sweep("wlr=0,1").run().notes()).isEmpty();
        assertThat(ceesi.sweep("wlr=0,0").run().notes())
                .containsExactly(
                        "water_density, water_viscosity, water_surface_tension have no effect on this prediction by physics");
    }

    @Test
    void aLongRunIsTriedOnASampleThatReachesItsLaterRows() throws IOException {
        Case ceesi = Case.read(Path.of("cases/ceesi-75bar.toml")).with("flooding", "none");
        assertThat(ceesi.sweep("inclination=-60:0:200").run().notes())
                .containsExactly(
                        "flooding = none replaces the default law of physics",
                        "flooding has no effect on this prediction by physics, in a sample of its rows");
        assertThat(ceesi.sweep("inclination=-90:90:200").run().notes())
                .containsExactly(
                        "flooding = none replaces the default law of physics",
                        "method_uncertainty is not given, since the change of flooding moves the dp, and physics was compared only with its own laws and constants");
    }
}
