package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wetgas.ui.cli.Run.CEESI;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.app.files.TomlText;
import org.wetgas.cases.Case;
import org.wetgas.cases.Result;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.Liquid;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.meter.Pipe;
import org.wetgas.meter.Venturi;
import org.wetgas.metering.Corrector;
import org.wetgas.metering.LiquidAmount;
import org.wetgas.metering.Measurement;
import org.wetgas.metering.Methods;
import org.wetgas.ui.Browser;

/** {@code wetgas map}: each form is evaluated by something other than the product, and held against single corrections. */
@Tag("slow")
class MapTest {
    private static final String WELL = "cases/well.toml";
    /** Its curve has a corner where the liquid starts to invert, so its map needs several pieces. */
    private static final String WITH_KINK = "physics-3";

    static final String GAS = "corrected_gas_mass_rate";
    private static final List<String> NAMES = List.of("dp", "pressure", "wlr", "liquid_mass_rate");
    private static final double[][] RANGES = {{2e4, 1.2e5}, {41.01325e5, 51.01325e5}, {0.5, 0.8}, {0.2, 1.5}};

    /** It tries to end the comment, to open another, to join lines, to be a trigraph and to be a formula. */
    private static final String TAG = "=1+1 */ int x = ; /* \u00b0C ??/\n#error \\";

    @TempDir
    static Path dir;

    private static Run made;

    @BeforeAll
    static void make() throws IOException {
        Path file = Files.writeString(
                dir.resolve("well.toml"),
                "method = \"" + WITH_KINK + "\"\n" + Files.readString(Path.of(WELL)) + TomlText.quoted(TAG)
                        + " = \"dp\"\n");
        made = Run.of(
                "map",
                file,
                "--vary",
                "dp=200:1200 mbar",
                "--vary",
                "pressure=40:50 barg",
                "--vary",
                "wlr=50:80 %",
                "--vary",
                "liquid_mass_rate=0.2:1.5",
                "-o",
                dir.resolve("map.c"),
                "-o",
                dir.resolve("map.xlsx"),
                "-o",
                dir.resolve("map.json"),
                "--report",
                dir.resolve("map.html"));
        assertThat(made.status()).as(made.err()).isZero();
    }

    /** Every corner, and then points between. */
    private static List<double[]> points(int count) {
        Random random = new Random(21);
        return IntStream.range(0, count)
                .mapToObj(k -> IntStream.range(0, 4)
                        .mapToDouble(
                                i -> k < 16 ? RANGES[i][k >> i & 1] : random.nextDouble(RANGES[i][0], RANGES[i][1]))
                        .toArray())
                .toList();
    }

    static Result exact(double[] at) {
        Case well = Case.read(Path.of(WELL)).with("method", WITH_KINK);
        for (int i = 0; i < at.length; i++) {
            well = well.with(NAMES.get(i), at[i]);
        }
        return well.correct();
    }

