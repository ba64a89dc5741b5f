package org.wetgas.app.point;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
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
     * @param gasVolume without its water vapour
     * @param oilDensity 0 if there is no oil
     */
    record AtBase(double gasVolume, double gasDensity, double oilMass, double oilDensity) {
        static AtBase of(WellStream stream, EquationOfState equation, double pressure, double temperature) {
            Flash flash = stream.flash(pressure, temperature);
            double mass = flash.gasMass() + flash.condensateMass() + flash.waterMass();
            Composition gas = flash.gas();
            double density = RealGas.of(gas, equation).density(pressure, temperature);
            return new AtBase(
                    flash.gasMass() / mass / density * (1 - gas.fraction("water")),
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
    private final Map<Long, Double> condensed = new ConcurrentHashMap<>();
    private final Supplier<WellStream> stream;

    private CompositionCache(Composition composition) {
        this.composition = composition;
        this.stream = new Lazy<>(() -> WellStream.of(composition));
    }

    /** For one thread. It keeps the last, so that each meter of a field has its own gas at hand however many there are. */
    static final class Memo {
        private @Nullable CompositionCache last;

        CompositionCache of(Composition composition) {
            if (last == null || !last.composition.equals(composition)) {
                last = shared(composition);
            }
            return last;
        }
    }

    private static CompositionCache shared(Composition composition) {
        if (KEPT.size() > MOST_KEPT) {
            KEPT.clear();
        }
        return KEPT.computeIfAbsent(composition, CompositionCache::new);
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

    /** The share of the mass that would be liquid, at the nearest state of a fixed grid. */
    double liquidShare(double pressure, double temperature) {
        long level = Math.round(50 * Math.log(pressure));
        long heat = (long) Math.ceil(temperature);
        if (condensed.size() > MOST_STATES) {
            condensed.clear();
        }
        return condensed.computeIfAbsent(4096 * level + heat, unused -> {
            Flash flash = stream().flash(Math.exp(level / 50.0), (double) heat);
            double liquid = flash.condensateMass() + flash.waterMass();
            return liquid / (liquid + flash.gasMass());
        });
    }
}
