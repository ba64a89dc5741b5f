package org.wetgas.app.point;

import static java.util.Objects.requireNonNull;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;

/**
 * The inputs that one calculation used, in the vocabulary's order. Most rows of a log are never asked, so it only records what happens, and becomes a map when it is read.
 */
final class UsedInputs extends AbstractMap<Quantity, InputReader.Used> {
    private record Recorder(
            Quantity quantity,
            InputReader.Used used,
            @Nullable Recorder earlier) {}

    private static final int WORDS = (Quantity.FIXED.size() + 63) / 64;

    private final Inputs inputs;
    /** For the declared quantities: bits for all that were used, and then for those last used just as they are given. */
    private final long[] bits = new long[2 * WORDS];

    private @Nullable Recorder latest;
    private Map<Quantity, InputReader.Used> included = Map.of();

    UsedInputs(Inputs inputs) {
        this.inputs = inputs;
    }

    void include(UsedInputs others) {
        included = others;
    }

    void asGiven(Quantity quantity) {
        if (!hasBit(quantity)) {
            otherwise(quantity, given(quantity));
            return;
        }
        int place = quantity.place();
        bits[place / 64] |= 1L << place;
        bits[WORDS + place / 64] |= 1L << place;
    }

    void otherwise(Quantity quantity, InputReader.Used used) {
        int place = quantity.place();
        if (hasBit(quantity)) {
            bits[place / 64] |= 1L << place;
            bits[WORDS + place / 64] &= ~(1L << place);
        }
        latest = new Recorder(quantity, used, latest);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return key instanceof Quantity quantity
                && (hasBit(quantity) ? isSet(0, quantity) || included.containsKey(key) : get(key) != null);
    }

    @Override
    public InputReader.@Nullable Used get(@Nullable Object key) {
        if (!(key instanceof Quantity quantity)) {
            return null;
        }
        if (hasBit(quantity) && isSet(WORDS, quantity)) {
            return given(quantity);
        }
        Recorder jotting = !hasBit(quantity) || isSet(0, quantity) ? latest : null;
        while (jotting != null && jotting.quantity != quantity) {
            jotting = jotting.earlier;
        }
        return jotting != null ? jotting.used : included.get(quantity);
    }

    @Override
    public Set<Map.Entry<Quantity, InputReader.Used>> entrySet() {
        Map<Quantity, InputReader.Used> all = new TreeMap<>();
        Stream<Quantity> jotted =
                Stream.iterate(latest, Objects::nonNull, Recorder::earlier).map(Recorder::quantity);
        Stream.concat(Quantity.FIXED.stream().filter(this::containsKey), jotted)
                .forEach(quantity -> all.put(quantity, requireNonNull(get(quantity))));
        return Collections.unmodifiableMap(all).entrySet();
    }

    private InputReader.Used given(Quantity quantity) {
        return new InputReader.Used(requireNonNull(inputs.get(quantity)).value(), InputReader.Source.GIVEN, null);
    }

    private static boolean hasBit(Quantity quantity) {
        return quantity.place() < Quantity.FIXED.size();
    }

    private boolean isSet(int from, Quantity quantity) {
        return (bits[from + quantity.place() / 64] & 1L << quantity.place()) != 0;
    }
}
