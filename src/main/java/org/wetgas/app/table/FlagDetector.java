package org.wetgas.app.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.plan.Decision.Severity;
import org.wetgas.app.plan.Setting;
import org.wetgas.app.table.Flag.Verdict;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.internal.Names;

/** Decides which columns are flags, what each belongs to, and which of its values are good. */
final class FlagDetector {
    private static final int MOST_CODES = 8;

    /** What a heading calls its flag, which may show which way 0 and 1 run. */
    private enum Kind {
        QUALITY("quality|qual|kvalitet|qualität|validity|flag|qc|q"),
        STATUS("status|state"),
        VALID("valid|good|ok"),
        ALARM("alarm|alm|fault|error|invalid|bad|questionable|failed|failure|fail|suspect|substituted|override|frozen"),
        NONE("(?!)");

        private final Pattern after;
        private final Pattern before;

        Kind(String words) {
            after = Pattern.compile(
                    "(.*?)[./:]?(?:is)?(?:" + words + ")(?:s|code|flag|text|word|active)?(?:\\.?\\d\\d?)?");
            before = Pattern.compile("(?:" + words + ")[./:]?(.+)");
        }
    }

    private static final Pattern VALUE = Pattern.compile("(?<=.)[./:]?(value|val|pv|avg|average|mean)$");

    /** Before the word for a flag, these name no tag. */
    private static final Pattern OF_THE_ROW = Pattern.compile(
            "|opc(ua|da)?|data|row|record|input|meter|value|signal|sensor|tag|overall|measurement|reading|quality|status|alarm");

    /**
     * A column that may be a flag.
     *
     * @param owner the column that it belongs to; −1 for the whole row, or where that is not known
     * @param ours whether it is known to be of the row or of a column that is used
     */
    private record Candidate(int index, Kind kind, int owner, boolean ours, List<String> words) {}

    private final Columns columns;
    private final boolean ofLongFile;

    // For each column: its name without a number or a word for a value after it, and its quantity.
    private final List<String> unnumbered;
    private final List<String> stems;
    private final List<Optional<Quantity>> quantities;

    private final List<Flag> flags = new ArrayList<>();

    private FlagDetector(Columns columns, boolean ofLongFile) {
        this.columns = columns;
        this.ofLongFile = ofLongFile;
        List<String> names = columns.headings.stream().map(FlagDetector::name).toList();
        unnumbered = names.stream()
                .map(name -> name.replaceFirst("\\.?\\d{1,3}$", ""))
                .toList();
        stems = names.stream().map(FlagDetector::stem).toList();
        quantities =
                IntStream.range(0, names.size()).mapToObj(columns::quantity).toList();
    }

    static List<Flag> decide(Columns columns, boolean ofLongFile) {
        FlagDetector detector = new FlagDetector(columns, ofLongFile);
        List<Candidate> candidates = columns.free(detector::mayBeFlag).stream()
                .map(detector::candidate)
                .toList();
        List<Candidate> sure = candidates.stream().filter(detector::isSure).toList();
        sure.forEach(detector::use);
        for (Candidate other : candidates) {
            if (!sure.contains(other)) {
                detector.consider(
                        other,
                        sure.stream()
                                .filter(each -> each.owner == other.owner && each.kind != Kind.ALARM)
                                .findFirst());
            }
        }
        return detector.flags;
    }

    /** Whether a tag's name alone suggests a flag. */
    static boolean isSuggestedBy(String heading) {
        return kind(heading) != Kind.NONE;
    }

    private static String name(String heading) {
        return Names.squeeze(Column.Heading.of(heading).name());
    }

    /** The kind whose word takes in most of the name, so that invalid is not valid. */
    private static Kind kind(String heading) {
        String name = name(heading);
        return Stream.of(Kind.values())
                .filter(kind -> name.length() < 200 && kind.after.matcher(name).matches())
                .min(Comparator.comparingInt(
                        kind -> kind.after.matcher(name).replaceFirst("$1").length()))
                .orElse(Kind.NONE);
    }

