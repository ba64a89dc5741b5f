package org.wetgas.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.flow.Method;
import org.wetgas.meter.MeterType;
import org.wetgas.metering.Methods;

/** Seeded runs with values at and far beyond the edges, none of which may end in a stack trace or a NaN. */
@Tag("slow")
class OddInputTest {
    private static final List<String> NUMBERS = List.of(
            "0", "1", "1e-300", "1e-30", "1e-12", "1e-6", "1e-3", "0.05", "0.5", "0.99", "2", "45", "90", "-90", "999",
            "1e5", "1e6", "1.9e8");
    private static final List<List<String>> BASES = List.of(
            List.of("predict", "cases/extended-throat.toml"),
            List.of("predict", "cases/nozzle.toml"),
            List.of("correct", "cases/condensate-well.toml", "--json"),
            List.of("predict", "cases/condensate-well.toml", "--set", "gas_froude=2"),
            List.of("predict", Run.CEESI),
            List.of("predict", "cases/cranfield-upward.toml"),
            List.of("correct", "cases/pan-upward.toml", "--set", "dp=20 kPa"),
            List.of("correct", "cases/orifice-vortex.toml"),
            List.of(
                    "correct",
                    Run.CEESI,
                    "--set",
                    "dp=20 kPa",
                    "--set",
                    "uncertainty.dp=1 %",
                    "--set",
                    "uncertainty.samples=100"));

    @Test
    @Timeout(240)
    void everyRunEndsInAResultOrAMessage() {
        Random random = new Random(81);
        int answered = 0;
        List<String> faults = new ArrayList<>();
        int runs = Integer.getInteger("runs", 1500);
        for (int i = 0; i < runs; i++) {
            List<String> args = new ArrayList<>(pick(BASES, random));
            if (random.nextBoolean()) {
                boolean drawn = args.get(1).matches(".*(throat|nozzle).*");
                List<Method> methods = drawn ? Methods.forMeter(MeterType.CONTOUR) : Methods.all();
                args.addAll(List.of("--method", pick(methods, random).info().name()));
            }
            for (int n = random.nextInt(1, 4); n > 0; n--) {
                Quantity quantity = pick(Quantity.all(), random);
                if (quantity != Quantity.METHOD && quantity != Quantity.SOLVER) {
                    args.addAll(List.of(
                            "--set",
                            quantity + "="
                                    + pick(
                                            quantity.isNumeric() || quantity == Quantity.CONTOUR
                                                    ? NUMBERS
                                                    : quantity.words(),
                                            random)));
                }
            }
            try {
                Run run = Run.of(args.toArray());
                if (run.status() == Main.FAILED || (run.out() + run.err()).matches("(?s).*(NaN|Infinity).*")) {
                    faults.add(args + ": " + run.err().strip());
                }
                answered += run.status() == 0 ? 1 : 0;
            } catch (RuntimeException e) {
                faults.add(args + ": " + e);
            }
        }
        assertThat(faults).isEmpty();
        assertThat(answered).isGreaterThan(runs / 5);
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
