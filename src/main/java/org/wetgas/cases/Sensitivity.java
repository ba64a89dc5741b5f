package org.wetgas.cases;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.page.InputsSection;
import org.wetgas.app.page.Page;
import org.wetgas.app.page.SensitivityPage;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.point.KnownMethods;
import org.wetgas.app.point.UnusedInputs;
import org.wetgas.app.run.Axis;
import org.wetgas.app.run.Elasticities;
import org.wetgas.app.run.Sweep;
import org.wetgas.app.run.TableRun;
import org.wetgas.app.run.VarianceShares;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.app.vocabulary.Site;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.UncertaintyTable;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.internal.Names;

/**
 * What one result of a case depends on, the largest effect first. Immutable.
 *
 * @since 0.4
 */
public final class Sensitivity extends Output {
    private final List<Map<String, Object>> rows;
    private final List<String> warnings;
    private final List<String> notes = new ArrayList<>();
    private final Function<Boolean, Page> pages;

    Sensitivity(Case base, String of, List<String> texts) {
        CaseFile file = base.file;
        Sweep sweep = new Sweep(texts.stream().map(Axis::parseEnds).toList()).at(Site.of(file.inputs()));
        TableRun.refuseOverlap(file.inputs(), sweep.quantities());
        KnownMethods known = base.source();
        Calculator calculator = new Calculator(known);
        Inputs middle = VarianceShares.laid(file.inputs(), sweep.axes(), i -> 0.5);
        Calculation point = atMiddle(calculator, sweep.task(file.inputs(), known), middle, sweep.axes());
        ResultQuantity result = of.isEmpty() ? point.headline() : result(of, point);
        UnaryOperator<Page> findings;
        if (texts.isEmpty()) {
            Elasticities found = new Elasticities(calculator, point, result);
            rows = SensitivityPage.rows(found);
            warnings = point.warningTexts();
            notes.addAll(found.notes);
            findings = page -> SensitivityPage.of(page, point, result, found);
        } else {
            VarianceShares found = new VarianceShares(calculator, point, result, sweep.axes());
            rows = SensitivityPage.rows(found);
            warnings = List.copyOf(found.warnings);
            findings = page -> SensitivityPage.of(page, point, result, found);
        }
        notes.addAll(UnusedInputs.of(middle, List.of(point)).notes());
        notes.addAll(file.log().notesWithoutTable());
        if (!file.uncertainty().equals(UncertaintyTable.NONE)) {
            notes.add("[uncertainty] has no effect on a sensitivity");
        }
        pages = full -> {
            Page page = findings.apply(new Page("Sensitivity of " + result, file.name()).warnings(warnings))
                    .notes(notes);
            return full ? InputsSection.add(page, point, sweep.quantities()) : page;
        };
    }

    private static Calculation atMiddle(Calculator calculator, Task task, Inputs middle, List<Axis> ranges) {
        try {
            return calculator.run(task, middle);
        } catch (NoSolutionException e) {
            throw ranges.isEmpty() ? e : VarianceShares.placed(e, middle, ranges);
        }
    }

    private static ResultQuantity result(String name, Calculation point) {
        List<String> names = point.results().keySet().stream()
                .filter(each -> !each.isWord())
                .map(Object::toString)
                .toList();
        return ResultQuantity.findShort(name)
                .filter(found -> names.contains(found.toString()))
                .orElseThrow(() -> new InvalidInputException(
                        "",
                        "this case has no numeric result " + Names.quote(name) + ": "
                                + Names.suggestion(name, names, "it has " + Names.list(names))));
    }

    /**
     * One for each input, under the names of {@code --json}: {@code name} and {@code elasticity}, or with ranges {@code
     * first_order} and {@code total}, each with {@code _low} and {@code _high}.
     */
    public List<Map<String, Object>> rows() {
        return rows.stream().map(Collections::unmodifiableMap).toList();
    }

    /** Reasons to trust it less, such as points outside the method's range. */
    public List<String> warnings() {
        return warnings;
    }

    /** They start with its {@link #warnings}. */
    @Override
    public List<String> notes() {
        return Stream.concat(warnings.stream(), notes.stream()).toList();
    }

    @Override
    public Report report() {
        return new Report(pages);
    }

    @Override
    Object data() {
        return rows;
    }

    @Override
    void writeAs(OutputStream out, Format format) throws IOException {
        writeAs(out, format, rows, Units.USUAL);
    }

    @Override
    public String toString() {
        return rows.toString();
    }
}
