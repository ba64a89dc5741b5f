package org.wetgas.ui.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.form.ParsedCase;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Site;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.cases.Case;
import org.wetgas.internal.Numbers;

/** The input that a request has a range of, in one unit. */
final class InputRange {
    private static final int MOST_STEPS = 20;

    final Quantity input;
    final String unitName;

    private final Views views;
    private final Options request;
    private final Site site;

    InputRange(Views views) {
        this.views = views;
        request = views.request;
        site = Site.of(ParsedCase.of(views.text).inputs());
        input = Quantity.named(request.text("input"));
        unitName = request.text("unit");
    }

    /** The range's ends in another unit, or as the amounts of another input that give the same X at the case's point. */
    Map<String, Object> converted() {
        Quantity other = Quantity.named(request.text("other"));
        Unit into = unit(other, request.text("otherUnit"));
        List<Double> ends = new ArrayList<>();
        for (String end : request.text("ends").lines().toList()) {
            double si = site.apply(value(end)).number();
            ends.add(into.fromSi(other == input ? si : sameLiquid(end, other, into)));
        }
        boolean turns = other != input || into.basis() == Unit.Basis.API || unit().basis() == Unit.Basis.API;
        return Map.of(
                "ends",
                (turns ? ends.stream().sorted() : ends.stream())
                        .map(end -> Numbers.rounded(end, 6))
                        .toList());
    }

    /** By the secant rule, since X is nearly linear in every amount of liquid. */
    private double sameLiquid(String end, Quantity other, Unit unit) {
        Case given = views.withoutUncertainty(views.text);
        CaseFile file = views.file();
        ToDoubleFunction<Case> load =
                each -> Views.result(each, file).number(ResultField.LOCKHART_MARTINELLI.toString());
        double wanted = load.applyAsDouble(given.with(input.toString(), end + " " + unitName));
        DoubleUnaryOperator excess =
                si -> load.applyAsDouble(given.with(other.toString(), unit.fromSi(si) + " " + unit.name())) - wanted;
        double last = file.inputs().number(other).orElse(0);
        double lastExcess = excess.applyAsDouble(last);
        double next = last == 0 ? other.typical() : 0.999 * last;
        for (int step = 0; step < MOST_STEPS && next != last; step++) {
            double nextExcess = excess.applyAsDouble(next);
            if (Math.abs(nextExcess) < 1e-8) {
                return next;
            }
            double then = other.nearestAllowed(next - nextExcess * (next - last) / (nextExcess - lastExcess));
            last = next;
            lastExcess = nextExcess;
            next = then;
        }
        throw new InvalidInputException(
                "", "no " + other + " gives as much liquid as " + input + " = " + end + " " + unitName);
    }

    Value value(String number) {
        return Value.parse(input, number, unitName.isEmpty() ? null : Value.unit(input, unitName));
    }

    /** As it is at the case's site. */
    Unit unit() {
        return unit(input, unitName);
    }

    private Unit unit(Quantity quantity, String name) {
        return name.isEmpty() ? Unit.SI : site.apply(Value.unit(quantity, name));
    }
}
