package org.wetgas.app.plan;

import static org.wetgas.internal.Names.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.plan.Decision.Reporting;
import org.wetgas.app.plan.Decision.Severity;
import org.wetgas.app.vocabulary.Advice;
import org.wetgas.app.vocabulary.UserTerms;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Names;

/**
 * All that was decided about one file, and the one place where that is judged: which rows warn, whether there can be
 * totals, and what the user is told. Not thread-safe.
 */
public final class Plan {
    /** The effect of a decision that stops a run. */
    public static final String REFUSED = "the run is refused";

    private static final int MOST_UNUSED_TOLD = 20;

    /** A row's message names this many of the columns that may be inputs, and counts the rest. */
    private static final int MOST_COLUMNS_WARNED = 3;

    private static final String SETTLE = ". Settle it with ";

    private final String file;
    private final UserTerms terms;
    private final boolean timed;
    private final @Nullable Plan whole;
    private final Set<Decision> decisions = new LinkedHashSet<>();
    private final Map<Decision, Warning> raised = new HashMap<>();
    private final Set<String> remarks = new LinkedHashSet<>();
    private @Nullable List<Warning> warnings;

    /**
     * An empty plan.
     *
     * @param timed whether the rows' times can change a result, by totals or by a join
     */
    public Plan(String file, UserTerms terms, boolean timed) {
        this(file, terms, timed, null);
    }

    private Plan(String file, UserTerms terms, boolean timed, @Nullable Plan whole) {
        this.file = file;
        this.terms = terms;
        this.timed = timed;
        this.whole = whole;
    }

    /** For one of several exports in the file. What is added to it is added here too. */
    public Plan part() {
        return new Plan(file, terms, timed, this);
    }

    public String file() {
        return file;
    }

    public List<Decision> decisions() {
        return List.copyOf(decisions);
    }

    public Decision add(Decision decision) {
        decisions.add(decision);
        warnings = null;
        if (whole != null) {
            whole.add(decision);
        }
        return decision;
    }

    /** Something to be told that is no decision, such as what became of the lines. */
    public void remark(String note) {
        (whole == null ? this : whole).remarks.add(note);
    }

    /** The warnings that every row gets. */
    public List<Warning> warnings() {
        if (warnings == null) {
            List<Decision> ambiguities =
                    decisions.stream().filter(this::warnsEveryRow).toList();
            List<Decision> counted = ambiguities.stream()
                    .filter(ambiguity -> ambiguity.choices().contains(Setting.OTHERS_UNUSED))
                    .skip(MOST_COLUMNS_WARNED)
                    .toList();
            Stream<Decision> rest = Stream.of(Decision.fact(counted.size()
                            + " more of the unused columns may be inputs, and "
                            + (terms == UserTerms.FIELDS ? "the reading plan" : "wetgas inspect") + " lists them")
                    .ambiguous(Severity.EVERY_ROW, Setting.OTHERS_UNUSED));
            warnings = (counted.size() < 2
                            ? ambiguities.stream()
                            : Stream.concat(
                                    ambiguities.stream().filter(ambiguity -> !counted.contains(ambiguity)), rest))
                    .map(this::warning)
                    .toList();
        }
        return warnings;
    }

    /** Whether the rows' times can change a result. They cannot where totals are refused. */
    public boolean usesTimes() {
        return whole != null ? whole.usesTimes() : timed && refusal().isEmpty();
    }

    /** What needs action: each ambiguity that rows warn of, and each decision that is reported as a warning. */
    public List<String> urgent() {
        return Stream.concat(
                        warnings().stream().map(Warning::message),
                        decisions.stream()
                                .filter(decision -> !warnsEveryRow(decision)
                                        && (raised.containsKey(decision)
                                                || decision.reporting() == Reporting.AS_WARNING))
                                .map(this::message))
                .distinct()
                .toList();
    }

    /** The warning for a row that shows the sign of this ambiguity, which from then on is among the notes too. */
    public Warning raise(Decision ambiguity) {
        if (whole != null) {
            return whole.raise(ambiguity);
        }
        decisions.add(ambiguity);
        return raised.computeIfAbsent(ambiguity, this::warning);
    }

    /** Why there can be no totals; empty if there can. */
    public String refusal() {
        return decisions.stream()
                .filter(decision -> decision.severity() == Severity.TOTALS)
                .map(this::message)
                .collect(Collectors.joining("; and "));
    }

    /** What follows from a decision, in a few words; empty if nothing does. */
    public String effect(Decision decision) {
        return switch (decision.severity()) {
            case NONE -> "";
            case SOME_ROWS -> "such rows warn";
            case TIMES -> usesTimes() ? "every row warns" : "times may be misread";
            case EVERY_ROW -> "every row warns";
            case TOTALS -> "totals are refused";
            case RUN -> REFUSED;
        };
    }

    /** The plan in short: the columns that are used, what else is worth telling, the ambiguities, and the unused columns. */
    public List<String> notes() {
        Set<String> used = new LinkedHashSet<>();
        Set<String> unused = new LinkedHashSet<>();
        Set<String> reporting = new LinkedHashSet<>();
        for (Decision decision : decisions) {
            Setting line = decision.line();
            if (line.isColumn() && line.value().isEmpty()) {
                unused.add(quote(line.key())
                        + (decision.reporting() == Reporting.IN_NOTES ? " (" + decision.why() + ")" : ""));
            } else if (line.isColumn()) {
                used.add(line.key().equals(line.value()) ? line.key() : quote(line.key()) + " as " + line.value());
            }
            if (decision.severity() == Severity.TOTALS && decision.ground() == Decision.Ground.ASSUMED) {
                reporting.add(message(decision));
            } else if (decision.reporting() == Reporting.IN_NOTES
                    && !warnsEveryRow(decision)
                    && !(line.isColumn() && line.value().isEmpty())) {
                reporting.add(decision.why());
            }
        }
        List<String> notes = new ArrayList<>();
        if (!used.isEmpty()) {
            notes.add("columns: " + Names.list(used));
        }
        notes.addAll(urgent());
        notes.addAll(reporting);
        if (!unused.isEmpty()) {
            notes.add("columns that were not used: "
                    + Names.list(unused.stream().limit(MOST_UNUSED_TOLD).toList())
                    + (unused.size() > MOST_UNUSED_TOLD ? " and " + (unused.size() - MOST_UNUSED_TOLD) + " more" : ""));
        }
        notes.addAll(remarks);
        return notes;
    }

    List<String> remarks() {
        return List.copyOf(remarks);
    }

    private boolean warnsEveryRow(Decision decision) {
        return decision.severity() == Severity.EVERY_ROW || (decision.severity() == Severity.TIMES && usesTimes());
    }

    private Warning warning(Decision ambiguity) {
        return Warning.about("", ambiguity.subject(), message(ambiguity));
    }

    /** An ambiguity's message without what settles it. */
    public static String withoutRemedy(String message) {
        return message.contains(SETTLE) ? message.substring(0, message.indexOf(SETTLE)) : message;
    }

    /** An ambiguity with what settles it, in the user's terms. */
    public String message(Decision ambiguity) {
        return ambiguity.choices().isEmpty()
                ? ambiguity.why()
                : ambiguity.why()
                        + SETTLE
                        + ambiguity.choices().stream()
                                .map(choice -> choice.advice().in(terms))
                                .collect(Collectors.joining(" or ", "", Advice.where(terms)));
    }
}
