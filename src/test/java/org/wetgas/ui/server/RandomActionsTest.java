package org.wetgas.ui.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wetgas.internal.Numbers.brief;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.files.CaseText;
import org.wetgas.app.form.ParsedCase;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.cases.Case;
import org.wetgas.cases.Result;

/**
 * Seeded steps that a user could make, and what must hold after each. What is expected comes from the API for cases, and
 * from a list of the texts.
 */
@Timeout(1800)
class RandomActionsTest extends InBrowser {
    private static final long SEED = Long.getLong("seed", 1);

    /** An option of the command line, or a key that the form has a label for. */
    private static final String NOT_ON_SCREEN = "(?s).*(--[a-z]|\\b[a-z]+_[a-z_]+\\b|HEADING).*";

    @ParameterizedTest
    @ValueSource(strings = {"ceesi-75bar", "data-sheet"})
    void noActionChangesTheQuestionUnseenAndEveryErrorHasItsCauseAndItsRemedy(String example) {
        Random random = new Random(SEED + example.length());
        openExample(example);
        click("#tab-explore");
        choose("#explore-input", "pressure");
        type("#explore-from", "40");
        type("#explore-to", "90");
        click("#tab-point");
        List<String> texts = new ArrayList<>(List.of(toml()));
        int at = 0;
        int solved = 0;
        boolean whole = true;
        for (int step = 0; step < Integer.getInteger("edits", 35); step++) {
            // A case with a fault is mostly undone, or few would have a result.
            int dice = whole || random.nextInt(4) == 0 ? random.nextInt(11) : 0;
            String what = "undo or redo";
            if (dice < 3 && (at > 0 || dice == 2)) {
                boolean back = dice < 2;
                click(back ? "#undo" : "#redo");
                at = Math.min(texts.size() - 1, at + (back ? -1 : 1));
                assertThat(toml()).as("step %d", step).isEqualTo(texts.get(at));
            } else {
                browser.run("document.getElementById('told-seen')?.click()");
                Object before = stored();
                what = act(dice, random);
                whatItDoesNotConcernStaysOrIsNamed(what, texts.get(at));
                if (!before.equals(stored())) {
                    texts = new ArrayList<>(texts.subList(0, ++at));
                    texts.add(toml());
                }
                assertThat(toml()).as(what).isEqualTo(texts.get(at));
            }
            what = "step " + step + ", " + what + ", giving\n" + toml();
            whole = allDescribeOneCase(what);
            theTypedRangeIsTheSameInSi(what);
            assertThat(errors().isEmpty()).as("%s\n%s", what, errors()).isEqualTo(whole);
            eachFaultLeadsToItsField(what);
            solved += whole ? 1 : 0;
        }
        assertThat(solved).isGreaterThan(10);
    }

    /** The draft as it is stored, which differs after each step that can be undone. */
    private static Object stored() {
        return browser.run("""
                dispatchEvent(new Event('pagehide'));
                return JSON.stringify({ ...JSON.parse(sessionStorage.wetgas).draft, told: [] })""");
    }

    /** Gives the control's id, and what it was set to. */
    private static String act(int dice, Random random) {
        if (dice == 10) {
            browser.run("document.getElementById('pin').click()");
            browser.settle();
            return "pin";
        }
        String selector = switch (dice) {
            case 3 -> "#units";
            case 4, 5 -> "#form [open] select.unit:not([hidden])";
            case 0, 1, 6 -> "#form select[id^=pick], #form select[id^=preset]";
            default -> "#form [open] .field[data-given=true] input[type=text]";
        };
        Object done = browser.run("""
                const [selector, which, how] = arguments;
                const all = document.querySelectorAll(selector);
                const control = all[Math.floor(which * all.length)];
                document.getElementById('tab-point').focus();
                control.focus();
                if (control.options) {
                  control.selectedIndex = Math.floor(how * control.length);
                } else {
                  control.value = how < 0.1 ? '' : how < 0.2 ? '-7' : (control.value * (0.85 + how / 4)).toPrecision(3);
                }
                control.dispatchEvent(new Event(control.options ? 'change' : 'input', { bubbles: true }));
                control.blur();
                return `${control.id} = ${control.value}`;""", selector, random.nextDouble(), random.nextDouble());
        browser.settle();
        return done.toString();
    }

