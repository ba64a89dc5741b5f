package org.wetgas.app.vocabulary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.internal.Origin;

/** The values of a case, with whatever has been laid over them. Immutable. */
public final class Inputs {
    /** Where a value comes from. A higher layer replaces a lower one's value, and any alternative to it. */
    public enum Layer {
        CASE(0),
        /** A table that is joined to a log. */
        JOINED(1),
        /** The gas rate of a joined well test that is over. Its liquid is still a ratio to it, but no row is compared with it. */
        PAST_TEST(1),
        /** {@code --set}, {@code --vary} and a table's columns. */
        COMMAND(2),
        /** What a study or comparison varies on its own. */
        STUDY(3);

        private final int height;

        Layer(int height) {
            this.height = height;
        }
    }

    /**
     * A value, and for messages the file and line or option that gave it, or nothing.
     *
     * @param fault why a table's cell is no value, which matters only if it is used
     */
    public record Entry(
            Value value,
            Layer layer,
            Origin origin,
            @Nullable InvalidInputException fault) {
        public Entry(Value value, Layer layer) {
            this(value, layer, Origin.NONE, null);
        }

        public Entry in(Layer other) {
            return new Entry(value, other, origin, fault);
        }

        /** The value; an error if the cell had none. */
        public Value require() {
            if (fault != null) {
                throw fault;
            }
            return value;
        }
    }

    public static final Inputs NONE =
            new Inputs(new Entry[Quantity.FIXED.size()], Map.of(), List.of(), Units.USUAL, UserTerms.FLAGS);

    private static final int[] METHOD_PLACES = Quantity.FIXED.stream()
            .filter(quantity -> quantity == Quantity.METER || quantity.isModelChoice())
            .mapToInt(Quantity::place)
            .toArray();

    /** Of the declared quantities, by their places, which copies in one step. */
    private final @Nullable Entry[] entries;
    /** Of the others, in the order in which they were given. */
    private final Map<Quantity, Entry> open;

    /** From the lowest up. */
    private final List<Analysis> analyses;

    private final Units units;
    private final UserTerms terms;

    private Inputs(
            @Nullable Entry[] entries,
            Map<Quantity, Entry> open,
            List<Analysis> analyses,
            Units units,
            UserTerms terms) {
        this.entries = entries;
        this.open = open;
        this.analyses = analyses;
        this.units = units;
        this.terms = terms;
    }

    /** With the units for the results. */
    public Inputs with(Units chosen) {
        return new Inputs(entries, open, analyses, chosen, terms);
    }

    public Inputs with(UserTerms other) {
        return new Inputs(entries, open, analyses, units, other);
    }

    public UserTerms terms() {
        return terms;
    }

    /** The units for the results, at this case's atmosphere and base. */
    public Units units() {
        return units.at(Site.of(this), terms);
    }

    /** The name of that set of units; empty if none was chosen. */
    public String unitSet() {
        return units.set();
    }

    /** The number that is given for a quantity, if one is. */
    public OptionalDouble number(Quantity quantity) {
        Entry entry = get(quantity);
        return entry == null || entry.fault != null || entry.value.isWord()
                ? OptionalDouble.empty()
                : OptionalDouble.of(entry.value.number());
    }

    public Inputs with(Quantity quantity, Entry entry) {
        if (quantity.role() != Role.COMPONENT) {
            return changed(List.of(quantity), new Entry[] {entry}, analyses);
        }
        // What is typed in one layer is one analysis.
        Analysis own = analyses.stream()
                .filter(each -> each.kind() == Analysis.Kind.TYPED && each.layer() == entry.layer)
                .findFirst()
                .map(each -> each.with(quantity, entry))
                .orElseGet(() -> new Analysis(Analysis.Kind.TYPED, List.of(quantity), new Entry[] {entry}));
        return changed(List.of(quantity), new Entry[] {entry}, with(own));
    }

    /** With a row's entries, one for each of the quantities. {@code kind} is that of its analysis, or null if it has none. */
    public Inputs with(List<Quantity> quantities, Entry[] values, Analysis.@Nullable Kind kind) {
        return changed(quantities, values, kind == null ? analyses : with(new Analysis(kind, quantities, values)));
    }

    /** A null takes its quantity out. */
    private Inputs changed(List<Quantity> quantities, @Nullable Entry[] values, List<Analysis> newAnalyses) {
        @Nullable Entry[] copy = entries.clone();
        Map<Quantity, Entry> others = open;
        for (int i = 0; i < values.length; i++) {
            Quantity quantity = quantities.get(i);
            Entry value = values[i];
            if (quantity.place() < copy.length) {
                copy[quantity.place()] = value;
            } else {
                others = new LinkedHashMap<>(others);
                others.compute(quantity, (key, old) -> value);
            }
        }
        return new Inputs(copy, others, newAnalyses, units, terms);
    }

