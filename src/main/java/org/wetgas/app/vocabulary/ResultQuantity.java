package org.wetgas.app.vocabulary;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A result: a {@link Field}, or what is read at a tap that the user has named. */
public interface ResultQuantity extends Measure {
    /** What a page calls it. */
    String label();

    Field.Group group();

    /** Whether its value is a word, and not a number. */
    boolean isWord();

    /** The result of this name. */
    static Optional<ResultQuantity> find(String name) {
        return Measure.find(name).filter(ResultQuantity.class::isInstance).map(ResultQuantity.class::cast);
    }

    /** What a transmitter between the upstream tap and a further one reads. */
    record AtTap(Quantity tap) implements ResultQuantity {
        private static final String PREFIX = Field.PREDICTED_DP + "_to_";

        static Optional<AtTap> find(String name) {
            return name.startsWith(PREFIX)
                    ? OpenQuantities.find(OpenQuantities.TAP + name.substring(PREFIX.length()))
                            .map(AtTap::new)
                    : Optional.empty();
        }

        /** For those of these inputs that are taps. */
        public static List<AtTap> among(Stream<Quantity> inputs) {
            return inputs.filter(input -> input.role() == Role.TAP)
                    .distinct()
                    .map(AtTap::new)
                    .toList();
        }

        /** The user's name for the tap. */
        public String name() {
            return tap.toString().substring(OpenQuantities.TAP.length());
        }

        @Override
        public String label() {
            return "Pressure difference to " + name();
        }

        @Override
        public Field.Group group() {
            return Field.Group.MAIN;
        }

        @Override
        public boolean isWord() {
            return false;
        }

        @Override
        public Dimension dimension() {
            return Field.PREDICTED_DP.dimension();
        }

        @Override
        public String usualUnit() {
            return Field.PREDICTED_DP.usualUnit();
        }

        @Override
        public String toString() {
            return PREFIX + name();
        }
    }
}
