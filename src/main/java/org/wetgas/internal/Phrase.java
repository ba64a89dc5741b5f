package org.wetgas.internal;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** Words with a {@code {}} for each part that a user interface may word in its own way, such as an {@link Amount}. */
public record Phrase(String words, List<Object> parts) {
    static final Phrase NONE = new Phrase("", List.of());

    /** Whatever a user wrote must be a part, or else the phrase must have none. */
    public static Phrase of(String words, Object... parts) {
        return new Phrase(words, List.of(parts));
    }

    /** These parts, with "or" between them. */
    public static Phrase anyOf(List<?> parts) {
        return new Phrase(String.join(" or ", Collections.nCopies(parts.size(), "{}")), List.copyOf(parts));
    }

    /** With each part as {@code wording} changes it. */
    public String text(UnaryOperator<Object> wording) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (Object part : parts) {
            int gap = words.indexOf("{}", from);
            text.append(words, from, gap).append(text(part, wording));
            from = gap + 2;
        }
        return text.append(words, from, words.length()).toString();
    }

    private static Object text(Object part, UnaryOperator<Object> wording) {
        if (part instanceof Limits limits) {
            return new Limits((Amount) wording.apply(limits.min()), (Amount) wording.apply(limits.max()));
        }
        if (part instanceof Problem problem) {
            return problem.worded(wording);
        }
        return part instanceof Phrase inner ? inner.text(wording) : wording.apply(part);
    }

    @Override
    public String toString() {
        return text(UnaryOperator.identity());
    }
}
