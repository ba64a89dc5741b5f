package org.wetgas.fluid;

/**
 * The residual Helmholtz energy over RT of one mixture, for GERG-2008 and DETAIL alike. At one temperature it is a
 * few polynomials in δ, each times an exponential. Immutable.
 */
final class Helmholtz {
    private static final int SLOTS = Terms.HIGHEST_DEGREE + 1;

    /** In K and mol/m³. */
    final double reducingTemperature;

    final double reducingDensity;

    private final Terms.Decay[] decays;
    private final int[] degrees;

    // The terms that the mixture has.
    private final double[] coefficients;
    private final int[] slots;
    private final int[] wholePowers;
    private final int[] partPowers;

    /** a, δ ∂a/∂δ and δ² ∂²a/∂δ². */
    static final class Sums {
        double value;
        double first;
        double second;
    }

    Helmholtz(Terms shapes, double[] all, double reducingTemperature, double reducingDensity) {
        this.reducingTemperature = reducingTemperature;
        this.reducingDensity = reducingDensity;
        int count = 0;
        for (double coefficient : all) {
            count += coefficient == 0 ? 0 : 1;
        }
        coefficients = new double[count];
        slots = new int[count];
        wholePowers = new int[count];
        partPowers = new int[count];
        decays = shapes.decays.toArray(new Terms.Decay[0]);
        degrees = new int[decays.length];
        for (int k = 0, at = 0; k < all.length; k++) {
            if (all[k] != 0) {
                Terms.Term term = shapes.terms.get(k);
                int parts = term.parts() - Terms.LOWEST_POWER * Terms.PARTS;
                coefficients[at] = all[k];
                slots[at] = term.decay() * SLOTS + term.d();
                wholePowers[at] = parts / Terms.PARTS;
                partPowers[at++] = parts % Terms.PARTS;
                degrees[term.decay()] = Math.max(degrees[term.decay()], term.d());
            }
        }
    }

    /** The polynomials of a at a temperature; and with {@code orders} 3, those of τ ∂a/∂τ and τ² ∂²a/∂τ² after them. */
    double[][] isotherm(double temperature, int orders) {
        double tau = reducingTemperature / temperature;
        double[] whole = powers(tau, Terms.HIGHEST_POWER - Terms.LOWEST_POWER + 1);
        double[] part = powers(Math.exp(Math.log(tau) / Terms.PARTS), Terms.PARTS);
        double lowest = 1 / whole[-Terms.LOWEST_POWER];
        double[][] polynomials = new double[orders][decays.length * SLOTS];
        double[] plain = polynomials[0];
        for (int k = 0; k < coefficients.length; k++) {
            double value = coefficients[k] * lowest * (whole[wholePowers[k]] * part[partPowers[k]]);
            plain[slots[k]] += value;
            if (orders > 1) {
                double t = wholePowers[k] + Terms.LOWEST_POWER + partPowers[k] * (1.0 / Terms.PARTS);
                polynomials[1][slots[k]] += t * value;
                polynomials[2][slots[k]] += t * (t - 1) * value;
            }
        }
        return polynomials;
    }

    /** Four chains at once, since each product must wait for the last. */
    private static double[] powers(double base, int count) {
        double[] powers = new double[count];
        double square = base * base;
        powers[0] = 1;
        powers[1] = base;
        powers[2] = square;
        powers[3] = square * base;
        for (int i = 4; i < count; i++) {
            powers[i] = powers[i - 4] * (square * square);
        }
        return powers;
    }

    void sum(double[] polynomials, double delta, Sums out) {
        double value = 0;
        double first = 0;
        double second = 0;
        for (int f = 0; f < decays.length; f++) {
            if (degrees[f] == 0) {
                continue;
            }
            double p = 0;
            double slope = 0;
            double halfBend = 0;
            for (int at = f * SLOTS + degrees[f]; at >= f * SLOTS; at--) {
                halfBend = halfBend * delta + slope;
                slope = slope * delta + p;
                p = p * delta + polynomials[at];
            }
            Terms.Decay decay = decays[f];
            double power = decay.c() == 0 ? 0 : delta;
            for (int i = 1; i < decay.c(); i++) {
                power *= delta;
            }
            double off = delta - decay.epsilon();
            double exponent = -power - decay.eta() * off * off - decay.beta() * (delta - decay.gamma());
            double e = exponent == 0 ? 1 : Math.exp(exponent);
            double g1 = -decay.c() * power - delta * (2 * decay.eta() * off + decay.beta());
            double g2 = -decay.c() * (decay.c() - 1) * power - 2 * decay.eta() * delta * delta;
            value += e * p;
            first += e * (delta * slope + g1 * p);
            second += e * (2 * delta * (delta * halfBend + g1 * slope) + (g1 * g1 + g2) * p);
        }
        out.value = value;
        out.first = first;
        out.second = second;
    }

    /**
     * The δ at which δ Z is {@code ideal}: the gas's, even if metastable, unless there is none or the liquid's is
     * asked for. Negative if neither is found.
     */
    double reducedDensity(double[] polynomials, double ideal, double temperature, boolean liquid) {
        // Below the critical temperature the equation has false roots between the gas's and the liquid's.
        double densestGas = temperature < reducingTemperature ? 1 : 3.5;
        double gas = liquid ? -1 : newton(polynomials, ideal, Math.min(ideal, 0.6 * densestGas), densestGas);
        return gas > 0 ? gas : newton(polynomials, ideal, 3.3, 10);
    }

    private double newton(double[] polynomials, double ideal, double start, double highest) {
        Sums a = new Sums();
        double delta = start;
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 60 && delta <= highest; i++) {
            sum(polynomials, delta, a);
            double slope = 1 + 2 * a.first + a.second;
            if (!(slope > 0)) {
                break;
            }
            double step = (ideal - delta * (1 + a.first)) / slope;
            if (Math.abs(step) <= 3e-7 * delta) {
                return delta + step;
            }
            low = step > 0 ? delta : low;
            high = step > 0 ? high : delta;
            // Without the third derivative, which is small in a gas, this is Halley's step.
            double bend = step * (a.first + 2 * a.second) / (delta * slope);
            double next = delta
                    + Math.max(
                            -0.3 * delta,
                            Math.min(0.4 * delta, delta < 0.6 && Math.abs(bend) < 0.1 ? step / (1 + bend) : step));
            delta = next > low && next < high ? next : 0.5 * (low + high);
        }
        return -1;
    }
}
