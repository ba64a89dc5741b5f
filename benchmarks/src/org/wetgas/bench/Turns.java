package org.wetgas.bench;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.wetgas.model.Mix;

/**
 * Compares two ways to predict the mix. They take turns of a few milliseconds, so that a shared machine's changes of speed fall
 * on both alike. Each has classes of its own, so that neither spoils how the other is compiled.
 */
final class Turns {
    /** One compilation can be a tenth slower than the next. */
    private static final int LOADINGS = 4;

    private static final int TURNS = 500;

    /**
     * A class that predicts the mix, and what its constructor takes.
     *
     * @param version the checkout whose jar goes before the class path
     */
    record Side(String name, Path version, Class<? extends DoubleSupplier> type, String setting) {
        private DoubleSupplier load() throws IOException, ReflectiveOperationException {
            List<URL> path = new ArrayList<>(
                    List.of(version.resolve("target/wetgas.jar").toUri().toURL()));
            for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
                path.add(Path.of(entry).toUri().toURL());
            }
            return new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())
                    .loadClass(type.getName())
                    .asSubclass(DoubleSupplier.class)
                    .getConstructor(String.class)
                    .newInstance(setting);
        }
    }

    private Turns() {}

    /** A row of a {@link Suite#COMPARISON}, from the medians of the later half of the turns. */
    static List<String> compare(Side one, Side other) throws IOException, ReflectiveOperationException {
        double[] micros = new double[2];
        for (int loading = 0; loading < LOADINGS; loading++) {
            List<DoubleSupplier> sides = List.of(one.load(), other.load());
            long[][] nanos = new long[2][TURNS];
            for (int turn = 0; turn < 2 * TURNS; turn++) {
                for (int side = 0; side < 2; side++) {
                    long start = System.nanoTime();
                    if (!(sides.get(side).getAsDouble() > 0)) {
                        throw new IllegalStateException("no reading");
                    }
                    nanos[side][turn % TURNS] = System.nanoTime() - start;
                }
            }
            for (int side = 0; side < 2; side++) {
                Arrays.sort(nanos[side]);
                micros[side] += nanos[side][TURNS / 2] / 1e3 / Mix.SIZE / LOADINGS;
            }
        }
        return Suite.compared(one.name, micros[0], other.name, micros[1]);
    }
}
