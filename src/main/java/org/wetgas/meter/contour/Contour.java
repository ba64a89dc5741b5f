package org.wetgas.meter.contour;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/**
 * A meter's inside from its upstream tap on: its segments, the edges between them, and the taps that it is read at.
 *
 * @param lowTap the position at which Δp is read, which is the end of a segment
 * @param end the position up to which a prediction follows the flow, which is also the end of a segment
 * @param hasLossTap whether the permanent loss is read at that end
 */
public record Contour(List<Segment> segments, double lowTap, double end, boolean hasLossTap) {
    /** A station that is this near to a straight line, in pipe diameters, is on it. */
    private static final double ON_LINE = 1e-9;
    /** A bend of less than this, in pipe diameters, is only the rounding of a drawing. It starts no new part. */
    private static final double SMALLEST_BEND = 2e-4;
    /** A part whose bore changes by less than this for each unit of length counts as straight. It is 0.6° included. */
    private static final double LEAST_TAPER = 0.01;
    /** A convergent ends in an edge if its wall closes in by at least this share of the bore. */
    private static final double LEAST_NARROWING = 0.005;

    /** The least length, in pipe diameters, over which the slope of a curve is taken. */
    private static final double SLOPE_LENGTH = 0.05;

    /** That of a tube. */
    public static Contour of(HasContour meter) {
        return meter.contour().orElseThrow();
    }

    /** One segment for each part, with the low tap at the end. */
    public static Contour ofParts(List<Segment.Part> parts) {
        List<Segment> segments = new ArrayList<>(parts.size());
        for (Segment.Part part : parts) {
            double taper = (part.to().openBore() - part.from().openBore()) / part.length();
            segments.add(new Segment(part.from(), part.to(), part, taper));
        }
        double end = parts.get(parts.size() - 1).to().position();
        return new Contour(segments, end, end, false);
    }

    /** An open tube, followed as far as the low tap. The stations' positions must rise. */
    public static Contour through(List<Station> stations, double tap) {
        double pipe = stations.get(0).bore();
        List<Station> points = corners(stations, ON_LINE * pipe);
        double lowTap = addStation(points, tap, ON_LINE * pipe);
        Iterator<Segment.Part> parts =
                parts(corners(points, SMALLEST_BEND * pipe)).iterator();
        Segment.Part part = parts.next();
        List<Segment> segments = new ArrayList<>(points.size());
        for (int i = 1; i < points.size(); i++) {
            part = points.get(i).position() > part.to().position() ? parts.next() : part;
            segments.add(new Segment(
                    points.get(i - 1), points.get(i), part, meanTaper(points, i, part, SLOPE_LENGTH * pipe)));
        }
        return new Contour(List.copyOf(segments), lowTap, lowTap, false);
    }

    /** Followed to its last station. */
    public Contour toLastStation(boolean withLossTap) {
        return new Contour(segments, lowTap, last().to().position(), withLossTap);
    }

    /** What is read at the end with no flow, from what is then read at the low tap. Both are the weight of a column. */
    public double lossAtRest(double readingAtRest) {
        return readingAtRest * end / lowTap;
    }

    public Segment last() {
        return segments.get(segments.size() - 1);
    }

    /** Whether the gas leaves the wall before the low tap. */
    public boolean endsInJet() {
        return last().part().kind() == Segment.Kind.JET;
    }

    /** The station at any position from the first to the last. */
    public Station at(double position) {
        Segment around = segments.stream()
                .filter(segment -> segment.to().position() >= position)
                .findFirst()
                .orElse(last());
        return around.from().towards(around.to(), position);
    }

    /**
     * Douglas and Peucker's corners: the station that lies farthest from the line between two corners is one too, if it is
     * more than the tolerance off.
     */
    private static List<Station> corners(List<Station> stations, double tolerance) {
        List<Station> corners = new ArrayList<>(List.of(stations.get(0)));
        Deque<Integer> ahead = new ArrayDeque<>(List.of(stations.size() - 1));
        int from = 0;
        while (!ahead.isEmpty()) {
            int to = ahead.peek();
            int farthest = to;
            double most = tolerance;
            for (int i = from + 1; i < to; i++) {
                Station own = stations.get(i);
                double off = Math.abs(own.bore()
                        - stations.get(from)
                                .towards(stations.get(to), own.position())
                                .bore());
                if (off >= most) {
                    most = off;
                    farthest = i;
                }
            }
            if (farthest < to) {
                ahead.push(farthest);
            } else {
                from = ahead.pop();
                corners.add(stations.get(from));
            }
        }
        return corners;
    }

    /** Returns the new station's position, or that of one which is within the tolerance of it already. */
    private static double addStation(List<Station> stations, double position, double tolerance) {
        int next = 1;
        while (stations.get(next).position() < position - tolerance) {
            next++;
        }
        if (stations.get(next).position() > position + tolerance) {
            stations.add(next, stations.get(next - 1).towards(stations.get(next), position));
        }
        return stations.get(next).position();
    }

    /** Of the segment that ends at this station, over at least this length of its part. */
    private static double meanTaper(List<Station> stations, int end, Segment.Part part, double length) {
        double more = 0.5
                * Math.max(
                        0,
                        length
                                - (stations.get(end).position()
                                        - stations.get(end - 1).position()));
        double from = Math.max(part.from().position(), stations.get(end - 1).position() - more);
        double to = Math.min(part.to().position(), stations.get(end).position() + more);
        int first = end;
        int last = end;
        while (stations.get(first - 1).position() > from) {
            first--;
        }
        while (stations.get(last).position() < to) {
            last++;
        }
        return (stations.get(last - 1).towards(stations.get(last), to).bore()
                        - stations.get(first - 1)
                                .towards(stations.get(first), from)
                                .bore())
                / (to - from);
    }

    private static List<Segment.Part> parts(List<Station> corners) {
        List<Segment.Part> parts = new ArrayList<>();
        Station from = corners.get(0);
        Segment.Kind kind = kind(from, corners.get(1), Segment.Kind.PIPE);
        for (int i = 1; i < corners.size(); i++) {
            Station to = corners.get(i);
            Segment.Kind next = i + 1 < corners.size() ? kind(to, corners.get(i + 1), kind) : null;
            if (next == kind) {
                continue;
            }
            boolean edge = kind == Segment.Kind.CONVERGENT && to.bore() < (1 - LEAST_NARROWING) * from.bore();
            parts.add(new Segment.Part(kind, from, to, edge));
            from = to;
            kind = next != null ? next : kind;
        }
        return parts;
    }

    private static Segment.Kind kind(Station from, Station to, Segment.Kind before) {
        double taper = (to.bore() - from.bore()) / (to.position() - from.position());
        if (Math.abs(taper) >= LEAST_TAPER) {
            return taper < 0 ? Segment.Kind.CONVERGENT : Segment.Kind.DIVERGENT;
        }
        return switch (before) {
            case CONVERGENT -> Segment.Kind.THROAT;
            case DIVERGENT -> Segment.Kind.DOWNSTREAM_PIPE;
            default -> before;
        };
    }
}
