package org.wetgas.app.run;

import static org.wetgas.internal.Numbers.brief;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.point.KnownMethods;
import org.wetgas.app.table.Column;
import org.wetgas.app.table.Row;
import org.wetgas.app.table.RowFormat;
import org.wetgas.app.table.Rows;
import org.wetgas.app.vocabulary.Advice;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Site;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Value;

/** Every combination of some axes, as a table. The last axis changes fastest. */
public final class Sweep extends Rows {
    private static final long LIMIT = 100_000_000;

    private final List<Axis> axes;
    private final long size;
    private final RowFormat layout;
    private long position;

    public Sweep(List<Axis> axes) {
        double points = 1;

        for (Axis axis : axes) {
            points *= (double) axis.count();
            if (quantities().contains(axis.quantity())) {
                throw new InvalidInputException("", axis.quantity() + " is varied twice: give all its values at once");
            }
            columns.add(new Column(headers.size(), axis.quantity(), axis.unit()));
            headers.add(Column.heading(
                    axis.quantity(),
                    axis.isNumeric() ? axis.quantity().dimension().si() : ""));
        }
        if (points > LIMIT) {
            throw new InvalidInputException(
                    "", "the sweep has " + brief(points) + " points, past the limit of 100 million: use fewer steps");
        }
        this.axes = List.copyOf(axes);
        this.size = (long) points;
        this.layout = RowFormat.of(columns());
    }

    /** The same sweep with its values at a case's atmosphere and base. */
    public Sweep at(Site site) {
        return new Sweep(axes.stream().map(axis -> axis.at(site)).toList());
    }

    public List<Axis> axes() {
        return axes;
    }

    public long size() {
        return size;
    }

    /** The value of each axis in a row, counted from 0. */
    public List<Value> valuesAt(long row) {
        Value[] values = new Value[axes.size()];
        long rest = row;
        for (int i = values.length - 1; i >= 0; i--) {
            Axis axis = axes.get(i);
            values[i] = axis.at(rest % axis.count());
            rest /= axis.count();
        }
        return List.of(values);
    }

    @Override
    public @Nullable Row next() {
        if (position == size) {
            return null;
        }
        Stream<String> cells = valuesAt(position++).stream()
                .map(value -> value.isWord() ? value.word() : NumberText.exact(value.number()));
        return new Row(cells.toArray(String[]::new), layout);
    }

    @Override
    public double progress() {
        return (double) position / size;
    }

    @Override
    public void close() {}

    /** What a case allows once the axes are laid over it. An axis that could change nothing is refused. */
    public Task task(Inputs inputs, KnownMethods source) {
        Inputs first = inputs;
        for (Axis axis : axes) {
            first = first.with(axis.quantity(), new Inputs.Entry(axis.at(0), Inputs.Layer.COMMAND));
            if (axis.quantity() == Quantity.METHOD) {
                axis.list().forEach(name -> source.named(name.word()));
            }
        }
        Task task = Task.allowedBy(first);
        for (Axis axis : axes) {
            if (task.ignores(axis.quantity())) {
                throw new InvalidInputException(
                        "",
                        Advice.VARY.in(inputs.terms()) + " " + axis.quantity()
                                + " would change nothing, since this sweep is a "
                                + (task == Task.PREDICT ? "prediction from a gas rate" : "correction of a reading"));
            }
        }
        return task;
    }
}
