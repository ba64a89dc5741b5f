package org.wetgas.app.point;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps the last composition that was read, with what there was to say of it. Most rows have that of the row before. Not thread-safe. */
final class AnalysisMemo {
    private record Read(InputReader by, boolean wellStream, CompositionCache cache) {}

    private @Nullable Read last;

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
