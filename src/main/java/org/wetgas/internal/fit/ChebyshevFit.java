package org.wetgas.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Fits a {@link ChebyshevSeries} to a target over one box. It raises the degree wherever the last terms mattered most, so an axis
 * that matters little costs little. It stops when the series is within the tolerance at the box's corners and at
 * scattered points, none of which it passes through. The result depends on nothing but the box and the target.
 */
public final class ChebyshevFit {
    /** In tolerances: the surplus down to which terms are followed before the first check. */
    private static final double FIRST_THRESHOLD = 0.5;

    /** A ripple in the target keeps the surpluses up, so a check is also made at this size, and at each such growth. */
    private static final int FIRST_TERMS = 100;

    private static final double GROWTH = 1.3;

    /** The share of the tolerance that is spent on dropping small terms. */
    private static final double SPARE = 0.15;

    /** A box with more corners is checked at this many, drawn at random. */
    private static final int MOST_CORNERS = 64;

    private static final int LEAST_CHECKS = 16;

    /** A smooth function is within any tolerance long before this. One that is not has a kink, and is better cut. */
    private static final int HIGHEST_DEGREE = 12;

    /** A term that still matters at this degree may be following a kink, which is then looked for. */
    private static final int SUSPECT_DEGREE = 6;

    /** In tolerances. An error that is still this large with half the terms spent will not be gone in time. */
    private static final double HOPELESS = 3;

    // From −1 to 1: how far the second line lies from the first along every axis, and how near their kinks must be.
    private static final double ASIDE = 0.5;
    private static final double SAME_PLACE = 0.02;

    /** A plane across one axis. */
    public record Cut(int axis, double at) {}

    /** A term whose higher neighbours have not been tried, and its surplus in tolerances. */
    private record Open(long term, double size) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Check(double[] place, double[] values) {}

    private final Box box;
    private final TargetFunction target;
    private final int mostTerms;
    private final double checksPerTerm;
    private final int[] axes;
    private final Interpolant interpolant;
    private final PriorityQueue<Open> open = new PriorityQueue<>(
            Comparator.comparingDouble((Open each) -> -each.size).thenComparingLong(Open::term));
    private final List<Check> checks = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(1);

    private double[] centre = {};
    private int evaluations;
    private @Nullable ChebyshevSeries series;
    private double[] worst;
    private double worstError = Double.POSITIVE_INFINITY;
    private boolean gap;
    private int hardest;
    private @Nullable Discontinuity found;
    /** A bit for each axis along which a break has been looked for. */
    private int searched;

    private ChebyshevFit(Box box, TargetFunction target, int mostTerms, double checksPerTerm) {
        this.box = box;
        this.target = new TargetFunction(
                point -> {
                    evaluations++;
                    return target.outputs().apply(point);
                },
                target.tolerance());
        this.mostTerms = mostTerms;
        this.checksPerTerm = checksPerTerm;
        axes = IntStream.range(0, box.size()).filter(axis -> !box.isFlat(axis)).toArray();
        interpolant = new Interpolant(box.size());
        worst = new double[box.size()];
    }

    /** With at most about so many terms, and so many scattered checks for each of them. */
    public static ChebyshevFit of(Box box, TargetFunction target, int mostTerms, double checksPerTerm) {
        ChebyshevFit fit = new ChebyshevFit(box, target, mostTerms, checksPerTerm);
        fit.run();
        return fit;
    }

    /** Empty if it did not come within the tolerance. */
    public Optional<ChebyshevSeries> series() {
        return Optional.ofNullable(series);
    }

    /** How often the target was asked. */
    public int evaluations() {
        return evaluations;
    }

    /** Whether it failed at a point where the target has other outputs than at the centre. */
    public boolean foundGap() {
        return gap;
    }

    /** That point, or else the one with the largest error. */
    public double[] worstPoint() {
        return box.point(worst);
    }

    /** Of a fit that failed: where the box is best cut. */
    public Cut cut() {
        double width = box.high(hardest) - box.low(hardest);
        double at = found == null ? box.middle(hardest) : found.at();
        // A root, as of X at 0, looks like a kink at the very end, and is best met by pieces that shrink
        // by a steady factor.
        double end = at < box.middle(hardest) ? box.low(hardest) : box.high(hardest);
        return new Cut(hardest, Math.abs(at - end) < width / 64 ? end + (box.middle(hardest) - end) / 4 : at);
    }

    /** The kink or step at which it failed, if it did. That lies on the line through the {@link #worstPoint} along the {@link #cut}'s axis. */
    public Optional<Discontinuity> foundBreak() {
        return Optional.ofNullable(found);
    }

    private void run() {
        if (!add(0) || !checkCorners()) {
            return;
        }
        double threshold = FIRST_THRESHOLD;
        while (true) {
            boolean stuck = !refine(threshold, Math.min(mostTerms, Math.max(FIRST_TERMS, GROWTH * interpolant.size())));
            if (gap || found != null || !checkScattered()) {
                return;
            }
            ChebyshevSeries trial = trial();
            measure(trial);
            if (worstError <= 1) {
                series = trial;
                return;
            }
            if (stuck || open.isEmpty() || interpolant.size() >= (worstError > HOPELESS ? mostTerms / 2 : mostTerms)) {
                hardest = roughestAxis();
                found = squareBreak();
                return;
            }
            threshold = Math.min(threshold, 0.4 * open.element().size);
        }
    }

