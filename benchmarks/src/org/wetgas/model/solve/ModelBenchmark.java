package org.wetgas.model.solve;

import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.wetgas.closure.PipeFlow;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.internal.Internals;
import org.wetgas.meter.contour.Contour;
import org.wetgas.meter.contour.Station;
import org.wetgas.model.FlowModel;
import org.wetgas.model.InletState;
import org.wetgas.model.Mix;
import org.wetgas.model.Solver;

/** The flow model, whole and in parts. Every figure is for one point. */
@State(Scope.Benchmark)
@OperationsPerInvocation(Mix.SIZE)
public class ModelBenchmark {
    @Param({"wegmove", "physics"})
    public String name;

    private FlowModel model;
    private FlowModel reference;
    private final List<InletState> inlets = new ArrayList<>();
    private final List<Balances> balances = new ArrayList<>();
    private final List<double[]> states = new ArrayList<>();
    private final double[] slopes = new double[Balances.SIZE];

    @Setup
    public void setUp() {
        model = Mix.model(name);
        reference = model.toBuilder().solver(Solver.REFERENCE).build();
        for (OperatingPoint point : Mix.POINTS) {
            InletState inlet = model.inlet(point);
            double[] y = new double[Balances.SIZE];
            double bore = point.meter().pipe().diameter();
            Balances own = Sections.started(model, point, y);
            own.enter(
                    Contour.through(List.of(Station.of(0, bore), Station.of(bore, 0.63 * bore)), bore)
                            .last(),
                    0);
            inlets.add(inlet);
            balances.add(own);
            states.add(y);
        }
    }

    @Benchmark
    public void rightHandSide(Blackhole hole) {
        for (int i = 0; i < Mix.SIZE; i++) {
            hole.consume(balances.get(i).evaluate(1e-4, states.get(i)));
            balances.get(i).slopes(slopes);
        }
    }

    /** Each closure that the balances or the inlet call, once. */
    @Benchmark
    public void closures(Blackhole hole) {
        Closures laws = Internals.of(model).closures(Mix.POINTS.get(0));
        for (InletState inlet : inlets) {
            PipeFlow flow = inlet.flow();
            double reynolds = flow.liquidReynolds();
            double dry = laws.gasFactor(100 * reynolds, 0);
            hole.consume(laws.entrainment.fraction(flow)
                    + laws.dropletSize.diameter(flow, flow.diameter(), flow.gasDensity(), flow.gasVelocity(), 0)
                    + laws.shearMultiplier(inlet.filmHoldup() / 4, 100 * reynolds, dry, 1, 0)
                    + laws.filmFactor(reynolds)
                    + laws.overStokes(reynolds / 10)
                    + laws.wetting.share(flow)
                    + laws.atomisation.fraction(flow, flow.diameter(), flow.liquidVelocity(), 100));
        }
    }

    @Benchmark
    public void inlet(Blackhole hole) {
        Mix.POINTS.forEach(point -> hole.consume(model.inlet(point)));
    }

    @Benchmark
    public void predictFast(Blackhole hole) {
        Mix.POINTS.forEach(point -> hole.consume(model.predict(point)));
    }

    @Benchmark
    public void predictReference(Blackhole hole) {
        Mix.POINTS.forEach(point -> hole.consume(reference.predict(point)));
    }
}