    private static void whatItDoesNotConcernStaysOrIsNamed(String what, String before) {
        Inputs was = ParsedCase.of(new CaseText(before)).inputs();
        Inputs is = ParsedCase.of(new CaseText(toml())).inputs();
        String told = text("#told ul");
        for (Quantity each : was.given().toList()) {
            if (what.matches("(in|preset)-" + each + " = .*")) {
                continue;
            }
            String label = each.role() == Role.COMPONENT ? "the analysis" : each.label();
            if (!is.has(each) || (what.startsWith("unit-" + each) && told.contains("another amount"))) {
                assertThat(told).as(what).contains(label);
            } else {
                assertThat(is.get(each).value().word())
                        .isEqualTo(was.get(each).value().word());
                double si = was.get(each).value().number();
                assertThat(is.get(each).value().number())
                        .as("%s after %s", each, what)
                        .isCloseTo(si, within(1e-6 * Math.abs(si)));
            }
            if (!new CaseText(before).get(each.toString()).equals(new CaseText(toml()).get(each.toString()))) {
                assertThat(told).as(what).contains(label);
            }
        }
    }

    private static void theTypedRangeIsTheSameInSi(String what) {
        assertThat(browser.value("#explore-input")).as(what).isEqualTo("pressure");
        Map.of("#explore-from", 40e5, "#explore-to", 90e5)
                .forEach((end, si) -> assertThat(Value.parse(
                                        Quantity.PRESSURE, browser.value(end) + " " + browser.value("#explore-unit"))
                                .number())
                        .as(what)
                        .isCloseTo(si, within(1e-4 * si)));
    }

    /** Those that are in sight. */
    private static List<?> errors() {
        return (List<?>) browser.run("""
                return [...document.querySelectorAll('.error, .faults, .ambiguity')]
                  .filter((each) => each.checkVisibility() && each.textContent)
                  .map((each) => each.textContent);""");
    }

    private static void eachFaultLeadsToItsField(String what) {
        for (Object message : (List<?>)
                browser.run(
                        "return [...document.querySelectorAll('#messages li, #told li, #form .error')].map((each) => each.textContent)")) {
            assertThat(message.toString().replaceAll("\"[^\"]*\"", "")).as(what).doesNotMatch(NOT_ON_SCREEN);
        }
        Object dead = browser.run("""
                return [...document.querySelectorAll('#messages .faults button')].filter((link) => {
                  document.activeElement.blur();
                  link.click();
                  const field = document.activeElement;
                  return !(field.matches('#form :is(input, select, textarea), #toml') && field.checkVisibility() && !field.readOnly);
                }).map((link) => link.textContent);""");
        assertThat((List<?>) dead).as(what).isEmpty();
    }

    private static boolean allDescribeOneCase(String what) {
        String toml = toml();
        browser.until("new URLSearchParams(location.hash.slice(1)).get('case') === arguments[0]", toml);
        Map<String, Object> form = new HashMap<>();
        ((Map<?, ?>) browser.run("""
                return Object.fromEntries([...document.querySelectorAll('#form [id^=in-]:is(input, select), #units')]
                  .filter((each) => each.value)
                  .map((each) => [each.id.replace('in-', ''), each.value])
                  .map(([key, text]) => [key, `${text} ${document.getElementById(`unit-${key}`)?.value ?? ''}`.trim()]));""")).forEach((key, text) -> form.put(key.toString(), text));
        assertThat(form.keySet())
                .as(what)
                .containsExactlyInAnyOrderElementsOf(new CaseText(toml)
                        .entries().stream().map(CaseText.Entry::key).toList());
        Result result;
        try {
            result = Quantity.READINGS.stream().map(Quantity::toString).anyMatch(form::containsKey)
                    ? Case.parse(toml).correct()
                    : Case.parse(toml).predict();
        } catch (InvalidInputException | NoSolutionException e) {
            result = null;
        }
        // The form also waits for a field that was chosen in another's place.
        if (result == null || stored().toString().contains("\"?")) {
            assertThat(text("#headlines") + text("#drawing")).as(what).isEmpty();
            return false;
        }
        assertThat(Case.of(form)).as(what).isEqualTo(Case.parse(toml));
        assertThat(browser.run("return document.querySelector('[data-name=over_reading]').firstChild.data"))
                .as(what)
                .isEqualTo(brief(result.number("over_reading")));
        return true;
    }

