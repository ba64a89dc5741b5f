package org.wetgas.internal.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/**
 * Looks for a large part of a box that can be covered, where the whole cannot. It scans the box's edges along each axis for gaps
 * and steps, or for kinks if those were too much, and tries the stretches that are clear on all, the largest first. What it gives has been covered in a trial.
 */
public final class RangeNarrower {
    private static final int SPANS = 32;
    private static final int MOST_TRIALS = 10;
    private static final int MOST_EVALUATIONS = 700_000;

    /** Of the axis: what is left between a new end and the last point that was found clear. */
    private static final double MARGIN = 0.005;

    /** What is left of a box's claim on a trial, each time that the box it was cut from has failed one. */
    private static final double TRUST_LEFT = 0.6;

    private record Candidate(Box box, double trust) {}

    private final TargetFunction target;

    private RangeNarrower(TargetFunction target) {
        this.target = target;
    }

    /** On the domain's scales, but large in the inputs themselves, as a user would judge it. Empty if none was found. */
    public static Optional<Box> of(Domain domain, TargetFunction target, DomainSplitter.Trouble trouble) {
        Box whole = domain.box();
        RangeNarrower search = new RangeNarrower(target);
        PriorityQueue<Candidate> open = new PriorityQueue<>(
                Comparator.comparingDouble(each -> -domain.values(each.box).shareOf(domain.ranges()) * each.trust));
        search.candidates(whole, trouble).forEach(box -> open.add(new Candidate(box, 1)));
        long evaluations = 0;
        for (int trial = 0; trial < MOST_TRIALS && evaluations < MOST_EVALUATIONS && !open.isEmpty(); trial++) {
            Candidate best = open.remove();
            DomainSplitter tried = DomainSplitter.of(best.box, target);
            evaluations += tried.evaluations();
            DomainSplitter.Trouble next = tried.trouble().orElse(null);
            if (next == null) {
                return Optional.of(best.box);
            }
            search.candidates(best.box, next).forEach(box -> open.add(new Candidate(box, TRUST_LEFT * best.trust)));
        }
        return inCorner(whole, target);
    }

    /** The last resort: a half or a quarter of every range. */
    private static Optional<Box> inCorner(Box whole, TargetFunction target) {
        return Stream.of(0.5, 0.25)
                .flatMap(share -> whole.corners().stream().map(corner -> whole.shrunk(corner, share)))
                .filter(box -> DomainSplitter.roughTerms(box, target) < Integer.MAX_VALUE
                        && DomainSplitter.of(box, target).trouble().isEmpty())
                .findFirst();
    }

    private List<Box> candidates(Box box, DomainSplitter.Trouble trouble) {
        boolean atKinks = trouble.kind() == DomainSplitter.Kind.ROUGHNESS;
        List<Box> candidates = new ArrayList<>();
        for (int axis = 0; axis < box.size(); axis++) {
            // A bit for each span between two scanned points that may hold trouble.
            BitSet blocked = new BitSet();
            for (double[] corner : box.with(axis, 0, 0).corners()) {
                blocked.or(scan(box, axis, corner, atKinks));
            }
            if (axis == trouble.axis()) {
                blocked.or(scan(box, axis, trouble.point(), atKinks));
                blocked.set(spanOf(box, axis, trouble.point()[axis]));
            }
            if (!blocked.isEmpty()) {
                candidates.addAll(clear(box, axis, blocked));
            }
        }
        return candidates;
    }

    /** A line that is bad from end to end blocks nothing, since only another axis can leave it out. */
    private BitSet scan(Box box, int axis, double[] through, boolean atKinks) {
        BitSet blocked = new BitSet();
        for (int i = 0; i <= SPANS; i++) {
            double[] point = through.clone();
            point[axis] = end(box, axis, i);
            if (target.outputs().apply(point).length == 0) {
                blocked.set(Math.max(0, i - 1), Math.min(SPANS, i + 1));
            }
        }
        if (blocked.cardinality() == SPANS) {
            return new BitSet();
        }
        Box longest = Collections.max(clear(box, axis, blocked), Comparator.comparingDouble(part -> part.shareOf(box)));
        Discontinuity.along(axis, through, longest, target)
                .filter(found -> atKinks || found.height() > 1)
                .ifPresent(step -> blocked.set(spanOf(box, axis, step.at())));
        return blocked;
    }

    private static List<Box> clear(Box box, int axis, BitSet blocked) {
        List<Box> parts = new ArrayList<>();
        double margin = MARGIN * (box.high(axis) - box.low(axis));
        for (int start = blocked.nextClearBit(0); start < SPANS; ) {
            int stop = blocked.nextSetBit(start) < 0 ? SPANS : blocked.nextSetBit(start);
            parts.add(box.with(
                    axis,
                    end(box, axis, start) + (start == 0 ? 0 : margin),
                    end(box, axis, stop) - (stop == SPANS ? 0 : margin)));
            start = blocked.nextClearBit(stop);
        }
        return parts;
    }

    private static double end(Box box, int axis, int span) {
        return span == SPANS ? box.high(axis) : box.low(axis) + span * (box.high(axis) - box.low(axis)) / SPANS;
    }

    private static int spanOf(Box box, int axis, double coordinate) {
        return Math.max(0, Math.min(SPANS - 1, (int) (SPANS * (1 + box.place(axis, coordinate)) / 2)));
    }
}
