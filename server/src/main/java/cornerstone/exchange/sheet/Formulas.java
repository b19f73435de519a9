package cornerstone.exchange.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps a CSV file's text from being run as a formula, with an apostrophe that is taken off again when it comes back. */
public final class Formulas {
    private static final Pattern RISKY = Pattern.compile("'*+[=+\\-@\\t\\r]");

    /** How some programs keep the zeros of 007. */
    private static final Pattern QUOTED = Pattern.compile("=\"([^\"]*+)\"");

    private Formulas() {}

    public static String guarded(String text) {
        return RISKY.matcher(text).lookingAt() ? "'" + text : text;
    }

    static String unguarded(String text) {
        if (text.startsWith("=")) {
            Matcher quoted = QUOTED.matcher(text);
            return quoted.matches() ? quoted.group(1) : text;
        }
        return text.startsWith("'") && RISKY.matcher(text).lookingAt() ? text.substring(1) : text;
    }
}
