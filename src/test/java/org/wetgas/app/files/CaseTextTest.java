package org.wetgas.app.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.wetgas.cases.Case;

class CaseTextTest {
    private static final String CASE = """
            # A well
            Pipe-Diameter = "194 mm"  # as built
            beta = 0.6

            [composition]
            C1 = 90

            [uncertainty]
            beta = '1 %'
            """;
    private static final CaseText TEXT = new CaseText(CASE);

    @Test
    void aKeyIsFoundHoweverItIsSpeltAndOnlyInItsOwnTable() {
        assertThat(TEXT.entries())
                .containsExactly(
                        new CaseText.Entry("pipe_diameter", "194 mm", 2),
                        new CaseText.Entry("beta", "0.6", 3),
                        new CaseText.Entry("methane", "90", 6),
                        new CaseText.Entry("uncertainty.beta", "1 %", 9));
    }

    @Test
    void aChangeTouchesNothingButItsValue() {
        assertThat(TEXT.with("pipe_diameter", "6 in")).hasToString(CASE.replace("194 mm", "6 in"));
        assertThat(TEXT.with("methane", "85")).hasToString(CASE.replace("90", "85"));
        assertThat(TEXT.without("beta")).hasToString(CASE.replace("beta = 0.6\n", ""));
        assertThat(TEXT.without("methane")).hasToString(CASE.replace("\n[composition]\nC1 = 90\n", ""));
        assertThat(TEXT.without("wlr")).hasToString(CASE);
    }

    @Test
    void aNewKeyGoesToTheEndOfItsTable() {
        assertThat(TEXT.with("wlr", "0.3")).hasToString(CASE.replace("0.6\n", "0.6\nwlr = 0.3\n"));
        assertThat(TEXT.with("ethane", "10")).hasToString(CASE.replace("90\n", "90\nethane = 10\n"));
        assertThat(TEXT.with("columns.PT.1", "pressure")).hasToString(CASE + "\n[columns]\n\"PT.1\" = \"pressure\"\n");
    }

    @Test
    void anyTextComesBackAsItWasSet() {
        for (String text : List.of("6\" # spool", "a\\b", "007", ".5", "1.", "it's", "[x]", "a = {b}")) {
            String toml = TEXT.with("columns." + text, text).toString();
            assertThat(new CaseText(toml).get("columns." + text)).contains(text);
            assertThat(CaseFile.parse(toml).log().columns()).isEqualTo(Map.of(text, text));
        }
        CaseText joined = new CaseText("join = [\n  'a.csv', # the meters\n  \"b].csv\",\n]\nbeta = 0.6\n");
        assertThat(joined.get("join")).contains("a.csv\nb].csv");
        assertThat(joined.with("join", "c.csv")).hasToString("join = [\"c.csv\"]\nbeta = 0.6\n");
    }

    @Test
    void whatIsNotValidIsReadAsFarAsItGoesAndCanBeMended() {
        CaseText broken = new CaseText("pipe_diameter = 194 mm # oops\n???\nbeta =\npressure = \"60 bara\ndp = 5e4");
        assertThat(broken.entries().stream().map(CaseText.Entry::text))
                .containsExactly("194 mm", "", "\"60 bara", "5e4");
        assertThat(broken.with("pipe_diameter", "194 mm").toString()).startsWith("pipe_diameter = \"194 mm\" # oops\n");
    }

    /** The expected case is built from a plain map, and the edited text is read by the TOML library. */
    @Test
    void randomEditsOfACaseInAnyLayoutGiveTheCaseThatTheyShould() {
        Map<String, List<String>> tables = Map.of(
                "", List.of("beta", "wlr", "gvf"),
                "composition", List.of("methane", "ethane", "c6-plus"),
                "model", List.of("inversion", "entrainment"),
                "columns", List.of("FT.1", "Line \"A\""),
                "uncertainty", List.of("beta"));
        List<String> names = tables.keySet().stream().sorted().toList();
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            Map<String, Object> expected = new HashMap<>();
            List<String> top = new ArrayList<>();
            List<String> below = new ArrayList<>();
            for (String table : names) {
                List<String> pairs = new ArrayList<>();
                for (String name : tables.get(table)) {
                    if (random.nextBoolean()) {
                        pairs.add(TomlText.quoted(name) + (random.nextBoolean() ? "=" : "  = ") + "'0.5'");
                        expected.put(key(table, name), "0.5");
                    }
                }
                int style = table.isEmpty() ? 0 : random.nextInt(3);
                if (style == 0) {
                    pairs.forEach(pair -> top.add((table.isEmpty() ? "" : table + ".") + pair + " # [x] = 1"));
                } else if (style == 1) {
                    top.add(table + " = {" + String.join(", ", pairs) + "}");
                } else {
                    below.add("[ " + table + " ]"
                            + pairs.stream().map(pair -> "\n  " + pair).collect(Collectors.joining()));
                }
            }
            Collections.shuffle(top, random);
            Collections.shuffle(below, random);
            top.addAll(below);
            CaseText text = new CaseText(
                    String.join(random.nextBoolean() ? "\n" : "\r\n", top) + "\n".repeat(random.nextInt(2)));
            for (int step = 0; step < 10; step++) {
                String table = names.get(random.nextInt(names.size()));
                String key = key(
                        table,
                        tables.get(table).get(random.nextInt(tables.get(table).size())));
                String value = "0." + (1 + random.nextInt(8));
                boolean set = random.nextBoolean();
                String before = text.toString();
                text = set ? text.with(key, value) : text.without(key);
                expected.compute(key, (unused, old) -> set ? value : null);
                assertThat(text.toString())
                        .as("%s in%n%s", key, before)
                        .satisfies(toml -> assertThat(Case.parse(toml)).isEqualTo(Case.of(expected)));
            }
        }
    }

    private static String key(String table, String name) {
        return table.equals("columns") || table.equals("uncertainty") ? table + "." + name : name;
    }
}
