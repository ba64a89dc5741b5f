package org.wetgas.app.vocabulary;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wetgas.internal.Names;

/** An input, a result or a total that can be shown in a unit. Its {@code toString} is its name. */
public interface Measure {
    Dimension dimension();

    /** The unit that people see unless they choose another. */
    String usualUnit();

    /** A number in SI, a word or a {@link Value}, in the usual unit. */
    default String show(Object value) {
        return Units.USUAL.show(this, value);
    }

    /** The one of this name, whatever its case, spaces and underscores. A result wins over an input of that name. */
    static Optional<Measure> find(String name) {
        return Optional.ofNullable(Plain.NAMED.get(Names.squeeze(name)))
                .or(() -> ResultQuantity.AtTap.find(name))
                .or(() -> ResultQuantity.ErrorOf.find(name))
                .or(() -> UserDefinedQuantities.find(name));
    }

    static List<String> names() {
        return Plain.NAMED.values().stream().map(Object::toString).sorted().toList();
    }

    /** One that is not in the vocabulary. */
    record Plain(String name, Dimension dimension, String usualUnit) implements Measure {
        /** Along the meter. */
        public static final Measure POSITION = new Plain("position", Dimension.LENGTH, "mm");

        public static final Measure VELOCITY = new Plain("velocity", Dimension.VELOCITY, "m/s");

        private static final Map<String, Measure> NAMED = Stream.<Measure[]>of(
                        ResultField.values(), Total.values(), Quantity.FIXED.toArray(Measure[]::new))
                .flatMap(Arrays::stream)
                .collect(Collectors.toMap(
                        each -> Names.squeeze(each.toString()), each -> each, (first, later) -> first));

        @Override
        public String toString() {
            return name;
        }
    }
}
