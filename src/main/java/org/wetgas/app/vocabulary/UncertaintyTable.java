package org.wetgas.app.vocabulary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wetgas.InvalidInputException;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Names;

/**
 * A case's {@code [uncertainty]} table. Immutable.
 *
 * @param amounts by the name of a quantity, or {@code method} for the method's own
 * @param measurements the same for the {@code measured_} columns, which they weight in a fit
 * @param coverageFactor what the amounts are divided by to give standard uncertainties
 */
public record UncertaintyTable(
        Map<Quantity, Amount> amounts,
        List<Link> correlations,
        double coverageFactor,
        int samples,
        long seed,
        Map<Quantity, Amount> measurements) {
    public static final UncertaintyTable NONE = new UncertaintyTable(Map.of(), List.of(), 1, 10_000, 1, Map.of());

    private static final String CORRELATION = "correlation.";

    /** A share of the value, or an amount in SI. */
    public record Amount(double size, boolean relative) {}

    /** A correlation coefficient between two inputs. */
    public record Link(Quantity first, Quantity second, double coefficient) {}

    /** Whether it changes how Monte Carlo draws. */
    public boolean setsDraws() {
        return samples != NONE.samples || seed != NONE.seed;
    }

    /** A note for settings that have nothing to work on. */
    public List<String> notes() {
        return isEmpty() && !equals(NONE) && measurements.isEmpty()
                ? List.of("[uncertainty] has no effect, since it gives no input an uncertainty")
                : List.of();
    }

    public boolean isEmpty() {
        return amounts.isEmpty();
    }

    public UncertaintyTable with(String key, String text) {
        if (key.startsWith(CORRELATION)) {
            String[] names = key.substring(CORRELATION.length()).split("(?<!\\binlet|\\btap)\\.|,", -1);
            if (names.length != 2) {
                throw new InvalidInputException(
                        "", "uncertainty." + key + " must name two inputs, as in pressure.gas_density = 0.9");
            }
            List<Link> links = new ArrayList<>(correlations);
            links.add(new Link(Quantity.named(names[0]), Quantity.named(names[1]), number(key, text, -1, 1)));
            return new UncertaintyTable(amounts, List.copyOf(links), coverageFactor, samples, seed, measurements);
        }
        return switch (key) {
            case "coverage_factor" ->
                new UncertaintyTable(amounts, correlations, number(key, text, 0.1, 10), samples, seed, measurements);
            case "samples" ->
                new UncertaintyTable(
                        amounts, correlations, coverageFactor, (int) number(key, text, 100, 1e7), seed, measurements);
            case "seed" ->
                new UncertaintyTable(
                        amounts,
                        correlations,
                        coverageFactor,
                        samples,
                        (long) number(key, text, 0, 1e15),
                        measurements);
            default -> {
                Quantity quantity = Quantity.named(key);
                boolean measured = quantity.role() == Role.MEASURED;
                Map<Quantity, Amount> more = new LinkedHashMap<>(measured ? measurements : amounts);
                more.put(quantity, amount(quantity, Names.trim(text)));
                more = Collections.unmodifiableMap(more);
                yield new UncertaintyTable(
                        measured ? amounts : more,
                        correlations,
                        coverageFactor,
                        samples,
                        seed,
                        measured ? more : measurements);
            }
        };
    }

    private static Amount amount(Quantity quantity, String text) {
        if (!quantity.isNumeric() && quantity != Quantity.METHOD) {
            throw new InvalidInputException(
                    "",
                    "uncertainty." + quantity + ": " + quantity + " is a choice, and only numbers have an uncertainty");
        }
        int length = NumberText.length(text);
        double size = number(quantity.toString(), length == 0 ? text : text.substring(0, length), 0, 1e12);
        String unit = Names.trim(text.substring(length));
        if (unit.equals("%")) {
            return new Amount(size / 100, true);
        }
        if (unit.isEmpty()) {
            return new Amount(size, false);
        }
        // An uncertainty is a difference, so gauge and absolute are alike, as are kelvin and degrees Celsius.
        Optional<Unit> difference = quantity.dimension() == Dimension.LINE_PRESSURE
                ? Dimension.PRESSURE_DIFFERENCE.unit(unit)
                : Optional.empty();
        return new Amount(
                size * difference.orElseGet(() -> Value.unit(quantity, unit)).scale(), false);
    }

    private static double number(String key, String text, double min, double max) {
        if (!NumberText.isNumber(text)) {
            throw new InvalidInputException("", "uncertainty." + key + " = " + Names.quote(text) + " is not a number");
        }
        return Checks.between("uncertainty." + key, NumberText.parse(text), "", min, max);
    }
}
