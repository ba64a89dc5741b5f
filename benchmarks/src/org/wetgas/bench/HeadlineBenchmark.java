package org.wetgas.bench;

import java.util.Map;
import org.apache.commons.math3.util.FastMath;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.wetgas.fluid.Composition;
import org.wetgas.fluid.RealGas;
import org.wetgas.internal.Power;
import org.wetgas.model.Mix;

/** One density, and the power function against the libraries'. */
@State(Scope.Benchmark)
@OperationsPerInvocation(Mix.SIZE)
public class HeadlineBenchmark {
    private static final Power POWER = new Power(0.687);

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
