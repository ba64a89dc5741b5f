package org.wetgas.app.vocabulary;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wetgas.internal.Names;

/** A result: a {@link ResultField}, what is read at a tap that the user has named, or the error against a measurement. */
public interface ResultQuantity extends Measure {
    /** What a page calls it. */
    String label();

    default ResultField.Group group() {
        return ResultField.Group.MAIN;
    }

    /** Whether its value is a word, and not a number. */
    default boolean isWord() {
        return false;
    }

    /** The result of this name. */
    static Optional<ResultQuantity> find(String name) {
        return Measure.find(name).filter(ResultQuantity.class::isInstance).map(ResultQuantity.class::cast);
    }

    /** The same, where {@code predicted_} may be left out. */
    static Optional<ResultQuantity> findShort(String name) {
        return find(name).or(() -> find("predicted_" + name));
    }

    /** A result over its measurement, less one. */
    record ErrorOf(ResultQuantity result) implements ResultQuantity {
        private static final Pattern MEASURED = Pattern.compile("(?i)meas[a-z]*[ _.-]+(.+)");

        private static Optional<ErrorOf> of(String result) {
            return findShort(result)
                    .filter(found ->
                            found instanceof AtTap || (found instanceof ResultField field && field.isMeasurable()))
                    .map(ErrorOf::new);
        }

        static Optional<ErrorOf> find(String name) {
            return name.endsWith("_error")
                    ? of(name.substring(0, name.length() - "_error".length()))
                    : Optional.empty();
        }

        /** For a name such as {@code measured_dp}. */
        static Optional<ErrorOf> ofMeasured(String name) {
            return name.regionMatches(true, 0, "measured", 0, 8)
                    ? of(name.substring(8).replaceFirst("^[ _-]+", ""))
                    : Optional.empty();
        }

        /** For those of these inputs that are measurements. */
        public static List<ErrorOf> among(Stream<Quantity> inputs) {
            return inputs.filter(input -> input.role() == Role.MEASURED)
                    .distinct()
                    .flatMap(input -> ofMeasured(input.toString()).stream())
                    .toList();
        }

        /** The measurement that an unknown name is close to, if it starts as one does or has its words turned round. */
        public static Optional<Quantity> nearest(String name) {
            Matcher start = MEASURED.matcher(name.replaceFirst("(?i)^(.+)[ _.-]+(meas[a-z]*)$", "$2_$1"));
            Stream<String> names = Stream.of(ResultField.values())
                    .filter(ResultField::isMeasurable)
                    .map(field -> new ErrorOf(field).name());
            return start.matches()
                    ? of(start.group(1))
                            .or(() -> Names.nearest(
                                            start.group(1), names.sorted().toList())
                                    .flatMap(ErrorOf::of))
                            .map(ErrorOf::measured)
                    : Optional.empty();
        }

        /** What to say of an unknown name that is meant as a measurement. */
        public static Optional<String> advice(String name) {
            return nearest(name)
                    .map(near -> "did you mean " + near + "?")
                    .or(() -> Optional.of(
                                    "measured_ must be followed by a result of predict, such as dp, over_reading, pressure_loss or inlet_film_thickness")
                            .filter(unused -> MEASURED.matcher(name).matches()));
        }

        /** The result's name, less any {@code predicted_}. */
        public String name() {
            return result.toString().startsWith("predicted_")
                    ? result.toString().substring("predicted_".length())
                    : result.toString();
        }

        /** The input that gives the measurement. */
        public Quantity measured() {
            return UserDefinedQuantities.measured("measured_" + name(), result);
        }

        @Override
        public String label() {
            return result.label() + ", error";
        }

        @Override
        public Dimension dimension() {
            return Dimension.FRACTION;
        }

        @Override
        public String usualUnit() {
            return "%";
        }

        @Override
        public String toString() {
            return name() + "_error";
        }
    }

    /** What a transmitter between the upstream tap and a further one reads. */
    record AtTap(Quantity tap) implements ResultQuantity {
        private static final String PREFIX = ResultField.PREDICTED_DP + "_to_";

        static Optional<AtTap> find(String name) {
            return name.startsWith(PREFIX)
                    ? UserDefinedQuantities.find(UserDefinedQuantities.TAP + name.substring(PREFIX.length()))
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
            return tap.toString().substring(UserDefinedQuantities.TAP.length());
        }

        @Override
        public String label() {
            return "Pressure difference to " + name();
        }

        @Override
        public Dimension dimension() {
            return ResultField.PREDICTED_DP.dimension();
        }

        @Override
        public String usualUnit() {
            return ResultField.PREDICTED_DP.usualUnit();
        }

        @Override
        public String toString() {
            return PREFIX + name();
        }
    }
}
