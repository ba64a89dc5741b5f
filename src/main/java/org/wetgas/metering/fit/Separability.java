package org.wetgas.metering.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.wetgas.InvalidInputException;
import org.wetgas.internal.Names;

/** Whether the residuals can tell some numbers apart, judged from their derivatives. */
final class Separability {
    /** An effect that is this small beside the strongest is none. */
    private static final double WEAKEST = 1e-6;

    private final List<String> names;
    private final double[] effects;

    /** (JᵀJ)⁻¹ of the columns scaled to a length of 1. */
    private final double[][] inverse;

    /** @throws InvalidInputException if a number has no effect */
    Separability(RealMatrix jacobian, List<String> names) {
        this.names = names;
        int count = names.size();
        effects = IntStream.range(0, count)
                .mapToDouble(i -> jacobian.getColumnVector(i).getNorm())
                .toArray();
        double least = WEAKEST * Math.max(1e-2, Arrays.stream(effects).max().orElseThrow());
        List<String> ineffective = named(i -> !(effects[i] > least));
        if (!ineffective.isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "the rows do not determine " + Names.list(ineffective)
                            + ", since a small change there alters none of their predictions."
                            + " Fit other numbers, or measure another result. wetgas sensitivity shows what each result depends on");
        }
        RealMatrix scaled = jacobian.copy();
        IntStream.range(0, count)
                .forEach(i ->
                        scaled.setColumnVector(i, jacobian.getColumnVector(i).mapDivide(effects[i])));
        SingularValueDecomposition svd = new SingularValueDecomposition(scaled);
        RealMatrix spread = svd.getV().copy();
        for (int k = 0; k < count; k++) {
            spread.setColumnVector(k, spread.getColumnVector(k).mapDivide(Math.max(1e-9, svd.getSingularValues()[k])));
        }
        inverse = spread.multiplyTransposed(spread).getData();
    }

    /** An element of (JᵀJ)⁻¹. */
    double covariance(int i, int j) {
        return inverse[i][j] / (effects[i] * effects[j]);
    }

    double correlation(int i, int j) {
        return inverse[i][j] / Math.sqrt(inverse[i][i] * inverse[j][j]);
    }

    /** How many times its standard error is what it would be if it were fitted alone. */
    double inflation(int i) {
        return Math.sqrt(inverse[i][i]);
    }

    /** Refuses the fit if any number is loose, and names those with the others that make up for them. */
    void refuse(IntPredicate loose) {
        int[] found = IntStream.range(0, names.size()).filter(loose).toArray();
        if (found.length > 0) {
            // Which others take part shows in how far each moves with a loose one.
            List<String> group =
                    named(j -> Arrays.stream(found).anyMatch(i -> Math.abs(inverse[i][j]) > 0.02 * inverse[i][i]));
            throw new InvalidInputException(
                    "",
                    "the rows cannot tell " + Names.list(group)
                            + " apart, since a change in one is made up for by the rest."
                            + " Fit fewer of these, or add points at other pressures, gas rates, liquid loads or water cuts, or another kind of measurement");
        }
    }

    private List<String> named(IntPredicate which) {
        return IntStream.range(0, names.size())
                .filter(which)
                .mapToObj(names::get)
                .toList();
    }
}
