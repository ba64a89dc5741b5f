package org.wetgas.app.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Site;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.internal.Names;
import org.wetgas.internal.Origin;
import org.wetgas.internal.Problem;

/** The values that one {@code --vary} gives a quantity: a list, or an even range that is never held in memory. */
public record Axis(Quantity quantity, List<Value> list, Value first, Value last, long count, boolean logarithmic) {
    private static final Pattern COUNT = Pattern.compile("(\\d{1,18})\\s*(log\\b)?\\s*(.*)");

    /** Reads {@code NAME=FROM:TO:COUNT} or {@code NAME=A,B,C}. A number without a unit takes the last one written. */
    public static Axis parse(String option) {
        return parse(
                option,
                "NAME=FROM:TO:COUNT or NAME=A,B,C",
                (quantity, values) -> values.contains(":")
                        ? range(quantity, List.of(values.split(":", 3)))
                        : of(quantity, List.of(values.split(",", -1))));
    }

    /** Reads {@code NAME=LOW:HIGH}, as a range of its two ends. */
    public static Axis parseEnds(String option) {
        return parse(option, "NAME=LOW:HIGH", (quantity, values) -> {
            List<String> ends = List.of(values.split(":", -1));
            if (ends.size() != 2) {
                throw new InvalidInputException("", "this range is LOW:HIGH, with no count, as in 'dp=50:1200 mbar'");
            }
            List<Value> read = values(quantity, ends, "");
            if (read.stream().anyMatch(Value::isWord)) {
                throw new InvalidInputException(
                        "", "the ends of a range must be numbers: make one run for each choice");
            }
            return new Axis(quantity, List.of(), read.get(0), read.get(1), 2, false);
        });
    }

    private static Axis parse(String option, String form, BiFunction<Quantity, String, Axis> reader) {
        try {
            int equals = option.indexOf('=');
            if (equals < 0) {
                throw new InvalidInputException("", "write " + form);
            }
            return reader.apply(Quantity.named(Names.trim(option.substring(0, equals))), option.substring(equals + 1));
        } catch (InvalidInputException e) {
            throw Problem.located(e, Origin.of("--vary " + Names.quote(option)));
        }
    }

    public static Axis of(Quantity quantity, List<String> items) {
        List<Value> values = values(quantity, items, "");
        return new Axis(quantity, values, Value.of(0), Value.of(0), values.size(), false);
    }

    private static Axis range(Quantity quantity, List<String> parts) {
        Matcher tail =
                COUNT.matcher(parts.size() == 3 ? Names.trim(parts.get(2)).replace(':', ' ') : "");
        if (!tail.matches()
                || Long.parseLong(tail.group(1)) < 1
                || tail.group(3).matches("[.eE]\\d.*")) {
            throw new InvalidInputException(
                    "", "a range is FROM:TO:COUNT, where COUNT is a whole number of points, 1 or more");
        }
        List<Value> ends = values(quantity, parts.subList(0, 2), tail.group(3));
        boolean logarithmic = tail.group(2) != null;
        if (ends.stream().anyMatch(end -> end.isWord() || (logarithmic && end.number() <= 0))) {
            throw new InvalidInputException(
                    "",
                    "the ends of a range must be numbers" + (logarithmic ? " above 0" : "; list choices with commas"));
        }
        return new Axis(quantity, List.of(), ends.get(0), ends.get(1), Long.parseLong(tail.group(1)), logarithmic);
    }

    private static List<Value> values(Quantity quantity, List<String> items, String trailingUnit) {
        String unit = "";
        for (String item : items) {
            String text = Names.trim(item);
            int length = quantity.isNumeric() ? NumberText.length(text) : 0;
            unit = length > 0 && length < text.length() ? Names.trim(text.substring(length)) : unit;
        }
        unit = trailingUnit.isEmpty() ? unit : trailingUnit;
        if (unit.isEmpty()
                && quantity.dimension() == Dimension.MOLE_FRACTION
                && items.stream().anyMatch(item -> Value.parse(quantity, item).number() > 1)) {
            unit = "%";
        }
        Unit shared = unit.isEmpty() ? null : Value.unit(quantity, unit);
        return items.stream().map(item -> Value.parse(quantity, item, shared)).toList();
    }

    /** The same values, in SI at a case's atmosphere and base. */
    public Axis at(Site site) {
        return new Axis(
                quantity,
                list.stream().map(site::apply).toList(),
                site.apply(first),
                site.apply(last),
                count,
                logarithmic);
    }

    /** That in which the values were typed. They are in SI at the site already, so it says no more of that. */
    public Unit unit() {
        Unit typed = (list.isEmpty() ? first : list.get(0)).unit();
        Unit.Basis basis = typed.basis() == Unit.Basis.STOCK_TANK || typed.isShare() ? typed.basis() : Unit.Basis.NONE;
        return typed.basis() == Unit.Basis.API ? typed : new Unit(typed.scale(), typed.offset(), basis, typed.name());
    }

    public boolean isNumeric() {
        return list.stream().noneMatch(Value::isWord);
    }

    /** The value at a position. A range's are rounded to 14 digits, so that 0.3 is not 0.30000000000000004. */
    public Value at(long index) {
        if (!list.isEmpty()) {
            return list.get((int) index);
        }
        double from = first.number();
        double to = last.number();
        if (index == 0 || index == count - 1) {
            return Value.of(index == 0 ? from : to);
        }
        double value = logarithmic
                ? from * Math.pow(to / from, index / (count - 1.0))
                : (from * (count - 1 - index) + to * index) / (count - 1);
        return Value.of(new BigDecimal(value, new MathContext(14)).doubleValue());
    }
}
