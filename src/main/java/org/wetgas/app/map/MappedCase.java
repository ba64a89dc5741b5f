package org.wetgas.app.map;

import static org.wetgas.internal.Numbers.brief;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.files.CalibrationFile;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.point.KnownMethods;
import org.wetgas.app.point.UnusedInputs;
import org.wetgas.app.vocabulary.Advice;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Wording;
import org.wetgas.internal.Numbers;
import org.wetgas.internal.Problem;
import org.wetgas.internal.fit.HasRates;
import org.wetgas.internal.fit.PiecewiseSeries;
import org.wetgas.metering.MeterMap;

/** A case's {@link MeterMap}, with all that is said of it. Immutable. */
public final class MappedCase {
    final CaseFile file;
    final List<MapRange> ranges;
    final MeterMap map;
    final PiecewiseSeries polynomials;
    final boolean liquidFollowsGas;
    final SolvedRanges survey;
    final List<String> warnings;
    final List<SingleConstant> constants;
    /** In the middle of the ranges. */
    final Calculation middle;

    private final List<String> notes = new ArrayList<>();

    /** For ranges written as {@code NAME=LOW:HIGH}, and a relative tolerance on the gas rate. */
    public MappedCase(CaseFile file, KnownMethods source, List<String> options, double tolerance) {
        this.file = file;
        ranges = options.stream()
                .map(option -> MapRange.parse(option, file.inputs()))
                .toList();
        List<Quantity> varying = ranges.stream().map(MapRange::quantity).toList();
        for (Quantity quantity : varying) {
            if (Collections.frequency(varying, quantity) > 1) {
                throw new InvalidInputException(
                        "", Advice.VARY.in(file.inputs().terms()) + " names " + quantity + " twice: give it one range");
            }
            if (file.inputs().layerOf(quantity) == Inputs.Layer.COMMAND) {
                throw new InvalidInputException("", quantity + " is given both a value and a range: remove one");
            }
        }
        Calculator calculator = new Calculator(source);
        try {
            map = MeterMap.of(
                    ranges.stream().map(MapRange::input).toList(),
                    tolerance,
                    values -> calculator.correction(inputsAt(values)));
        } catch (InvalidInputException | NoSolutionException e) {
            throw Wording.ofError(
                            Problem.of(e),
                            inputsAt(ranges.stream().mapToDouble(MapRange::low).toArray()))
                    .like(e);
        }
        polynomials = HasRates.Rates.of(map).polynomials();
        liquidFollowsGas = HasRates.Rates.of(map).liquidFollowsGas();
        Function<double[], Calculation> solver = values -> calculator.run(Task.CORRECT, inputsAt(values));
        survey = new SolvedRanges(map, polynomials.domain(), solver);
        if (survey.worstError() > tolerance) {
            throw new NoSolutionException(
                    NoSolutionException.Reason.NOT_CONVERGED,
                    "a last check found the map " + percent(survey.worstError())
                            + " out, which is past its tolerance: narrow the ranges, or allow a larger one");
        }
        warnings = MapWarnings.of(ranges, polynomials.domain(), survey.samples, solver);
        constants = SingleConstant.of(survey.samples);
        middle = survey.samples.get(0).calculation();
        addNotes(varying);
    }

    private Inputs inputsAt(double[] values) {
        Inputs inputs = file.inputs();
        for (int i = 0; i < values.length; i++) {
            inputs = inputs.with(ranges.get(i).quantity(), ranges.get(i).entry(values[i]));
        }
        return inputs;
    }

    private void addNotes(List<Quantity> varying) {
        UnusedInputs unusedInputs = new UnusedInputs(file.inputs(), varying);
        survey.samples.forEach(sample -> unusedInputs.add(sample.calculation()));
        notes.addAll(unusedInputs.notes("range", "points"));
        if (!file.uncertainty().isEmpty()) {
            notes.add("[uncertainty] has no effect on a map");
        }
        notes.addAll(file.log().notesWithoutTable());
    }

    public MeterMap map() {
        return map;
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Each kind of warning that the method gives inside the ranges, and where. */
    public List<String> warnings() {
        return warnings;
    }

    /** In the gas rate, by the map's own checks and by the survey. */
    public double worstError() {
        return Math.max(map.worstError(), survey.worstError());
    }

    int checks() {
        return polynomials.checks() + survey.samples.size();
    }

    /** A small fraction as per cent, rounded up to two digits. */
    static String percent(double fraction) {
        return new BigDecimal(100 * fraction, new MathContext(10))
                        .round(new MathContext(2, RoundingMode.UP))
                        .stripTrailingZeros()
                        .toPlainString()
                + " %";
    }

    /** What every form of the map says of its errors, a sentence each. */
    List<String> accuracy() {
        List<String> sentences = new ArrayList<>();
        sentences.add("The gas rate was within " + percent(worstError()) + " of " + middle.methodName() + "'s at "
                + checks() + " points that the map was not fitted to, its corners included. The tolerance is "
                + brief(100 * map.tolerance(), "%") + ".");
        if (survey.mostLiquid() > 0) {
            sentences.add("The liquid rate was within " + percent(Math.max(1e-5, survey.worstLiquidError()))
                    + " of its largest value.");
        }
        DoubleSummaryStatistics own = survey.of(ResultField.METHOD_UNCERTAINTY);
        sentences.add("That compares the map with the method, and not with measurements. "
                + (own.getCount() == 0
                        ? "The method states no uncertainty of its own here."
                        : "The method's own uncertainty at 95 % is "
                                + Stream.of(own.getMin(), own.getMax())
                                        .map(size -> Numbers.percent(size, 1))
                                        .distinct()
                                        .collect(Collectors.joining(" to "))
                                + (own.getCount() < survey.samples.size() ? ", where it has one." : ".")));
        return sentences;
    }

    /** The lines of the case as they were typed, with any options laid over them, and without what the ranges replace. */
    Map<String, String> caseLines() {
        Map<String, String> lines = new LinkedHashMap<>(file.provenance().lines());
        ranges.forEach(range -> lines.remove(range.quantity().toString()));
        return lines;
    }

    /** The text of its calibration, if it has one. */
    Optional<String> calibration() {
        return middle.chosen().calibration().map(CalibrationFile::toToml);
    }

    /** The case's file and its SHA-256, if it has one. */
    Optional<String> origin() {
        return file.provenance().file().map(read -> read.name() + ", SHA-256 " + read.sha256());
    }
}
