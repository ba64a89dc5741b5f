package org.wetgas.fluid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wetgas.NoSolutionException;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Problem;

/**
 * The two phases of least Gibbs energy: by substitution, and by Newton's method where that is slow. One instance
 * serves one flash.
 */
final class PhaseSplit {
    private static final double TOLERANCE = 1e-10;
    private static final double START_TOLERANCE = 1e-4;
    private static final double ROUGH_TOLERANCE = 5e-4;
    private static final int ROUGH_ROUNDS = 30;

    /** The sum of z/K is 1 at the dew point. Below this, its last digits decide nothing. */
    private static final double CLEARLY_DRY = 0.9;

    /** With no ln K larger than this, a trial phase is on its way to the feed itself. */
    private static final double TRIVIAL = 0.2;

    /** Mole fractions; both are the feed's if there is one phase. */
    final double[] gas;

    final double[] liquid;

    /** The gas's share of the moles; 1 if there is one phase, whatever that is. */
    double vapour = 0.5;

    private final PengRobinson fluid;
    private final double[] feed;
    private final int size;
    private final double[] logs;
    private final double[] ratios;
    private final double[] ofGas;
    private final double[] ofLiquid;

    /** The largest difference in ln fugacity. */
    private double imbalance;

    private PhaseSplit(PengRobinson fluid, double[] feed) {
        this.fluid = fluid;
        this.feed = feed;
        size = fluid.size;
        gas = new double[size];
        liquid = new double[size];
        logs = new double[size];
        ratios = new double[size];
        ofGas = new double[size];
        ofLiquid = new double[size];
    }

    /**
     * Starts from these ln K, or else Wilson's. A split that converges from there and is below the feed in energy
     * needs no test of stability.
     */
    static PhaseSplit of(PengRobinson fluid, double[] feed, double @Nullable [] start) {
        return of(fluid, feed, start, TOLERANCE);
    }

    /** One that is good enough to start others from. */
    static PhaseSplit asStart(PengRobinson fluid, double[] feed) {
        return of(fluid, feed, null, START_TOLERANCE);
    }

    private static PhaseSplit of(PengRobinson fluid, double[] feed, double @Nullable [] start, double tolerance) {
        PhaseSplit split = new PhaseSplit(fluid, feed);
        for (int i = 0; i < split.size; i++) {
            split.logs[i] = start != null ? start[i] : fluid.species.get(i).wilson(fluid.pressure, fluid.temperature);
        }
        Stability stability = new Stability(fluid, feed);
        if (split.converge(40, tolerance) && split.energy() < stability.energy() - 1e-9) {
            return split.ordered();
        }
        double[] trial = stability.split();
        if (trial == null) {
            split.vapour = 1;
            System.arraycopy(feed, 0, split.gas, 0, split.size);
            System.arraycopy(feed, 0, split.liquid, 0, split.size);
            return split;
        }
        System.arraycopy(trial, 0, split.logs, 0, split.size);
        split.vapour = 0;
        if (!split.converge(1000, TOLERANCE) || !(split.energy() <= stability.energy() + 1e-12)) {
            throw Problem.about(
                            "",
                            "the flash did not converge at {} and {}",
                            Amount.of("pressure", fluid.pressure, "Pa"),
                            Amount.of("temperature", fluid.temperature, "K"))
                    .remedy("give the gas's own composition, and the liquid")
                    .noSolution(NoSolutionException.Reason.NOT_CONVERGED);
        }
        return split.ordered();
    }

    /**
     * For a gas that is at most a little wet: the same to a few hundredths of its liquid, for a tenth of the work. It
     * looks only for a liquid, and is null if it cannot tell.
     */
    static @Nullable PhaseSplit roughly(PengRobinson fluid, double[] feed) {
        PhaseSplit split = new PhaseSplit(fluid, feed);
        Arrays.setAll(split.logs, i -> fluid.species.get(i).wilson(fluid.pressure, fluid.temperature));
        double[] ofFeed = new double[split.size];
        fluid.fugacities(feed, PengRobinson.Root.STABLE, ofFeed);
        for (int round = 0; round < ROUGH_ROUNDS; round++) {
            double dew = 0;
            double widest = 0;
            for (int i = 0; i < split.size; i++) {
                split.liquid[i] = feed[i] * Math.exp(Math.min(300, -split.logs[i]));
                dew += split.liquid[i];
                widest = Math.max(widest, Math.abs(split.logs[i]));
            }
            boolean wet = dew > 1 && widest > TRIVIAL;
            if (!wet) {
                split.vapour = 1;
                System.arraycopy(feed, 0, split.gas, 0, split.size);
                System.arraycopy(ofFeed, 0, split.ofGas, 0, split.size);
                Composition.normalised(split.liquid);
            } else if (split.distribute() && split.vapour > 0.5) {
                fluid.fugacities(split.gas, PengRobinson.Root.STABLE, split.ofGas);
            } else {
                return null;
            }
            fluid.fugacities(split.liquid, PengRobinson.Root.STABLE, split.ofLiquid);
            double change = 0;
            for (int i = 0; i < split.size; i++) {
                double next = split.ofLiquid[i] - split.ofGas[i];
                change += split.liquid[i] * Math.abs(next - split.logs[i]);
                split.logs[i] = next;
            }
            if (change < (dew < CLEARLY_DRY ? 10 : 1) * ROUGH_TOLERANCE || widest <= TRIVIAL) {
                return split;
            }
        }
        return null;
    }

    boolean isSplit() {
        return vapour < 1;
    }

    /** The ln K, for a flash nearby to start from. */
    double[] logs() {
        return logs;
    }

