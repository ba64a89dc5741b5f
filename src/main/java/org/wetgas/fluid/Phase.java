package org.wetgas.fluid;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One phase of some species, and its properties by Peng and Robinson's equation with Péneloux's shift. In SI. */
final class Phase {
    /** The molar volume over the co-volume at a pure fluid's critical point. A mixture's is smaller. */
    private static final double CRITICAL_VOLUME = 3.9514;

    private final List<Species> species;
    private final double[] x;
    private final double pressure;
    private final double temperature;

    /** Of a mole, without the shift. */
    private final double volume;

    Phase(PengRobinson fluid, double[] x, PengRobinson.Root root) {
        this.x = x;
        species = fluid.species;
        pressure = fluid.pressure;
        temperature = fluid.temperature;
        volume = fluid.volume(x, root);
    }

    Phase(PengRobinson fluid, double[] x) {
        this(fluid, x, PengRobinson.Root.STABLE);
    }

    double molarMass() {
        return mean(one -> one.molarMass);
    }

    double density() {
        return molarMass() / trueVolume();
    }

    /** Whether it is packed closely enough that it could be a liquid. */
    boolean isDense() {
        return volume < CRITICAL_VOLUME * mean(one -> one.covolume);
    }

    double liquidViscosity() {
        return Viscosity.ofLiquid(species, x, volume, pressure, temperature);
    }

    /** Weinaug and Katz's σ = [Σ P_i (x_i ρ_l − y_i ρ_g)]⁴, against a gas or against nothing. */
    double surfaceTension(@Nullable Phase gas) {
        double root = parachorDensity() - (gas == null ? 0 : gas.parachorDensity());
        return 1e-3 * root * root * root * root;
    }

    private double parachorDensity() {
        return 1e-6 * mean(one -> one.parachor) / trueVolume();
    }

    private double trueVolume() {
        return volume - mean(one -> one.shift);
    }

    double mean(ToDoubleFunction<Species> property) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * property.applyAsDouble(species.get(i));
        }
        return sum;
    }
}
