package org.wetgas.app.vocabulary;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** An input, a result or a total that can be shown in a unit. Its {@code toString} is its name. */
public interface Measure {
    Dimension dimension();

    /** The unit that people see unless they choose another. */
    String usualUnit();

    /** Everything that has a name. A result comes before an input of the same name. */
    static List<Measure> all() {
        return Stream.<Measure[]>of(Field.values(), Total.values(), Quantity.values())
                .flatMap(Arrays::stream)
                .toList();
    }

    /** One that is not in the vocabulary. */
    record Plain(String name, Dimension dimension, String usualUnit) implements Measure {
        @Override
        public String toString() {
            return name;
        }
    }
}
