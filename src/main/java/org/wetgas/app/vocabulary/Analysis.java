package org.wetgas.app.vocabulary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The components that one source gives: the case, the options, or a table's row. It keeps them when others are laid over
 * it. Immutable.
 *
 * @param quantities of which only the components count. One may stand twice, and is then added up
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and passed on without a copy.
public record Analysis(Kind kind, List<Quantity> quantities, Inputs.Entry[] entries) {
    /** Bare numbers that sum to more than this cannot be fractions. */
    public static final double MOST_FRACTIONS = 1.5;

    /** Who says whether it is a whole analysis. */
    public enum Kind {
        /** Nobody, so its sum does. */
        TYPED,
        /** Its table's plan, for all the rows. */
        WHOLE,
        PART
    }

    public Inputs.Layer layer() {
        return entries[0].layer();
    }

    /** With an entry in place of what it has for a component, or with none. Null if nothing is left. */
    @Nullable
    Analysis with(Quantity component, Inputs.@Nullable Entry entry) {
        List<Quantity> names = new ArrayList<>();
        List<Inputs.Entry> values = new ArrayList<>();
        for (int i = 0; i < entries.length; i++) {
            if (quantities.get(i) != component && quantities.get(i).role() == Role.COMPONENT) {
                names.add(quantities.get(i));
                values.add(entries[i]);
            }
        }
        if (entry != null) {
            names.add(component);
            values.add(entry);
        }
        return names.isEmpty() ? null : new Analysis(kind, names, values.toArray(Inputs.Entry[]::new));
    }

    /** The sum of its bare numbers, which may be fractions or per cent, or else of those that have a unit. */
    public double sum(boolean bare) {
        double sum = 0;
        for (int i = 0; i < entries.length; i++) {
            Value value = entries[i].value();
            sum += quantities.get(i).role() == Role.COMPONENT && value.isBare() == bare ? value.number() : 0;
        }
        return sum;
    }

    /** What its bare numbers are to be multiplied by, if it is to come as near as it can to this sum. */
    public double bareScale(double wanted) {
        double bare = sum(true);
        double rest = wanted - sum(false);
        return bare > MOST_FRACTIONS || Math.abs(0.01 * bare - rest) < Math.abs(bare - rest) ? 0.01 : 1;
    }

    /** Its sum, if it is to be a whole by itself. */
    public double sumAlone() {
        return sum(false) + bareScale(1) * sum(true);
    }

    /** What it gives for each component, as a fraction, if it is a whole by itself. */
    public Map<Quantity, Double> shares() {
        double scale = bareScale(1);
        Map<Quantity, Double> shares = new TreeMap<>();
        for (int i = 0; i < entries.length; i++) {
            if (quantities.get(i).role() == Role.COMPONENT) {
                shares.merge(quantities.get(i), entries[i].value().share(scale), Double::sum);
            }
        }
        return shares;
    }

    public boolean isInPerCent() {
        return sum(true) > MOST_FRACTIONS;
    }

    /** The component of which it has the most. */
    public Quantity main() {
        return Collections.max(shares().entrySet(), Map.Entry.comparingByValue())
                .getKey();
    }
}
