package org.wetgas.fluid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wetgas.NoSolutionException;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Constants;
import org.wetgas.internal.Phrase;
import org.wetgas.internal.Problem;
import org.wetgas.internal.Roots;

/**
 * Finds a {@link Condensate}. Each component has one fugacity in it and in the gas:
 *
 * <pre>x_i = y_i φ_i(gas)/φ_i(liquid)</pre>
 *
 * <p>Up to hexane the analysis gives the y, and so the x. The rest is a C7+ fraction, whose cuts are those of an oil of about the tank's density with Cragoe's molar mass,
 * M = 6084/(API − 5.9). The tank keeps some of the light components, so the cuts' shares are then tilted, as exp(θ k)
 * for the k-th, until the tank's oil has its density. The gas's C7+ is what evaporates from that, and not the analysis's, which the oil already has.
 *
 * <p>A cold gas is near or past its dew point, and would then fill the liquid with more of its butanes to hexanes than any such oil holds. It has not that much to
 * give: L moles of liquid for each of gas leave it y_i ∝ z_i/(1 + L/K_i). L is 0 down to the gas's own dew point, and below it twice what the gas alone would drop.
 * Where no tilt will do even so, L is the least that gives the oil its density.
 *
 * <p>One instance serves one search.
 */
final class Saturation {
    private static final double TOLERANCE = 1e-8;
    private static final int MOST_ROUNDS = 400;
    private static final int MOST_TILTS = 30;

    /** At this, nine tenths of the C7+ are in its first or its last cut. */
    private static final double STEEPEST_TILT = 3;

    /** About how the logarithm of the tank's density follows the tilt. */
    private static final double USUAL_SLOPE = 0.06;

    /** With less C7+ than this share of its moles, the liquid is turning into the gas. */
    private static final double LEAST_HEAVY = 0.01;

    /** A condensate's C7+ is near this, in kg/m³. That of a lighter oil starts so far from the oil's own towards it. */
    private static final double USUAL_PLUS_DENSITY = 780;

    private static final double PULL = 0.6;

    /** No cut has a larger K. If they average half of this, the phases are all but one. */
    private static final double MOST_VOLATILE = 1;

    /** An oil takes more out of a gas than that would drop by itself. This was chosen against the flashes of whole streams, 15 to 55 K below their separator. */
    private static final double OF_DROPOUT = 2;

    /** The L of some 250 bbl/MMscf. */
    private static final double MOST_ABSORBING = 0.3;

    private static final int ABSORBING_STEPS = 16;

    private final double standardDensity;
    private final PlusFraction plus;
    private final PengRobinson line;
    private final PengRobinson tank;

    /** The analysis of the light components, which come first among the species. */
    private final double[] light;

    private final double[] x;
    private final double[] y;
    private double @Nullable [] tankLogs;
    private double oilShare;
    private boolean tooDense;

    /** L. */
    private double absorbing;

    /** The two states, in Pa and K, and the oil's density at the second. */
    record Wanted(
            double pressure, double temperature, double basePressure, double baseTemperature, double standardDensity) {}

    private Saturation(Composition gas, Wanted wanted, double plusDensity, double absorbing) {
        this.absorbing = absorbing;
        standardDensity = wanted.standardDensity;
        double api = 141.5 * Constants.API_WATER / plusDensity - 131.5;
        plus = PlusFraction.of(Math.max(0.095, Math.min(0.4, 6.084 / (api - 5.9))), plusDensity);
        List<Species> species = new ArrayList<>();
        for (Species one : Species.PURE) {
            boolean heavy = one.index >= Composition.HEPTANE && one.index <= Composition.DECANE;
            if (!heavy && one.index != Composition.WATER && gas.fraction(one.index) > 0) {
                species.add(one);
            }
        }
        light = Composition.normalised(
                species.stream().mapToDouble(one -> gas.fraction(one.index)).toArray());
        species.addAll(plus.cuts());
        x = new double[species.size()];
        y = Arrays.copyOf(light, species.size());
        line = new PengRobinson(species, WellStream.interactions(species), wanted.pressure, wanted.temperature);
        tank = line.at(wanted.basePressure, wanted.baseTemperature);
    }

    static Saturation of(Composition gas, Wanted wanted) {
        // An oil is usually light for what it holds below heptane. If the gas has none of that, its C7+ is light
        // itself.
        double own = wanted.standardDensity;
        double usual = Math.max(own, own + PULL * (USUAL_PLUS_DENSITY - own));
        double dropped = Math.min(
                MOST_ABSORBING, OF_DROPOUT * WellStream.of(gas).splitMoles(wanted.pressure, wanted.temperature));
        Saturation found = new Saturation(gas, wanted, usual, dropped);
        Saturation lighter = usual > own ? new Saturation(gas, wanted, own, dropped) : null;
        NoSolutionException why;
        try {
            if (found.solve(0)) {
                return found;
            }
            if (lighter != null && lighter.solve(0)) {
                return lighter;
            }
            why = found.failure(
                    found.tooDense
                            ? "at {} and {} this gas would strip the light ends from the condensate, and leave a denser stock-tank oil than that"
                            : "at {} and {} so much of this gas's butanes to hexanes would dissolve that the stock-tank oil would be lighter than that");
        } catch (NoSolutionException e) {
            why = e;
        }
        Saturation cold = new Saturation(gas, wanted, usual, dropped);
        if (cold.solveAbsorbing()) {
            return cold;
        }
        throw why;
    }

