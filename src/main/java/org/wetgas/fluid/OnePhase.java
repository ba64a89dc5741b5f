package org.wetgas.fluid;

import java.util.List;

/**
 * Says whether a fluid that does not split is a liquid, as a PVT laboratory would: by lowering the pressure. A liquid
 * then meets a bubble point, and a gas a dew point or nothing.
 */
final class OnePhase {
    /** What a dense fluid meets. A pure fluid has two phases at one pressure only, so the search steps over them. */
    enum Edge {
        BUBBLE,
        DEW,
        NONE
    }

    /** Li's rule, Tc = Σ x Vc Tc/Σ x Vc, is seldom a tenth below a mixture's true critical temperature. */
    private static final double MARGIN = 1.2;

    private static final double PRESSURE_STEP = 0.85;
    private static final int HALVINGS = 10;

    private OnePhase() {}

    /** Above this, in K, it is no liquid at any pressure. */
    static double warmestLiquid(List<Species> species, double[] x) {
        double sum = 0;
        double volume = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * species.get(i).volume * species.get(i).temperature;
            volume += x[i] * species.get(i).volume;
        }
        return MARGIN * sum / volume;
    }

    /** Below the fluid's own pressure. */
    static Edge edge(PengRobinson fluid, double[] feed) {
        double above = fluid.pressure;
        for (double pressure = PRESSURE_STEP * above; pressure > 1e3; pressure *= PRESSURE_STEP) {
            PengRobinson lower = fluid.at(pressure, fluid.temperature);
            double[] trial = new Stability(lower, feed).split();
            if (trial != null) {
                return narrow(lower, above, feed, trial);
            }
            if (!new Phase(lower, feed).isDense()) {
                break;
            }
            above = pressure;
        }
        return Edge.NONE;
    }

    /** Well inside the envelope either phase could appear first. At its edge only one can. */
    private static Edge narrow(PengRobinson split, double stable, double[] feed, double[] logs) {
        PengRobinson inside = split;
        double[] trial = logs;
        double above = stable;
        for (int i = 0; i < HALVINGS; i++) {
            PengRobinson middle = inside.at(0.5 * (inside.pressure + above), inside.temperature);
            double[] found = new Stability(middle, feed).split();
            if (found == null) {
                above = middle.pressure;
            } else {
                inside = middle;
                trial = found;
            }
        }
        double[] incipient = new double[feed.length];
        for (int i = 0; i < feed.length; i++) {
            incipient[i] = feed[i] * Math.exp(trial[i]);
        }
        return new Phase(inside, Composition.normalised(incipient)).density() < new Phase(inside, feed).density()
                ? Edge.BUBBLE
                : Edge.DEW;
    }
}
