package org.wetgas.bench;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/**
 * Compares two ways to predict some points. They take turns of a few milliseconds, so that a shared machine's changes of speed fall
 * on both alike. Each has classes of its own, so that neither spoils how the other is compiled.
 */
final class Turns {
    /** One compilation can be a tenth slower than the next. */
    private static final int LOADINGS = 3;

    /**
     * A class that predicts some points and returns how many, and what its constructor takes.
     *
     * @param version another checkout, whose jar goes before the class path
     */
    record Side(String name, Optional<Path> version, Class<? extends DoubleSupplier> type, String setting) {
        Side(String name, Class<? extends DoubleSupplier> type, String setting) {
            this(name, Optional.empty(), type, setting);
        }

        private DoubleSupplier load() throws IOException, ReflectiveOperationException {
            List<URL> path = new ArrayList<>();
            if (version.isPresent()) {
                path.add(version.get().resolve("target/wetgas.jar").toUri().toURL());
            }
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

    /** A row of a {@link Figures#COMPARISON}, from the medians of the last third of the turns that fit into so many seconds. */
    static List<String> compare(Side one, Side other, double seconds) throws IOException, ReflectiveOperationException {
        double[] micros = new double[2];
        for (int loading = 0; loading < LOADINGS; loading++) {
            List<DoubleSupplier> sides = List.of(one.load(), other.load());
            List<double[]> turns = new ArrayList<>();
            for (Stopwatch all = new Stopwatch(); all.seconds() < seconds / LOADINGS; ) {
                turns.add(sides.stream().mapToDouble(Turns::micros).toArray());
            }
            List<double[]> last = turns.subList(2 * turns.size() / 3, turns.size());
            for (int side = 0; side < 2; side++) {
                int own = side;
                micros[side] +=
                        last.stream().mapToDouble(turn -> turn[own]).sorted().toArray()[last.size() / 2] / LOADINGS;
            }
        }
        return Figures.compared(one.name, micros[0], other.name, micros[1]);
    }

    /** For one point. A turn lasts at least five milliseconds, so that both sides run for as long, and are compiled as soon. */
    private static double micros(DoubleSupplier side) {
        Stopwatch watch = new Stopwatch();
        double points = 0;
        while (watch.seconds() < 5e-3) {
            points += side.getAsDouble();
        }
        return 1e6 * watch.seconds() / points;
    }
}
