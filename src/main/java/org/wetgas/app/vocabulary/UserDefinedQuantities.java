package org.wetgas.app.vocabulary;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.wetgas.closure.Law;
import org.wetgas.closure.LawCatalogue;
import org.wetgas.internal.Names;

/** The inputs whose names come from outside the application: the constants of the laws, and a user's taps and measurements. Thread-safe. */
final class UserDefinedQuantities {
    static final String TAP = "tap.";

    private static final Pattern TAP_KEY = Pattern.compile("tap\\.[\\p{L}\\p{N}_-]{1,60}");
    private static final Map<String, Quantity> MADE = new ConcurrentHashMap<>();

    /** By the squeezed name, as of a catalogue of this many constants. The catalogue only grows. */
    private record Constants(int counted, Map<String, Quantity> named) {}

    private static volatile Constants constants = new Constants(0, Map.of());

    private UserDefinedQuantities() {}

    static Optional<Quantity> find(String name) {
        if (name.startsWith(TAP) && TAP_KEY.matcher(name).matches()) {
            return Optional.of(MADE.computeIfAbsent(
                    name,
                    key -> new Quantity(
                            key, Role.TAP.of(Dimension.LENGTH, 0, 1000, "mm").steady(), Integer.MAX_VALUE)));
        }
        return Optional.ofNullable(constants().get(Names.squeeze(name)))
                .or(() -> ResultQuantity.ErrorOf.ofMeasured(name).map(ResultQuantity.ErrorOf::measured));
    }

    static Quantity measured(String name, Measure result) {
        return MADE.computeIfAbsent(
                name,
                key -> new Quantity(
                        key, Role.MEASURED.of(result.dimension(), -1e9, 1e9, result.usualUnit()), Integer.MAX_VALUE));
    }

    static Map<String, Quantity> constants() {
        return constants.counted == LawCatalogue.constants().size() ? constants.named : learn();
    }

    private static synchronized Map<String, Quantity> learn() {
        Map<String, Quantity> named = new LinkedHashMap<>(constants.named);
        Collection<Law.Constant> all = LawCatalogue.constants().values();
        for (Law.Constant constant : all) {
            String key = Names.squeeze(constant.name());
            // A share may be given in per cent.
            Dimension dimension = constant.min() >= 0 && constant.max() == 1 ? Dimension.FRACTION : Dimension.NUMBER;
            if (!named.containsKey(key) && !Quantity.isDeclared(key)) {
                Declaration declared = Role.MODEL.of(dimension, constant.min(), constant.max(), "");
                named.put(key, new Quantity(constant.name(), declared, Quantity.FIXED.size() + named.size()));
            }
        }
        constants = new Constants(all.size(), Collections.unmodifiableMap(named));
        return constants.named;
    }
}
