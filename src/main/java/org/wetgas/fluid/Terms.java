package org.wetgas.fluid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The shapes of the terms of a residual Helmholtz energy, δ^d τ^t e(δ). Terms of one shape are one, whichever
 * components they come from. Each has a slot, which it shares with those that differ only in t.
 */
final class Terms {
    /** Every t of both equations is a whole number of these parts. */
    static final int PARTS = 40;

    static final int LOWEST_POWER = -13;
    static final int HIGHEST_POWER = 30;
    static final int HIGHEST_DEGREE = 9;

    /** e = exp(−δ^c − η (δ − ε)² − β (δ − γ)), without the first part if c is 0. */
    record Decay(int c, double eta, double epsilon, double beta, double gamma) {
        static Decay of(int c) {
            return new Decay(c, 0, 0, 0, 0);
        }
    }

    record Term(int decay, int d, int parts) {}

    final List<Decay> decays = new ArrayList<>();
    final List<Term> terms = new ArrayList<>();

    private final Map<List<Number>, Integer> known = new HashMap<>();

    /** The index of a term, which is added if it is new. Keys are lists, since a record's own hash is slow to start. */
    int index(Decay decay, int d, double t) {
        Integer family =
                known.putIfAbsent(List.of(decay.c, decay.eta, decay.epsilon, decay.beta, decay.gamma), decays.size());
        if (family == null) {
            family = decays.size();
            decays.add(decay);
        }
        int parts = (int) Math.round(t * PARTS);
        Integer index = known.putIfAbsent(List.of(family, d, parts), terms.size());
        if (index != null) {
            return index;
        }
        terms.add(new Term(family, d, parts));
        return terms.size() - 1;
    }
}
