package org.wetgas.fluid;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;

/**
 * Peng and Robinson's equation for some species at one pressure and temperature, in numbers made pure by those. Not
 * thread-safe.
 */
final class PengRobinson {
    private static final double ROOT_TWO = Math.sqrt(2);

    /** Which of three roots is wanted. */
    enum Root {
        STABLE,
        LIQUID,
        GAS
    }

    final List<Species> species;
    final double pressure;
    final double temperature;
    final int size;

    private final double[][] interactions;
    private final double[] rootA;
    private final double[] b;

    // Of the phase last worked out: 2 Σ x_j A_ij, A, B and Z.
    private final double[] partial;
    private double mixA;
    private double mixB;
    private double z;

    /** {@code interactions} are the k_ij. */
    PengRobinson(List<Species> species, double[][] interactions, double pressure, double temperature) {
        this.species = species;
        this.interactions = interactions;
        this.pressure = pressure;
        this.temperature = temperature;
        size = species.size();
        rootA = new double[size];
        b = new double[size];
        partial = new double[size];
        double thermal = Species.GAS_CONSTANT * temperature;
        for (int i = 0; i < size; i++) {
            rootA[i] = species.get(i).rootAttraction(temperature) * Math.sqrt(pressure) / thermal;
            b[i] = species.get(i).covolume * pressure / thermal;
        }
    }

    PengRobinson at(double otherPressure, double otherTemperature) {
        return new PengRobinson(species, interactions, otherPressure, otherTemperature);
    }

    /** The molar volume, without the shift. */
    double volume(double[] x, Root root) {
        solve(x, root);
        return z * Species.GAS_CONSTANT * temperature / pressure;
    }

    /** Puts each ln φ in {@code out}. */
    void fugacities(double[] x, Root root, double[] out) {
        solve(x, root);
        double repulsion = Math.log(z - mixB);
        double attraction = attraction(z);
        double perB = (z - 1 + mixA * attraction) / mixB;
        for (int i = 0; i < size; i++) {
            out[i] = b[i] * perB - repulsion - partial[i] * attraction;
        }
    }

    /** The ln φ of a trace of something else, which has this √A and B and these k_ij. */
    double traceFugacity(double[] x, double ownRootA, double ownB, ToDoubleFunction<Species> interaction) {
        solve(x, Root.STABLE);
        double own = 0;
        for (int j = 0; j < size; j++) {
            own += 2 * x[j] * ownRootA * rootA[j] * (1 - interaction.applyAsDouble(species.get(j)));
        }
        double attraction = attraction(z);
        return ownB * (z - 1 + mixA * attraction) / mixB - Math.log(z - mixB) - own * attraction;
    }

    /** Adds {@code weight} times n ∂ln φ_i/∂n_j, for the phase last worked out. After Michelsen and Mollerup. */
    void addDerivatives(double weight, DMatrixRMaj matrix) {
        double free = 1 / (z - mixB);
        double up = 1 / (z + (1 + ROOT_TWO) * mixB);
        double down = 1 / (z + (1 - ROOT_TWO) * mixB);
        double f = attraction(z);
        double fV = -up * down;
        double fVV = up * down * (up + down);
        double fB = -(f + z * fV) / mixB;
        double fBV = -(2 * fV + z * fVV) / mixB;
        double fBB = -(2 * fB + z * fBV) / mixB;
        double byVolume = mixA * fVV - free * free;
        double perB = free * free + mixA * fBV;
        for (int i = 0; i < size; i++) {
            double byOne = free + perB * b[i] + fV * partial[i];
            for (int j = 0; j < size; j++) {
                double second = free * (b[i] + b[j])
                        - fB * (b[i] * partial[j] + b[j] * partial[i])
                        + (free * free - mixA * fBB) * b[i] * b[j]
                        - 2 * f * rootA[i] * rootA[j] * (1 - interactions[i][j]);
                matrix.data[i * size + j] +=
                        weight * (second + 1 + byOne * (free + perB * b[j] + fV * partial[j]) / byVolume);
            }
        }
    }

    private double attraction(double at) {
        return Math.log((at + (1 + ROOT_TWO) * mixB) / (at + (1 - ROOT_TWO) * mixB)) / (2 * ROOT_TWO * mixB);
    }

    private void solve(double[] x, Root root) {
        double sum = 0;
        mixB = 0;
        Arrays.fill(partial, 0);
        // Row by row, which the compiler can vectorise.
        for (int j = 0; j < size; j++) {
            double weight = x[j] * rootA[j];
            double[] row = interactions[j];
            for (int i = 0; i < size; i++) {
                partial[i] += weight * row[i];
            }
            sum += weight;
            mixB += x[j] * b[j];
        }
        mixA = 0;
        for (int i = 0; i < size; i++) {
            partial[i] = 2 * rootA[i] * (sum - partial[i]);
            mixA += 0.5 * x[i] * partial[i];
        }
        z = cubic(root);
    }

    /** Newton's method runs one way from beyond an outer root, so each is found from its own side. */
    private double cubic(Root root) {
        double c2 = mixB - 1;
        double c1 = mixA - mixB * (3 * mixB + 2);
        double c0 = mixB * (mixB * (mixB + 1) - mixA);
        double bend = -c2 / 3;
        double spread = c2 * c2 - 3 * c1;
        double half = spread > 0 ? Math.sqrt(spread) / 3 : 0;
        double dip = bend + half;
        double hump = bend - half;
        boolean hasGas = ((dip + c2) * dip + c1) * dip + c0 <= 0 || dip < mixB;
        boolean hasLiquid = hump > mixB && ((hump + c2) * hump + c1) * hump + c0 > 0;
        if (hasGas && hasLiquid && root == Root.STABLE) {
            double gas = polish(1 + mixB, c2, c1, c0);
            double liquid = polish(mixB, c2, c1, c0);
            return gas - Math.log(gas - mixB) - mixA * attraction(gas)
                            < liquid - Math.log(liquid - mixB) - mixA * attraction(liquid)
                    ? gas
                    : liquid;
        }
        return polish(hasGas && (!hasLiquid || root == Root.GAS) ? 1 + mixB : mixB, c2, c1, c0);
    }

    private static double polish(double start, double c2, double c1, double c0) {
        double at = start;
        for (int i = 0; i < 200; i++) {
            double step = (((at + c2) * at + c1) * at + c0) / ((3 * at + 2 * c2) * at + c1);
            at -= step;
            if (!(Math.abs(step) > 1e-9 * at)) {
                break;
            }
        }
        return at;
    }
}