    /** At the steepest tilt, so that it starts where {@link #solve} ends. False if no L will do. */
    private boolean solveAbsorbing() {
        double least = absorbing;
        DoubleUnaryOperator excess = moles -> {
            absorbing = moles;
            try {
                return excessAt(STEEPEST_TILT);
            } catch (NoSolutionException e) {
                // The liquid has run into the gas, and so is far too light.
                Arrays.fill(x, 0);
                Arrays.fill(y, light.length, y.length, 0);
                return Double.NEGATIVE_INFINITY;
            }
        };
        double more = MOST_ABSORBING;
        double atMore = excess.applyAsDouble(more);
        for (int i = 1; i <= ABSORBING_STEPS && atMore > 0; i++) {
            double less = i == ABSORBING_STEPS ? least : (least + more) / 2;
            double atLess = excess.applyAsDouble(less);
            if (atLess < 0) {
                double root = Roots.between(excess, less, atLess, more, atMore, TOLERANCE);
                return Math.abs(excess.applyAsDouble(root)) < 100 * TOLERANCE;
            }
            more = less;
            atMore = atLess;
        }
        // With no further L the oil is too dense, so a lesser tilt will do, which the first search overshot.
        return atMore > 0 && solve(STEEPEST_TILT);
    }

    /** By the secant method in the tilt. False if no tilt will do. */
    private boolean solve(double start) {
        double tilt = start;
        double excess = excessAt(tilt);
        double slope = USUAL_SLOPE;
        for (int i = 0; i < MOST_TILTS && !(Math.abs(excess) < TOLERANCE); i++) {
            double step = Math.max(-1, Math.min(1, -excess / slope));
            if (Math.abs(tilt + step) > STEEPEST_TILT) {
                break;
            }
            tilt += step;
            double next = excessAt(tilt);
            slope = (next - excess) / step > 0 ? (next - excess) / step : slope;
            excess = next;
        }
        tooDense = excess > 0;
        return Math.abs(excess) < TOLERANCE;
    }

    /** The logarithm of the tank oil's density over the wanted one. */
    private double excessAt(double tilt) {
        double[] shares = new double[plus.cuts().size()];
        Arrays.setAll(shares, k -> plus.shares().get(k) * Math.exp(tilt * k));
        saturate(Composition.normalised(shares));
        PhaseSplit split = PhaseSplit.of(tank, x, tankLogs);
        tankLogs = split.isSplit() ? split.logs() : null;
        Phase oil = new Phase(tank, split.liquid, PengRobinson.Root.LIQUID);
        oilShare = split.isSplit() ? (1 - split.vapour) * oil.molarMass() / liquid().molarMass() : 1;
        return Math.log(oil.density() / standardDensity);
    }

    /** By substitution, from the last liquid or else from the dead oil. */
    private void saturate(double[] shares) {
        int count = light.length;
        double[] ofLiquid = new double[line.size];
        double[] ofGas = new double[line.size];
        double[] dissolved = new double[count];
        double heavy = 1 - Arrays.stream(x, 0, count).sum();
        for (int round = 0; round < MOST_ROUNDS && heavy > LEAST_HEAVY; round++) {
            for (int k = 0; k < shares.length; k++) {
                x[count + k] = heavy * shares[k];
            }
            line.fugacities(x, PengRobinson.Root.LIQUID, ofLiquid);
            line.fugacities(y, PengRobinson.Root.GAS, ofGas);
            double evaporated = 0;
            double change = 0;
            for (int i = count; i < x.length; i++) {
                double next = x[i] * Math.min(MOST_VOLATILE, Math.exp(ofLiquid[i] - ofGas[i]));
                change += Math.abs(next - y[i]);
                y[i] = next;
                evaporated += next;
            }
            double left = 0;
            for (int i = 0; i < count; i++) {
                y[i] = absorbing == 0 ? light[i] : light[i] / (1 + absorbing * Math.exp(ofGas[i] - ofLiquid[i]));
                left += y[i];
            }
            double sum = 0;
            for (int i = 0; i < count; i++) {
                y[i] *= (1 - evaporated) / left;
                dissolved[i] = y[i] * Math.exp(ofGas[i] - ofLiquid[i]);
                sum += dissolved[i];
                change += Math.abs(dissolved[i] - x[i]);
            }
            if (change < TOLERANCE) {
                if (evaporated < MOST_VOLATILE * heavy / 2) {
                    return;
                }
                break;
            }
            // No step takes more than half of the C7+ away.
            double scale = Math.min(1, (1 - heavy / 2) / sum);
            for (int i = 0; i < count; i++) {
                x[i] = scale * dissolved[i];
            }
            heavy = 1 - scale * sum;
        }
        throw failure("at {} and {} it would mix with the gas into one phase");
    }

    private NoSolutionException failure(String atState) {
        return Problem.about(
                        "oil_standard_density",
                        "the condensate cannot be found from oil_standard_density = {}: {}",
                        Amount.of("oil_standard_density", standardDensity, "kg/m3"),
                        Phrase.of(
                                atState,
                                Amount.of("pressure", line.pressure, "Pa"),
                                Amount.of("temperature", line.temperature, "K")))
                .remedy("Give the oil's properties in the line, or the composition of the well stream")
                .noSolution(NoSolutionException.Reason.UNPHYSICAL);
    }

    Phase gas() {
        return new Phase(line, y, PengRobinson.Root.GAS);
    }

    Phase liquid() {
        return new Phase(line, x, PengRobinson.Root.LIQUID);
    }

    /** The share of the liquid's mass that stays in the tank. */
    double oilShare() {
        return oilShare;
    }
}
