package org.wetgas.app.map;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wetgas.app.files.TomlText;
import org.wetgas.app.page.Version;
import org.wetgas.internal.Numbers;
import org.wetgas.internal.Resources;
import org.wetgas.internal.fit.Box;
import org.wetgas.internal.fit.ChebyshevSeries;
import org.wetgas.internal.fit.Scale;

/** A map as one file of C99, which needs only {@code math.h}, allocates nothing and keeps no state. */
public final class MapInC {
    private static final int WIDTH = 110;
    private static final Pattern GAP = Pattern.compile("\\$(\\w+)");

    private MapInC() {}

    public static String of(MappedCase mapped) {
        List<String> names = mapped.ranges.stream().map(MapInC::name).toList();
        List<ChebyshevSeries> pieces = mapped.polynomials.pieces();
        StringBuilder terms = new StringBuilder();
        StringBuilder boxes = new StringBuilder();
        int count = 0;
        int highest = 1;
        for (ChebyshevSeries piece : pieces) {
            List<Integer> starts = new ArrayList<>(List.of(count));
            for (int output = 0; output < 2; output++) {
                for (ChebyshevSeries.Term term : piece.terms(output)) {
                    terms.append("    {" + term.coefficient() + ", " + braced(term.degrees().stream()) + "},\n");
                    highest = Math.max(highest, Collections.max(term.degrees()));
                    count++;
                }
                starts.add(count);
            }
            boxes.append("    {" + braced(each(names).map(piece.box()::low)) + ",\n     "
                    + braced(each(names).map(piece.box()::high)) + ",\n     " + braced(starts.stream()) + "},\n");
        }
        Map<String, Object> parts = new HashMap<>(Map.of(
                "inputs", names.size(),
                "degree", highest,
                "pieceCount", pieces.size(),
                "terms", terms.toString().stripTrailing(),
                "pieces", boxes.toString().stripTrailing(),
                "product",
                        each(names)
                                .map(i -> "t[" + i + "][term->degree[" + i + "]]")
                                .collect(Collectors.joining(" * ")),
                "parameters", names.stream().map(name -> "double " + name).collect(Collectors.joining(", ")),
                "arguments", String.join(", ", names),
                "times", mapped.liquidFollowsGas ? " * exp(wetgas_sum(0, " + String.join(", ", names) + "))" : ""));
        parts.put(
                "inside",
                each(names)
                        .map(i -> names.get(i) + " >= " + mapped.ranges.get(i).low() + " && " + names.get(i) + " <= "
                                + mapped.ranges.get(i).high())
                        .collect(Collectors.joining("\n          && ")));
        parts.put(
                "scaled",
                each(names)
                        .map(i -> "    u[" + i + "] = "
                                + scaled(mapped.polynomials.domain().scales().get(i), names.get(i)) + ";")
                        .collect(Collectors.joining("\n")));
        Box whole = mapped.polynomials.domain().box();
        parts.put("lows", braced(each(names).map(whole::low)));
        parts.put("highs", braced(each(names).map(whole::high)));
        return comment(heading(mapped))
                + GAP.matcher(Resources.text("/org/wetgas/map.c.in"))
                        .replaceAll(gap -> Matcher.quoteReplacement(
                                requireNonNull(parts.get(gap.group(1))).toString()));
    }

    private static Stream<Integer> each(List<?> items) {
        return IntStream.range(0, items.size()).boxed();
    }

    private static String braced(Stream<?> numbers) {
        return numbers.map(Object::toString).collect(Collectors.joining(", ", "{", "}"));
    }

    private static String name(MapRange range) {
        return range.quantity().toString().replace('-', '_').replaceFirst("^\\d", "x$0");
    }

    private static String scaled(Scale scale, String name) {
        return scale == Scale.LINEAR ? name : (scale == Scale.ROOT ? "sqrt(" : "log(") + name + ")";
    }

    /** A limit that was rounded could lie outside the range. */
    private static String exact(double limit) {
        return BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString();
    }

    private static List<String> heading(MappedCase mapped) {
        List<String> lines = new ArrayList<>();
        lines.add("A meter map by " + mapped.middle.methodName() + ", made by " + Version.text() + ".");
        lines.add("");
        lines.add("wetgas_gas_mass_rate and wetgas_liquid_mass_rate give kg/s, or NAN outside these ranges in SI:");
        mapped.ranges.forEach(range -> lines.add("  " + name(range) + " [" + range.si() + "]: " + exact(range.low())
                + " to " + exact(range.high()) + (range.unit().name().isEmpty() ? "" : " (" + range + ")")));
        lines.add("Do not compile it with -ffast-math, which drops that check.");
        mapped.survey
                .standardDensity()
                .ifPresent(density -> lines.add("One Sm3 of this gas is " + Numbers.rounded(density, 7) + " kg."));
        lines.add("");
        lines.addAll(mapped.accuracy());
        mapped.warnings.forEach(warning -> lines.add("Warning. " + warning + "."));
        mapped.notes().forEach(note -> lines.add("Note: " + note + "."));
        lines.add("");
        lines.add("The case" + mapped.origin().map(origin -> ", from " + origin).orElse("") + ":");
        mapped.caseLines().forEach((key, text) -> lines.add("  " + key + " = " + TomlText.quoted(text)));
        mapped.calibration().ifPresent(text -> {
            lines.add("");
            lines.add("Its calibration:");
            text.lines().forEach(line -> lines.add("  " + line));
        });
        return lines;
    }

    /** Whatever the lines hold, it stays one comment of plain ASCII. */
    private static String comment(List<String> lines) {
        StringBuilder comment = new StringBuilder("/*\n");
        for (String line : lines) {
            String plain = line.codePoints()
                    .mapToObj(c ->
                            c >= ' ' && c <= '~' ? Character.toString(c) : String.format(Locale.ROOT, "<U+%04X>", c))
                    .collect(Collectors.joining())
                    // Nothing may end the comment, open another, or make a trigraph.
                    .replaceAll("\\*(?=/)|/(?=\\*)|\\?(?=\\?)", "$0 ");
            String wrapped = plain.startsWith(" ")
                    ? plain
                    : plain.replaceAll("\\G(?=.{" + WIDTH + "})(.{1," + WIDTH + "}) ", "$1\n  ");
            // Nor may a backslash join two lines.
            (wrapped + "\n")
                    .lines()
                    .forEach(part -> comment.append(
                                    (" * " + part).stripTrailing().replaceFirst("\\\\$", "<U+005C>"))
                            .append('\n'));
        }
        return comment.append(" */\n").toString();
    }
}