    /** One with a unit or a fraction is a measurement, whatever it is called: Quality is then the gas's share of the mass. */
    private boolean mayBeFlag(int index) {
        String heading = columns.heading(index);
        if (columns.isMapped(index)) {
            return columns.isMappedTo(index, ColumnRole.QUALITY_FLAG);
        }
        Optional<Quantity> named = columns.names.quantity(heading);
        String unit = Column.Heading.of(heading).unit();
        return named.orElse(Quantity.QUALITY) == Quantity.QUALITY
                && (unit.isEmpty() || (named.isEmpty() && (unit.equals("-") || !Dimension.isUnit(unit))))
                && columns.cells(index).stream()
                        .map(FlagWords::of)
                        .noneMatch(word -> word.matches("-?\\d*[.,]\\d+.*|[\\d ]+%"));
    }

    private Candidate candidate(int index) {
        String name = name(columns.heading(index));
        List<String> words = columns.sample.stream()
                .map(row -> FlagWords.of(Cells.at(row, index)))
                .toList();
        Kind kind = kind(columns.heading(index));
        String tag = kind.after.matcher(name).replaceFirst("$1");
        for (Kind other : kind == Kind.NONE ? Kind.values() : new Kind[0]) {
            Matcher before = other.before.matcher(name);
            if (before.matches() && owner(before.group(1)) >= 0) {
                kind = other;
                tag = before.group(1);
            }
        }
        boolean general = kind != Kind.NONE && OF_THE_ROW.matcher(tag).matches();
        int owner = kind == Kind.NONE ? -1 : !general ? owner(tag) : isRepeated(index) ? index - 1 : -1;
        return new Candidate(
                index,
                kind,
                owner,
                owner < 0 ? general : columns.quantity(owner).isPresent(),
                words);
    }

    /** Where one heading stands after each of several values, each belongs to the one before it. */
    private boolean isRepeated(int index) {
        return !ofLongFile && index > 0 && Collections.frequency(unnumbered, unnumbered.get(index)) > 1;
    }

    /** The column of this tag, or of the quantity that it names; −1 if there is none. */
    private int owner(String tag) {
        return stems.contains(stem(tag))
                ? stems.indexOf(stem(tag))
                : Quantity.find(tag)
                        .map(quantity -> quantities.indexOf(Optional.of(quantity)))
                        .orElse(-1);
    }

    private static String stem(String name) {
        return VALUE.matcher(name).replaceFirst("");
    }

    private boolean isSure(Candidate flag) {
        if (columns.isMapped(flag.index) || !flag.ours || flag.kind == Kind.ALARM) {
            return columns.isMapped(flag.index);
        }
        return flag.words.stream()
                        .anyMatch(word -> FlagWords.isTelling(word)
                                || FlagWords.isOpcCode(word, true)
                                || FlagWords.isUaFault(word))
                || isOpcByName(flag)
                || (flag.kind == Kind.VALID && flag.words.stream().anyMatch(FlagWords::isYesOrNo));
    }

    /** With no good code among its first rows. Zeros alone show nothing, since 0 is good in OPC UA. */
    private boolean isOpcByName(Candidate flag) {
        return name(columns.heading(flag.index)).contains("opc")
                && flag.words.stream().anyMatch(word -> FlagWords.isOpcCode(word, false));
    }

    /** Whatever is not known to be good is left out. */
    private void use(Candidate flag) {
        String listed = columns.names.mappedUnit(columns.heading(flag.index));
        Set<String> good =
                Stream.of(listed.split("[,|;]", -1)).map(FlagWords::of).collect(Collectors.toSet());
        // Among OPC's codes, 1 is a bad one.
        boolean ua = flag.words.stream().anyMatch(FlagWords::isUaFault)
                || (name(columns.heading(flag.index)).matches(".*(statuscode|opcua).*")
                        && flag.words.contains("0")
                        && !flag.words.contains("192"));
        boolean opc = ua || isOpcByName(flag) || flag.words.stream().anyMatch(word -> FlagWords.isOpcCode(word, true));
        Predicate<String> isGood = !listed.isEmpty()
                ? good::contains
                : flag.kind == Kind.ALARM
                        ? FlagWords::isQuiet
                        : word -> (ua && FlagWords.code(word) >= 0)
                                ? FlagWords.code(word) >> 30 == 0
                                : FlagWords.isGood(word) || (FlagWords.isYes(word) && !opc);
        String why = flag.kind == Kind.VALID
                ? "its heading says that yes is good"
                : "it holds a flag's words or OPC's codes";
        Decision decision = columns.decide(flag.index, Column.heading(ColumnRole.QUALITY_FLAG, listed), why + of(flag));
        boolean mayBeInverted = listed.isEmpty()
                && !opc
                && flag.kind != Kind.ALARM
                && flag.kind != Kind.VALID
                && flag.words.contains("0");
        add(
                flag,
                decision,
                word -> isGood.test(word) ? Verdict.GOOD : Verdict.BAD,
                mayBeInverted ? ifGood(flag, "0") : "");
    }

