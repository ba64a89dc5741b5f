package org.wetgas.bench;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.util.FastMath;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.wetgas.fluid.Composition;
import org.wetgas.fluid.RealGas;
import org.wetgas.internal.Power;
import org.wetgas.model.Mix;

/** One prediction now and in the last release, one density, and the power function against the libraries'. */
@State(Scope.Benchmark)
@OperationsPerInvocation(Mix.SIZE)
public class HeadlineBenchmark {
    private static final Power POWER = new Power(0.687);

    private final DoubleSupplier current = new Predictions(false);
    private final DoubleSupplier currentWithLoss = new Predictions(true);
    private final RealGas gas = RealGas.of(Composition.of(Map.of(
            "methane",
            86,
            "nitrogen",
            1,
            "carbon-dioxide",
            2,
            "ethane",
            6,
            "propane",
            3,
            "isobutane",
            0.5,
            "n-butane",
            0.8,
            "isopentane",
            0.3,
            "n-pentane",
            0.2,
            "n-hexane",
            0.2)));
    private DoubleSupplier released;
    private DoubleSupplier releasedWithLoss;

    @Setup
    public void setUp() throws IOException, ReflectiveOperationException {
        URL[] path = {
            Suite.RELEASE.resolve("target/wetgas.jar").toUri().toURL(),
            Path.of("target/test-classes").toUri().toURL(),
            // Last, for the envelopes from which the points are drawn.
            Path.of("target/classes").toUri().toURL()
        };
        Constructor<?> old = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())
                .loadClass(Predictions.class.getName())
                .getConstructor(boolean.class);
        released = (DoubleSupplier) old.newInstance(false);
        releasedWithLoss = (DoubleSupplier) old.newInstance(true);
    }

    @Benchmark
    public double predict() {
        return current.getAsDouble();
    }

    @Benchmark
    public double predictReleased() {
        return released.getAsDouble();
    }

    @Benchmark
    public double predictWithLoss() {
        return currentWithLoss.getAsDouble();
    }

    @Benchmark
    public double predictWithLossReleased() {
        return releasedWithLoss.getAsDouble();
    }

    /** From 20 to 115 bar, with a new temperature each time. */
    @Benchmark
    public void density(Blackhole hole) {
        for (int i = 0; i < Mix.SIZE; i++) {
            hole.consume(gas.density(20e5 + 1e5 * i, 290 + (37 * i) % 60));
        }
    }

    @Benchmark
    public void powerOwn(Blackhole hole) {
        Mix.POINTS.forEach(point -> hole.consume(POWER.of(point.gasMassRate())));
    }

    @Benchmark
    public void powerJdk(Blackhole hole) {
        Mix.POINTS.forEach(point -> hole.consume(Math.pow(point.gasMassRate(), 0.687)));
    }

    @Benchmark
    public void powerFastMath(Blackhole hole) {
        Mix.POINTS.forEach(point -> hole.consume(FastMath.pow(point.gasMassRate(), 0.687)));
    }
}
