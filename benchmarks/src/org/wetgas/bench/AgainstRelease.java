package org.wetgas.bench;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.wetgas.model.Mix;

/**
 * One prediction now and in the last release. The two take turns of a few milliseconds, so that a shared machine's changes of
 * speed fall on both alike.
 */
final class AgainstRelease {
    /** Each is compiled afresh, since one compilation can be a tenth slower than the next. */
    private static final int LOADINGS = 3;

    private static final int TURNS = 1500;

    private AgainstRelease() {}

    /** A row of a {@link Suite#COMPARISON}, from the medians of the later half of the turns. */
    static List<String> prediction(String what, boolean withLoss) throws IOException, ReflectiveOperationException {
        double[] micros = new double[2];
        for (int loading = 0; loading < LOADINGS; loading++) {
            List<DoubleSupplier> versions =
                    List.of(load(CommandLineBenchmark.NOW, withLoss), load(Suite.RELEASE, withLoss));
            long[][] nanos = new long[2][TURNS];
            for (int turn = 0; turn < 2 * TURNS; turn++) {
                for (int version = 0; version < 2; version++) {
                    long start = System.nanoTime();
                    if (!(versions.get(version).getAsDouble() > 0)) {
                        throw new IllegalStateException("no reading");
                    }
                    nanos[version][turn % TURNS] = System.nanoTime() - start;
                }
            }
            for (int version = 0; version < 2; version++) {
                Arrays.sort(nanos[version]);
                micros[version] += nanos[version][TURNS / 2] / 1e3 / Mix.SIZE / LOADINGS;
            }
        }
        return Suite.compared(what, micros[0], "the release", micros[1]);
    }

    private static DoubleSupplier load(Path version, boolean withLoss)
            throws IOException, ReflectiveOperationException {
        URL[] path = {
            version.resolve("target/wetgas.jar").toUri().toURL(),
            Path.of("target/test-classes").toUri().toURL(),
            // Last, for the envelopes from which the points are drawn.
            Path.of("target/classes").toUri().toURL()
        };
        return new URLClassLoader(path, ClassLoader.getPlatformClassLoader())
                .loadClass(Predictions.class.getName())
                .asSubclass(DoubleSupplier.class)
                .getConstructor(boolean.class)
                .newInstance(withLoss);
    }
}
