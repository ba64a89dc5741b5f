package org.wetgas.app.point;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.wetgas.app.vocabulary.Amounts;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.fluid.Composition;
import org.wetgas.fluid.EquationOfState;
import org.wetgas.fluid.Flash;
import org.wetgas.fluid.RealGas;
import org.wetgas.fluid.WellStream;
import org.wetgas.internal.Lazy;

/** What is worth keeping of one composition from row to row. Thread-safe. */
final class CompositionCache {
    private static final int MOST_KEPT = 32;
    private static final int MOST_STATES = 4096;
    private static final Map<Composition, CompositionCache> KEPT = new ConcurrentHashMap<>();

    /**
     * A well stream at base conditions, for each kg of it.
     *
     * @param gas without its water vapour, as its volume and its mass are
     * @param oilDensity 0 if there is no oil
     */
    record AtBase(
            Composition gas, double gasVolume, double gasMass, double gasDensity, double oilMass, double oilDensity) {
        static AtBase of(WellStream stream, EquationOfState equation, double pressure, double temperature) {
            Flash flash = stream.flash(pressure, temperature);
            double mass = flash.gasMass() + flash.condensateMass() + flash.waterMass();
            Composition gas = flash.gas();
            RealGas real = RealGas.of(gas, equation);
            double density = real.density(pressure, temperature);
            double water = gas.fraction("water");
            return new AtBase(
                    gas.withoutWater(),
                    flash.gasMass() / mass / density * (1 - water),
                    flash.gasMass() / mass * (1 - water * Amounts.molarMass(Quantity.WATER) / real.molarMass()),
                    density,
                    flash.condensateMass() / mass,
                    flash.condensateMass() > 0 ? flash.condensateDensity() : 0);
        }

        double oilVolume() {
            return oilMass == 0 ? 0 : oilMass / oilDensity;
        }
    }

    private final Composition composition;
    private final Map<EquationOfState, RealGas> gases = new ConcurrentHashMap<>();
    private final Map<List<Object>, AtBase> bases = new ConcurrentHashMap<>();
    private final Supplier<WellStream> stream;

    private CompositionCache(Composition composition) {
        this.composition = composition;
        this.stream = new Lazy<>(() -> WellStream.of(composition));
    }

    static CompositionCache shared(Composition composition) {
        if (KEPT.size() > MOST_KEPT) {
            KEPT.clear();
        }
        return KEPT.computeIfAbsent(composition, CompositionCache::new);
    }

    Composition composition() {
        return composition;
    }

    RealGas gas(EquationOfState equation) {
        return gases.computeIfAbsent(equation, unused -> RealGas.of(composition, equation));
    }

    WellStream stream() {
        return stream.get();
    }

    AtBase atBase(EquationOfState equation, double pressure, double temperature) {
        if (bases.size() > MOST_STATES) {
            bases.clear();
        }
        return bases.computeIfAbsent(
                List.of(equation, pressure, temperature),
                unused -> AtBase.of(stream(), equation, pressure, temperature));
    }
}
