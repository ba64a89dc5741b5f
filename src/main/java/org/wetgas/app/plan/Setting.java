package org.wetgas.app.plan;

import org.wetgas.app.files.TomlText;
import org.wetgas.app.vocabulary.Advice;
import org.wetgas.internal.Names;

/**
 * A line of a case that settles one thing about a file.
 *
 * @param isColumn whether it stands under {@code [columns]}, with a heading as its key
 * @param value empty for a column that is passed through
 */
public record Setting(boolean isColumn, String key, String value) {
    /** For what no line can set, such as the delimiter. */
    public static final Setting NONE = of("", "");

    /** Settles every ambiguity about a column that is not used. */
    public static final Setting OTHERS_UNUSED = of("other_columns", "unused");

    public static Setting of(String key, String value) {
        return new Setting(false, key, value);
    }

    public static Setting column(String heading, String meaning) {
        return new Setting(true, Names.trim(heading), meaning);
    }

    Advice advice() {
        return isColumn ? Advice.column(key, value) : Advice.setting(key, value);
    }

    String toToml() {
        return (isColumn ? TomlText.quoted(key) : key) + " = " + TomlText.quoted(value);
    }
}
