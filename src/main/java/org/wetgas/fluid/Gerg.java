package org.wetgas.fluid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wetgas.internal.Published;

/** The mixing rules of GERG-2008. Its tables are read when it is first used. */
final class Gerg {
    static final double GAS_CONSTANT = 8.314472;

    private static final int COUNT = Composition.PLUS;

    /** In kg/mol. */
    static final double[] MOLAR_MASS = new double[COUNT];

    private static final double[] TEMPERATURE = new double[COUNT];
    private static final double[] VOLUME = new double[COUNT];
    private static final Terms SHAPES = new Terms();
    private static final List<TermSum> PURE = new ArrayList<>();
    private static final List<Pair> PAIRS = new ArrayList<>();

    /** The terms of one component or one departure function. */
    private static final class TermSum {
        private int[] terms = {};
        private double[] coefficients = {};

        void add(int term, double coefficient) {
            terms = Arrays.copyOf(terms, terms.length + 1);
            coefficients = Arrays.copyOf(coefficients, terms.length);
            terms[terms.length - 1] = term;
            coefficients[terms.length - 1] = coefficient;
        }

        void addTo(double[] sum, double weight) {
            for (int k = 0; k < terms.length; k++) {
                sum[terms[k]] += weight * coefficients[k];
            }
        }
    }

    /** The order of i and j matters, since β is not symmetric. */
    private record Pair(
            int i,
            int j,
            double betaV,
            double volume,
            double betaT,
            double temperature,
            double weight,
            TermSum departure) {}

    static {
        for (Published row : Published.table("gerg_components")) {
            int i = Composition.namedIn(row, "component");
            MOLAR_MASS[i] = row.number("molar_mass_g_mol") / 1000;
            TEMPERATURE[i] = row.number("Tc_K");
            VOLUME[i] = 1 / (1000 * row.number("rhoc_mol_l"));
            PURE.add(new TermSum());
        }
        for (Published row : Published.table("gerg_pure_terms")) {
            PURE.get(Composition.namedIn(row, "component"))
                    .add(
                            SHAPES.index(Terms.Decay.of(row.whole("c")), row.whole("d"), row.number("t")),
                            row.number("n"));
        }
        Map<String, TermSum> departures = new HashMap<>();
        for (Published row : Published.table("gerg_departure_terms")) {
            Terms.Decay decay = new Terms.Decay(
                    0, row.number("eta"), row.number("epsilon"), row.number("beta"), row.number("gamma"));
            departures
                    .computeIfAbsent(row.text("departure"), name -> new TermSum())
                    .add(SHAPES.index(decay, row.whole("d"), row.number("t")), row.number("n"));
        }
        for (Published row : Published.table("gerg_binary")) {
            int i = Composition.namedIn(row, "component_i");
            int j = Composition.namedIn(row, "component_j");
            double side = (Math.cbrt(VOLUME[i]) + Math.cbrt(VOLUME[j])) / 2;
            PAIRS.add(new Pair(
                    i,
                    j,
                    row.number("beta_v"),
                    row.number("gamma_v") * side * side * side,
                    row.number("beta_T"),
                    row.number("gamma_T") * Math.sqrt(TEMPERATURE[i] * TEMPERATURE[j]),
                    row.number("F"),
                    departures.getOrDefault(row.text("departure"), new TermSum())));
        }
    }

    private Gerg() {}

    static Helmholtz of(double[] x) {
        double[] coefficients = new double[SHAPES.terms.size()];
        double temperature = 0;
        double volume = 0;
        for (int i = 0; i < COUNT; i++) {
            if (x[i] > 0) {
                PURE.get(i).addTo(coefficients, x[i]);
                temperature += x[i] * x[i] * TEMPERATURE[i];
                volume += x[i] * x[i] * VOLUME[i];
            }
        }
        for (Pair pair : PAIRS) {
            double both = x[pair.i] * x[pair.j];
            if (both > 0) {
                double weight = 2 * both * (x[pair.i] + x[pair.j]);
                temperature +=
                        weight * pair.betaT * pair.temperature / (pair.betaT * pair.betaT * x[pair.i] + x[pair.j]);
                volume += weight * pair.betaV * pair.volume / (pair.betaV * pair.betaV * x[pair.i] + x[pair.j]);
                pair.departure.addTo(coefficients, both * pair.weight);
            }
        }
        return new Helmholtz(SHAPES, coefficients, temperature, 1 / volume);
    }
}
