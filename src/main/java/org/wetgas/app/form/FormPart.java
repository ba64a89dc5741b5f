package org.wetgas.app.form;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wetgas.app.vocabulary.Quantity;

/** A part of the form that stands there whether or not the case gives it. */
sealed interface FormPart {
    /** All the inputs that it can show. */
    Stream<Quantity> quantities();

    /** Those that it shows, even if they are empty. */
    Stream<Quantity> standing(Draft draft);

    /** The choices that it shows, the outer ones first. */
    Stream<Choice> choices(Draft draft);

    /** One field. */
    record Input(Quantity quantity) implements FormPart {
        @Override
        public Stream<Quantity> quantities() {
            return Stream.of(quantity);
        }

        @Override
        public Stream<Quantity> standing(Draft draft) {
            return quantities();
        }

        @Override
        public Stream<Choice> choices(Draft draft) {
            return Stream.empty();
        }
    }

    /** The box for a pasted analysis, and a field for each component that there is. */
    record Components() implements FormPart {
        @Override
        public Stream<Quantity> quantities() {
            return Quantity.COMPONENTS.stream();
        }

        @Override
        public Stream<Quantity> standing(Draft draft) {
            return Stream.empty();
        }

        @Override
        public Stream<Choice> choices(Draft draft) {
            return Stream.empty();
        }
    }

    /**
     * One way of giving something.
     *
     * @param lead the input without which this way says nothing
     * @param implied what it also owns, though that has a field only if the case gives it
     */
    record Way(String name, String label, Quantity lead, List<FormPart> parts, List<Quantity> implied) {
        static Way of(Quantity only) {
            return new Way(only.toString(), only.label(), only, List.of(new Input(only)), List.of());
        }

        List<Quantity> quantities() {
            return Stream.concat(parts.stream().flatMap(FormPart::quantities), implied.stream())
                    .toList();
        }

        private long count(Predicate<String> key) {
            return quantities().stream().map(Quantity::toString).filter(key).count();
        }
    }

    /**
     * Ways of which a case should take one.
     *
     * @param needed whether there can be no result until it does
     */
    record Choice(String name, String label, boolean needed, List<Way> ways) implements FormPart {
        /** The way of which the case gives the most, then the one that was picked, and then the first. */
        Way current(Draft draft) {
            return ways.stream()
                    .max(Comparator.comparingLong((Way way) -> way.count(draft.text()::has))
                            .thenComparingLong(way -> way.count(draft.opened()::containsKey)))
                    .orElseThrow();
        }

        Optional<Way> way(String wanted) {
            return ways.stream().filter(way -> way.name.equals(wanted)).findFirst();
        }

        /** Whether each way is one field. */
        boolean isOfFields() {
            return ways.stream().allMatch(way -> way.name.equals(way.lead.toString()));
        }

        @Override
        public Stream<Quantity> quantities() {
            return ways.stream().flatMap(way -> way.quantities().stream()).distinct();
        }

        @Override
        public Stream<Quantity> standing(Draft draft) {
            return current(draft).parts.stream().flatMap(part -> part.standing(draft));
        }

        @Override
        public Stream<Choice> choices(Draft draft) {
            return Stream.concat(Stream.of(this), current(draft).parts.stream().flatMap(part -> part.choices(draft)));
        }
    }
}
