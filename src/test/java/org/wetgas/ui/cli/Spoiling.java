package org.wetgas.ui.cli;

import static org.wetgas.ui.cli.History.pick;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.wetgas.ui.cli.CleanFiles.Field;

/** One thing that is done to clean files. None knows what the reader looks for. */
enum Spoiling {
    NONSENSE_HEADING,
    NONSENSE_HEADING_AND_NO_UNIT,
    NO_UNIT,
    UNIT_THAT_IS_NONE,
    OTHER_UNIT,
    BLANK_CELL,
    RIVAL_COLUMN,
    REPEATED_ROW,
    WRONG_UNIT_IN_MAPPING,
    WRONG_DATE_ORDER,
    WRONG_DECIMAL_MARK,
    WRONG_STAMP;

    /** Does it. Returns why the files are now just as clean files of another well would be; empty if they are not. */
    String apply(CleanFiles files, Random random) {
        List<List<Field>> tables = List.copyOf(files.tables.values());
        List<Field> table = tables.get(random.nextInt(tables.size()));
        Field any = table.get(random.nextInt(table.size()));
        List<Field> measured = tables.stream()
                .flatMap(List::stream)
                .filter(field -> field.otherUnits != null && !field.otherUnits.isEmpty())
                .toList();
        Field input = measured.get(random.nextInt(measured.size()));
        String otherUnit = input.otherUnits.get(random.nextInt(input.otherUnits.size()));
        int row = random.nextInt(any.cells.size());
        switch (this) {
            case NONSENSE_HEADING -> {
                any.name = nonsense(random);
            }
            case NONSENSE_HEADING_AND_NO_UNIT -> {
                boolean otherForm = input.name.matches("liquid_.*_rate|cgr|gvf") && !files.keys.containsKey(input.name);
                input.name = nonsense(random);
                input.unit = "";
                return otherForm ? "the liquid, with no name or unit, where the case gives it in another form" : "";
            }
            case NO_UNIT -> {
                input.unit = "";
                boolean allInSi = measured.stream().allMatch(field -> field.unit.matches("|K|kg/s|kg/m3"));
                return allInSi ? "no unit, in a table that has no other" : "";
            }
            case UNIT_THAT_IS_NONE -> input.unit = pick(random, nonsense(random), "m/s", "cP");
            case OTHER_UNIT -> {
                input.unit = otherUnit;
                return "another unit of the same quantity";
            }
            case BLANK_CELL -> any.cells.set(row, "");
            case RIVAL_COLUMN -> {
                List<Field> own = tables.stream()
                        .filter(each -> each.contains(input))
                        .findFirst()
                        .orElseThrow();
                List<String> cells = input.cells.stream()
                        .map(cell -> files.number(0.8 * Double.parseDouble(cell.replace(',', '.'))))
                        .toList();
                own.add(
                        random.nextInt(own.size() + 1),
                        new Field(
                                pick(random, input.name, input.name + " 2", "old " + input.name, nonsense(random)),
                                input.unit,
                                cells,
                                null));
            }
            case REPEATED_ROW -> tables.get(0).forEach(field -> field.cells.add(field.cells.get(0)));
            case WRONG_UNIT_IN_MAPPING -> files.mappings.put(input.name, input.name + " [" + otherUnit + "]");
            case WRONG_DATE_ORDER -> {
                files.keys.put("date_order", files.dateOrder.equals("dmy") ? "mdy" : "dmy");
                boolean oneDay = files.time.cells.stream()
                                .map(cell -> cell.substring(0, 10))
                                .distinct()
                                .count()
                        == 1;
                boolean likeMonths = files.time.cells.stream()
                        .allMatch(
                                cell -> cell.matches(files.dateOrder.equals("dmy") ? "../01/.* 00:00" : "01/.* 00:00"));
                return oneDay
                        ? "the order of day and month, in a log of one day"
                        : likeMonths
                                ? "the same in a daily log of early January, which reads as the firsts of months"
                                : "";
            }
            case WRONG_DECIMAL_MARK -> files.keys.put("decimal", files.commas ? "point" : "comma");
            case WRONG_STAMP -> {
                files.keys.put("stamp", pick(random, "end", "middle"));
                return files.time.name.contains("Start") ? "" : "the stamp, under a plain heading";
            }
        }
        return "";
    }

    private static String nonsense(Random random) {
        return random.ints(3 + random.nextInt(5), 'a', 'z' + 1)
                .mapToObj(Character::toString)
                .collect(Collectors.joining("", pick(random, "Z", "x", "Q7_"), ""));
    }
}
