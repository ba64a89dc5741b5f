package org.wetgas.internal.fit;

/** Lets a meter map hold its polynomials for this project's other packages, with no public member to promise. */
public abstract class HasRates {
    /**
     * The polynomials of a meter map.
     *
     * @param polynomials of the logarithm of the gas rate, and of the liquid
     * @param liquidFollowsGas whether the liquid is its ratio to the gas, and not a rate of its own
     */
    public record Rates(PiecewiseSeries polynomials, boolean liquidFollowsGas) {
        public static Rates of(HasRates map) {
            return map.rates;
        }
    }

    private final Rates rates;

    protected HasRates(Rates rates) {
        this.rates = rates;
    }
}
