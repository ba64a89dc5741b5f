package org.wetgas.app.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.app.time.TimeText;
import org.wetgas.app.vocabulary.ComponentHeading;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.internal.Names;
import org.wetgas.metering.Methods;

/**
 * A header: its headings, with any units row merged into them.
 *
 * @param more how many lines below the first belong to it
 */
record HeaderRows(List<String> headings, int more) {
    private static final int MOST_LINES = 6;
    private static final int MOST_UPPER = 3;

    private static final Pattern ISOMER = Pattern.compile("(?i)[1-4]([,.-]?[1-4])*[- ]?(di|tri|m?eth|but|pent|d?mc)");

    /** What historians and spreadsheets write in place of a value. */
    private static final Pattern NO_VALUE = Pattern.compile(
            "|-+|#.*|none|null|nil|nan|n/?a|inf.*|.*(bad|err|fail|time.?out|no.?data|invalid|missing|shut|offline|unknown).*");

    /** A header's lines, and what was found under them. */
    private static final class Candidate {
        private final int index;
        private final Map<Integer, Quantity> quantities;
        private int rows;

        Candidate(int index, Map<Integer, Quantity> quantities) {
            this.index = index;
            this.quantities = quantities;
        }

        boolean leads() {
            return quantities.values().stream().anyMatch(ColumnNames::leads);
        }
    }

