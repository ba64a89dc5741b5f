package org.wetgas.app.table;

import static org.wetgas.internal.Names.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.internal.Names;
import org.wetgas.internal.Substance;

/** The tags of a file with one value to a line, as they are met. Spellings that a mapping would not tell apart are one tag. */
final class Tags {
    private static final int SAMPLE_LINES = 200;
    private static final int MOST_KEPT = 1000;

    /** A tag, with the unit of its first line. */
    static final class Tag {
        final String heading;

        /** Its place among those whose values are kept; −1 if they are not. */
        final int index;

        /** Whether it is the reading, or a gas rate. */
        final boolean leads;

        private final String unit;
        private final List<String> sample = new ArrayList<>();

        private Tag(String name, String unit, int index, boolean leads) {
            this.leads = leads;
            this.heading = Column.heading(name, unit);
            this.unit = unit;
            this.index = index;
        }

        /** A value as a cell under its heading. One in another unit than the first says so itself. */
        String cell(String value, String ownUnit) {
            String text = ownUnit.equals(unit) || value.isEmpty() || Dimension.areAlike(ownUnit, unit)
                    ? value
                    : value + " " + ownUnit;
            if (sample.size() < SAMPLE_LINES) {
                sample.add(text);
            }
            return text;
        }
    }

    final List<Tag> kept = new ArrayList<>();
    final List<Tag> others = new ArrayList<>();

    private final ColumnNames names;
    private final Predicate<Quantity> ignored;
    private final Map<String, Tag> byName = new HashMap<>();
    private final Map<String, Tag> bySpelling = new HashMap<>();

    Tags(ColumnNames names, Predicate<Quantity> ignored) {
        this.names = names;
        this.ignored = ignored;
    }

    Tag of(String spelling, String unit) {
        Tag tag = bySpelling.get(spelling);
        if (tag == null) {
            ColumnNames.requireShort(spelling + unit);
            Column.Heading parts = Column.Heading.of(spelling);
            boolean withUnit = Dimension.isUnit(parts.unit());
            String name = withUnit ? parts.name() : spelling;
            tag = byName.get(Names.squeeze(name));
            tag = tag != null ? tag : add(name, unit(spelling, unit));
            if (bySpelling.size() < 10 * MOST_KEPT) {
                bySpelling.put(spelling, tag);
            }
        }
        return tag;
    }

    /** The unit that a line gives, in its tag or beside it. */
    static String unit(String spelling, String beside) {
        String own = spelling.endsWith("]") || spelling.endsWith(")")
                ? Column.Heading.of(spelling).unit()
                : "";
        // A component's formula may stand where a unit would.
        return (own.isEmpty() || Substance.nameOf(own).isPresent()) ? beside : Dimension.isUnit(own) ? own : "";
    }

    private Tag add(String name, String unit) {
        String heading = Column.heading(name, unit);
        boolean wanted = names.quantity(heading).filter(ignored.negate()).isPresent()
                || names.isMappedTo(heading, ColumnRole.QUALITY_FLAG)
                || (kept.size() < MOST_KEPT / 10
                        && names.mapping(heading) == null
                        && FlagDetector.isSuggestedBy(heading));
        if (wanted && kept.size() == MOST_KEPT) {
            throw new InvalidInputException(
                    "",
                    "more than " + MOST_KEPT + " tags name quantities, such as " + quote(heading)
                            + ": a row has one of each");
        }
        Tag tag = new Tag(
                name,
                unit,
                wanted ? kept.size() : -1,
                names.quantity(heading).filter(ColumnNames::leads).isPresent());
        if (wanted || others.size() < MOST_KEPT) {
            (wanted ? kept : others).add(tag);
            byName.put(Names.squeeze(name), tag);
        }
        return tag;
    }

    /** Those that are kept come first. */
    List<String> headings() {
        return Stream.concat(kept.stream(), others.stream())
                .map(tag -> tag.heading)
                .toList();
    }

    /** Their first values, as rows under the headings. */
    List<String[]> sample() {
        int rows = Stream.concat(kept.stream(), others.stream())
                .mapToInt(tag -> tag.sample.size())
                .max()
                .orElse(0);
        return IntStream.range(0, rows)
                .mapToObj(i -> Stream.concat(kept.stream(), others.stream())
                        .map(tag -> i < tag.sample.size() ? tag.sample.get(i) : "")
                        .toArray(String[]::new))
                .toList();
    }
}
