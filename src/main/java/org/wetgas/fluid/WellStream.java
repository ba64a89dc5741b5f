package org.wetgas.fluid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Published;

/**
 * All that flows from a well, by Peng and Robinson's equation, untuned. A plus fraction is split into six cuts. Water stays out of the flash:
 * what the gas cannot hold of it condenses. Immutable and thread-safe. docs/theory/fluids.md gives the equations and how far to trust them.
 *
 * @since 0.2
 */
public final class WellStream {
    private static final int MOST_REMEMBERED = 4096;

    /** Below this pressure, as at the base, Wilson's K are as good a start as any. */
    private static final double NEARLY_IDEAL = 2e5;

    private static final class Interactions {
        static final double[][] USUAL = read("kij_neqsim");
    }

    /** A point on a line of the phase diagram, in K and Pa. */
    public record Point(double temperature, double pressure) {}

    final List<Species> species;

    private final Composition composition;
    private final double[][] interactions;

    /** Without the water. */
    private final double[] feed;

    private final double dryShare;

    /** The ln K on a grid of states, from which flashes start; empty where there is one phase. */
    private final Map<Long, double[]> starts = new ConcurrentHashMap<>();

    private final Map<Long, OnePhase.Edge> edges = new ConcurrentHashMap<>();
    private final Map<Long, Double> liquidShares = new ConcurrentHashMap<>();
    private final double warmestLiquid;

    private WellStream(
            Composition composition, List<Species> species, double[][] interactions, double[] feed, double dryShare) {
        this.composition = composition;
        this.species = species;
        this.interactions = interactions;
        this.feed = Composition.normalised(feed);
        this.dryShare = dryShare;
        warmestLiquid = OnePhase.warmestLiquid(species, feed);
    }

    /** The stream of this composition. */
    public static WellStream of(Composition composition) {
        return of(composition, Interactions.USUAL);
    }

    static WellStream of(Composition composition, double[][] table) {
        List<Species> species = new ArrayList<>();
        double[] moles = new double[2 * Composition.PLUS];
        for (Species one : Species.PURE) {
            if (one.index != Composition.WATER && composition.fraction(one.index) > 0) {
                moles[species.size()] = composition.fraction(one.index);
                species.add(one);
            }
        }
        if (composition.fraction(Composition.PLUS) > 0) {
            PlusFraction plus = PlusFraction.of(composition.plusMolarMass(), composition.plusDensity());
            for (int i = 0; i < plus.cuts().size(); i++) {
                moles[species.size()] =
                        composition.fraction(Composition.PLUS) * plus.shares().get(i);
                species.add(plus.cuts().get(i));
            }
        }
        if (species.isEmpty()) {
            throw new InvalidInputException("composition", "the composition is only water: a well stream needs a gas");
        }
        return new WellStream(
                composition,
                species,
                among(species, table),
                Arrays.copyOf(moles, species.size()),
                1 - composition.fraction(Composition.WATER));
    }

    /** The usual k_ij among some species. */
    static double[][] interactions(List<Species> species) {
        return among(species, Interactions.USUAL);
    }

    private static double[][] among(List<Species> species, double[][] table) {
        double[][] own = new double[species.size()][species.size()];
        for (int i = 0; i < own.length; i++) {
            double[] row = table[species.get(i).index];
            for (int j = 0; j < own.length; j++) {
                own[i][j] = row[species.get(j).index];
            }
        }
        return own;
    }

    /** The k_ij of one set, with n-decane's for the cuts. */
    static double[][] read(String set) {
        double[][] table = new double[Composition.NAMES.size()][Composition.NAMES.size()];
        for (Published row : Published.table("pr_binary")) {
            int i = Composition.namedIn(row, "component_i");
            int j = Composition.namedIn(row, "component_j");
            table[i][j] = row.number(set);
            table[j][i] = table[i][j];
        }
        for (int i = 0; i < Composition.PLUS; i++) {
            table[i][Composition.PLUS] = table[i][Composition.DECANE];
            table[Composition.PLUS][i] = table[i][Composition.DECANE];
        }
        return table;
    }

