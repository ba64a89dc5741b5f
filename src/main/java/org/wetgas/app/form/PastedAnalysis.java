package org.wetgas.app.form;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.app.table.Column;
import org.wetgas.app.table.ReadOptions;
import org.wetgas.app.table.Row;
import org.wetgas.app.table.Rows;
import org.wetgas.app.table.TableFile;
import org.wetgas.app.vocabulary.Analysis;
import org.wetgas.app.vocabulary.ComponentHeading;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;

/**
 * One gas analysis as it is copied from a spreadsheet or a laboratory's report, down or across. It is turned into a
 * table of one row, and read as any other is.
 *
 * @param values the lines of a case. Bare numbers are per cent
 * @param statesBasis whether it says itself that it is by mole or by mass
 * @param leftOut the names that stand beside a number and were not taken
 */
record PastedAnalysis(Map<Quantity, String> values, boolean statesBasis, List<String> leftOut) {
    static final String KEY = "composition";

    private static final int DIGITS = 10;
    private static final Pattern AMOUNT = Pattern.compile("[<≤]? *[-+]?[.,]?\\d[\\d.,]*(?i:e[-+]?\\d+)?( .*|%)?");

    /** Where there are no tabs: an equals sign, a colon, a comma that is no decimal mark, or the space before a number. */
    private static final Pattern BETWEEN = Pattern.compile(
            "\\s*[=:]\\s*|(?<!\\d),|,(?!\\d)|(?<![<≤\\s])\\s+(?=[<≤]? *[\\d.,]+([eE][-+]?\\d+)?([\\s%]|$))");

    /** Words for shares of the mass, which a molar mass is not. */
    private static final Pattern BY_MASS = Pattern.compile(
            "(?i)(?<![a-z])(?<!mol |mol\\. |molar |molecular |specific )(mass|weight|wt|w/w|m/m|gew|vekt)");

    /** Unless the basis has been {@code answered}, one that mentions mass without giving a unit is refused with that question. */
    static PastedAnalysis of(String pasted, boolean answered) {
        List<List<String>> lines = pasted.lines()
                .filter(line -> !line.isBlank())
                .map(PastedAnalysis::cells)
                .toList();
        if (lines.stream().allMatch(line -> components(line) == 0)) {
            throw refusal("no component is named there: paste names such as Methane or C1, each with its amount");
        }
        PastedAnalysis analysis = read(lines.stream().anyMatch(line -> components(line) > 1) ? lines : turned(lines));
        if (!analysis.statesBasis && !answered && BY_MASS.matcher(pasted).find()) {
            throw new InvalidInputException(
                    Quantity.COMPOSITION_BASIS.toString(),
                    "the analysis was not used, since its headings do not show whether it is by mole or by mass: say which it is");
        }
        return analysis;
    }

    private static List<String> cells(String line) {
        Stream<String> cells = line.contains("\t") || line.contains(";")
                ? Stream.of(line.split(line.contains("\t") ? "\t" : ";", -1))
                : line.strip().contains(" ") || line.contains("=") || line.contains(":")
                        ? BETWEEN.splitAsStream(line.strip())
                        : Stream.of(line.split(",", -1));
        return cells.map(cell -> Names.trim(cell.replace("\"", ""))).toList();
    }

    private static long components(List<String> cells) {
        return cells.stream()
                .flatMap(cell -> ComponentHeading.of(cell).component().stream())
                .distinct()
                .count();
    }

    /** One component to a line, as a row of headings and a row of amounts. */
    private static List<List<String>> turned(List<List<String>> lines) {
        List<Integer> numbers = IntStream.range(
                        0, lines.stream().mapToInt(List::size).max().orElse(0))
                .filter(at -> lines.stream()
                        .anyMatch(line -> components(line) > 0
                                && AMOUNT.matcher(cell(line, at)).matches()))
                .boxed()
                .toList();
        // Any line without an amount may be a heading, and one with an amount is a row even if its name is unknown.
        Map<Boolean, List<List<String>>> parts = lines.stream()
                .collect(Collectors.partitioningBy(line -> components(line) > 0
                        || numbers.stream()
                                .anyMatch(at -> AMOUNT.matcher(cell(line, at)).matches())));
        List<List<String>> body = parts.getOrDefault(true, List.of());
        List<List<String>> headers = parts.getOrDefault(false, List.of());
        List<Integer> shares = numbers.stream()
                .filter(at -> !unitOf(headers, at, numbers).isEmpty())
                .sorted(Comparator.comparing(at -> Dimension.isShareOfMass(unitOf(headers, at, numbers))))
                .toList();
        List<Integer> possible = shares.isEmpty()
                ? numbers
                : shares.stream()
                        .filter(at -> Dimension.isShareOfMass(unitOf(headers, at, numbers))
                                == Dimension.isShareOfMass(unitOf(headers, shares.get(0), numbers)))
                        .toList();
        if (possible.size() != 1) {
            throw refusal("it has " + possible.size()
                    + " columns of amounts: paste the names with one, or with headings such as mol% and wt%");
        }
        int at = possible.get(0);
        String unit = unitOf(headers, at, numbers);
        List<String> names = new ArrayList<>();
        List<String> amounts = new ArrayList<>();
        for (List<String> line : body) {
            List<String> before = line.subList(0, Math.min(at, line.size()));
            String name = before.stream()
                    .filter(cell -> components(List.of(cell)) > 0)
                    .findFirst()
                    .orElse(String.join(" ", before).strip());
            String own = Stream.of(cell(line, at + 1), cell(line, at - 1), unit)
                    .filter(cell -> !cell.isEmpty() && Dimension.isUnit(cell))
                    .findFirst()
                    .orElse("");
            if (components(List.of(name)) > 0 || !cell(line, at).isEmpty()) {
                boolean bare = own.isEmpty() || (own.equals(unit) && components(List.of(name)) == 0);
                names.add(bare ? name : name + " [" + own + "]");
                amounts.add(cell(line, at));
            }
        }
        return List.of(names, amounts);
    }

