package org.wetgas.fluid;

import org.wetgas.internal.Published;

/** The heat capacity of the components as ideal gases, which both equations of state share. */
final class IdealGas {
    private static final int MODES = 4;
    private static final double[] CONSTANT = new double[Composition.PLUS];
    private static final double[][] WEIGHT = new double[Composition.PLUS][MODES];
    private static final double[][] THETA = new double[Composition.PLUS][MODES];

    static {
        for (Published row : Published.table("gerg_ideal")) {
            int i = Composition.namedIn(row, "component");
            CONSTANT[i] = row.number("n3") - 1;
            WEIGHT[i] = new double[] {row.number("n4"), row.number("n5"), row.number("n6"), row.number("n7")};
            THETA[i] = new double[] {
                row.number("theta4_K"), row.number("theta5_K"), row.number("theta6_K"), row.number("theta7_K")
            };
        }
    }

    private IdealGas() {}

    /** At constant volume, in J/(mol K). */
    static double heatCapacity(double[] x, double temperature) {
        double sum = 0;
        for (int i = 0; i < CONSTANT.length; i++) {
            double own = CONSTANT[i];
            for (int k = 0; x[i] > 0 && k < MODES; k++) {
                double y = THETA[i][k] / temperature;
                if (y != 0) {
                    // (y/sinh y)² and (y/cosh y)² by turns.
                    double e = Math.exp(-2 * y);
                    double below = k % 2 == 0 ? 1 - e : 1 + e;
                    own += WEIGHT[i][k] * 4 * y * y * e / (below * below);
                }
            }
            sum += x[i] * own;
        }
        return 8.31451 * sum;
    }
}