    private void consider(Candidate flag, Optional<Candidate> sure) {
        List<String> codes = byFrequency(flag.words);
        boolean coded = codes.size() <= MOST_CODES;
        if (flag.owner >= 0 && !flag.ours) {
            columns.decide(flag.index, "", "the flag of " + columns.quoted(flag.owner) + ", which is not used");
        } else if (flag.kind == Kind.ALARM
                && coded
                && (flag.ours || name(columns.heading(flag.index)).contains("alarm"))) {
            watch(
                    flag,
                    word -> !FlagWords.isQuiet(word),
                    "is raised",
                    columns.line(flag.index, ColumnRole.QUALITY_FLAG));
        } else if (!flag.ours || flag.kind == Kind.ALARM) {
            if ((flag.kind == Kind.QUALITY && !codes.stream().allMatch(NumberText::isNumber))
                    || codes.stream().anyMatch(code -> code.matches("good|bad"))) {
                watch(
                        flag,
                        word -> FlagWords.isTelling(word) && FlagWords.isBad(word),
                        "says bad",
                        columns.line(flag.index, ColumnRole.QUALITY_FLAG));
            }
        } else if (codes.stream()
                .anyMatch(code -> FlagWords.isGoodWord(code) || (flag.kind == Kind.QUALITY && FlagWords.isBad(code)))) {
            byWords(flag);
        } else if (sure.isPresent()) {
            columns.decide(flag.index, "", columns.quoted(sure.get().index) + " says which rows are good");
        } else if (coded
                && (flag.kind == Kind.QUALITY
                        || codes.stream().allMatch(code -> code.matches("-?\\d*") || FlagWords.isYesOrNo(code)))) {
            byCodes(flag, codes);
        } else if (flag.kind == Kind.STATUS) {
            watch(flag, FlagWords::isBad, "says bad", columns.line(flag.index, ColumnRole.QUALITY_FLAG));
        }
    }

    private void byWords(Candidate flag) {
        List<String> good = byFrequency(flag.words).stream()
                .filter(word -> !word.isEmpty() && !FlagWords.isBad(word))
                .toList();
        Setting line = columns.line(flag.index, ColumnRole.QUALITY_FLAG);
        columns.decide(flag.index, ColumnRole.QUALITY_FLAG, "it holds a flag's words" + of(flag));
        Decision ambiguity = Decision.assumed(
                        Setting.NONE,
                        "a row was kept, but may be bad, since its flag under " + columns.quoted(flag.index)
                                + " is not a known word")
                .ambiguous(Severity.SOME_ROWS, line, listing(flag, String.join(",", good)));
        if (flag.words.stream().anyMatch(word -> !FlagWords.isGood(word) && !FlagWords.isBad(word))) {
            columns.decide(
                    flag.index,
                    Decision.assumed(line, ambiguity.why())
                            .ambiguous(Severity.SOME_ROWS, ambiguity.choices().toArray(Setting[]::new)));
        }
        add(
                flag,
                ambiguity,
                word -> FlagWords.isGood(word) ? Verdict.GOOD : FlagWords.isBad(word) ? Verdict.BAD : Verdict.SUSPECT,
                "");
    }

