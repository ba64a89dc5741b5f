package org.wetgas.app.page;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.InputReader;
import org.wetgas.app.vocabulary.ContourText;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Measure;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.flow.MethodInfo;
import org.wetgas.flow.Range;
import org.wetgas.internal.Limits;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;
import org.wetgas.metering.Calibration;

/** The part of a page that shows what went into a calculation. */
public final class InputsSection {
    private InputsSection() {}

    /** Every input and model choice of a calculation; {@code varying} ones are shown as such. */
    public static Page add(Page page, Calculation calculation, Collection<Quantity> varying) {
        return add(page, calculation, "the first point", varying);
    }

    /** The same, with words for which of many points it is. */
    public static Page add(Page page, Calculation calculation, String which, Collection<Quantity> varying) {
        PageTable table = page.heading("Inputs").table();
        List<List<Object>> defaults = new ArrayList<>();
        calculation.inputs().forEach((quantity, used) -> {
            String value = calculation.units().show(quantity, used.value());
            if (varying.contains(quantity)) {
                table.row(quantity, "varies", "");
            } else if (used.source() == InputReader.Source.DEFAULT) {
                defaults.add(List.of(quantity, value, "default"));
            } else {
                String computed = varying.isEmpty() ? "computed" : "computed, for " + which;
                boolean given = used.source() == InputReader.Source.GIVEN;
                table.row(
                        quantity, given ? asTyped(calculation, quantity).orElse(value) : value, given ? "" : computed);
            }
        });
        if (!defaults.isEmpty()) {
            defaults.forEach(page.folded("Defaults that were used: " + defaults.size())::row);
        }
        calculation.propertyAccuracy().ifPresent(accuracy -> page.text("Computed properties: " + accuracy + "."));
        if (calculation.task() != Task.FLUID) {
            addMethod(page, calculation);
        }
        return page;
    }

    /** A number with its own unit and all its digits, or a contour's bores at their positions. */
    private static Optional<String> asTyped(Calculation calculation, Quantity quantity) {
        Inputs.Entry given = calculation.given().get(quantity);
        if (given != null && quantity == Quantity.CONTOUR) {
            Unit length = calculation.units().forPeople(Measure.Plain.POSITION);
            return Optional.of(
                    Names.list(Stream.of(ContourText.points(given.value().word()))
                            .map(point -> length.show(point[1]) + " at " + length.show(point[0]))
                            .toList()));
        }
        return Optional.ofNullable(given)
                .filter(entry -> entry.layer() != Inputs.Layer.STUDY)
                .map(Inputs.Entry::value)
                .filter(typed -> !typed.isWord())
                .map(typed -> (Numbers.rounded(typed.unit().fromSi(typed.number()), 10) + " "
                                + (typed.isBare()
                                        ? quantity.dimension().si()
                                        : typed.unit().name()))
                        .strip());
    }

    /** In the units of the results, if any were chosen. */
    static String ranges(List<Range> ranges, Units units) {
        return Names.list(ranges.stream()
                .map(range -> Measure.find(range.parameter().toString())
                        .filter(measure -> (units.isChosen() || units.asShown())
                                && !range.parameter().unit().isEmpty())
                        .map(units::forPeople)
                        .map(unit -> range.parameter() + " "
                                + Limits.of("", unit.fromSi(range.min()), unit.fromSi(range.max()), unit.name()))
                        .orElseGet(range::toString))
                .toList());
    }

    /** The method's source and range. */
    static void addMethod(Page page, Calculation calculation) {
        MethodInfo info = calculation.methodInfo();
        Optional<Calibration> calibration = calculation.chosen().calibration();
        String fitted = calibration
                .map(own -> "; calibrated on " + own.points() + " points to " + MethodsPage.constants(own.constants()))
                .orElse("");
        page.heading("Method: " + info.name())
                .table()
                .row("Source", info.source() + fitted)
                .row("Range", ranges(calibration.map(Calibration::ranges).orElse(info.ranges()), calculation.units()));
        calculation.uncertaintyNote().ifPresent(basis -> page.text("Its uncertainty is " + basis + "."));
    }
}
