package org.wetgas.meter.contour;

/**
 * The edges of the flow at one place. Between two stations they are straight.
 *
 * @param position the distance from the upstream tap
 * @param bore the diameter of the flow's outer edge
 * @param body the diameter of a central body or of its wake; 0 if there is none
 * @param freeOutside whether the outer edge that leads here is that of a jet, and not a wall
 * @param freeInside the same for the inner edge
 */
public record Station(double position, double bore, double body, boolean freeOutside, boolean freeInside) {
    /** On the wall of an open tube. */
    public static Station of(double position, double bore) {
        return new Station(position, bore, 0, false, false);
    }

    /** The area that is open to the flow. */
    public double area() {
        return 0.25 * Math.PI * (bore * bore - body * body);
    }

    /** The bore of an open tube of the same area. */
    public double openBore() {
        return body == 0 ? bore : Math.sqrt(bore * bore - body * body);
    }

    /** The station at a position on the way from this one to the next. */
    public Station towards(Station next, double at) {
        double share = (at - position) / (next.position - position);
        return new Station(
                at,
                bore + share * (next.bore - bore),
                body + share * (next.body - body),
                next.freeOutside,
                next.freeInside);
    }
}
