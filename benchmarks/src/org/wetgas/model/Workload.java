package org.wetgas.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.Points;
import org.wetgas.app.files.CalibrationFile;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.point.KnownMethods;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.internal.Internals;
import org.wetgas.model.solve.Closures;
import org.wetgas.model.solve.FastIntegrator;
import org.wetgas.model.solve.Integrator;
import org.wetgas.model.solve.Peer;

/** A flow model, and the points on which its solvers are compared. Any number of them from the start is a fair sample. */
public record Workload(String description, FlowModel model, List<OperatingPoint> points) {
    private static final int SIZE = 1500;

    /** From a case file with a line for each setting, or else from the name of a model, which gets points of the three envelopes. */
    public static Workload of(String source) {
        if (source.equals("physics") || source.equals("wegmove")) {
            List<OperatingPoint> points = Points.envelopes(SIZE / 3, 6);
            return new Workload(
                    source + ", on points of the ISO, Graham and Pan envelopes",
                    Mix.model(source),
                    IntStream.range(0, SIZE)
                            .mapToObj(i -> points.get(i % 3 * (SIZE / 3) + i / 3))
                            .toList());
        }
        List<String> lines = source.lines().toList();
        String path = lines.get(0);
        CaseFile file = lines.stream().skip(1).reduce(CaseFile.read(Path.of(path)), CaseFile::set, (a, b) -> b);
        Calculation own = file.locating(() -> new Calculator(
                        new KnownMethods(file.calibration().map(CalibrationFile::read), Optional.empty()))
                .run(Task.allowedBy(file.inputs()), file.inputs()));
        if (!(own.method() instanceof FlowModel model)) {
            throw new InvalidInputException(
                    "method",
                    path + ": method = " + own.methodName()
                            + " has no solver to time. Choose a flow model, such as physics");
        }
        OperatingPoint point = own.point()
                .filter(found -> found.gasMassRate() > 0)
                .orElseThrow(() -> new InvalidInputException(
                        "", path + ": nothing flows, so there is nothing to time. Give a gas rate or a dp above 0"));
        Random random = new Random(6);
        return new Workload(
                own.methodName() + ", on points of " + path
                        + " with 0.6 to 1.25 times its gas and 0.2 to 2 times its liquid",
                model,
                IntStream.range(0, SIZE)
                        .mapToObj(i -> i == 0
                                ? point
                                : point.withRates(
                                        point.gasMassRate() * Points.logUniform(random, 0.6, 1.25),
                                        point.liquidMassRate() * Points.logUniform(random, 0.2, 2)))
                        .toList());
    }

    public Workload first(int count) {
        return with(points.subList(0, Math.min(count, points.size())));
    }

    public Workload with(List<OperatingPoint> others) {
        return new Workload(description, model, others);
    }

    /** The fast solver's tolerance, or the key of a {@link Peer.Setting}. */
    public static Supplier<Integrator> integrator(String setting) {
        if (!setting.contains("/")) {
            double tolerance = Double.parseDouble(setting);
            return () -> new FastIntegrator(tolerance);
        }
        Peer.Setting peer = Peer.Setting.of(setting);
        LongAdder unused = new LongAdder();
        return () -> new Peer(peer, unused);
    }

    /** The Δp of a whole prediction, or NaN if there is none. */
    public double reading(OperatingPoint point, Supplier<Integrator> integrator) {
        try {
            return model.predict(point, integrator).reading();
        } catch (NoSolutionException | InvalidInputException e) {
            return Double.NaN;
        }
    }

    /** Predicts every point, and returns something that the compiler cannot leave out. */
    public double predict(Supplier<Integrator> integrator) {
        double sum = 0;
        for (OperatingPoint point : points) {
            sum += reading(point, integrator);
        }
        return sum;
    }

    /** How often a prediction asks for the gas's friction: once in each evaluation of the balances, the inlet's and the dry gas's too. */
    public double evaluations(Supplier<Integrator> integrator) {
        LongAdder calls = new LongAdder();
        for (OperatingPoint point : points) {
            Closures laws = Internals.of(model).closures(point);
            FlowModel counting = model.toBuilder()
                    .gasFriction((reynolds, roughness) -> {
                        calls.increment();
                        return laws.gasFactor(reynolds, roughness);
                    })
                    .build();
            new Workload(description, counting, points).reading(point, integrator);
        }
        return calls.doubleValue() / points.size();
    }

    /** Predictions to be timed in turns. */
    public static final class Timed implements DoubleSupplier {
        private final Workload workload;
        private final Supplier<Integrator> integrator;

        /** For a setting, a count of points and their source, with a space after each of the first two. */
        public Timed(String key) {
            String[] parts = key.split(" ", 3);
            Workload all = of(parts[2]);
            integrator = integrator(parts[0]);
            Supplier<Integrator> fast = () -> new FastIntegrator(FastIntegrator.TOLERANCE);
            workload = all.with(all.points.stream()
                    .filter(point -> !Double.isNaN(all.reading(point, fast)))
                    .limit(Integer.parseInt(parts[1]))
                    .toList());
        }

        @Override
        public double getAsDouble() {
            workload.predict(integrator);
            return workload.points.size();
        }
    }
}