    /** Follows the terms above the threshold, up to so many in all; false if it cannot go on. */
    private boolean refine(double threshold, double terms) {
        while (interpolant.size() < terms && !open.isEmpty() && open.element().size >= threshold) {
            long term = open.element().term;
            if (Arrays.stream(axes).anyMatch(axis -> Degrees.of(term, axis) == HIGHEST_DEGREE)) {
                return false;
            }
            if (open.remove().size > 1 && followsBreak(term)) {
                return false;
            }
            for (int axis : axes) {
                if (interpolant.canTake(term + Degrees.step(axis)) && !add(term + Degrees.step(axis))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean followsBreak(long term) {
        for (int axis : axes) {
            if (found == null && Degrees.of(term, axis) >= SUSPECT_DEGREE && (searched >> axis & 1) == 0) {
                searched |= 1 << axis;
                hardest = axis;
                worst = interpolant.placeOf(term);
                found = squareBreak();
            }
        }
        return found != null;
    }

    /** A step along the hardest axis through the worst point, or a kink there that a cut can follow, since it is in one place on another line. */
    private @Nullable Discontinuity squareBreak() {
        Discontinuity here =
                Discontinuity.along(hardest, worstPoint(), box, target).orElse(null);
        if (here == null || here.height() > 1 || axes.length == 1) {
            return here;
        }
        double[] other =
                Arrays.stream(worst).map(t -> t > 0 ? t - ASIDE : t + ASIDE).toArray();
        return Discontinuity.along(hardest, box.point(other), box, target)
                .filter(there -> Math.abs(box.place(hardest, there.at()) - box.place(hardest, here.at())) < SAME_PLACE)
                .map(there -> here)
                .orElse(null);
    }

    private boolean add(long term) {
        double[] values = valuesAt(interpolant.placeOf(term));
        if (values == null) {
            return false;
        }
        double size = target.inTolerances(interpolant.add(term, values), values);
        // The first two terms along each axis are always tried, since a slope may be 0 at the centre.
        open.add(new Open(
                term, term == 0 || term == Degrees.step(Degrees.lastAxis(term)) ? Double.POSITIVE_INFINITY : size));
        return true;
    }

    private boolean checkCorners() {
        boolean all = 1 << axes.length <= MOST_CORNERS;
        for (int corner = 0; corner < (all ? 1 << axes.length : MOST_CORNERS); corner++) {
            int bits = all ? corner : random.nextInt();
            double[] place = new double[box.size()];
            for (int i = 0; i < axes.length; i++) {
                place[axes[i]] = (bits >> i & 1) == 0 ? -1 : 1;
            }
            if (!check(place)) {
                return false;
            }
        }
        return true;
    }

    /** They crowd towards the faces, as a polynomial's errors do. */
    private boolean checkScattered() {
        double wanted = Math.min(MOST_CORNERS, 1 << axes.length) + LEAST_CHECKS + checksPerTerm * interpolant.size();
        while (checks.size() < wanted) {
            if (!check(random.doubles(box.size())
                    .map(share -> Math.cos(Math.PI * share))
                    .toArray())) {
                return false;
            }
        }
        return true;
    }

    private boolean check(double[] place) {
        double[] values = valuesAt(place);
        return values != null && checks.add(new Check(place, values));
    }

    private ChebyshevSeries trial() {
        return new ChebyshevSeries(
                box,
                IntStream.range(0, centre.length)
                        .mapToObj(i -> interpolant.chebyshev(i, SPARE * leastTolerance(i)))
                        .toList());
    }

    private double leastTolerance(int output) {
        return checks.stream()
                .mapToDouble(check -> target.tolerance().of(output, check.values[output]))
                .min()
                .orElseThrow();
    }

    private void measure(ChebyshevSeries trial) {
        worstError = 0;
        for (Check check : checks) {
            double[] errors = trial.at(box.point(check.place));
            Arrays.setAll(errors, i -> errors[i] - check.values[i]);
            double error = target.inTolerances(errors, check.values);
            if (error > worstError) {
                worstError = error;
                worst = check.place;
            }
        }
    }

    /** The axis along which the terms that are still open are largest and highest. */
    private int roughestAxis() {
        double[] roughness = new double[box.size()];
        for (Open each : open) {
            for (int axis : axes) {
                roughness[axis] += Math.min(1e6, each.size) * Math.pow(Degrees.of(each.term, axis), 3);
            }
        }
        return Arrays.stream(axes)
                .boxed()
                .max(Comparator.comparingDouble(axis -> roughness[axis]))
                .orElse(0);
    }

    /** Null at a gap. */
    private double @Nullable [] valuesAt(double[] place) {
        double[] values = ask(place);
        if (evaluations == 1) {
            centre = values;
        }
        if (isLikeCentre(values)) {
            return values;
        }
        gap = true;
        worst = place;
        hardest = axisToGap(place);
        return null;
    }

    /** The widest of the axes along which a return to the centre leaves the gap, or else the widest of all. */
    private int axisToGap(double[] place) {
        List<Integer> byWidth = Arrays.stream(axes)
                .boxed()
                .sorted(Comparator.comparingDouble(axis -> box.low(axis) - box.high(axis)))
                .toList();
        for (int axis : byWidth) {
            double[] back = place.clone();
            back[axis] = 0;
            if (place[axis] != 0 && isLikeCentre(ask(back))) {
                return axis;
            }
        }
        return byWidth.isEmpty() ? 0 : byWidth.get(0);
    }

    private double[] ask(double[] place) {
        return target.outputs().apply(box.point(place));
    }

    private boolean isLikeCentre(double[] values) {
        return values.length == centre.length
                && IntStream.range(0, values.length).allMatch(i -> Double.isNaN(values[i]) == Double.isNaN(centre[i]));
    }
}