    WellStream recombined(double[] moles, double water) {
        double[] fractions = new double[Composition.NAMES.size()];
        double plusMass = 0;
        Composition.normalised(moles);
        for (int i = 0; i < moles.length; i++) {
            moles[i] = Math.max(1e-100, moles[i]);
            fractions[species.get(i).index] += (1 - water) * moles[i];
            plusMass +=
                    species.get(i).index == Composition.PLUS ? (1 - water) * moles[i] * species.get(i).molarMass : 0;
        }
        fractions[Composition.WATER] = water;
        return new WellStream(
                composition.phase(
                        fractions, plusMass > 0 ? plusMass / fractions[Composition.PLUS] : composition.plusMolarMass()),
                species,
                interactions,
                moles,
                1 - water);
    }

    /** What it is made of. */
    public Composition composition() {
        return composition;
    }

    /**
     * At a pressure in Pa and a temperature in K, beside fresh water. A flash that does not converge throws {@link
     * NoSolutionException}.
     */
    public Flash flash(double pressure, double temperature) {
        return flash(pressure, temperature, Water.FRESH);
    }

    /** The same beside a brine or a glycol, which leaves less water in the gas. */
    public Flash flash(double pressure, double temperature, Water water) {
        PengRobinson fluid = at(pressure, temperature);
        double[] start = pressure < NEARLY_IDEAL ? new double[0] : interpolatedStart(pressure, temperature);
        return flash(fluid, PhaseSplit.of(fluid, feed, start.length == 0 ? null : start), water);
    }

    private Flash flash(PengRobinson fluid, PhaseSplit split, Water water) {
        return new Flash(this, fluid, split, dryShare, dryShare == 1 ? 0 : waterContent(fluid, split.gas, water));
    }

    private static double waterContent(PengRobinson fluid, double[] gas, Water water) {
        return water.content(fluid.pressure, fluid.temperature) * AcidGas.waterFactor(fluid, gas);
    }

    /**
     * The mole fraction of this water that saturates all of it as one gas. It is {@link Water#content}, raised if more
     * than 5 % of the gas is CO₂ and H₂S.
     *
     * @since 0.3
     */
    public double waterContent(double pressure, double temperature, Water water) {
        return waterContent(at(pressure, temperature), feed, water);
    }

    /**
     * About what share of its mass is liquid, fresh water included. It is 1 if there is no gas. This is a quick check
     * that an analysis is of a gas, and may be for a state that is 1 % or 1 K away.
     *
     * @since 0.3
     */
    public double liquidShare(double pressure, double temperature) {
        // A nearly pure fluid turns liquid all at once, so there no other state will do.
        return temperature < warmestLiquid
                ? liquidShare(at(pressure, temperature))
                : remembered(
                        liquidShares,
                        Math.round(50 * Math.log(pressure)),
                        (long) Math.ceil(temperature),
                        (level, heat) -> liquidShare(at(Math.exp(level / 50.0), (double) heat)));
    }

    private double liquidShare(PengRobinson fluid) {
        boolean mayBoil = fluid.temperature < warmestLiquid && new Phase(fluid, feed).isDense();
        PhaseSplit split = mayBoil ? null : PhaseSplit.roughly(fluid, feed);
        Flash flash = flash(fluid, split == null ? PhaseSplit.of(fluid, feed, null) : split, Water.FRESH);
        double liquid = flash.condensateMass() + flash.waterMass();
        return flash.vapourMoleFraction() == 0 ? 1 : liquid / (liquid + flash.gasMass());
    }

    /** The share of its moles, water apart, that splits off as a liquid; 0 for one phase. */
    double splitMoles(double pressure, double temperature) {
        return 1 - PhaseSplit.of(at(pressure, temperature), feed, null).vapour;
    }

