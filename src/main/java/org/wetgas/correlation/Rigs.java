package org.wetgas.correlation;

import org.wetgas.flow.Parameter;
import org.wetgas.flow.Range;

/** Ranges that several correlations share, and the reading of a range for a rig of one size. */
final class Rigs {
    static final Range HORIZONTAL = Parameter.INCLINATION.within(-5, 5);
    static final Range UPWARD = Parameter.INCLINATION.within(85, 90);
    static final Range WET_GAS = Parameter.LOCKHART_MARTINELLI.atMost(0.3);

    static final String HE = "He et al. (2012), Table 1";
    static final String MWINYI = "Mwinyi (2025)";

    private Rigs() {}

    /** A single pipe size, give or take a tenth. */
    static Range diameter(double metres) {
        return Parameter.PIPE_DIAMETER.within(0.9 * metres, 1.1 * metres);
    }

    /** A single diameter ratio, give or take 0.02. */
    static Range beta(double beta) {
        return Parameter.BETA.within(beta - 0.02, beta + 0.02);
    }
}