    static String execute(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(dir.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @Test
    void theCCompilesCleanlyAndGivesTheModelsRates() throws IOException, InterruptedException {
        Assumptions.assumeTrue(Browser.onPath("cc").isPresent(), "there is no C compiler");
        List<double[]> points = new ArrayList<>(points(300));
        points.add(new double[] {Math.nextUp(1.2e5), 45e5, 0.6, 1});
        points.add(new double[] {5e4, 45e5, 0.6, -1});
        StringBuilder main = new StringBuilder("#include <stdio.h>\n#include \"map.c\"\nint main(void) {\n");
        for (double[] at : points) {
            String arguments = Arrays.toString(at).replace('[', '(').replace(']', ')');
            main.append("printf(\"%.17g %.17g\\n\", wetgas_gas_mass_rate" + arguments + ", wetgas_liquid_mass_rate"
                    + arguments + ");\n");
        }
        Files.writeString(
                dir.resolve("main.c"),
                main + "printf(\"%g\\n\", wetgas_gas_mass_rate(NAN, 45e5, 0.6, 1));\nreturn 0;\n}\n");
        execute("cc", "-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror", "-O1", "main.c", "-o", "main", "-lm");
        List<String> lines = execute(dir.resolve("main").toString()).lines().toList();
        for (int k = 0; k < 300; k++) {
            String[] rates = lines.get(k).split(" ", -1);
            assertThat(Double.parseDouble(rates[0]))
                    .isCloseTo(exact(points.get(k)).number(GAS), withinPercentage(0.05));
            assertThat(Double.parseDouble(rates[1])).isCloseTo(points.get(k)[3], withinPercentage(0.06));
        }
        assertThat(lines.subList(300, 303)).allMatch(line -> line.matches("(-?nan ?)+"));
        assertThat(Files.readString(dir.resolve("map.c"), StandardCharsets.US_ASCII))
                .contains(
                        "made by wetgas 0.",
                        "pressure [Pa, absolute]: 4101325 to 5101325 (40 to 50 barg)",
                        "gas_gravity = \"0.65\"",
                        "int x = ;",
                        "The gas rate was within 0.0")
                .containsOnlyOnce("#include");
    }

    private static double[] numbers(Object list) {
        return ((List<?>) list).stream().mapToDouble(each -> (Double) each).toArray();
    }

    private static Object parse(JsonParser json) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(parse(json));
            }
            return items;
        }
        if (json.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> members = new HashMap<>();
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                json.nextToken();
                members.put(name, parse(json));
            }
            return members;
        }
        return json.currentToken().isNumeric() ? (Object) json.getDoubleValue() : json.getText();
    }

    static Map<?, ?> json() throws IOException {
        try (JsonParser json =
                new JsonFactory().createParser(dir.resolve("map.json").toFile())) {
            json.nextToken();
            return (Map<?, ?>) parse(json);
        }
    }

    /** As docs/tasks/meter-map.md tells a reader to, in a language whose logarithm is out in its last digit. */
    static double gasFrom(Map<?, ?> data, double[] at) {
        double[] u = IntStream.range(0, at.length)
                .mapToDouble(i -> switch ((String) ((Map<?, ?>) ((List<?>) data.get("ranges")).get(i)).get("scale")) {
                    case "log" -> Math.nextUp(Math.log(at[i]));
                    case "root" -> Math.sqrt(at[i]);
                    default -> at[i];
                })
                .toArray();
        Arrays.setAll(
                u,
                i -> Math.max(
                        ends(data, "low", i).min().orElseThrow(),
                        Math.min(ends(data, "high", i).max().orElseThrow(), u[i])));
        for (Object each : (List<?>) data.get("pieces")) {
            double[] low = numbers(((Map<?, ?>) each).get("low"));
            double[] high = numbers(((Map<?, ?>) each).get("high"));
            if (IntStream.range(0, u.length).allMatch(i -> u[i] >= low[i] && u[i] <= high[i])) {
                Map<?, ?> sum = (Map<?, ?>) ((Map<?, ?>) each).get("log_gas_mass_rate");
                double[] terms = numbers(sum.get("coefficients"));
                for (int k = 0; k < terms.length; k++) {
                    double[] degrees = numbers(((List<?>) sum.get("degrees")).get(k));
                    for (int i = 0; i < u.length; i++) {
                        terms[k] *= Math.cos(degrees[i]
                                * Math.acos(Math.max(
                                        -1, Math.min(1, (2 * u[i] - low[i] - high[i]) / (high[i] - low[i])))));
                    }
                }
                return Math.exp(Arrays.stream(terms).sum());
            }
        }
        throw new AssertionError("no piece holds " + Arrays.toString(at));
    }

    private static DoubleStream ends(Map<?, ?> data, String end, int input) {
        return ((List<?>) data.get("pieces"))
                .stream().mapToDouble(piece -> numbers(((Map<?, ?>) piece).get(end))[input]);
    }

    @Test
    void theJsonIsEnoughToEvaluateTheMapAndToRepeatItsCase() throws IOException {
        Map<?, ?> data = json();
        assertThat((List<?>) data.get("pieces"))
                .as("the kink where the liquid starts to invert")
                .hasSizeGreaterThan(1);
        assertThat((Double) data.get("worst_error")).isBetween(1e-5, 5e-4);
        for (double[] at : points(60)) {
            assertThat(gasFrom(data, at)).isCloseTo(exact(at).number(GAS), withinPercentage(0.05));
        }
        Map<String, Object> again =
                new HashMap<>(Map.of("dp", 5e4, "pressure", 45e5, "wlr", 0.6, "liquid_mass_rate", 1));
        ((Map<?, ?>) data.get("case")).forEach((key, text) -> again.put((String) key, text));
        assertThat(Case.of(again).correct().number(GAS))
                .isEqualTo(exact(new double[] {5e4, 45e5, 0.6, 1}).number(GAS));
    }

    /** Chisholm's is the product's own correlation, and Murdock's is solved by hand. */
    @Test
    void theSingleConstantsHaveTheErrorsThatTheyStateAndNoNeighbourIsBetter() throws IOException {
        Map<?, ?> data = json();
        List<OperatingPoint> flows = new ArrayList<>();
        List<Measurement> readings = new ArrayList<>();
        for (double[] at : points(200)) {
            Result found = exact(at);
            Venturi meter = Venturi.of(Pipe.of(0.1463), 0.55);
            Gas gas = Gas.of(at[1], found.number("gas_density"));
            Liquid liquid = SingleLiquid.oil(740 + 270 * at[2]);
            flows.add(new OperatingPoint(meter, gas, liquid, found.number(GAS), at[3]));
            readings.add(new Measurement(meter, gas, liquid, at[0]));
        }
        Map<String, BiFunction<Integer, Double, Double>> rates = Map.of(
                "chisholm_exponent",
                (k, n) -> Corrector.correct(
                                Methods.named("chisholm").withConstants(Map.of("n", n)),
                                readings.get(k),
                                LiquidAmount.massRate(flows.get(k).liquidMassRate()))
                        .gasMassRate(),
                "murdock_slope",
                (k, slope) -> readings.get(k).apparentMassRate()
                        - slope
                                * flows.get(k).liquidMassRate()
                                * Math.sqrt(flows.get(k).densityRatio()));
        rates.forEach((name, rate) -> {
            DoubleUnaryOperator worst = value -> IntStream.range(0, flows.size())
                    .mapToDouble(
                            k -> Math.abs(rate.apply(k, value) / flows.get(k).gasMassRate() - 1))
                    .max()
                    .orElseThrow();
            double best = (Double) data.get(name);
            assertThat(worst.applyAsDouble(best))
                    .isCloseTo((Double) data.get(name + "_worst_error"), withinPercentage(10));
            assertThat(List.of(worst.applyAsDouble(0.93 * best), worst.applyAsDouble(1.07 * best)))
                    .allMatch(other -> other > worst.applyAsDouble(best));
        });
    }

    @Test
    void theWorkbookHasLiveFormulasAndKeepsTheCaseAsText() throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(dir.resolve("map.xlsx").toFile())) {
            Map<String, Cell> front = new HashMap<>();
            book.getFirstSheet().read().stream()
                    .filter(row -> row.getCellCount() > 1)
                    .forEach(row -> front.put(row.getCellText(0), row.getCell(1)));
            assertThat(front.get("pressure").asNumber().doubleValue()).isEqualTo(45);
            assertThat(front.get(GAS).getFormula()).contains("EXP(", "NA()");
            List<Cell> record = book.findSheet("record").orElseThrow().read().stream()
                    .flatMap(row -> row.stream())
                    .toList();
            assertThat(record)
                    .allMatch(cell -> cell.getFormula() == null)
                    .extracting(Cell::getText)
                    .contains("Version", "Worst error found", "146.3 mm")
                    .anyMatch(text -> text.contains("=1+1 */"));
        }
    }

    @Test
    void theSummarySaysWhereTheMethodWarns() throws IOException {
        String summary = Run.of(
                        "map",
                        WELL,
                        "--set",
                        "pressure=40 bara",
                        "--set",
                        "beta=0.7",
                        "--set",
                        "lockhart_martinelli=0.1",
                        "--vary",
                        "dp=300:2400 mbar")
                .out();
        Matcher edge = Pattern.compile("of the ranges, only where dp is above (\\d+) mbar: gas_froude")
                .matcher(summary);
        assertThat(edge.find()).as(summary).isTrue();
        double dp = Case.read(Path.of(WELL))
                .with("beta", 0.7)
                .with("pressure", 40e5)
                .with("lockhart_martinelli", 0.1)
                .with("gas_froude", 5.5)
                .predict()
                .number("predicted_dp");
        assertThat(100 * Double.parseDouble(edge.group(1))).isCloseTo(dp, withinPercentage(0.6));
        assertThat(made.out())
                .contains("No point that was checked has a warning", "Chisholm's exponent n", "Murdock's slope M");
        assertThat(Files.readString(dir.resolve("map.html"))).contains("Error against wlr");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dp=50:1200:9 mbar                  | LOW:HIGH, with no count
            dp=1200:50 mbar                    | is 1200 mbar to 50 mbar: give its low end first
            dp=50 mbar                         | LOW:HIGH
            dp=1:300 mbar;dp=2:3 mbar          | names dp twice
            gas_mass_rate=1:2                  | would change nothing
            methane=0.8:0.9                    | needs a unit
            pressure=30:40 bara                | both a value and a range
            wlr=0:1                            | dp is missing
            dp=50:3000 mbar                    | Try dp from 50 mbar to 2
            """)
    void whatCannotBeMappedIsRefusedAndLeavesNoFile(String ranges, String words) {
        List<Object> args = new ArrayList<>(List.of(
                "map", WELL, "--set", "pressure=40 bara", "--set", "liquid_mass_rate=1", "-o", dir.resolve("no.c")));
        Stream.of(ranges.split(";", -1)).forEach(range -> args.addAll(List.of("--vary", range)));
        Run.of(args.toArray()).isRefused(words);
        assertThat(dir.resolve("no.c")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"dp=250:1200 kPa", "dp=240:1200 kPa", "dp=100:1200 kPa"})
    void rangesThatArePastTheSpanInTheirMiddleAreRefusedForThat(String range) {
        Run.of(
                        "map",
                        WELL,
                        "--vary",
                        range,
                        "--vary",
                        "pressure=35:50 bara",
                        "--vary",
                        "temperature=20:60 degC",
                        "--set",
                        "cgr=100 m3/MSm3")
                .isRefused("dp_span");
    }

    @Test
    void rangesAreShownAsTheyWereTypedAndTheirLimitsInTheCommentAreThoseOfTheCode() throws IOException {
        Run run = Run.of(
                "map",
                "cases/data-sheet.toml",
                "--vary",
                "dp=250.0049:1199.996 mbar",
                "--vary",
                "oil_standard_density=45:60 API",
                "-o",
                dir.resolve("api.c"),
                "-o",
                dir.resolve("api.xlsx"));
        assertThat(run.out()).contains("250.0049 to 1199.996 mbar", "45 to 60 API");
        String code = Files.readString(dir.resolve("api.c"));
        assertThat(code).contains("(45 to 60 API)");
        for (String name : List.of("dp", "oil_standard_density")) {
            Matcher said = Pattern.compile(name + " \\[.*\\]: (\\S+) to (\\S+)").matcher(code);
            assertThat(said.find()).isTrue();
            assertThat(code)
                    .contains(name + " >= " + Double.parseDouble(said.group(1)) + " && " + name + " <= "
                            + Double.parseDouble(said.group(2)));
        }
        try (FileSystem zip = FileSystems.newFileSystem(dir.resolve("api.xlsx"))) {
            assertThat(Files.readString(zip.getPath("xl/worksheets/sheet1.xml")))
                    .containsSubsequence("<v>52.5<", "<v>45.0<", "<v>60.0<");
            assertThat(Files.readString(zip.getPath("xl/worksheets/sheet2.xml")))
                    .contains("*141.5/(131.5+map!B5)");
        }
    }

    @Test
    void theToleranceIsPerCentOrASmallFraction() throws IOException {
        Function<String, Run> with =
                tolerance -> Run.of("map", CEESI, "--vary", "dp=100:400 mbar", "--tolerance", tolerance, "--json");
        assertThat(with.apply("0.01 %").number("tolerance")).isEqualTo(1e-4);
        assertThat(with.apply("2e-3").number("tolerance")).isEqualTo(2e-3);
        with.apply("0.05").isRefused("in per cent");
        with.apply("0 %").isRefused("from 0.001 to 10 %");
        Run.of("map", CEESI, "--vary", "dp=100:400 mbar", "-o", "map.csv").isRefused(".c or .xlsx or .json");
    }
}
