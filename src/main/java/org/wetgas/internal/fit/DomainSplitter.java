package org.wetgas.internal.fit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Covers a box with series, cutting it wherever one does not do. Each is fitted to a part of the tolerance, and then held to
 * a larger part at its corners, at fresh points, and on a climb from the worst of those.
 */
public final class DomainSplitter {
    private static final double FITTED_SHARE = 0.6;

    /** The rest is for what no check finds, such as the ridge of a kink. */
    private static final double CHECKED_SHARE = 0.75;

    private static final int MOST_TERMS = 600;
    private static final double CHECKS_PER_TERM = 0.5;

    /** Some tens of seconds for a flow model. */
    private static final int MOST_EVALUATIONS = 250_000;

    private static final int MOST_PIECES = 128;
    private static final int FRESH_POINTS = 1500;
    private static final int LEAST_FRESH_POINTS = 150;
    private static final int CLIMBS = 3;
    private static final int STEPS_OF_CLIMB = 40;

    /** A rough count gives up at this many. */
    private static final int ROUGH_PIECES = 12;

    /** Why a box cannot be covered. */
    public enum Kind {
        /** The target has no answer. */
        GAP,
        STEP,
        /** It needs too many pieces. */
        ROUGHNESS
    }

    /**
     * Where a box cannot be covered.
     *
     * @param axis one that crosses the trouble
     * @param height of a step, in tolerances
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Trouble(Kind kind, double[] point, int axis, double height) {}

    private final Box whole;
    private final TargetFunction target;
    private final boolean rough;
    private final List<ChebyshevSeries> pieces = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(2);
    private final List<Double> worstErrors = new ArrayList<>();
    private @Nullable Trouble trouble;
    private int evaluations;
    private int checks;

    private DomainSplitter(Box whole, TargetFunction target, boolean rough) {
        this.whole = whole;
        this.target = target;
        this.rough = rough;
        Deque<Box> open = new ArrayDeque<>(List.of(whole));
        while (trouble == null && !open.isEmpty()) {
            cover(open.pop(), FITTED_SHARE, open);
        }
    }

    public static DomainSplitter of(Box box, TargetFunction target) {
        return new DomainSplitter(box, target, false);
    }

    /** About how many terms it would take; the largest int if that is many, or it cannot be done. */
    static int roughTerms(Box box, TargetFunction target) {
        DomainSplitter trial = new DomainSplitter(box, target, true);
        return trial.trouble == null
                ? trial.pieces.stream().mapToInt(piece -> piece.terms(0).size()).sum()
                : Integer.MAX_VALUE;
    }

    int evaluations() {
        return evaluations;
    }

    /** Empty if it is covered. */
    public Optional<Trouble> trouble() {
        return Optional.ofNullable(trouble);
    }

    /** Of one without trouble, whose box is this domain's. */
    public PiecewiseSeries over(Domain domain) {
        return new PiecewiseSeries(domain, List.copyOf(pieces), List.copyOf(worstErrors), checks);
    }

    private void cover(Box box, double share, Deque<Box> open) {
        ChebyshevFit fit = ChebyshevFit.of(box, target.tighter(share), MOST_TERMS, CHECKS_PER_TERM);
        evaluations += fit.evaluations();
        ChebyshevSeries series = fit.series().orElse(null);
        if (series != null) {
            // A series without terms is that of a box with no answer anywhere, which only the checks report.
            if ((rough && series.weight() > 0) || holds(series)) {
                pieces.add(series);
            } else if (trouble == null) {
                cover(box, share / 2, open);
            }
            return;
        }
        ChebyshevFit.Cut cut = fit.cut();
        double[] point = fit.worstPoint();
        double height = share * fit.foundBreak().map(Discontinuity::height).orElse(0.0);
        fit.foundBreak().ifPresent(found -> point[cut.axis()] = found.at());
        if (fit.foundGap() || height == Double.POSITIVE_INFINITY) {
            // A fit calls any point a gap that is unlike its centre, which may be the one without an answer.
            double[] centre = box.point(new double[box.size()]);
            trouble = new Trouble(Kind.GAP, target.outputs().apply(centre).length == 0 ? centre : point, cut.axis(), 0);
        } else if (height > 1) {
            trouble = new Trouble(Kind.STEP, point, cut.axis(), height);
        } else if (evaluations > MOST_EVALUATIONS
                || pieces.size() + open.size() + 2 > (rough ? ROUGH_PIECES : MOST_PIECES)) {
            trouble = new Trouble(Kind.ROUGHNESS, point, cut.axis(), 0);
        } else {
            open.push(box.beside(cut, true));
            open.push(box.beside(cut, false));
        }
    }

