package org.wetgas.app.table;

import java.util.Locale;
import java.util.regex.Pattern;
import org.wetgas.internal.Names;

/** What historians and flow computers write in a flag, in lower case. docs/flags.md lists them. */
final class FlagWords {
    /** Those that only a flag would hold. */
    private static final Pattern TELLING = Pattern.compile("(good|bad|uncertain|questionable).*");

    private static final Pattern GOOD =
            Pattern.compile("good.*|g|ok|okay|valid|normal|healthy|pass(ed)?|accepted|approved");

    /** What a well is doing, which says nothing against its readings. */
    private static final Pattern STATE =
            Pattern.compile("flowing|producing|running|online|open|closed|shut.?in|no.?flow");

    private static final Pattern BAD = Pattern.compile(
            "(bad|uncertain|questionable).*|b|u|nok|not.?ok|invalid|suspect|doubtful|stale|frozen|rejected|no.?data|out.?of.?range"
                    + "|(.*[ _-])?(fault|faulty|fail|failed|failure|error|time.?out)([ _-].*)?");

    /** OPC's good qualities. */
    private static final Pattern OPC_GOOD = Pattern.compile("19[2-9]|2[01]\\d|0x0*c0");

    private static final Pattern YES = Pattern.compile("1|true|yes|y");
    private static final Pattern NO = Pattern.compile("0|false|no|n");
    private static final Pattern QUIET = Pattern.compile("|-|off|none|clear|inactive|no.?(alarm|fault|error)s?|0x0+");

    private static final Pattern ZEROS = Pattern.compile("^(\\d+)[.,]0+$");

    private FlagWords() {}

    /** As it is compared: 1.0 is 1. */
    static String of(String cell) {
        return ZEROS.matcher(Names.trim(cell).toLowerCase(Locale.ROOT)).replaceFirst("$1");
    }

    static boolean isTelling(String word) {
        return TELLING.matcher(word).matches();
    }

    static boolean isOpcGood(String word) {
        return OPC_GOOD.matcher(word).matches();
    }

    static boolean isGoodWord(String word) {
        return GOOD.matcher(word).matches();
    }

    static boolean isBad(String word) {
        return BAD.matcher(word).matches() && !isQuiet(word);
    }

    static boolean isYes(String word) {
        return YES.matcher(word).matches();
    }

    static boolean isYesOrNo(String word) {
        return isYes(word) || NO.matcher(word).matches();
    }

    /** Good in any flag, whichever way its 0 and 1 run. */
    static boolean isGood(String word) {
        return word.isEmpty()
                || isGoodWord(word)
                || isOpcGood(word)
                || STATE.matcher(word).matches();
    }

    /** Whether an alarm is not raised. */
    static boolean isQuiet(String word) {
        return QUIET.matcher(word).matches() || NO.matcher(word).matches() || isGoodWord(word);
    }
}
