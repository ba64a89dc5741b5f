package org.wetgas.app.table;

import java.util.Locale;
import java.util.regex.Pattern;
import org.wetgas.internal.Names;

/** What historians and flow computers write in a flag, in lower case. docs/reference/log-files.md lists them. */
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

    private static final Pattern CODE = Pattern.compile("-?\\d{1,10}|(0x|16#)[0-9a-f]{1,8}");

    private static final Pattern YES = Pattern.compile("1|true|yes|y");
    private static final Pattern NO = Pattern.compile("0|false|no|n");
    private static final Pattern QUIET = Pattern.compile("|-|off|none|clear|inactive|no.?(alarm|fault|error)s?");

    private static final Pattern ZEROS = Pattern.compile("^(\\d+)[.,]0+$");

    private FlagWords() {}

    /** As it is compared: 1.0 is 1, and 0xC0 is 192. */
    static String of(String cell) {
        String word = ZEROS.matcher(Names.trim(cell).toLowerCase(Locale.ROOT)).replaceFirst("$1");
        return word.matches("(0x|16#).*") && code(word) >= 0 ? Long.toString(code(word)) : word;
    }

    static boolean isTelling(String word) {
        return TELLING.matcher(word).matches();
    }

    /** As 32 bits with no sign; −1 if it is no whole number. */
    static long code(String word) {
        return !CODE.matcher(word).matches()
                ? -1
                : (word.matches("(0x|16#).*")
                                ? Long.parseLong(word.replaceFirst("0x|16#", ""), 16)
                                : Long.parseLong(word))
                        & 0xFFFF_FFFFL;
    }

    /** In OPC DA, bits 7 and 6 are both set for good. The byte above them is the vendor's. */
    static boolean isOpcGood(String word) {
        return code(word) >= 0 && code(word) < 1 << 16 && (code(word) & 0xC0) == 0xC0;
    }

    /** Whether it is one that OPC DA defines, and that other flags seldom use: good, bad for a stated reason, or uncertain. */
    static boolean isOpcCode(String word, boolean good) {
        long code = code(word);
        return good
                ? (code & ~3) == 192 || (code & ~3) == 216
                : (code >= 8 && code < 36 && code % 4 == 0) || (code >= 64 && code < 92 && code % 4 == 0);
    }

    /** In OPC UA, one of the top two of 32 bits is set for uncertain or bad, and bits 16 to 27 say why. */
    static boolean isUaFault(String word) {
        return code(word) >> 30 > 0 && (code(word) >> 28 & 3) == 0;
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
