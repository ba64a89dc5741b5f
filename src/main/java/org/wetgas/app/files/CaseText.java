package org.wetgas.app.files;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.app.vocabulary.Quantity;

/**
 * The text of a case, in which one value can be changed while the comments, the order and the spelling stay. It reads
 * what it can of a text that is not valid, so that a form can still show that and mend it. Immutable.
 */
public final class CaseText {
    private static final String STRING = "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'[^'\\n]*+'";
    private static final String PART = STRING + "|[\\w+-]++";
    private static final String PATH = "(?:" + PART + ")(?:[ \\t]*+\\.[ \\t]*+(?:" + PART + "))*+";
    private static final String QUOTED = "\"\"\"[\\s\\S]*?\"{3,5}|'''[\\s\\S]*?'{3,5}|" + STRING;
    private static final String IN_LIST = STRING + "|#[^\\n]*+|[^\\[\\]\"'#=]++";
    private static final String LIST = "\\[(?:" + IN_LIST + "|\\[(?:" + IN_LIST + ")*+])*+]";

    private static final Pattern PARTS = Pattern.compile(PART);
    private static final Pattern GAP = Pattern.compile("(?:[\\s,]++|#[^\\n]*+)*+");
    private static final Pattern HEADER = Pattern.compile("\\[[ \\t]*+(" + PATH + ")[ \\t]*+]");
    private static final Pattern KEY = Pattern.compile("(" + PATH + ")[ \\t]*+=[ \\t]*+");
    private static final Pattern VALUE = value("");
    private static final Pattern INLINE_VALUE = value(",}");
    private static final Pattern BARE_NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d+)?(e[-+]?\\d+)?");

    /** The tables whose names are a part of their keys' own. */
    private static final List<String> TABLES = List.of("uncertainty", "columns", "unit", "tap", "inlet");

    /**
     * One value.
     *
     * @param key as {@code --set} would name it, however it is spelt
     * @param text without its quotes. A list has one member to a line, and a list of lists stays TOML
     * @param line counted from 1
     */
    public record Entry(String key, String text, int line) {}

    /** @param own how many parts of the path are written at the value, and not in a header */
    private record Statement(Entry entry, List<String> path, int own, int start, int from, int to, boolean inline) {}

    private record Header(List<String> path, int end) {}

    private final String text;
    private final List<Statement> statements = new ArrayList<>();
    private final Map<String, Statement> firsts = new HashMap<>();
    private final List<Header> headers = new ArrayList<>();

    private static Pattern value(String ends) {
        return Pattern.compile("(?:" + QUOTED + "|" + LIST + ")(?=[ \\t]*+(?:[#\\n" + ends + "]|\\z))"
                + "|(?:[ \\t]*+[^#\\s" + ends + "]++)*+");
    }

    public CaseText(String toml) {
        text = TomlFile.plain(toml);
        Deque<List<String>> inlines = new ArrayDeque<>();
        List<String> table = List.of();
        int line = 1;
        int counted = 0;
        for (int at = end(GAP, 0); at < text.length(); at = end(GAP, at)) {
            Matcher header = HEADER.matcher(text).region(at, text.length());
            Matcher key = KEY.matcher(text).region(at, text.length());
            if (header.lookingAt()) {
                inlines.clear();
                table = parts(header.group(1));
                at = header.end();
                headers.add(new Header(table, at));
            } else if (key.lookingAt()) {
                List<String> own = parts(key.group(1));
                List<String> path = Stream.concat((inlines.isEmpty() ? table : inlines.peek()).stream(), own.stream())
                        .toList();
                if (text.startsWith("{", key.end())) {
                    inlines.push(path);
                    at = key.end() + 1;
                    continue;
                }
                line += (int) text.substring(counted, at)
                        .chars()
                        .filter(c -> c == '\n')
                        .count();
                counted = at;
                int to = end(inlines.isEmpty() ? VALUE : INLINE_VALUE, key.end());
                Entry entry = new Entry(keyOf(path), decoded(text.substring(key.end(), to)), line);
                statements.add(new Statement(entry, path, own.size(), at, key.end(), to, !inlines.isEmpty()));
                firsts.putIfAbsent(entry.key, statements.get(statements.size() - 1));
                at = to;
            } else {
                at = text.charAt(at) == '}' && inlines.poll() != null ? at + 1 : endOfLine(at);
            }
        }
    }

    /** In the order of the text. */
    public List<Entry> entries() {
        return statements.stream().map(Statement::entry).toList();
    }

    public Optional<String> get(String key) {
        return find(key).map(statement -> statement.entry.text);
    }

    public boolean has(String key) {
        return find(key).isPresent();
    }

    /** With a value in place of the key's own, or else at the end of the key's table. */
    public CaseText with(String key, String value) {
        String written = key.equals(LogSettings.JOIN)
                ? value.lines().map(TomlText::quoted).collect(Collectors.joining(", ", "[", "]"))
                : BARE_NUMBER.matcher(value).matches() || isListOfLists(value) ? value : TomlText.quoted(value);
        return find(key).map(old -> spliced(old.from, old.to, written)).orElseGet(() -> added(pathOf(key), written));
    }

    private static boolean isListOfLists(String text) {
        return text.matches("(?s)\\[\\s*\\[.*")
                && text.matches(LIST)
                && !Toml.parse("value = " + text).hasErrors();
    }

    /** Without any line that gives the key, and without a table that this leaves empty. */
    public CaseText without(String key) {
        return find(key).map(old -> removed(old).without(key)).orElse(this);
    }

    private CaseText removed(Statement old) {
        if (old.inline) {
            String before = text.substring(0, old.start);
            String after = text.substring(old.to).stripLeading();
            return new CaseText(
                    after.startsWith(",")
                            ? before + after.substring(1).stripLeading()
                            : before.replaceFirst(",\\s*\\z", " ") + after);
        }
        int start = text.lastIndexOf('\n', old.start) + 1;
        int end = Math.min(text.length(), endOfLine(old.to) + 1);
        List<String> table = old.path.subList(0, old.path.size() - old.own);
        boolean last =
                statements.stream().filter(each -> isUnder(each.path, table)).count() == 1;
        for (Header header : headers) {
            if (last && header.path.equals(table) && endOfLine(header.end) + 1 == start) {
                start = text.lastIndexOf('\n', header.end - 1) + 1;
                start -= text.startsWith("\n\n", start - 2) ? 1 : 0;
            }
        }
        return spliced(start, end, "");
    }

    private static boolean isUnder(List<String> path, List<String> table) {
        return path.size() > table.size() && path.subList(0, table.size()).equals(table);
    }

    private CaseText added(List<String> path, String written) {
        List<String> table = path.subList(0, path.size() - 1);
        Optional<Statement> sibling = statements.stream()
                .filter(each -> each.path.size() == path.size() && isUnder(each.path, table))
                .reduce((earlier, later) -> later);
        if (sibling.isPresent()) {
            Statement last = sibling.get();
            String line = spelt(path.subList(path.size() - last.own, path.size())) + " = " + written;
            return last.inline ? spliced(last.to, last.to, ", " + line) : lineAfter(last.to, line);
        }
        String line = spelt(path.subList(table.size(), path.size())) + " = " + written;
        Optional<Header> header =
                headers.stream().filter(each -> each.path.equals(table)).findFirst();
        if (header.isPresent()) {
            return lineAfter(header.get().end, line);
        }
        String start = text.isBlank() ? "" : text.stripTrailing() + "\n\n";
        if (!table.isEmpty()) {
            // An empty inline table may not be opened again.
            return new CaseText(start.replaceFirst("(?m)^" + table.get(0) + " *= *\\{\\s*}.*\\n", "") + "["
                    + spelt(table) + "]\n" + line + "\n");
        }
        if (headers.isEmpty()) {
            return new CaseText(start + line + "\n");
        }
        int first = text.lastIndexOf('\n', headers.get(0).end - 1) + 1;
        return spliced(first, first, line + "\n\n");
    }

    private CaseText lineAfter(int place, String line) {
        return spliced(endOfLine(place), endOfLine(place), "\n" + line);
    }

    private CaseText spliced(int from, int to, String between) {
        return new CaseText(text.substring(0, from) + between + text.substring(to));
    }

    private Optional<Statement> find(String key) {
        return Optional.ofNullable(firsts.get(key));
    }

    private int end(Pattern pattern, int from) {
        Matcher matcher = pattern.matcher(text).region(from, text.length());
        return matcher.lookingAt() ? matcher.end() : from;
    }

    private int endOfLine(int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    private static List<String> parts(String path) {
        return PARTS.matcher(path).results().map(part -> decoded(part.group())).toList();
    }

    private static String keyOf(List<String> path) {
        String table = path.size() == 2 ? path.get(0) : "";
        String name = path.get(path.size() - 1);
        String own = Quantity.find(name).map(Quantity::toString).orElse(name);
        if (path.size() == 1
                || table.equals("model")
                || (table.equals("composition") && Quantity.find(name).isPresent())) {
            return own;
        }
        return table.equals("uncertainty") ? table + "." + own : String.join(".", path);
    }

    private static List<String> pathOf(String key) {
        List<String> split = List.of(key.split("\\.", key.startsWith("uncertainty.") ? -1 : 2));
        if (split.size() > 1 && TABLES.contains(split.get(0))) {
            return split;
        }
        String table = Quantity.find(key).map(each -> each.group().table).orElse("");
        return table.isEmpty() ? List.of(key) : List.of(table, key);
    }

    private static String spelt(List<String> path) {
        return path.stream()
                .map(part -> part.matches("[\\w-]+") ? part : TomlText.quoted(part))
                .collect(Collectors.joining("."));
    }

    /** What is no value stays as it was written. */
    private static String decoded(String written) {
        if (written.matches("\"[^\"\\\\]*+\"|'[^']*+'")) {
            return written.substring(1, written.length() - 1);
        }
        if (!written.matches("(?s)[\"'].*|\\[(?!\\s*\\[\\s*\\[).*|[-+\\d][\\w.]*_[\\w.]*")) {
            return written;
        }
        TomlParseResult parsed = Toml.parse("value = " + written);
        Object value = parsed.hasErrors() ? written : parsed.get("value");
        if (value instanceof TomlArray list && !list.isEmpty() && list.get(0) instanceof TomlArray) {
            return TomlFile.written(list);
        }
        return value instanceof TomlArray list
                ? list.toList().stream()
                        .map(Object::toString)
                        .collect(Collectors.joining(list.isEmpty() || list.get(0) instanceof String ? "\n" : "/"))
                : String.valueOf(value);
    }

    @Override
    public String toString() {
        return text;
    }
}
