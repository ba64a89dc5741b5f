package org.wetgas.app.point;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;

/**
 * The inputs that one calculation used, in the vocabulary's order. Most rows of a log are never asked, so it only jots
 * down what happens, and becomes a map when it is read.
 */
@SuppressWarnings("EnumOrdinal") // The ordinals are places in a set of bits.
final class UsedInputs extends AbstractMap<Quantity, InputReader.Used> {
    private record Jotting(
            Quantity quantity,
            InputReader.Used used,
            @Nullable Jotting earlier) {}

    private static final int WORDS = (Quantity.ALL.size() + 63) / 64;

    private final Inputs inputs;
    /** Bits for all that were used, and then for those last used just as they are given. */
    private final long[] bits = new long[2 * WORDS];

    private @Nullable Jotting latest;
    private Map<Quantity, InputReader.Used> included = Map.of();

    UsedInputs(Inputs inputs) {
        this.inputs = inputs;
    }

    void include(UsedInputs others) {
        included = others;
    }

    void asGiven(Quantity quantity) {
        int place = quantity.ordinal();
        bits[place / 64] |= 1L << place;
        bits[WORDS + place / 64] |= 1L << place;
    }

    void otherwise(Quantity quantity, InputReader.Used used) {
        int place = quantity.ordinal();
        bits[place / 64] |= 1L << place;
        bits[WORDS + place / 64] &= ~(1L << place);
        latest = new Jotting(quantity, used, latest);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return key instanceof Quantity quantity && (isSet(0, quantity) || included.containsKey(key));
    }

    @Override
    public InputReader.@Nullable Used get(@Nullable Object key) {
        if (!(key instanceof Quantity quantity)) {
            return null;
        }
        if (!isSet(0, quantity)) {
            return included.get(quantity);
        }
        if (isSet(WORDS, quantity)) {
            return new InputReader.Used(requireNonNull(inputs.get(quantity)).value(), InputReader.Source.GIVEN, null);
        }
        Jotting jotting = requireNonNull(latest);
        while (jotting.quantity != quantity) {
            jotting = requireNonNull(jotting.earlier);
        }
        return jotting.used;
    }

    @Override
    public Set<Map.Entry<Quantity, InputReader.Used>> entrySet() {
        Map<Quantity, InputReader.Used> all = new LinkedHashMap<>();
        Quantity.ALL.stream()
                .filter(this::containsKey)
                .forEach(quantity -> all.put(quantity, requireNonNull(get(quantity))));
        return Collections.unmodifiableMap(all).entrySet();
    }

    private boolean isSet(int from, Quantity quantity) {
        return (bits[from + quantity.ordinal() / 64] & 1L << quantity.ordinal()) != 0;
    }
}
