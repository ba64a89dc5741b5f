package org.wetgas.metering;

import static org.wetgas.internal.Numbers.brief;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.internal.Numbers;
import org.wetgas.internal.Phrase;
import org.wetgas.internal.Problem;
import org.wetgas.internal.fit.Box;
import org.wetgas.internal.fit.Domain;
import org.wetgas.internal.fit.DomainSplitter;
import org.wetgas.internal.fit.HasRates;
import org.wetgas.internal.fit.RangeNarrower;
import org.wetgas.internal.fit.TargetFunction;

/** Makes a {@link MeterMap}'s polynomials, of the gas rate's logarithm and of the liquid, or says why there can be none. */
final class MapMaker {
    /** The liquid is held to the tolerance of its own value, but no closer than of these shares of the gas. */
    private static final double LEAST_RATIO = 0.2;

    private static final double LEAST_RATE = 1e-3;

    private static final double UNMOVED = 1e-9;

    /** Whether the inputs move the liquid's ratio to the gas less than they move its rate. */
    private final boolean liquidFollowsGas;

    private final List<MeterMap.Input> inputs;
    private final double tolerance;
    private final Function<double[], Correction> correction;
    private final Box ranges;
    private final double middleGas;

    MapMaker(List<MeterMap.Input> inputs, double tolerance, Function<double[], Correction> correction) {
        this.inputs = inputs;
        this.tolerance = tolerance;
        this.correction = correction;
        ranges = new Box(
                inputs.stream().mapToDouble(MeterMap.Input::low).toArray(),
                inputs.stream().mapToDouble(MeterMap.Input::high).toArray());
        double ofRate = 0;
        double ofRatio = 0;
        Correction middle = solved(ranges.point(new double[inputs.size()]));
        middleGas = middle == null ? 0 : middle.gasMassRate();
        for (int axis = 0; axis < inputs.size(); axis++) {
            double[] place = new double[inputs.size()];
            place[axis] = 0.5;
            Correction aside = solved(ranges.point(place));
            if (middle != null && aside != null && middle.liquidMassRate() > 0) {
                double change = aside.liquidMassRate() / middle.liquidMassRate();
                // In logarithms, so that what counts most is an input that leaves one of them alone.
                ofRate += Math.log(Math.abs(change - 1) + UNMOVED);
                ofRatio += Math.log(Math.abs(change * middle.gasMassRate() / aside.gasMassRate() - 1) + UNMOVED);
            }
        }
        liquidFollowsGas = ofRatio <= ofRate;
    }

    HasRates.Rates make() {
        double least = liquidFollowsGas ? LEAST_RATIO : LEAST_RATE * middleGas;
        TargetFunction ofValues = new TargetFunction(
                this::outputs,
                (output, value) -> output == 0 ? Math.log1p(tolerance) : tolerance * (Math.abs(value) + least));
        Domain domain = Domain.suiting(ranges, ofValues);
        TargetFunction target = domain.onScales(ofValues);
        DomainSplitter splitter = DomainSplitter.of(domain.box(), target);
        DomainSplitter.Trouble trouble = splitter.trouble().orElse(null);
        if (trouble == null) {
            return new HasRates.Rates(splitter.over(domain), liquidFollowsGas);
        }
        throw refusal(trouble, domain, target);
    }

    private double[] outputs(double[] values) {
        Correction found = solved(values);
        return found == null
                ? new double[0]
                : new double[] {
                    Math.log(found.gasMassRate()), found.liquidMassRate() / (liquidFollowsGas ? found.gasMassRate() : 1)
                };
    }

    /** Null unless gas flows, at just one rate. */
    private @Nullable Correction solved(double[] values) {
        try {
            Correction found = correction.apply(values);
            return found.gasMassRate() > 0 && found.otherGasMassRates().isEmpty() ? found : null;
        } catch (InvalidInputException | NoSolutionException e) {
            if (e instanceof InvalidInputException input && input.isAboutCase()) {
                throw e;
            }
            return null;
        }
    }

    private RuntimeException refusal(DomainSplitter.Trouble trouble, Domain domain, TargetFunction target) {
        double[] values = domain.values(trouble.point());
        Phrase where = list(IntStream.range(0, values.length)
                .mapToObj(i ->
                        Phrase.of("{} = {}", inputs.get(i).name(), inputs.get(i).at(snapped(i, values[i])))));
        RuntimeException kind = new NoSolutionException(NoSolutionException.Reason.NO_ROOT, "");
        Object why;
        try {
            Correction found = correction.apply(values);
            why = switch (trouble.kind()) {
                case GAP -> found.gasMassRate() == 0 ? "nothing flows" : "the reading has two solutions";
                case STEP ->
                    Phrase.of("the rates jump there by {} %", Numbers.rounded(100 * tolerance * trouble.height(), 2));
                case ROUGHNESS ->
                    Phrase.of(
                            "the rates bend too sharply near it for a map of usable size to be within {}",
                            brief(100 * tolerance, "%"));
            };
        } catch (InvalidInputException | NoSolutionException e) {
            kind = e;
            why = Problem.of(e).withoutOrigin();
        }
        Problem problem = Problem.about("", "a meter map cannot cover the point {}: {}", where, why);
        String otherwise = trouble.kind() == DomainSplitter.Kind.ROUGHNESS ? ". A larger tolerance may also work" : "";
        return RangeNarrower.of(domain, target, trouble)
                .map(box -> problem.remedy("Try {}" + otherwise, narrowed(domain.values(box))))
                .orElse(problem.remedy("No narrower ranges were found that work" + otherwise))
                .like(kind);
    }

    /** A step at the low end, as at no liquid, is found only very near it. */
    private double snapped(int axis, double value) {
        return value - ranges.low(axis) < 1e-9 * (ranges.high(axis) - ranges.low(axis)) ? ranges.low(axis) : value;
    }

    private Phrase narrowed(Box box) {
        return list(IntStream.range(0, box.size())
                .filter(i -> box.low(i) != ranges.low(i) || box.high(i) != ranges.high(i))
                .mapToObj(i -> Phrase.of(
                        "{} from {} to {}",
                        inputs.get(i).name(),
                        inputs.get(i).at(box.low(i)),
                        inputs.get(i).at(box.high(i)))));
    }

    private static Phrase list(Stream<Phrase> parts) {
        List<Object> all = parts.<Object>map(part -> part).toList();
        return new Phrase(String.join(", ", Collections.nCopies(all.size(), "{}")), all);
    }
}
