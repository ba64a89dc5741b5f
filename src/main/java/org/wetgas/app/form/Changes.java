package org.wetgas.app.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wetgas.app.files.CaseText;
import org.wetgas.internal.Names;

/**
 * Tells the user what an edit did to the rest of the case. It compares the two texts, so no edit can leave anything
 * out.
 */
final class Changes {
    private Changes() {}

    /** A sentence for each change of a key that was not {@code asked} for. */
    static List<String> between(CaseText before, CaseText after, Predicate<String> asked) {
        List<String> sentences = new ArrayList<>();
        List<String> gone = new ArrayList<>();
        Stream.concat(before.entries().stream(), after.entries().stream())
                .map(CaseText.Entry::key)
                .distinct()
                .filter(key -> !asked.test(key) && !before.get(key).equals(after.get(key)))
                .forEach(key -> {
                    String label = FieldRow.label(key);
                    Optional<String> was = before.get(key);
                    Optional<String> is = after.get(key);
                    if (is.isEmpty()) {
                        gone.add(Layout.isComponent(key) ? "the analysis" : label + " (" + was.orElseThrow() + ")");
                    } else {
                        sentences.add(label
                                + was.map(old -> " was " + old + ", and").orElse("") + " is now " + is.get() + ".");
                    }
                });
        if (!gone.isEmpty()) {
            sentences.add("Taken out of the case: "
                    + Names.list(gone.stream().distinct().toList()) + ".");
        }
        return sentences;
    }
}