    /** A place, and the error of each output there in tolerances. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Miss(double[] place, double[] errors) {
        double worst() {
            return Arrays.stream(errors).max().orElse(0);
        }
    }

    private boolean holds(ChebyshevSeries series) {
        int size = whole.size();
        List<Miss> misses = new ArrayList<>();
        double[] ones = DoubleStream.generate(() -> 1).limit(size).toArray();
        new Box(DoubleStream.of(ones).map(one -> -one).toArray(), ones)
                .corners()
                .forEach(corner -> misses.add(missAt(series, corner)));
        double count = Math.max(LEAST_FRESH_POINTS, FRESH_POINTS * series.box().shareOf(whole));
        for (int i = 0; i < count && trouble == null; i++) {
            // Every second point is drawn from a larger box, and so often lands on a face or an edge.
            double reach = i % 2 == 0 ? 1 : 1.5;
            misses.add(missAt(
                    series,
                    random.doubles(size, -reach, reach)
                            .map(DomainSplitter::clamped)
                            .toArray()));
        }
        misses.sort(Comparator.comparingDouble(
                miss -> -Arrays.stream(miss.errors).findFirst().orElse(0)));
        for (Miss start : List.copyOf(misses.subList(0, Math.min(CLIMBS, misses.size())))) {
            climb(series, start, misses);
        }
        evaluations += misses.size();
        if (trouble != null || misses.stream().anyMatch(miss -> miss.worst() > CHECKED_SHARE)) {
            return false;
        }
        checks += misses.size();
        for (Miss miss : misses) {
            for (int i = 0; i < miss.errors.length; i++) {
                if (i == worstErrors.size()) {
                    worstErrors.add(0.0);
                }
                worstErrors.set(i, Math.max(worstErrors.get(i), miss.errors[i]));
            }
        }
        return true;
    }

    /** Towards a larger error of the first output, by ever shorter random steps. */
    private void climb(ChebyshevSeries series, Miss start, List<Miss> misses) {
        Miss highest = start;
        for (int step = 0; step < STEPS_OF_CLIMB && trouble == null; step++) {
            double stride = 0.4 * (1 - (double) step / STEPS_OF_CLIMB);
            Miss next = missAt(
                    series,
                    Arrays.stream(highest.place)
                            .map(t -> clamped(t + random.nextDouble(-stride, stride)))
                            .toArray());
            misses.add(next);
            highest = trouble == null && next.errors[0] > highest.errors[0] ? next : highest;
        }
    }

    private static double clamped(double place) {
        return Math.max(-1, Math.min(1, place));
    }

    private Miss missAt(ChebyshevSeries series, double[] place) {
        double[] point = series.box().point(place);
        double[] values = target.outputs().apply(point);
        if (values.length == 0) {
            trouble = new Trouble(Kind.GAP, point, 0, 0);
        }
        double[] fitted = series.at(point);
        double[] errors = new double[values.length];
        Arrays.setAll(
                errors,
                i -> Math.abs(fitted[i] - values[i]) / target.tolerance().of(i, values[i]));
        return new Miss(place, errors);
    }
}
