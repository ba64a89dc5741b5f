package org.wetgas.model.version;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.closure.Law;
import org.wetgas.closure.LawCatalogue;
import org.wetgas.flow.Constant;
import org.wetgas.flow.MethodInfo;
import org.wetgas.flow.Parameter;
import org.wetgas.internal.Resources;
import org.wetgas.meter.MeterType;
import org.wetgas.model.solve.Closures;

/**
 * One version of the flow model, as its file beside this class lists it: its laws, constants, ranges and uncertainty.
 * versions.txt names the files. Immutable.
 */
public final class ModelVersion {
    private static final String FOLDER = "/org/wetgas/model/version/";

    /** In the order in which they are listed. */
    public static final List<ModelVersion> ALL = Resources.text(FOLDER + "versions.txt")
            .lines()
            .map(name -> new ModelVersion(name, read(name)))
            .toList();

    /** The numbers under one prefix of the file, by the rest of their keys. */
    public static final class Table {
        private final Map<String, double[]> rows = new HashMap<>();

        public boolean has(String key) {
            return rows.containsKey(key);
        }

        /** Its one number, or its first. */
        public double get(String key) {
            return requireNonNull(rows.get(key), key)[0];
        }

        public double get(String key, double otherwise) {
            double[] row = rows.get(key);
            return row == null ? otherwise : row[0];
        }

        /** Its lowest and highest value; null if it has none. */
        public double @Nullable [] limits(String key) {
            return rows.get(key);
        }
    }

    public final MethodInfo info;
    /** The name of the model that it is a version of. */
    public final String family;
    /** The name that it has once it is frozen, which a calibration stores. */
    public final String version;
    /** By closure. */
    public final Map<String, Law> laws = new LinkedHashMap<>();
    /** The value of every constant that its laws read. */
    public final Map<String, Double> constants = new LinkedHashMap<>();

    /** Those of them that shape a jet, and that no law reads. */
    public final List<String> geometry;

    public final List<Constant> fittable = new ArrayList<>();
    /** A kind of liquid that it warns of, or nothing. */
    public final String uncomparedLiquid;

    /** Whether its viscosity has no corner where the liquid starts to invert. */
    public final boolean smoothInversion;

    /** Whether the fast solver takes shorter steps past its low tap, to keep the loss that an earlier solver gave. */
    public final boolean preciseLoss;

    public final Table compared;
    public final Table loss;
    public final Table uncertainty;
    public final Table weight;
    public final Table weightAbove;
    public final Table weightBelow;

    /** As {@link #info}, with the ranges of a second fit that lies apart from the first. */
    public final Optional<MethodInfo> otherRange;

    private final Properties file;
    private final Map<MeterType, ModelVersion> byMeter = new EnumMap<>(MeterType.class);

    private ModelVersion(String name, Properties file) {
        this.file = file;
        family = text("family");
        version = text("version");
        uncomparedLiquid = text("uncompared_liquid");
        geometry = words("geometry");
        smoothInversion = text("smooth_inversion").equals("true");
        preciseLoss = text("precise_loss").equals("true");
        for (String closure : Closures.KEYS) {
            laws.put(closure, LawCatalogue.named(closure, text("law." + closure)));
        }
        table("constant.").rows.forEach((constant, value) -> constants.put(constant, value[0]));
        words("fitted").forEach(constant -> fittable.add(Constant.fitted(constant, domain(constant))));
        words("held").forEach(constant -> fittable.add(Constant.held(constant, domain(constant))));
        compared = table("compared.");
        loss = table("loss.");
        uncertainty = table("uncertainty.");
        weight = table("weight.");
        weightAbove = table("weight_above.");
        weightBelow = table("weight_below.");
        info = info(name, table("range."));
        Table other = table("other_range.");
        otherRange = other.rows.isEmpty() ? Optional.empty() : Optional.of(info(name, other));
        for (MeterType meter : info.meters()) {
            Properties own = new Properties(file);
            file.keySet().stream()
                    .map(String::valueOf)
                    .filter(key -> key.startsWith(meter + "."))
                    .forEach(key -> own.setProperty(key.substring(key.indexOf('.') + 1), text(key)));
            if (!own.isEmpty()) {
                own.setProperty("meters", meter.toString());
                byMeter.put(meter, new ModelVersion(name, own));
            }
        }
    }