    private static String cell(List<String> line, int at) {
        return at >= 0 && at < line.size() ? line.get(at) : "";
    }

    /** The unit of a share that the headings of a column give; otherwise empty. A title counts if there is only one column. */
    private static String unitOf(List<List<String>> headers, int at, List<Integer> columns) {
        List<String> units = headers.stream()
                .map(line -> cell(line, columns.size() == 1 && cell(line, at).isEmpty() ? 0 : at))
                .map(heading -> ComponentHeading.of("Methane " + heading).unit())
                .filter(unit -> !unit.isEmpty())
                .sorted(Comparator.comparing(unit ->
                        Dimension.MOLE_FRACTION.unit(unit).filter(Unit::isShare).isEmpty()))
                .toList();
        if (units.stream().anyMatch(unit -> !Dimension.areAlike(unit, units.get(0)))) {
            throw refusal(
                    "its amounts are headed " + String.join(" and ", units) + ": leave one of those headings out");
        }
        return units.isEmpty() ? "" : units.get(0);
    }

    private static PastedAnalysis read(List<List<String>> lines) {
        String table =
                lines.stream().map(line -> String.join("\t", line) + "\n").collect(Collectors.joining());
        // No share has thousands, so a comma between digits is the decimal mark.
        char mark = lines.get(lines.size() - 1).stream().anyMatch(cell -> cell.matches(".*\\d,\\d.*")) ? ',' : '.';
        ReadOptions options = new ReadOptions(
                "the pasted analysis",
                Map.of(),
                Optional.empty(),
                Optional.of(mark),
                Inputs.NONE,
                LogSettings.NONE,
                Task.FLUID,
                quantity -> quantity.role() != Role.COMPONENT && !isOfPlus(quantity),
                ReadOptions.Purpose.ROWS,
                Optional.empty());
        try (Rows rows =
                TableFile.open(Path.of("-"), new ByteArrayInputStream(table.getBytes(UTF_8)), options, List.of())) {
            Row row = rows.next();
            if (row == null || rows.next() != null) {
                throw refusal(
                        "it is not one sample: paste the names and one row of amounts. Several samples go into a table that is joined to a log");
            }
            Inputs inputs = row.lay(Inputs.NONE);
            List<Integer> used = rows.columns().stream().map(Column::index).toList();
            return of(
                    inputs,
                    IntStream.range(0, rows.headers().size())
                            .filter(at -> !used.contains(at))
                            .mapToObj(rows.headers()::get)
                            .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isOfPlus(Quantity quantity) {
        return quantity == Quantity.C7_PLUS_MOLAR_MASS || quantity == Quantity.C7_PLUS_DENSITY;
    }

    private static PastedAnalysis of(Inputs inputs, List<String> leftOut) {
        if (inputs.analyses().isEmpty()) {
            throw refusal("no amount of a component could be read from it");
        }
        Analysis analysis = inputs.analyses().get(0);
        List<Value> all =
                Stream.of(analysis.entries()).map(Inputs.Entry::require).toList();
        boolean anyByMass = all.stream().anyMatch(value -> value.unit().isByMass());
        Map<Quantity, Double> shares = analysis.shares();
        Map<Quantity, String> values = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            Quantity quantity = analysis.quantities().get(i);
            Value value = all.get(i);
            if (isOfPlus(quantity)) {
                String unit = value.unit().name();
                values.put(
                        quantity, (Numbers.rounded(value.unit().fromSi(value.number()), DIGITS) + " " + unit).strip());
            } else {
                String unit = value.unit().isByMass() ? " wt%" : anyByMass ? " mol%" : "";
                double share = shares.getOrDefault(quantity, 0.0);
                values.put(
                        quantity,
                        value.isWord() && share == 0 ? value.word() : Numbers.rounded(100 * share, DIGITS) + unit);
            }
        }
        return new PastedAnalysis(
                values, all.stream().anyMatch(value -> value.unit().isShare()), leftOut);
    }

    /** With its bare amounts as shares of the mass. */
    PastedAnalysis byMass() {
        Map<Quantity, String> shares = new LinkedHashMap<>(values);
        shares.replaceAll(
                (quantity, value) -> !isOfPlus(quantity) && NumberText.isNumber(value) ? value + " wt%" : value);
        return new PastedAnalysis(shares, true, leftOut);
    }

    boolean isMostlyByMass() {
        return 2
                        * values.values().stream()
                                .filter(value -> value.endsWith("wt%"))
                                .count()
                > values.size();
    }

    /** Of the components that are numbers, in per cent. */
    double sum() {
        return values.entrySet().stream()
                .filter(entry -> !isOfPlus(entry.getKey()) && NumberText.length(entry.getValue()) > 0)
                .mapToDouble(
                        entry -> NumberText.parse(entry.getValue().substring(0, NumberText.length(entry.getValue()))))
                .sum();
    }

    private static InvalidInputException refusal(String why) {
        return new InvalidInputException(KEY, "the analysis was not used, since " + why);
    }
}
