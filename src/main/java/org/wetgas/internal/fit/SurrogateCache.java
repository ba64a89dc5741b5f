package org.wetgas.internal.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Fits a target where it is asked about often, and nowhere else. Space is a grid of cells of side 1. A cell that has had
 * enough visits gets a {@link ChebyshevSeries}, or if none fits is cut in two. What it answers depends only on the points that it
 * has been shown, in their order. Not thread-safe, but the series are.
 */
public final class SurrogateCache {
    public static final int MOST_AXES = Degrees.MOST_AXES;

    /** About what a fit costs, in evaluations. A cell that is left after fewer visits is not worth one. */
    private static final int VISITS = 200;

    private static final int MOST_TERMS = 700;
    private static final double CHECKS_PER_TERM = 0.25;

    /** A cell that has been cut so often lies on an edge, and what is left of it is solved in full. */
    private static final int DEEPEST = 24;

    /**
     * What the caches may spend on fits, in evaluations, and the memory that they hold. A visit earns a share of what it costs
     * or saves, so where nothing fits, little time is lost.
     */
    public static final class Account {
        private static final double PER_MISS = 0.1;
        private static final double PER_HIT = 0.2;

        /** A cell takes about as much room as this many terms. */
        private static final int CELL_WEIGHT = 16;

        private double credit;
        private long weight;

        /** In terms, which take about 20 bytes each. */
        public long weight() {
            return weight;
        }
    }

    private static final class Cell {
        final Box box;
        final int depth;
        /** The first visit, and a bit for each axis along which another has differed from it. */
        double[] first = {};

        int varying;
        int awaited;

        @Nullable
        ChebyshevSeries series;

        ChebyshevFit.Cut cut = new ChebyshevFit.Cut(0, 0);
        Cell @Nullable [] halves;

        Cell(Box box, int depth, int awaited) {
            this.box = box;
            this.depth = depth;
            this.awaited = awaited;
        }
    }

    private final TargetFunction target;
    private final Account account;
    private final Map<Long, Cell> grid = new HashMap<>();
    private @Nullable ChebyshevSeries last;

    public SurrogateCache(TargetFunction target, Account account) {
        this.target = target;
        this.account = account;
    }

    /** The checked series that covers a point; null if there is none yet. */
    public @Nullable ChebyshevSeries visit(double[] point) {
        ChebyshevSeries series = last != null && last.box().contains(point) ? last : find(point);
        last = series == null ? last : series;
        account.credit += series == null ? Account.PER_MISS : Account.PER_HIT;
        return series;
    }

    private @Nullable ChebyshevSeries find(double[] point) {
        Cell cell = gridCell(point);
        while (cell.halves != null) {
            cell = cell.halves[point[cell.cut.axis()] < cell.cut.at() ? 0 : 1];
        }
        if (cell.series != null && cell.series.box().contains(point)) {
            return cell.series;
        }
        // Two cells of the grid may have one key, and the second then goes without.
        if (!cell.box.contains(point)) {
            return null;
        }
        cell.first = cell.first.length == 0 ? point.clone() : cell.first;
        for (int axis = 0; axis < point.length; axis++) {
            cell.varying |= point[axis] == cell.first[axis] ? 0 : 1 << axis;
        }
        cell.awaited = Math.max(0, cell.awaited - 1);
        return cell.awaited == 0 && cell.depth < DEEPEST && account.credit >= 0 ? fit(cell) : null;
    }

    private Cell gridCell(double[] point) {
        long key = 0;
        for (double coordinate : point) {
            key = 1_000_003 * key + (long) Math.floor(coordinate);
        }
        return grid.computeIfAbsent(key, unused -> {
            double[] low = Arrays.stream(point).map(Math::floor).toArray();
            account.weight += Account.CELL_WEIGHT;
            return new Cell(new Box(low, Arrays.stream(low).map(end -> end + 1).toArray()), 0, VISITS);
        });
    }

    /** Over the cell, but for the axes along which nothing has moved. */
    private @Nullable ChebyshevSeries fit(Cell cell) {
        Box box = cell.box;
        for (int axis = 0; axis < box.size(); axis++) {
            box = (cell.varying >> axis & 1) == 0 ? box.with(axis, cell.first[axis], cell.first[axis]) : box;
        }
        ChebyshevFit fit = ChebyshevFit.of(box, target, MOST_TERMS, CHECKS_PER_TERM);
        account.credit -= fit.evaluations();
        cell.series = fit.series().orElse(null);
        cell.awaited = VISITS;
        if (cell.series == null) {
            int awaited = Math.min(VISITS, 2 * fit.evaluations());
            cell.cut = fit.cut();
            cell.halves = new Cell[] {
                new Cell(cell.box.beside(cell.cut, false), cell.depth + 1, awaited),
                new Cell(cell.box.beside(cell.cut, true), cell.depth + 1, awaited)
            };
        }
        account.weight += cell.series == null ? 2 * Account.CELL_WEIGHT : cell.series.weight();
        return cell.series;
    }
}
