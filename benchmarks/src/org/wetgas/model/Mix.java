package org.wetgas.model;

import java.util.List;
import org.wetgas.Points;
import org.wetgas.flow.OperatingPoint;

/** The points that every benchmark uses: a seeded mix of mist, thick films and upward flow from three envelopes. */
public final class Mix {
    public static final int SIZE = 96;
    public static final List<OperatingPoint> POINTS = Points.envelopes(SIZE / 3, 5);

    private Mix() {}

    public static FlowModel model(String name) {
        return name.equals("physics") ? FlowModel.physics() : FlowModel.wegmove();
    }
}