    /** Whether it is a liquid in a state where it does not split. */
    boolean isLiquid(PengRobinson fluid, Phase whole) {
        if (fluid.temperature >= warmestLiquid || !whole.isDense()) {
            return false;
        }
        OnePhase.Edge edge = remembered(
                edges,
                (long) Math.ceil(5 * Math.log(fluid.pressure)),
                Math.round(2 * fluid.temperature),
                (level, heat) -> OnePhase.edge(fluid.at(Math.exp((level + 1) / 5.0), heat / 2.0), feed));
        return edge == OnePhase.Edge.NONE
                ? fluid.temperature < whole.mean(one -> one.temperature)
                : edge == OnePhase.Edge.BUBBLE;
    }

    /**
     * Whether the state is within about a fifth in pressure, or 10 K, of the edge of the two-phase region, where an
     * untuned flash is poor.
     */
    public boolean isNearSaturation(double pressure, double temperature) {
        boolean split = start(pressure, temperature).length > 0;
        return split
                ? start(1.25 * pressure, temperature).length == 0 || start(pressure, temperature + 10).length == 0
                : start(pressure / 1.12, temperature).length > 0
                        || start(pressure, Math.max(60, temperature - 10)).length > 0;
    }

    /**
     * The line on which this share of the moles is liquid, apart from water. For 0 it is the envelope: the dew
     * line, and then the bubble line. It runs from 1 bar as far as it can be followed, and is empty for a pure
     * fluid.
     */
    public List<Point> line(double liquidFraction) {
        return species.size() < 2
                ? List.of()
                : new PhaseLine(at(1e5, 300), feed, 1 - Checks.between("liquid fraction", liquidFraction, "", 0, 1))
                        .trace();
    }

    private PengRobinson at(double pressure, double temperature) {
        return new PengRobinson(
                species,
                interactions,
                Checks.between("pressure", pressure, "Pa", 1, 3e8),
                Checks.between("temperature", temperature, "K", 60, 1100));
    }

    /** The grid is fixed, so a result never depends on what was flashed before it. */
    private double[] start(double pressure, double temperature) {
        return atNode(Math.round(100 * Math.log(pressure)), Math.round(2 * temperature));
    }

    /** The same, moved towards the neighbours in pressure and temperature. */
    private double[] interpolatedStart(double pressure, double temperature) {
        double place = 100 * Math.log(pressure);
        long level = Math.round(place);
        long heat = Math.round(2 * temperature);
        double[] nearest = atNode(level, heat);
        if (nearest.length == 0) {
            return nearest;
        }
        double across = place - level;
        double along = 2 * temperature - heat;
        double[] byPressure = atNode(level + (across > 0 ? 1 : -1), heat);
        double[] byTemperature = atNode(level, heat + (along > 0 ? 1 : -1));
        if (byPressure.length == 0 || byTemperature.length == 0) {
            return nearest;
        }
        double[] logs = new double[nearest.length];
        for (int i = 0; i < logs.length; i++) {
            logs[i] = nearest[i]
                    + Math.abs(across) * (byPressure[i] - nearest[i])
                    + Math.abs(along) * (byTemperature[i] - nearest[i]);
        }
        return logs;
    }

    private double[] atNode(long level, long heat) {
        return remembered(starts, level, heat, this::logsAt);
    }

    private double[] logsAt(long level, long heat) {
        try {
            PhaseSplit split = PhaseSplit.asStart(
                    new PengRobinson(species, interactions, Math.exp(level / 100.0), heat / 2.0), feed);
            return split.isSplit() ? split.logs() : new double[0];
        } catch (NoSolutionException e) {
            // It is only a start. The flash itself says if it fails.
            return new double[0];
        }
    }

    /** What holds at a node of a grid in pressure and temperature. */
    private static <T> T remembered(Map<Long, T> known, long level, long heat, BiFunction<Long, Long, T> finder) {
        T value = known.get(4096 * level + heat);
        if (value == null) {
            if (known.size() > MOST_REMEMBERED) {
                known.clear();
            }
            value = finder.apply(level, heat);
            known.put(4096 * level + heat, value);
        }
        return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WellStream that
                && composition.equals(that.composition)
                && Arrays.equals(feed, that.feed);
    }

    @Override
    public int hashCode() {
        return composition.hashCode();
    }

    @Override
    public String toString() {
        return "well stream of " + composition;
    }
}
