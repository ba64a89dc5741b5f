package org.wetgas.app.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.table.Row;

/**
 * Computes chunks of rows on several threads. A calculator follows one meter from row to row, and which rows it has seen
 * depends only on the table, so the results do not depend on the threads.
 */
final class Workers implements AutoCloseable {
    /** A short table gives exactly what single points do. */
    private static final int EXACT_CHUNKS = 4;

    /** With more meters in a chunk, each has too few rows there for a fresh calculator to learn from. */
    private static final int FEW_METERS = 4;

    /** Then each meter keeps its calculator from chunk to chunk, and its rows take turns in one of these lanes. */
    private static final int LANES = 16;

    private final Calculator calculator;
    private final boolean exact;
    private final @Nullable ExecutorService pool;
    private final Map<Integer, Calculator> lasting = new HashMap<>();
    private final List<CompletableFuture<Void>> lanes =
            new ArrayList<>(Collections.nCopies(LANES, CompletableFuture.completedFuture(null)));
    private long chunks;

    /** {@code exact} if every row is to be solved as a single point is. */
    Workers(Calculator calculator, boolean exact, int threads) {
        this.calculator = calculator;
        this.exact = exact;
        pool = threads > 1 ? Executors.newFixedThreadPool(threads) : null;
    }

    /** Whether the next chunk may take shortcuts. */
    boolean isPastStart() {
        return chunks >= EXACT_CHUNKS;
    }

    /** The results of the next chunk, by the place of each row in it, as {@code then} leaves them on some thread. */
    <T> CompletableFuture<T> submit(
            List<Row> rows, BiFunction<Calculator, Integer, ResultRow> work, Function<List<ResultRow>, T> then) {
        if (chunks++ == EXACT_CHUNKS) {
            lasting.clear();
        }
        int[] meters = rows.stream()
                .map(Row::meter)
                .mapToInt(meter -> meter == null ? 0 : meter.number())
                .toArray();
        BitSet present = new BitSet();
        Arrays.stream(meters).forEach(present::set);
        boolean many = present.cardinality() > FEW_METERS;
        Map<Integer, Calculator> own = many ? lasting : new HashMap<>();
        Calculator[] calculators = new Calculator[meters.length];
        Arrays.setAll(
                calculators,
                i -> i > 0 && meters[i] == meters[i - 1]
                        ? calculators[i - 1]
                        : own.computeIfAbsent(
                                meters[i],
                                unused ->
                                        exact || chunks <= EXACT_CHUNKS ? calculator.copy() : calculator.copyForLog()));
        ResultRow[] results = new ResultRow[meters.length];
        IntConsumer inLane = lane -> {
            for (int i = 0; i < results.length; i++) {
                if (lane < 0 || meters[i] % LANES == lane) {
                    results[i] = work.apply(calculators[i], i);
                }
            }
        };
        Supplier<T> whole = () -> {
            inLane.accept(-1);
            return then.apply(Arrays.asList(results));
        };
        if (pool == null || !many) {
            return pool == null
                    ? CompletableFuture.completedFuture(whole.get())
                    : CompletableFuture.supplyAsync(whole, pool);
        }
        for (int i = 0; i < LANES; i++) {
            int lane = i;
            lanes.set(lane, lanes.get(lane).thenRunAsync(() -> inLane.accept(lane), pool));
        }
        return CompletableFuture.allOf(lanes.toArray(CompletableFuture<?>[]::new))
                .thenApplyAsync(done -> then.apply(Arrays.asList(results)), pool);
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdownNow();
        }
    }
}