    private List<Analysis> with(Analysis added) {
        List<Analysis> all = new ArrayList<>(analyses);
        all.removeIf(each ->
                added.kind() == Analysis.Kind.TYPED && each.kind() == added.kind() && each.layer() == added.layer());
        int at = all.size();
        while (at > 0 && all.get(at - 1).layer().height > added.layer().height) {
            at--;
        }
        all.add(at, added);
        return Collections.unmodifiableList(all);
    }

    /** What each source gives of a composition, from the lowest up. */
    public List<Analysis> analyses() {
        return analyses;
    }

    /** Whether there is a composition, and no gas or gravity has been laid over it. */
    public boolean isAnalysed() {
        if (analyses.isEmpty()) {
            return false;
        }
        int top = analyses.get(analyses.size() - 1).layer().height;
        return !isAbove(Quantity.GAS, top) && !isAbove(Quantity.GAS_GRAVITY, top);
    }

    /** The Δp or the reported rate that is in force, or else a vortex meter's rate, which may be missing too. */
    public Quantity flowReading() {
        Quantity chosen = choose(Quantity.READINGS);
        return chosen == null ? Quantity.VORTEX_VOLUME_RATE : chosen;
    }

    /** Whether a composition is of all that flows. */
    public boolean isWellStream() {
        Entry of = get(Quantity.COMPOSITION_OF);
        return of != null && of.value.word().equals("well-stream");
    }

    private boolean isAbove(Quantity quantity, int height) {
        Entry entry = get(quantity);
        return entry != null && entry.layer.height > height;
    }

    /** With a number in SI that replaces whatever the user gave. */
    public Inputs with(Quantity quantity, double number) {
        return with(quantity, new Entry(Value.of(number), Layer.STUDY));
    }

    /** With a word that replaces whatever the user gave. */
    public Inputs with(Quantity quantity, String word) {
        return with(quantity, new Entry(Value.parse(quantity, word), Layer.STUDY));
    }

    public @Nullable Entry get(Quantity quantity) {
        return quantity.place() < entries.length ? entries[quantity.place()] : open.get(quantity);
    }

    /** The quantities that are given: the declared ones in their order, and then the others. */
    public Stream<Quantity> given() {
        return Stream.concat(Quantity.FIXED.stream().filter(this::has), open.keySet().stream());
    }

    /** The results for the further taps that are given. */
    public List<ResultQuantity.AtTap> taps() {
        return open.isEmpty() ? List.of() : ResultQuantity.AtTap.among(open.keySet().stream());
    }

    /** The errors for the measurements that are given. */
    public List<ResultQuantity.ErrorOf> measurements() {
        return open.isEmpty() ? List.of() : ResultQuantity.ErrorOf.among(open.keySet().stream());
    }

    public boolean has(Quantity quantity) {
        return get(quantity) != null;
    }

    /** The one of these alternatives that the highest layer gives, or null. Two from that layer are an error. */
    public @Nullable Quantity choose(List<Quantity> alternatives) {
        Quantity chosen = null;
        Quantity rival = null;
        Layer highest = Layer.CASE;
        for (int i = 0; i < alternatives.size(); i++) {
            Quantity quantity = alternatives.get(i);
            Entry entry = get(quantity);
            if (entry == null) {
                continue;
            }
            if (chosen == null || entry.layer.height > highest.height) {
                chosen = quantity;
                rival = null;
                highest = entry.layer;
            } else if (entry.layer == highest) {
                rival = quantity;
            }
        }
        if (rival != null) {
            throw InvalidInputException.aboutCase(
                    rival.toString(), chosen + " and " + rival + " are alternatives: give only one");
        }
        return chosen;
    }

    /** Whether a higher layer gives {@code first} than gives {@code second}, or only the first is given. */
    public boolean overrides(Quantity first, Quantity second) {
        Entry upper = get(first);
        Entry lower = get(second);
        return upper != null && (lower == null || upper.layer.height > lower.layer.height);
    }

    /** Whether both give the same meter type and model choices. Every row of a log asks. */
    public boolean hasMethodOf(Inputs other) {
        for (int place : METHOD_PLACES) {
            if (!Objects.equals(entries[place], other.entries[place])) {
                return false;
            }
        }
        return open.equals(other.open)
                || Stream.concat(open.keySet().stream(), other.open.keySet().stream())
                        .allMatch(each -> !each.isModelChoice() || Objects.equals(get(each), other.get(each)));
    }

    public boolean hasAny(List<Quantity> quantities) {
        for (int i = 0; i < quantities.size(); i++) {
            if (has(quantities.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** Without a quantity. */
    public Inputs without(Quantity quantity) {
        List<Analysis> left = quantity.role() != Role.COMPONENT
                ? analyses
                : analyses.stream()
                        .flatMap(each -> Stream.ofNullable(each.with(quantity, null)))
                        .toList();
        return changed(List.of(quantity), new Entry[1], left);
    }

    /** The layer that gives a quantity, or null. */
    public @Nullable Layer layerOf(Quantity quantity) {
        Entry entry = get(quantity);
        return entry == null ? null : entry.layer;
    }
}
