package org.wetgas.meter.contour;

/**
 * The meter between two neighbouring stations: a cylinder or a cone.
 *
 * @param meanTaper dD/dz of an open tube of the same area, as the laws are told it. For a short segment of a curve it is
 *     the mean over its neighbours too, so that the rounding of a fine drawing is not taken for the wall's slope
 */
public record Segment(Station from, Station to, Part part, double meanTaper) {
    /**
     * Neighbouring segments that do one thing to the flow. A curve is one part, however finely it is drawn.
     *
     * @param hasEdge whether it ends in an edge that strips the film
     */
    public record Part(Kind kind, Station from, Station to, boolean hasEdge) {
        public double length() {
            return to.position() - from.position();
        }
    }

    /** What a part is. On a drawn wall that follows from its own slope and that of the part before it. */
    public enum Kind {
        PIPE("pipe"),
        CONVERGENT("convergent"),
        /** Straight after a convergent. */
        THROAT("throat"),

        DIVERGENT("divergent"),
        /** Straight after a divergent. */
        DOWNSTREAM_PIPE("downstream pipe"),
        /** The front of a cone. */
        NOSE("gap round the cone"),
        /** Where the gas closes in on the hole in a plate. */
        PLATE("approach to the plate"),
        /** After a sharp edge, where the gas has left the wall. */
        JET("jet");

        private final String words;

        Kind(String words) {
            this.words = words;
        }

        @Override
        public String toString() {
            return words;
        }
    }

    public double length() {
        return to.position() - from.position();
    }

    /** dD/dz of the outer edge. */
    public double taper() {
        return (to.bore() - from.bore()) / length();
    }

    /** The same of the inner edge. */
    public double bodyTaper() {
        return (to.body() - from.body()) / length();
    }

    public boolean narrows() {
        return to.area() < from.area();
    }

    public boolean widens() {
        return to.area() > from.area();
    }

    public boolean startsPart() {
        return from.position() == part.from.position();
    }

    public boolean endsInEdge() {
        return part.hasEdge && to.position() == part.to.position();
    }
}
