package org.wetgas.ui.cli;

import static org.wetgas.internal.Constants.GRAVITY;
import static org.wetgas.ui.cli.History.pick;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wetgas.internal.Numbers;

/**
 * A clean case with a log and its joins, from a seed. Whatever a table gives, the case may give too with another value,
 * so a column that is lost leaves a number to stand in for it.
 */
final class CleanFiles {
    /**
     * One way of giving an input.
     *
     * @param units each as its name and what it makes of a number in the first, as a factor and an offset
     */
    private record Input(String name, double low, double high, String units) {}

    private static final Input DP = new Input("dp", 250, 900, "mbar 1 0,kPa 0.1 0,inH2O 0.4015 0,bar 0.001 0");
    private static final Input PRESSURE =
            new Input("pressure", 28, 40, "bara 1 0,barg 1 -1,psig 14.5 -15,kPa 100 0,MPa 0.1 0");
    private static final Input TEMPERATURE = new Input("temperature", 30, 65, "degC 1 0,degF 1.8 32,K 1 273");
    private static final Input GRAVITY = new Input("gas_gravity", 0.58, 0.66, " 1 0");
    private static final Input DENSITY =
            new Input("liquid_density", 680, 820, "kg/m3 1 0,g/cm3 0.001 0,lb/ft3 0.0624 0");
    private static final Input BORE = new Input("pipe_diameter", 100, 150, "mm 1 0,in 0.03937 0");
    private static final Input BETA = new Input("beta", 0.5, 0.65, " 1 0");
    private static final Input COEFFICIENT = new Input("discharge_coefficient", 0.97, 0.995, " 1 0");
    private static final List<Input> LIQUIDS = List.of(
            new Input("liquid_volume_rate", 20, 90, "m3/d 1 0,bbl/d 6.29 0,m3/h 0.04167 0,LPM 0.6944 0"),
            new Input("liquid_mass_rate", 0.2, 0.8, "kg/s 1 0,kg/h 3600 0,t/d 86.4 0"),
            new Input("lockhart_martinelli", 0.01, 0.08, " 1 0"),
            new Input("gvf", 98.5, 99.8, "% 1 0"),
            new Input("cgr", 40, 250, "m3/MSm3 1 0,bbl/MMscf 0.178 0"));

    /** A column, which may be spoiled. */
    static final class Field {
        String name;
        String unit;
        final List<String> cells;

        /** The other units that its quantity has; null if it is no input. */
        final List<String> otherUnits;

        Field(String name, String unit, List<String> cells, List<String> otherUnits) {
            this.name = name;
            this.unit = unit;
            this.cells = new ArrayList<>(cells);
            this.otherUnits = otherUnits;
        }

        String heading() {
            return unit.isEmpty() ? name : name + " (" + unit + ")";
        }
    }

    /** By their files' names. The log's comes first. */
    final Map<String, List<Field>> tables = new LinkedHashMap<>();

    final Map<String, String> keys = new LinkedHashMap<>();
    final Map<String, String> mappings = new LinkedHashMap<>();
    final boolean commas;
    final String dateOrder;
    final Field time;

    private final Random random;

