package org.wetgas.internal;

import static org.wetgas.internal.Numbers.brief;

import java.util.function.DoubleUnaryOperator;
import org.wetgas.NoSolutionException;

/**
 * A bracketed root finder. Unlike a library's, it takes the values already known at both ends, accepts an infinite
 * one and allocates nothing, which matters where one value is a whole flow solve.
 */
public final class Roots {
    private static final int BUDGET = 300;

    private Roots() {}

    /**
     * Finds where {@code f} changes sign between {@code a} and {@code b}, by Anderson and Björck's false position
     * guarded by bisection. It stops when |f| is within {@code tolerance} or the bracket has closed, so on a function
     * with a step the caller must check the residual.
     */
    public static double between(DoubleUnaryOperator f, double a, double fa, double b, double fb, double tolerance) {
        double lastChecked = Math.abs(fb);
        for (int i = 1; i <= BUDGET; i++) {
            if (Math.abs(fb) <= tolerance || Math.abs(b - a) <= 1e-14 * Math.abs(b)) {
                return b;
            }
            double x = b - fb * (b - a) / (fb - fa);
            boolean slow = false;
            if (i % 4 == 0) {
                slow = Math.abs(fb) > 0.1 * lastChecked;
                lastChecked = Math.abs(fb);
            }
            if (slow || !((x - a) * (x - b) < 0)) {
                x = 0.5 * (a + b);
            }
            double fx = f.applyAsDouble(x);
            if (Double.isNaN(fx)) {
                break;
            }
            if ((fx > 0) == (fb > 0)) {
                double shrink = 1 - fx / fb;
                fa *= shrink > 0 ? shrink : 0.5;
            } else {
                a = b;
                fa = fb;
            }
            b = x;
            fb = fx;
        }
        throw new NoSolutionException(
                NoSolutionException.Reason.NOT_CONVERGED,
                "a root search between " + brief(a) + " and " + brief(b) + " did not converge");
    }
}
