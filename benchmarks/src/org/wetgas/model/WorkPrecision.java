package org.wetgas.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.Points;
import org.wetgas.closure.GasFriction;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.model.solve.CommonsMathIntegrator;
import org.wetgas.model.solve.FastIntegrator;
import org.wetgas.model.solve.Integrator;
import org.wetgas.model.solve.ReferenceIntegrator;

/**
 * Error against cost for the fast integrator and for those of Hipparchus and Commons Math, so that they are compared at equal accuracy.
 * The floor on the film's relaxation length is one of their settings here, since it rules its cost.
 */
@State(Scope.Benchmark)
public class WorkPrecision {
    /** The error is judged on more points than are timed, since the worst of them decides. */
    private static final List<OperatingPoint> JUDGED = Points.envelopes(500, 6);

    @Param("wegmove")
    public String name;

    /** {@code fast/density/tolerance}, or another scheme and {@code /tolerance/floor}. */
    @Param("fast/1/1e-3")
    public String setting;

    private FlowModel model;
    private Supplier<Integrator> integrator;

    @Setup
    public void setUp() {
        model = Mix.model(name);
        integrator = integrator(setting);
    }

    @Benchmark
    @OperationsPerInvocation(Mix.SIZE)
    public void predict(Blackhole hole) {
        Mix.POINTS.forEach(point -> hole.consume(model.predict(point, integrator)));
    }

    /** The same predictions, to be timed in turns. */
    public static final class Settled implements DoubleSupplier {
        private final FlowModel model;
        private final Supplier<Integrator> integrator;

        /** For a setting, a space and a model's name. */
        public Settled(String key) {
            String[] parts = key.split(" ", -1);
            model = Mix.model(parts[1]);
            integrator = integrator(parts[0]);
        }

        @Override
        public double getAsDouble() {
            double sum = 0;
            for (OperatingPoint point : Mix.POINTS) {
                sum += model.predict(point, integrator).reading();
            }
            return sum;
        }
    }

    /** The worst relative error in Δp of each setting; infinite if it fails on a point. */
    public static Map<String, Double> errors(String name, List<String> settings) {
        FlowModel model = Mix.model(name);
        double[] exact = JUDGED.parallelStream()
                .mapToDouble(point -> model.predict(point, () -> new ReferenceIntegrator(false, 1e-10, 2e-4))
                        .reading())
                .toArray();
        Map<String, Double> errors = new LinkedHashMap<>();
        for (String setting : settings) {
            Supplier<Integrator> integrator = integrator(setting);
            try {
                errors.put(
                        setting,
                        IntStream.range(0, exact.length)
                                .parallel()
                                .mapToDouble(i -> Math.abs(
                                        model.predict(JUDGED.get(i), integrator).reading() / exact[i] - 1))
                                .max()
                                .orElseThrow());
            } catch (NoSolutionException
                    | InvalidInputException
                    | MathIllegalArgumentException
                    | MathIllegalStateException e) {
                errors.put(setting, Double.POSITIVE_INFINITY);
            }
        }
        return errors;
    }

    /** How often a setting evaluates the balances for a point of the mix, which says which are worth timing. */
    public static double evaluations(String name, String setting) {
        AtomicInteger calls = new AtomicInteger();
        FlowModel counting = Mix.model(name).toBuilder()
                .gasFriction((reynolds, roughness) -> {
                    calls.incrementAndGet();
                    return GasFriction.haaland().factor(reynolds, roughness);
                })
                .build();
        Mix.POINTS.forEach(point -> counting.predict(point, integrator(setting)));
        return calls.get() / (double) Mix.SIZE;
    }

    private static Supplier<Integrator> integrator(String setting) {
        String[] parts = setting.split("/", -1);
        double first = Double.parseDouble(parts[1]);
        double second = Double.parseDouble(parts[2]);
        return switch (parts[0]) {
            case "fast" -> () -> new FastIntegrator(second);
            case "dp54", "dp853" -> () -> new ReferenceIntegrator(parts[0].equals("dp853"), first, second);
            default -> () -> new CommonsMathIntegrator(parts[0].equals("commons-hh54"), first, second);
        };
    }
}
