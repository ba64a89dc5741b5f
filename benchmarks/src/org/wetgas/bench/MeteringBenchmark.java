package org.wetgas.bench;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.infra.Blackhole;
import org.wetgas.Points;
import org.wetgas.flow.Method;
import org.wetgas.metering.Corrector;
import org.wetgas.metering.LiquidAmount;
import org.wetgas.metering.Measurement;
import org.wetgas.metering.Methods;
import org.wetgas.model.Mix;

/** Corrections and batches. Every figure is for one point. */
@State(Scope.Benchmark)
@OperationsPerInvocation(Mix.SIZE)
public class MeteringBenchmark {
    @Param({"wegmove", "physics", "iso-11583"})
    public String name;

    private Method method;
    private List<Measurement> readings;

    @Setup
    public void setUp() {
        method = Methods.named(name);
        readings =
                Mix.POINTS.stream().map(point -> Points.measured(method, point)).toList();
    }

    @Benchmark
    public void correct(Blackhole hole) {
        for (int i = 0; i < Mix.SIZE; i++) {
            hole.consume(Corrector.correct(
                    method,
                    readings.get(i),
                    LiquidAmount.massRate(Mix.POINTS.get(i).liquidMassRate())));
        }
    }

    @Benchmark
    @Threads(1)
    public void batchOneThread(Blackhole hole) {
        Mix.POINTS.forEach(point -> hole.consume(method.predict(point)));
    }

    /** The time is each thread's own, so perfect scaling leaves it unchanged. */
    @Benchmark
    @Threads(2)
    public void batchTwoThreads(Blackhole hole) {
        batchOneThread(hole);
    }
}