    /** Its writer knows what is true of it, and answers with nothing but the buttons. */
    @Test
    void everyAmbiguityOfASpoiltLogIsSettledByItsButtonsAndThenGoes(@TempDir Path own) throws IOException {
        Random random = new Random(SEED);
        List<List<String>> spoilings = List.of(
                List.of("pressure [bara]", "pressure [bar]", "= pressure [bara]"),
                List.of("pressure [bara]", "pressure", "= pressure [bara]"),
                List.of("dp [mbar]", "dp", "= dp [mbar]"),
                List.of("dp [mbar]", "dp [millibars gauge]", "= dp [mbar]"),
                List.of("Spare (rpm)", "Temperature (degF)", "Temperature (degF) = "),
                List.of("Well,time,dp", "Location,time,dp", "Location = meter_id"),
                List.of("2025-03-01 ", "01/03/2025 ", "date_order = dmy"),
                List.of("2025-02-01", "01/02/2025", "Test Date = time [dmy]"),
                List.of("cgr [", "Condensate ratio [", "MMscf] = cgr"));
        String log = "Well,time,dp [mbar],pressure [bara],temperature [degC],Spare (rpm)\n"
                + IntStream.range(0, 8)
                        .mapToObj(i ->
                                "AB".charAt(i % 2) + ",2025-03-01 0" + i / 2 + ":00," + (300 + 10 * i) + ",65,45,60\n")
                        .collect(Collectors.joining());
        String tests = "Well,Test Date,cgr [bbl/MMscf]\nA,2025-02-01,20\nB,2025-02-01,50\n";
        String expected = "";
        List<List<String>> order = new ArrayList<>(spoilings);
        Collections.shuffle(order, random);
        for (int round = -1; round < Integer.getInteger("logs", 5); round++) {
            List<List<String>> chosen = round < 0
                    ? List.of()
                    : List.of(
                            order.get(2 * round % order.size()), order.get((2 * round + 1 + round / 5) % order.size()));
            List<String> files = new ArrayList<>(List.of(log, tests));
            chosen.forEach(spoiling -> files.replaceAll(text -> text.replace(spoiling.get(0), spoiling.get(1))));
            String what = chosen.toString();
            open();
            openFile("my.toml");
            click("#tab-log");
            upload("#log-file", Files.writeString(own.resolve("log.csv"), files.get(0)));
            upload("#join-file", Files.writeString(own.resolve("tests.csv"), files.get(1)));
            for (int answers = 0; !text("#plan-ambiguities").isEmpty(); answers++) {
                assertThat(answers).as(what).isLessThan(3);
                assertThat(text("#plan-ambiguities") + text("#plan-problem"))
                        .as(what)
                        .doesNotMatch(NOT_ON_SCREEN);
                assertThat(text("#columns")).as(what).contains("temperature [degC]", "Test Date in tests.csv");
                String truths = chosen.stream()
                        .map(each -> "[data-line$='" + each.get(2) + "']")
                        .collect(Collectors.joining(","));
                click("#plan-ambiguities :is(" + truths + ")");
            }
            assertThat(text("#plan-problem")).as(what).isEmpty();
            click("#run");
            assertThat(text("#view-log")).as(what).contains("8 rows: 8 ok");
            expected = round < 0 ? text("#view-log .figures") : expected;
            assertThat(text("#view-log .figures")).as(what).isEqualTo(expected);
        }
    }
}
