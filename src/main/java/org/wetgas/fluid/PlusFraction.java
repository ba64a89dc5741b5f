package org.wetgas.fluid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.wetgas.internal.Constants;
import org.wetgas.internal.Roots;

/**
 * Pedersen's split of a C7+ fraction: carbon numbers 7 to 80 in an exponential distribution, lumped into cuts of equal mass.
 *
 * @param shares each cut's share of the fraction's moles
 */
record PlusFraction(List<Species> cuts, List<Double> shares) {
    private static final int FIRST = 7;
    private static final int COUNT = 74;
    private static final int CUTS = 6;

    /** Enough for each well of a field to have its own. */
    private static final int MOST_KEPT = 2048;

    private static final Map<List<Double>, PlusFraction> KEPT = new ConcurrentHashMap<>();

    /** From a molar mass in kg/mol and a density in kg/m³. */
    static PlusFraction of(double molarMass, double density) {
        if (KEPT.size() > MOST_KEPT) {
            KEPT.clear();
        }
        return KEPT.computeIfAbsent(List.of(molarMass, density), unused -> split(molarMass, density));
    }

    /** In g/mol and g/cm³, as the correlations are. */
    private static PlusFraction split(double molarMass, double density) {
        double[] masses = massShares(root(
                decay -> 1 / mean(massShares(decay), n -> 1 / mass(n)) / (1000 * molarMass) - 1, -5, 0));
        double gravity = density / 1000;
        double rise = root(slope -> 1 / mean(masses, n -> 1 / gravity(n, gravity, slope)) / gravity - 1, 0, 2);
        List<Species> cuts = new ArrayList<>();
        List<Double> shares = new ArrayList<>();
        for (int cut = 0; cut < CUTS; cut++) {
            // A carbon number is shared between two cuts, so that they change smoothly with the inputs.
            double[] own = new double[COUNT];
            double before = 0;
            for (int n = 0; n < COUNT; n++) {
                own[n] = Math.max(0, Math.min(CUTS * (before + masses[n]), cut + 1) - Math.max(CUTS * before, cut));
                before += masses[n];
            }
            Species lumped = lump(own, n -> gravity(n, gravity, rise));
            cuts.add(lumped);
            shares.add(molarMass / (CUTS * lumped.molarMass));
        }
        return new PlusFraction(List.copyOf(cuts), List.copyOf(shares));
    }

    private static Species lump(double[] shares, IntToDoubleFunction gravities) {
        double mass = 1 / mean(shares, n -> 1 / mass(n));
        double gravity = 1 / mean(shares, n -> 1 / gravities.applyAsDouble(n));
        double temperature = mean(
                shares,
                n -> 73.4043 * gravities.applyAsDouble(n)
                        + 97.3562 * Math.log(mass(n))
                        + 0.618744 * mass(n)
                        - 2059.32 / mass(n));
        double pressure = Constants.ATMOSPHERE
                * mean(
                        shares,
                        n -> Math.exp(0.0728462
                                + 2.18811 * Math.pow(gravities.applyAsDouble(n), 0.25)
                                + 163.910 / mass(n)
                                - 4043.23 / (mass(n) * mass(n))));
        double slope = mean(
                shares,
                n -> 0.373765
                        + 0.00549269 * mass(n)
                        + 0.0117934 * gravities.applyAsDouble(n)
                        - 4.93049e-6 * mass(n) * mass(n));
        double omega = (1.54226 - Math.sqrt(1.54226 * 1.54226 - 4 * 0.26992 * (slope - 0.37464))) / (2 * 0.26992);
        double volume = 62.42796e-6 * (21.573 + 0.015122 * mass - 27.656 * gravity + 0.070615 * mass * gravity);
        DoubleFunction<Species> shifted = shift -> new Species(
                Composition.PLUS, mass / 1000, temperature, pressure, omega, slope, volume, shift, 59.3 + 2.34 * mass);
        Species plain = shifted.apply(0);
        // The shift gives it its density at 15 °C.
        PengRobinson liquid = new PengRobinson(List.of(plain), new double[1][1], Constants.ATMOSPHERE, 288.15);
        return shifted.apply(
                (liquid.volume(new double[] {1}, PengRobinson.Root.LIQUID) - 1e-6 * mass / gravity) / plain.covolume);
    }

    private static double mass(int n) {
        return 14.0 * (FIRST + n) - 4;
    }

    private static double gravity(int n, double whole, double rise) {
        return 0.86 * whole + rise * Math.log((FIRST + n) / 6.0);
    }

    private static double[] massShares(double decay) {
        double[] shares = new double[COUNT];
        Arrays.setAll(shares, n -> mass(n) * Math.exp(decay * n));
        return Composition.normalised(shares);
    }

    private static double mean(double[] shares, IntToDoubleFunction value) {
        double sum = 0;
        for (int n = 0; n < COUNT; n++) {
            sum += shares[n] == 0 ? 0 : shares[n] * value.applyAsDouble(n);
        }
        return sum;
    }

    private static double root(DoubleUnaryOperator f, double low, double high) {
        return Roots.between(f, low, f.applyAsDouble(low), high, f.applyAsDouble(high), 1e-14);
    }
}
