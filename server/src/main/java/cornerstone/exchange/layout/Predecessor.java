package cornerstone.exchange.layout;

import cornerstone.plan.schedule.DependencyType;
import cornerstone.plan.schedule.Step;
import cornerstone.platform.Language;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A link as MS Project writes it: {@code 3}, {@code 3FS+2}, {@code 5SS-1 day}, or in German {@code 3EA+2 Tage}. A lag in
 * {@code ed} or {@code fT} counts every day.
 *
 * @param row the number or ID of the row that comes first
 */
public record Predecessor(String row, DependencyType type, int lagDays, boolean lagElapsed) {
    private static final int LONGEST = 100;
    private static final List<DependencyType> TYPES = List.of(
            DependencyType.FINISH_TO_START,
            DependencyType.START_TO_START,
            DependencyType.FINISH_TO_FINISH,
            DependencyType.START_TO_FINISH);
    private static final List<String> ENGLISH = List.of("FS", "SS", "FF", "SF");
    private static final List<String> GERMAN = List.of("EA", "AA", "EE", "AE");
    private static final Pattern FORM = Pattern.compile(
            "(?<row>[^\\h+]+?)\\h*(?<type>FS|SS|FF|SF|EA|AA|EE|AE)?\\h*"
                    + "(?:(?<sign>[-+−–])\\h*(?<lag>\\d{1,9})\\h*(?:d|days?|t|tage?|at|(?<elapsed>ed|edays?|ft|ftage?|kt))?)?",
            Pattern.CASE_INSENSITIVE);

    /** The entries of a cell. */
    public static List<String> entriesIn(String cell) {
        return Stream.of(cell.split("[;,\n]", -1))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty() && !entry.equals("-"))
                .toList();
    }

    /** Empty if it is written in no known way. */
    public static Optional<Predecessor> parse(String entry) {
        Matcher parts = FORM.matcher(entry);
        if (entry.length() > LONGEST || !parts.matches()) {
            return Optional.empty();
        }
        String code = Objects.requireNonNullElse(parts.group("type"), "FS").toUpperCase(Locale.ROOT);
        int lag = Integer.parseInt(Objects.requireNonNullElse(parts.group("lag"), "0"));
        return lag > Step.MOST_DAYS
                ? Optional.empty()
                : Optional.of(new Predecessor(
                        parts.group("row"),
                        TYPES.get(Math.max(ENGLISH.indexOf(code), GERMAN.indexOf(code))),
                        "+".equals(parts.group("sign")) ? lag : -lag,
                        parts.group("elapsed") != null));
    }

    public String in(Language language) {
        boolean hasLag = lagDays != 0 || lagElapsed;
        if (type == DependencyType.FINISH_TO_START && !hasLag) {
            return row;
        }
        boolean german = language == Language.DE;
        String lag = (lagDays < 0 ? "" : "+") + lagDays + (!lagElapsed ? "" : german ? "fT" : "ed");
        return row + (german ? GERMAN : ENGLISH).get(TYPES.indexOf(type)) + (hasLag ? lag : "");
    }
}