    /**
     * Which of the first lines is the header; −1 if none names a quantity. It is the first of the exports that the
     * file is made of, and not a title that happens to name a quantity.
     */
    static int find(List<Lines.Line> lines, ColumnNames names) {
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Lines.Line line = lines.get(i);
            Candidate open = candidates.isEmpty() ? null : candidates.get(candidates.size() - 1);
            if (open != null && hasValue(line, open.quantities)) {
                open.rows++;
            } else if (names.recognised(line.cells()) > 0
                    && !(open != null && open.leads() && startsAsRow(line, names))) {
                candidates.add(new Candidate(i, quantities(List.of(line.cells()), names)));
            }
        }
        Optional<Candidate> best = candidates.stream()
                .max(Comparator.<Candidate, Boolean>comparing(each -> each.rows > 0)
                        .thenComparing(Candidate::leads)
                        .thenComparingInt(each -> each.rows)
                        .thenComparingInt(each -> each.quantities.size())
                        .thenComparingInt(each -> -each.index));
        if (best.isEmpty()) {
            return -1;
        }
        Candidate main = best.get();
        candidates.removeIf(each ->
                each != main && !(each.rows > 0 && isSameKind(each.quantities.values(), main.quantities.values())));
        return candidates.get(0).index;
    }

    /** Where no heading is known: the first line that is as full as the rows are, and has no number. */
    static int guess(List<Lines.Line> top) {
        IntToLongFunction filled = i ->
                Stream.of(top.get(i).cells()).filter(cell -> !cell.isBlank()).count();
        long full = IntStream.range(0, top.size()).mapToLong(filled).sorted().toArray()[top.size() / 2];
        return IntStream.range(0, top.size())
                .filter(i -> isWordy(top.get(i), Map.of()) && filled.applyAsLong(i) >= full)
                .findFirst()
                .orElse(0);
    }

    /** There the best delimiter is that which sets the most numbers apart. Below 100. */
    static int likeness(String[] row) {
        long numbers = Stream.of(row)
                .filter(cell -> cell.strip().matches("-?\\d+([.,]\\d+)?"))
                .count();
        return (int) Math.min(99, numbers + (row.length > 1 ? 1 : 0));
    }

    /** Whether a line starts with a number or a time, and so is a row even if a comment in it is a quantity's name. */
    static boolean startsAsRow(Lines.Line line, ColumnNames names) {
        return (startsAsNumber(line.cell(0)) || TimeText.of(line.cell(0)) != null)
                && names.mapping(line.cell(0)) == null;
    }

    /** Whether one header gives what another is for. */
    static boolean isSameKind(Collection<Quantity> one, Collection<Quantity> main) {
        boolean leads = main.stream().anyMatch(ColumnNames::leads);
        return one.stream().anyMatch(quantity -> main.contains(quantity) && (!leads || ColumnNames.leads(quantity)));
    }

    static Map<Integer, Quantity> quantities(List<String> headings, ColumnNames names) {
        Map<Integer, Quantity> found = new LinkedHashMap<>();
        for (int i = 0; i < headings.size(); i++) {
            int index = i;
            names.quantity(headings.get(i)).ifPresent(quantity -> found.put(index, quantity));
        }
        return found;
    }

    /** Whether any of these columns holds a number, or one of its quantity's words. */
    static boolean hasValue(Lines.Line line, Map<Integer, Quantity> quantities) {
        for (Map.Entry<Integer, Quantity> column : quantities.entrySet()) {
            String cell = line.cell(column.getKey());
            Quantity quantity = column.getValue();
            if ((quantity.isNumeric() && startsAsNumber(cell))
                    || (!quantity.words().isEmpty() && Value.fits(quantity, cell, null))
                    || (quantity == Quantity.METHOD && isMethod(cell))) {
                return true;
            }
        }
        return false;
    }

    static boolean isMethod(String cell) {
        return Methods.all().stream().anyMatch(method -> method.info().name().equalsIgnoreCase(cell));
    }

    /** The name of an isomer, such as 2,2-dimethylbutane, does not. */
    static boolean startsAsNumber(String cell) {
        int digits = NumberText.length(cell.startsWith("−") ? cell.substring(1) : cell);
        return digits > 0 && (digits == cell.length() || !ISOMER.matcher(cell).lookingAt());
    }

    /** Whether a cell is a date that could not be a mere number. */
    static boolean isWrittenDate(String cell) {
        TimeText time = NumberText.isNumber(Names.trim(cell).replace(',', '.')) ? null : TimeText.of(cell);
        return time != null && time.hasDate();
    }

    static boolean isNoValue(String cell) {
        return NO_VALUE.matcher(cell.toLowerCase(Locale.ROOT)).matches();
    }

    /**
     * The lines just above a header that hold the headings which it lacks, as cells that are merged downwards leave
     * them. A title has one cell, or a number.
     */
    static List<Lines.Line> upperLines(List<Lines.Line> above, Lines.Line header, ColumnNames names) {
        List<Lines.Line> upper = new ArrayList<>();
        for (int i = above.size() - 1; i >= 0 && upper.size() < MOST_UPPER; i--) {
            Lines.Line line = above.get(i);
            if (line.number() != header.number() - upper.size() - 1 || !isWordy(line, Map.of())) {
                break;
            }
            upper.add(line);
        }
        while (!upper.isEmpty() && !lends(upper.get(upper.size() - 1), header, names)) {
            upper.remove(upper.size() - 1);
        }
        return upper;
    }

    private static boolean lends(Lines.Line line, Lines.Line header, ColumnNames names) {
        int[] filled = IntStream.range(0, line.cells().length)
                .filter(k -> !line.cell(k).isEmpty())
                .toArray();
        return Arrays.stream(filled)
                .anyMatch(k -> lacks(header, k, line, names) && (filled.length > 1 || names.isKnown(line.cell(k))));
    }

    private static boolean lacks(Lines.Line header, int column, Lines.Line above, ColumnNames names) {
        String own = bare(header.cell(column));
        return own.isEmpty()
                || (Dimension.isUnit(own)
                        && !names.isKnown(own)
                        && names.quantity(above.cell(column)).isPresent());
    }

    /** A header with what it lacks taken from the lines above it, the nearest first. */
    static Lines.Line filled(Lines.Line header, List<Lines.Line> upper, ColumnNames names) {
        Lines.Line filled = header;
        for (Lines.Line above : upper) {
            String[] cells = new String[Math.max(filled.cells().length, above.cells().length)];
            for (int k = 0; k < cells.length; k++) {
                boolean lent = !above.cell(k).isEmpty() && lacks(filled, k, above, names);
                cells[k] = lent ? withUnit(above.cell(k), bare(filled.cell(k)), true) : filled.cell(k);
            }
            filled = new Lines.Line(header.number(), cells);
        }
        return filled;
    }

    private static String bare(String unit) {
        return unit.replaceFirst("^[\\[(](.*)[\\])]$", "$1");
    }

    /** The header that starts with one line, given the lines below it. */
    static HeaderRows of(Lines.Line first, List<Lines.Line> below, ColumnNames names) {
        List<String> headings = new ArrayList<>(List.of(first.cells()));
        Map<Integer, Quantity> quantities = quantities(headings, names);
        int wordy = 0;
        while (wordy < Math.min(MOST_LINES, below.size()) && isWordy(below.get(wordy), quantities)) {
            wordy++;
        }
        // Rows have a time or a number beside their values, which a line of headings lacks.
        int[] marks = wordy == below.size()
                ? new int[0]
                : IntStream.range(0, headings.size())
                        .filter(digitsIn(below.get(wordy), quantities))
                        .toArray();
        int more = 0;
        boolean hasUnits = false;
        Lines.Line suspect = null;
        for (int i = 0; i < wordy; i++) {
            Lines.Line line = below.get(i);
            if (isUnitsRow(line, headings, names)) {
                for (int k = 0; k < headings.size(); k++) {
                    String unit = bare(line.cell(k));
                    headings.set(k, withUnit(headings.get(k), unit, quantities.containsKey(k)));
                }
                hasUnits = true;
                more = i + 1;
            } else if (Arrays.stream(line.cells()).map(Names::trim).allMatch(cell -> cell.matches("[-=_]*"))) {
                more = i + 1;
            } else if (quantities.keySet().stream().anyMatch(k -> !isNoValue(line.cell(k)))) {
                suspect = line;
                boolean unlikeARow = marks.length > 0
                        && Arrays.stream(marks).noneMatch(k -> line.cell(k).matches(".*\\d.*"));
                more = unlikeARow ? i + 1 : more;
            }
        }
        if (suspect != null && !hasUnits) {
            refuseUnknownUnits(suspect, headings, quantities, names);
        }
        return new HeaderRows(List.copyOf(headings), more);
    }

    private static IntPredicate digitsIn(Lines.Line row, Map<Integer, Quantity> quantities) {
        return k -> !quantities.containsKey(k) && TimeText.of(row.cell(k)) != null;
    }

    /** Whether a line has no value, no time and no number. */
    private static boolean isWordy(Lines.Line line, Map<Integer, Quantity> quantities) {
        return IntStream.range(0, line.cells().length)
                        .noneMatch(i -> (startsAsNumber(line.cell(i)) || TimeText.of(line.cell(i)) != null)
                                && !(line.cell(i).length() > 1 && Dimension.isUnit(line.cell(i))))
                && quantities.entrySet().stream()
                        .noneMatch(column -> !column.getValue().isNumeric()
                                && hasValue(line, Map.of(column.getKey(), column.getValue())));
    }

    private static boolean isUnitsRow(Lines.Line line, List<String> headings, ColumnNames names) {
        // The first cell is often a label.
        boolean onlyUnits = IntStream.range(1, headings.size())
                .allMatch(i -> isNoValue(line.cell(i)) || Dimension.isUnit(bare(line.cell(i))));
        return IntStream.range(0, headings.size())
                .filter(i -> !isNoValue(line.cell(i)) && Dimension.isUnit(line.cell(i)))
                .anyMatch(i -> onlyUnits
                        || names.quantity(headings.get(i))
                                .filter(Quantity::isNumeric)
                                .isPresent()
                        || names.alias(Column.heading(headings.get(i), line.cell(i)))
                                .isPresent());
    }

    private static void refuseUnknownUnits(
            Lines.Line line, List<String> headings, Map<Integer, Quantity> quantities, ColumnNames names) {
        quantities.forEach((k, quantity) -> {
            if (!quantity.dimension().si().isEmpty()
                    && !isNoValue(line.cell(k))
                    && names.unit(headings.get(k)).isEmpty()) {
                throw new InvalidInputException(
                        quantity.toString(),
                        "line " + line.number() + " has " + Names.quote(line.cell(k)) + " under "
                                + Names.quote(headings.get(k))
                                + ", which has no unit. If that is its unit, it is not understood: use "
                                + quantity.dimension().choices() + ", as in "
                                + names.advice(headings.get(k), Column.heading(quantity, quantity.usualUnit())));
            }
        });
    }

    private static String withUnit(String heading, String unit, boolean isQuantity) {
        String own = Column.Heading.of(heading).unit();
        // Under a component's plain % or ppm, it may say that this is of the mass.
        if (Dimension.areAlike(own, unit)
                && !Dimension.isShareOfMass(own)
                && Dimension.isShareOfMass(unit)
                && ComponentHeading.of(heading).component().isPresent()) {
            return Column.heading(Column.Heading.of(heading).name(), unit);
        }
        // The first cell of a units row is often its label.
        if (unit.isEmpty()
                || unit.equals("-")
                || own.equalsIgnoreCase(unit)
                || Dimension.areAlike(own, unit)
                || (!isQuantity && unit.matches("(?i).*units?:?|uom"))) {
            return heading;
        }
        // One of the two may say whether the other's bar or psi is gauge or absolute.
        for (String ending : own.isEmpty() ? List.<String>of() : List.of("g", "a")) {
            if (Dimension.areAlike(own, unit + ending) || Dimension.areAlike(own + ending, unit)) {
                return Dimension.areAlike(own, unit + ending)
                        ? heading
                        : Column.heading(Column.Heading.of(heading).name(), unit);
            }
        }
        if (!own.isEmpty() && Dimension.isUnit(own)) {
            throw new InvalidInputException(
                    "",
                    "the heading " + Names.quote(heading) + " and the units row below it, " + Names.quote(unit)
                            + ", disagree");
        }
        return Column.heading(Names.trim(heading), unit);
    }
}
