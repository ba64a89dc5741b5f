package org.wetgas.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.wetgas.closure.InterfacialShear;
import org.wetgas.closure.Law;
import org.wetgas.closure.LawCatalogue;

/**
 * Known numbers come back from synthetic measurements with noise. The measurements are the model's own, so this tests the
 * fit, and not the model. With -Dseeds=1000 it fits as many tables of each kind. It adds a law to the catalogue, so it runs apart from the unit tests.
 */
class RecoveryIT {
    private static final int SEEDS = Integer.getInteger("seeds", 100);
    private static final Case CEESI =
            Case.read(Path.of("cases/wlr-inversion.toml")).without("straight_run");
    private static final Map<String, String> UNITS =
            Map.of("dp", " [Pa]", "inlet_film_thickness", " [m]", "inlet_pressure_gradient", " [Pa/m]");
    private static final Law WAVES = Law.of(
                    InterfacialShear.class,
                    "recovered-waves",
                    "a test",
                    (constants, flow) ->
                            (thickness, reynolds, dry) -> 1 + constants.get("recovered_factor") * thickness)
            .withConstant("recovered_factor", 300, 0, 3000);

    @Test
    void theInversionPoint() throws IOException {
        covers(CEESI, "inversion", 0.42, "wlr=0.1:0.95:18", Map.of("over_reading", 0.003), false);
    }

    @Test
    void aDryCoefficient() throws IOException {
        covers(
                CEESI.with("gvf", 1).with("method", "iso-11583"),
                "discharge_coefficient",
                0.972,
                "gas_froude=1:4:10",
                Map.of("dp", 0.005),
                false);
    }

    @Test
    void anOutsideLawsConstantFromTwoKindsOfMeasurement() throws IOException {
        LawCatalogue.add(WAVES);
        Case outside = CEESI.with("interfacial_shear", "recovered-waves");
        covers(
                outside,
                "recovered_factor",
                520,
                "gas_froude=1.5:3.5:8",
                Map.of("inlet_pressure_gradient", 0.02, "inlet_film_thickness", 0.08),
                true);
    }

    private static void covers(
            Case base, String name, double truth, String axis, Map<String, Double> noises, boolean stated)
            throws IOException {
        List<Result> exact = base.with(name, truth).sweep(axis).results();
        String varied = axis.substring(0, axis.indexOf('='));
        List<String> kinds = noises.keySet().stream().sorted().toList();
        Case weighted = base;
        for (String kind : stated ? kinds : List.<String>of()) {
            weighted = weighted.with("uncertainty.measured_" + kind, 100 * noises.get(kind) + " %");
        }
        int covered = 0;
        double sum = 0;
        double errors = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            StringBuilder csv = new StringBuilder(varied);
            kinds.forEach(kind -> csv.append(",measured_" + kind + UNITS.getOrDefault(kind, "")));
            for (Result row : exact) {
                csv.append("\n" + row.number(varied));
                kinds.forEach(kind -> csv.append(","
                        + row.number(kind.equals("dp") ? "predicted_dp" : kind)
                                * (1 + noises.get(kind) * random.nextGaussian())));
            }
            Fit fit = weighted.calibrate(
                    Table.of(new ByteArrayInputStream(csv.toString().getBytes(UTF_8))), name);
            List<Double> ends = fit.intervals().get(name);
            covered += ends.get(0) <= truth && truth <= ends.get(1) ? 1 : 0;
            sum += fit.calibration().constants().get(name);
            errors += fit.calibration().standardErrors().get(name);
        }
        System.out.printf(
                "%s: %d of %d intervals cover %s; mean %.5g, standard error %.3g%n",
                name, covered, SEEDS, truth, sum / SEEDS, errors / SEEDS);
        // Two and a half standard deviations of a count, around 95 %.
        assertThat((double) covered / SEEDS).isCloseTo(0.95, within(2.5 * Math.sqrt(0.95 * 0.05 / SEEDS)));
        assertThat(sum / SEEDS).isCloseTo(truth, within(errors / SEEDS / 2));
        assertThat(errors / SEEDS).isLessThan(0.1 * truth);
    }
}
