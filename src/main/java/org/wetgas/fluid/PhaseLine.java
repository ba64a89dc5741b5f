package org.wetgas.fluid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.jspecify.annotations.Nullable;
import org.wetgas.internal.Roots;

/**
 * Follows a line of equal vapour fraction by Michelsen's method: Newton's in ln K, ln T and ln p, holding whichever
 * changes fastest.
 */
final class PhaseLine {
    private static final double LOWEST_PRESSURE = 1e5;
    private static final double COLDEST = 150;
    private static final double DIFFERENCE = 1e-7;

    private final PengRobinson base;
    private final double[] feed;
    private final double vapour;
    private final int size;
    private final int heaviest;
    private final DMatrixRMaj jacobian;
    private final DMatrixRMaj right;
    private final DMatrixRMaj solution;
    private final LinearSolverDense<DMatrixRMaj> solver;

    PhaseLine(PengRobinson base, double[] feed, double vapour) {
        this.base = base;
        this.feed = feed;
        this.vapour = vapour;
        size = base.size;
        heaviest = IntStream.range(0, size)
                .boxed()
                .max(Comparator.comparingDouble(i -> base.species.get(i).temperature))
                .orElseThrow();
        jacobian = new DMatrixRMaj(size + 2, size + 2);
        right = new DMatrixRMaj(size + 2, 1);
        solution = new DMatrixRMaj(size + 2, 1);
        solver = LinearSolverFactory_DDRM.lu(size + 2);
    }

    List<WellStream.Point> trace() {
        List<WellStream.Point> line = new ArrayList<>();
        double[] at = start();
        double[] direction = new double[size + 2];
        direction[size + 1] = 1;
        int held = size + 1;
        double length = 1;
        if (!solve(at, held)) {
            return line;
        }
        while (line.size() < 1000) {
            WellStream.Point point = new WellStream.Point(Math.exp(at[size]), Math.exp(at[size + 1]));
            if (point.pressure() < 0.99 * LOWEST_PRESSURE
                    || point.pressure() > 1e8
                    || (at[heaviest] > 0 && vapour < 1)
                    || (direction[size] < 0 && point.temperature() < COLDEST)) {
                break;
            }
            line.add(point);
            direction = tangent(direction);
            held = fastest(direction);
            // A step is at most 4 K and 4 bar or so, which is smooth on a chart.
            double longest = 1
                    / Math.max(
                            Math.max(
                                    Math.abs(direction[size]) * 80,
                                    Math.abs(direction[size + 1]) * (4 + point.pressure() / 5e5)),
                            Math.abs(direction[held]) / (0.1 + 0.1 * Math.abs(at[held < size ? held : heaviest])));
            double[] next = null;
            for (length = Math.min(longest, 2 * length);
                    next == null && length > 1e-5 * longest;
                    length = next == null ? length / 2 : length) {
                next = step(at, direction, held, length);
            }
            if (next == null) {
                break;
            }
            at = next;
        }
        return line;
    }

    private double @Nullable [] step(double[] from, double[] direction, int held, double length) {
        // The critical point, where every K is 1, is stepped over.
        boolean critical = held < size
                && from[held] * direction[held] < 0
                && Math.abs(from[held]) < 1.5 * length * Math.abs(direction[held]);
        double reach = critical ? -2 * from[held] / direction[held] : length;
        double[] next = new double[size + 2];
        Arrays.setAll(next, i -> from[i] + reach * direction[i]);
        double[] guess = next.clone();
        return solve(next, held)
                        && Math.abs(next[heaviest]) > 1e-4
                        && Math.abs(next[size] - guess[size]) < 0.02
                        && Math.abs(next[size + 1] - guess[size + 1]) < 0.1
                ? next
                : null;
    }

    /** At the lowest pressure, by Wilson's K and then by substitution, which is surer from afar. */
    private double[] start() {
        double[] at = new double[size + 2];
        DoubleUnaryOperator balance = temperature -> {
            double sum = 0;
            for (int i = 0; i < size; i++) {
                at[i] = Math.max(-300, base.species.get(i).wilson(LOWEST_PRESSURE, temperature));
                sum += feed[i] * Math.expm1(at[i]) / (1 - vapour + vapour * Math.exp(at[i]));
            }
            return Math.tanh(sum);
        };
        at[size] = Math.log(Roots.between(balance, 2, -1, 1500, 1, 1e-8));
        at[size + 1] = Math.log(LOWEST_PRESSURE);
        for (int round = 0; round < 100; round++) {
            double[] residuals = residuals(at);
            for (int i = 0; i < size; i++) {
                at[i] -= residuals[i];
            }
            at[size] -= Math.max(-0.02, Math.min(0.02, residuals(at)[size] / 25));
        }
        return at;
    }

    private boolean solve(double[] at, int held) {
        for (int round = 0; round < 40; round++) {
            double[] residuals = residuals(at);
            for (int j = 0; j < size + 2; j++) {
                double[] moved = at.clone();
                moved[j] += DIFFERENCE;
                double[] changed = residuals(moved);
                for (int i = 0; i <= size; i++) {
                    jacobian.set(i, j, (changed[i] - residuals[i]) / DIFFERENCE);
                }
                jacobian.set(size + 1, j, j == held ? 1 : 0);
            }
            if (!solver.setA(jacobian)) {
                return false;
            }
            if (Arrays.stream(residuals).allMatch(residual -> Math.abs(residual) < 1e-9)) {
                return true;
            }
            System.arraycopy(residuals, 0, right.data, 0, size + 2);
            solver.solve(right, solution);
            double damping = Math.max(
                    1, Math.max(Math.abs(solution.data[size]) / 0.03, Math.abs(solution.data[size + 1]) / 0.2));
            if (!Double.isFinite(damping)) {
                return false;
            }
            Arrays.setAll(at, i -> at[i] - solution.data[i] / damping);
        }
        return false;
    }

    /** The way on from the point last solved, in the sense of the way before. */
    private double[] tangent(double[] before) {
        right.zero();
        right.data[size + 1] = 1;
        solver.solve(right, solution);
        int was = fastest(before);
        double scale = Math.signum(solution.data[was] * before[was]) / Math.abs(solution.data[fastest(solution.data)]);
        return Arrays.stream(solution.data).map(slope -> scale * slope).toArray();
    }

    private int fastest(double[] slopes) {
        return IntStream.range(0, size + 2)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(slopes[i])))
                .orElseThrow();
    }

    private double[] residuals(double[] at) {
        PengRobinson fluid = base.at(Math.exp(at[size + 1]), Math.exp(at[size]));
        double[] x = new double[size];
        double[] y = new double[size];
        double[] residuals = new double[size + 2];
        for (int i = 0; i < size; i++) {
            x[i] = feed[i] / (1 - vapour + vapour * Math.exp(at[i]));
            y[i] = Math.exp(at[i]) * x[i];
        }
        residuals[size] = Math.log(Arrays.stream(y).sum() / Arrays.stream(x).sum());
        // Past the critical point the two phases have changed places.
        boolean dew = at[heaviest] < 0;
        double[] ofX = new double[size];
        fluid.fugacities(Composition.normalised(x), dew ? PengRobinson.Root.LIQUID : PengRobinson.Root.GAS, ofX);
        fluid.fugacities(Composition.normalised(y), dew ? PengRobinson.Root.GAS : PengRobinson.Root.LIQUID, residuals);
        for (int i = 0; i < size; i++) {
            residuals[i] += at[i] - ofX[i];
        }
        return residuals;
    }
}