    private boolean converge(int rounds, double tolerance) {
        Descent descent = null;
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; round < rounds; round++) {
            if (!distribute()) {
                return false;
            }
            weigh();
            boolean inside = vapour > 0 && vapour < 1;
            if (imbalance < tolerance) {
                return inside;
            }
            boolean slow = inside && round > 0 && imbalance > 0.25 * before && (round > 5 || imbalance < 0.02);
            before = imbalance;
            descent = slow && descent == null ? new Descent(size) : descent;
            if (descent == null || !inside || !newton(descent)) {
                for (int i = 0; i < size; i++) {
                    logs[i] = ofLiquid[i] - ofGas[i];
                }
            }
        }
        return false;
    }

    /** Rachford and Rice's balance, whose root may lie beyond 0 or 1. False if all the K are on one side of 1. */
    private boolean distribute() {
        double least = 0;
        double most = 0;
        for (int i = 0; i < size; i++) {
            ratios[i] = Math.exp(Math.max(-300, Math.min(300, logs[i])));
            least = Math.min(least, ratios[i] - 1);
            most = Math.max(most, ratios[i] - 1);
        }
        if (!(least < -1e-7 && most > 1e-7)) {
            return false;
        }
        double low = -1 / most;
        double high = -1 / least;
        vapour = vapour > low && vapour < high ? vapour : 0.5;
        for (int round = 0; round < 200; round++) {
            double sum = 0;
            double slope = 0;
            for (int i = 0; i < size; i++) {
                double per = 1 / ((1 - vapour) + vapour * ratios[i]);
                liquid[i] = feed[i] * per;
                sum += liquid[i] * (ratios[i] - 1);
                slope += liquid[i] * per * (ratios[i] - 1) * (ratios[i] - 1);
            }
            low = sum > 0 ? vapour : low;
            high = sum > 0 ? high : vapour;
            double next = vapour + sum / slope;
            if (Math.abs(sum) < 1e-14 || next == vapour || high - low < 1e-16) {
                break;
            }
            vapour = next > low && next < high ? next : 0.5 * (low + high);
        }
        for (int i = 0; i < size; i++) {
            gas[i] = ratios[i] * liquid[i];
        }
        Composition.normalised(gas);
        Composition.normalised(liquid);
        return true;
    }

    private void weigh() {
        fluid.fugacities(gas, PengRobinson.Root.STABLE, ofGas);
        fluid.fugacities(liquid, PengRobinson.Root.STABLE, ofLiquid);
        imbalance = 0;
        for (int i = 0; i < size; i++) {
            imbalance = Math.max(imbalance, Math.abs(logs[i] + ofGas[i] - ofLiquid[i]));
        }
    }

    private double energy() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            double log = Math.log(liquid[i]);
            sum += vapour * gas[i] * (log + logs[i] + ofGas[i]) + (1 - vapour) * liquid[i] * (log + ofLiquid[i]);
        }
        return sum;
    }

    /** A step in the moles of gas that lowers the energy. If there is none, all is left as it was. */
    private boolean newton(Descent descent) {
        double energy = energy();
        double[] start = logs.clone();
        double share = vapour;
        double[] inGas = new double[size];
        double[] inLiquid = new double[size];
        double[] scales = new double[size];
        descent.hessian.zero();
        fluid.addDerivatives(1 / (1 - vapour), descent.hessian);
        fluid.fugacities(gas, PengRobinson.Root.STABLE, ofGas);
        fluid.addDerivatives(1 / vapour, descent.hessian);
        for (int i = 0; i < size; i++) {
            inGas[i] = vapour * gas[i];
            inLiquid[i] = (1 - vapour) * liquid[i];
            scales[i] = Math.sqrt(inGas[i] * inLiquid[i] / feed[i]);
            descent.gradient.data[i] = scales[i] * (logs[i] + ofGas[i] - ofLiquid[i]);
        }
        double ideal = 1 / (vapour * (1 - vapour));
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                descent.hessian.data[i * size + j] =
                        scales[i] * scales[j] * (descent.hessian.data[i * size + j] - ideal) + (i == j ? 1 : 0);
            }
        }
        double[] step = descent.step();
        for (double length = 1; length > 1e-4; length /= 3) {
            vapour = 0;
            double rest = 0;
            for (int i = 0; i < size; i++) {
                double moved = Math.max(-0.9 * inLiquid[i], Math.min(0.9 * inGas[i], length * scales[i] * step[i]));
                gas[i] = inGas[i] - moved;
                liquid[i] = inLiquid[i] + moved;
                vapour += gas[i];
                rest += liquid[i];
            }
            for (int i = 0; i < size; i++) {
                gas[i] /= vapour;
                liquid[i] /= rest;
                logs[i] = Math.log(gas[i] / liquid[i]);
            }
            weigh();
            if (energy() <= energy + 1e-13) {
                return true;
            }
        }
        System.arraycopy(start, 0, logs, 0, size);
        vapour = share;
        distribute();
        weigh();
        return false;
    }

    /** The gas is the phase that is less dense. */
    private PhaseSplit ordered() {
        if (massOf(gas) / fluid.volume(gas, PengRobinson.Root.STABLE)
                > massOf(liquid) / fluid.volume(liquid, PengRobinson.Root.STABLE)) {
            vapour = 1 - vapour;
            for (int i = 0; i < size; i++) {
                double swapped = gas[i];
                gas[i] = liquid[i];
                liquid[i] = swapped;
                logs[i] = -logs[i];
            }
        }
        return this;
    }

    /** In kg/mol. */
    private double massOf(double[] x) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += x[i] * fluid.species.get(i).molarMass;
        }
        return sum;
    }
}
