package org.wetgas.app.point;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wetgas.fluid.GasComposition;

/** Keeps the last composition that was read, with what there was to say of it. Most rows have that of the row before, and its density at the base too. Not thread-safe. */
final class AnalysisCache {
    private record Read(InputReader by, boolean wellStream, CompositionCache cache) {}

    private record AtBase(GasComposition gas, double pressure, double temperature, double density) {}

    private @Nullable Read last;
    private @Nullable AtBase atBase;

    /** The rows of a log share their gas and its base, and each would solve for this again. */
    double densityAtBase(GasComposition gas, double pressure, double temperature) {
        AtBase known = atBase;
        if (known == null || known.pressure != pressure || known.temperature != temperature || !known.gas.equals(gas)) {
            known = new AtBase(gas, pressure, temperature, gas.density(pressure, temperature));
            atBase = known;
        }
        return known.density;
    }

    CompositionCache of(InputReader in, boolean wellStream) {
        if (!in.deviations.isEmpty()) {
            return CompositionCache.shared(GasAnalysis.of(in, wellStream));
        }
        Read read = last;
        if (read == null || read.wellStream != wellStream || !GasAnalysis.isSame(read.by.inputs(), in.inputs())) {
            InputReader own = new InputReader(in.inputs(), Map.of());
            read = new Read(own, wellStream, CompositionCache.shared(GasAnalysis.of(own, wellStream)));
            last = read;
        }
        in.takeIn(read.by);
        return read.cache;
    }
}