    private static Properties read(String name) {
        Properties file = new Properties();
        try {
            file.load(new StringReader(Resources.text(FOLDER + name + ".properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }

    private MethodInfo info(String name, Table ranges) {
        return new MethodInfo(
                name,
                words("meters").stream()
                        .map(meter -> MeterType.valueOf(meter.toUpperCase(Locale.ROOT)))
                        .toList(),
                text("description"),
                text("source"),
                Stream.of(Parameter.values())
                        .flatMap(each -> Stream.ofNullable(ranges.limits(each.toString()))
                                .map(ends -> each.within(ends[0], ends[1])))
                        .toList());
    }

    /** With the ranges and the uncertainty that it has on one kind of meter: a key such as cone.range.beta replaces range.beta. */
    public ModelVersion on(MeterType meter) {
        return byMeter.getOrDefault(meter, this);
    }

    /** Whether a constant shapes the jet of some other kind of meter, and so means nothing to this one. */
    public boolean isForOtherMeter(String constant, MeterType meter) {
        return geometry.contains(constant)
                && (on(meter) == this || !on(meter).geometry.contains(constant));
    }

    /** One for each range that it has, with the meters that the range is for. */
    public List<MethodInfo> descriptions() {
        List<MeterType> tubes =
                info.meters().stream().filter(meter -> on(meter) == this).toList();
        List<MethodInfo> all =
                new ArrayList<>(List.of(new MethodInfo(info.name(), tubes, info.law(), info.source(), info.ranges())));
        otherRange.ifPresent(all::add);
        byMeter.values().forEach(own -> all.addAll(own.descriptions()));
        return all;
    }

    /** Whether it has been compared in upward flow as well as in level flow. */
    public boolean isComparedUpward() {
        return text("range.inclination").isEmpty();
    }

    public static Optional<ModelVersion> named(String name) {
        return ALL.stream().filter(each -> each.info.name().equals(name)).findFirst();
    }

    /** Whether it is kept under a name of its own, so that its numbers stay as they are. */
    public boolean isFrozen() {
        return !info.name().equals(family);
    }

    public boolean canFit(String constant) {
        return fittable.stream().anyMatch(own -> own.name().equals(constant));
    }

    /** The version that has these constants: this one, unless one of them is known only to an earlier one that it lists. */
    public ModelVersion having(Collection<String> names) {
        return words("earlier").stream()
                .map(name -> named(name).orElseThrow())
                .filter(earlier -> names.stream().anyMatch(name -> earlier.canFit(name) && !canFit(name)))
                .findFirst()
                .orElse(this);
    }

    private Constant.Domain domain(String name) {
        boolean share = laws.values().stream()
                .flatMap(law -> law.constants().stream())
                .anyMatch(own -> own.name().equals(name) && own.max() == 1);
        return share ? Constant.Domain.SHARE : Constant.Domain.POSITIVE;
    }

    private String text(String key) {
        return file.getProperty(key, "");
    }

    private List<String> words(String key) {
        return text(key).isEmpty() ? List.of() : List.of(text(key).split(" ", -1));
    }

    private Table table(String prefix) {
        Table table = new Table();
        for (String key : file.stringPropertyNames()) {
            if (key.startsWith(prefix)) {
                // Each row of a log looks these up, and an interned key is found without comparing its letters.
                table.rows.put(
                        key.substring(prefix.length()).intern(),
                        words(key).stream().mapToDouble(Double::parseDouble).toArray());
            }
        }
        return table;
    }
}
