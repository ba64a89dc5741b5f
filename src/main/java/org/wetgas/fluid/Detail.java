package org.wetgas.fluid;

import java.util.ArrayList;
import java.util.List;
import org.wetgas.internal.Published;

/** The mixing rules of AGA 8 DETAIL, which give an energy of GERG's form in δ = K³ρ and τ = 1/T. */
final class Detail {
    static final double GAS_CONSTANT = 8.31451;

    private static final int COUNT = Composition.PLUS;
    private static final int VIRIAL_TERMS = 18;
    private static final int FIRST_DENSE_TERM = 13;

    /** In kg/mol. */
    static final double[] MOLAR_MASS = new double[COUNT];

    private record Constants(double e, double k, double g, double q, double f, double s, double w) {}

    /** With the indices of its shapes in δ and in δ^b e. */
    private record Term(double a, double u, int g, int q, int f, int linear, int dense) {}

    private static final Terms SHAPES = new Terms();
    private static final List<Constants> PURE = new ArrayList<>();
    private static final List<Term> TERMS = new ArrayList<>();

    // For each pair: what it adds to K⁵, U⁵, G and each second virial coefficient.
    private static final double[][] SIZE = new double[COUNT][COUNT];
    private static final double[][] ENERGY = new double[COUNT][COUNT];
    private static final double[][] ORIENTATION = new double[COUNT][COUNT];
    private static final double[][][] VIRIAL = new double[COUNT][COUNT][VIRIAL_TERMS];

    static {
        for (Published row : Published.table("detail_components")) {
            MOLAR_MASS[PURE.size()] = row.number("molar_mass_g_mol") / 1000;
            PURE.add(new Constants(
                    row.number("E_K"),
                    row.number("K"),
                    row.number("G"),
                    row.number("Q"),
                    row.number("F"),
                    row.number("S"),
                    row.number("W")));
        }
        List<Published> rows = Published.table("detail_terms");
        for (Published row : rows) {
            double u = row.number("u");
            TERMS.add(new Term(
                    row.number("a"),
                    u,
                    row.whole("g"),
                    row.whole("q"),
                    row.whole("f"),
                    SHAPES.index(Terms.Decay.of(0), 1, u),
                    SHAPES.index(Terms.Decay.of(row.whole("k")), row.whole("b"), u)));
        }
        for (int i = 0; i < COUNT; i++) {
            for (int j = i; j < COUNT; j++) {
                pair(rows, i, j, 1, 1, 1, 1);
            }
        }
        for (Published row : Published.table("detail_binary")) {
            int i = Composition.namedIn(row, "component_i");
            int j = Composition.namedIn(row, "component_j");
            pair(
                    rows,
                    Math.min(i, j),
                    Math.max(i, j),
                    row.number("E"),
                    row.number("U"),
                    row.number("K"),
                    row.number("G"));
        }
    }

    private Detail() {}

    private static void pair(List<Published> rows, int i, int j, double e, double u, double k, double g) {
        Constants one = PURE.get(i);
        Constants other = PURE.get(j);
        SIZE[i][j] = Math.pow(k, 5) * Math.pow(one.k * other.k, 2.5);
        ENERGY[i][j] = Math.pow(u, 5) * Math.pow(one.e * other.e, 2.5);
        ORIENTATION[i][j] = g * (one.g + other.g) / 2;
        for (int n = 0; n < VIRIAL_TERMS; n++) {
            Term term = TERMS.get(n);
            VIRIAL[i][j][n] = term.a
                    * Math.pow(e * Math.sqrt(one.e * other.e), term.u)
                    * Math.pow(one.k * other.k, 1.5)
                    * Math.pow(ORIENTATION[i][j], term.g)
                    * Math.pow(one.q * other.q, term.q)
                    * Math.pow(one.f * other.f, term.f / 2.0)
                    * Math.pow(one.s * other.s, rows.get(n).whole("s"))
                    * Math.pow(one.w * other.w, rows.get(n).whole("w"));
        }
    }

    static Helmholtz of(double[] x) {
        double size = 0;
        double energy = 0;
        double orientation = 0;
        double quadrupole = 0;
        double heat = 0;
        double[] virial = new double[VIRIAL_TERMS];
        for (int i = 0; i < COUNT; i++) {
            quadrupole += x[i] * PURE.get(i).q;
            heat += x[i] * x[i] * PURE.get(i).f;
            for (int j = i; j < COUNT; j++) {
                double weight = (i == j ? 1 : 2) * x[i] * x[j];
                size += weight * SIZE[i][j];
                energy += weight * ENERGY[i][j];
                orientation += weight * ORIENTATION[i][j];
                for (int n = 0; weight > 0 && n < VIRIAL_TERMS; n++) {
                    virial[n] += weight * VIRIAL[i][j][n];
                }
            }
        }
        double cube = Math.pow(size, 0.6);
        double[] coefficients = new double[SHAPES.terms.size()];
        for (int n = 0; n < TERMS.size(); n++) {
            Term term = TERMS.get(n);
            double dense = n + 1 < FIRST_DENSE_TERM
                    ? 0
                    : term.a
                            * Math.pow(orientation, term.g)
                            * Math.pow(quadrupole, 2 * term.q)
                            * Math.pow(heat, term.f)
                            * Math.pow(energy, term.u / 5);
            coefficients[term.linear] += n < VIRIAL_TERMS ? virial[n] / cube - dense : 0;
            coefficients[term.dense] += dense;
        }
        return new Helmholtz(SHAPES, coefficients, 1, 1000 / cube);
    }
}
