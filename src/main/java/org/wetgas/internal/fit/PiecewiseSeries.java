package org.wetgas.internal.fit;

import java.util.List;

/**
 * Series that together cover a domain.
 *
 * @param worstErrors the largest that was found in each output, in its tolerances
 * @param checks at how many points, none of which a series passes through
 */
public record PiecewiseSeries(Domain domain, List<ChebyshevSeries> pieces, List<Double> worstErrors, int checks) {
    /** Every output, at values that are inside the ranges. */
    public double[] at(double[] values) {
        double[] point = domain.point(values);
        return pieces.stream()
                .filter(piece -> piece.box().contains(point))
                .findFirst()
                .orElseThrow()
                .at(point);
    }

    public int terms(int output) {
        return pieces.stream().mapToInt(piece -> piece.terms(output).size()).sum();
    }
}