    /** Nothing says which code is good. The commonest is taken to be, which needs no question if it is the default, 1. */
    private void byCodes(Candidate flag, List<String> codes) {
        String usual = codes.isEmpty() ? "" : codes.get(0);
        boolean mayBeOutage = FlagWords.isOpcCode(usual, false)
                || (usual.equals("0") && name(columns.heading(flag.index)).matches(".*opc(da)?quality.*"));
        boolean isDefault = FlagWords.isYes(usual)
                && (ofLongFile || flag.kind == Kind.QUALITY)
                && codes.stream().allMatch(code -> code.isEmpty() || FlagWords.isYesOrNo(code));
        if (isDefault
                && !ofLongFile
                && flag.owner < 0
                && usual.equals("1")
                && columns.quantity(flag.index).isPresent()) {
            // It may as well be the share of gas in a dry well, and {@link ColumnMapper} warns of that.
            return;
        }
        Setting[] choices = Stream.concat(
                        codes.stream().filter(code -> !code.isEmpty()).limit(3).map(code -> listing(flag, code)),
                        mayBeOutage
                                ? Stream.of(
                                        columns.line(flag.index, ColumnRole.QUALITY_FLAG), columns.line(flag.index, ""))
                                : Stream.of(columns.line(flag.index, "")))
                .toArray(Setting[]::new);
        if (isDefault) {
            Decision decision = Decision.assumed(
                    columns.line(flag.index, ColumnRole.QUALITY_FLAG),
                    "by default " + usual + " is good in " + columns.quoted(flag.index) + ", as most rows are");
            columns.decide(flag.index, decision.asNote());
            add(
                    flag,
                    decision,
                    word -> FlagWords.isGood(word) || FlagWords.isYes(word) ? Verdict.GOOD : Verdict.BAD,
                    ifGood(flag, "0"));
        } else if (usual.isEmpty()) {
            watch(flag, word -> !FlagWords.isGood(word), "is not blank", listing(flag, ","));
        } else if (!mayBeOutage && (codes.size() == 1 || (flag.kind == Kind.STATUS && !ofLongFile))) {
            watch(flag, word -> !word.equals(usual), "is not " + usual, Arrays.copyOf(choices, choices.length - 1));
        } else {
            String why = "nothing shows which value of " + columns.quoted(flag.index)
                    + " means good, so the commonest, " + usual + ", is taken as good";
            Decision decision = columns.decide(
                    flag.index, Decision.assumed(listing(flag, usual), why).ambiguous(Severity.EVERY_ROW, choices));
            add(flag, decision, word -> word.equals(usual) ? Verdict.GOOD : Verdict.BAD, "");
        }
    }

    /** Leaves it unused, but warns on the rows in which it shows a sign. */
    private void watch(Candidate flag, Predicate<String> sign, String what, Setting... asFlag) {
        Setting unused = columns.line(flag.index, "");
        Decision decision = Decision.assumed(
                        unused,
                        columns.quoted(flag.index) + " is not used, but looks like a flag, so a row warns where it "
                                + what)
                .ambiguous(
                        Severity.SOME_ROWS,
                        Stream.concat(Stream.of(asFlag), Stream.of(unused)).toArray(Setting[]::new));
        add(
                flag,
                columns.decide(flag.index, decision),
                word -> flag.ours && flag.kind != Kind.ALARM && FlagWords.isUaFault(word)
                        ? Verdict.BAD
                        : sign.test(word) ? Verdict.SUSPECT : Verdict.GOOD,
                "");
    }

    private void add(Candidate flag, Decision decision, Function<String, Verdict> rule, String advice) {
        Optional<Quantity> owner = flag.owner < 0 ? Optional.empty() : columns.quantity(flag.owner);
        flags.add(new Flag(flag.index, columns.quoted(flag.index), owner, decision, rule, advice));
    }

    private String of(Candidate flag) {
        return flag.owner < 0 ? "" : ", for " + columns.quoted(flag.owner);
    }

    private Setting listing(Candidate flag, String good) {
        return columns.line(flag.index, Column.heading(ColumnRole.QUALITY_FLAG, good));
    }

    private String ifGood(Candidate flag, String code) {
        return ". If " + code + " is good, say so with "
                + columns.names.advice(
                        columns.heading(flag.index), listing(flag, code).value());
    }

    /** Of two that are as common, 1 comes first. */
    private static List<String> byFrequency(List<String> words) {
        Map<String, Long> counts =
                words.stream().collect(Collectors.groupingBy(word -> word, TreeMap::new, Collectors.counting()));
        return counts.keySet().stream()
                .sorted(Comparator.<String>comparingLong(word -> -counts.getOrDefault(word, 0L))
                        .thenComparing(word -> !FlagWords.isYes(word)))
                .toList();
    }
}