    CleanFiles(Random random) {
        this.random = random;
        commas = random.nextInt(4) == 0;
        dateOrder = pick(random, "", "dmy", "mdy");
        List<String> meters = random.nextBoolean() ? List.of("A-1") : List.of("A-1", "B-2");
        boolean daily = random.nextBoolean();
        LocalDateTime start = LocalDateTime.of(2025, 1 + random.nextInt(12), 1 + random.nextInt(28), 0, 0);
        int steps = pick(random, 3, 5, 14);
        List<LocalDateTime> times = IntStream.range(0, steps * meters.size())
                .mapToObj(i -> start.plusHours((daily ? 24L : 6L) * (i / meters.size())))
                .toList();
        DateTimeFormatter form = DateTimeFormatter.ofPattern(
                (dateOrder.isEmpty() ? "uuuu-MM-dd" : dateOrder.equals("dmy") ? "dd/MM/uuuu" : "MM/dd/uuuu") + " HH:mm",
                Locale.ROOT);
        keys.put("method", "iso-11583");
        keys.put("date_order", dateOrder);
        time = new Field(
                pick(random, "time", "Timestamp", "Period Start"),
                "",
                times.stream().map(form::format).toList(),
                null);
        List<Field> log = table("log.csv", time, meters, times.size());
        List<Field> list =
                meters.size() > 1 && random.nextBoolean() ? table("meters.csv", null, meters, meters.size()) : null;
        List<String> tested = IntStream.range(0, 2 * meters.size())
                .mapToObj(i -> (i < meters.size() ? start.minusDays(3) : start.plusDays(1))
                        .toLocalDate()
                        .toString())
                .toList();
        List<Field> tests = random.nextBoolean()
                ? table("tests.csv", new Field("Test Date", "", tested, null), meters, tested.size())
                : null;

        Input liquid = LIQUIDS.get(random.nextInt(LIQUIDS.size()));
        // A test's rates of liquid are rightly warned of once the gas moves.
        boolean steady = tests != null && liquid.name.endsWith("_rate");
        place(steady ? new Input(DP.name, 500, 560, DP.units) : DP, log, DP);
        place(
                steady ? new Input(PRESSURE.name, 32, 36, PRESSURE.units) : PRESSURE,
                pick(random, log, log, null),
                PRESSURE);
        place(TEMPERATURE, pick(random, log, log, null), TEMPERATURE);
        place(liquid, tests != null ? tests : pick(random, log, null), LIQUIDS.get(random.nextInt(LIQUIDS.size())));
        place(GRAVITY, pick(random, log, tests, null, null), GRAVITY);
        place(DENSITY, pick(random, tests, null), DENSITY);
        place(BORE, pick(random, list, null), BORE);
        place(BETA, list, BETA);
        if (list != null && random.nextBoolean()) {
            place(COEFFICIENT, list, null);
        }
        if (daily && random.nextBoolean()) {
            log.add(new Field(
                    "flow_time",
                    "h",
                    cells(times.size(), i -> i % 3 == 1 ? number(4 + 15 * random.nextDouble()) : "24"),
                    List.of("min")));
        }
        // What cannot matter.
        for (Field other : List.of(
                new Field("Remark", "", cells(times.size(), i -> i % 4 == 0 ? "pig run" : ""), null),
                new Field("Battery", "V", cells(times.size(), i -> number(12 + random.nextDouble())), null),
                new Field("Record", "", cells(times.size(), i -> String.valueOf(4410 + i)), null),
                new Field("Quality", "", cells(times.size(), i -> "Good"), null))) {
            if (random.nextInt(3) == 0) {
                log.add(other);
            }
        }
    }

    private List<Field> table(String file, Field when, List<String> meters, int rows) {
        List<Field> fields = new ArrayList<>(when == null ? List.of() : List.of(when));
        if (meters.size() > 1) {
            fields.add(new Field("Well", "", cells(rows, i -> meters.get(i % meters.size())), null));
        }
        tables.put(file, fields);
        return fields;
    }

    static List<String> cells(int rows, IntFunction<String> cell) {
        return IntStream.range(0, rows).mapToObj(cell).toList();
    }

    /** In a table, with mostly another in the case; or else in the case alone. */
    private void place(Input input, List<Field> table, Input inCase) {
        if (table != null) {
            String[] unit = unitOf(input);
            List<String> others = Stream.of(input.units.split(",", -1))
                    .map(each -> each.split(" ", -1)[0])
                    .filter(name -> !name.equals(unit[0]))
                    .toList();
            table.add(new Field(
                    input.name, unit[0], cells(table.get(0).cells.size(), i -> number(value(input, unit))), others));
        }
        Input typed = table == null ? input : random.nextInt(4) > 0 ? inCase : null;
        if (typed != null) {
            String[] unit = unitOf(typed);
            keys.put(typed.name, (Numbers.rounded(value(typed, unit), 4) + " " + unit[0]).strip());
        }
    }

    private String[] unitOf(Input input) {
        return pick(random, input.units.split(",", -1)).split(" ", -1);
    }

    private double value(Input input, String[] unit) {
        return (input.low + random.nextDouble() * (input.high - input.low)) * Double.parseDouble(unit[1])
                + Double.parseDouble(unit[2]);
    }

    String number(double value) {
        return Numbers.rounded(value, 4).replace('.', commas ? ',' : '.');
    }

    String text(String file) {
        List<Field> fields = tables.get(file);
        return IntStream.range(-1, fields.get(0).cells.size())
                .mapToObj(row -> fields.stream()
                        .map(field -> row < 0 ? field.heading() : field.cells.get(row))
                        .collect(Collectors.joining(commas ? ";" : ",", "", "\n")))
                .collect(Collectors.joining());
    }

    String toml() {
        Function<Map<String, String>, String> lines = map -> map.entrySet().stream()
                .map(key -> '"' + key.getKey() + "\" = \"" + key.getValue() + "\"\n")
                .collect(Collectors.joining());
        return tables.keySet().stream()
                        .skip(1)
                        .map(file -> '"' + file + '"')
                        .collect(Collectors.joining(", ", "join = [", "]\n"))
                + lines.apply(keys) + "[columns]\n" + lines.apply(mappings);
    }

    void write(Path dir) throws IOException {
        Files.writeString(dir.resolve("case.toml"), toml());
        for (String file : tables.keySet()) {
            Files.writeString(dir.resolve(file), text(file));
        }
    }

    @Override
    public String toString() {
        return toml()
                + tables.keySet().stream()
                        .map(file -> text(file).lines().limit(5).collect(Collectors.joining("\n", "", "\n")))
                        .collect(Collectors.joining());
    }
}
