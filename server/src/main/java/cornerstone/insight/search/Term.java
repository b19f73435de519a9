package cornerstone.insight.search;

import cornerstone.platform.Text;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One word of a query, with the other ways in which it may be written. */
record Term(List<String> spellings) {
    private static final int MOST = 8;
    private static final Pattern AMOUNT = Pattern.compile("[€$£]?(\\d[\\d.,']*?)(?:[.,](\\d{1,2}))?[€$£]?");

    static List<Term> allIn(String query) {
        return Stream.of(Text.sortKey(query).split("[\\s\\p{Z}]+"))
                .filter(word -> !word.matches("[€$£]?"))
                .limit(MOST)
                .map(Term::of)
                .toList();
    }

    /** The first place in a key, or -1. */
    int in(String key) {
        for (int spelling = 0; spelling < spellings.size(); spelling++) {
            int place = key.indexOf(spellings.get(spelling));
            if (place >= 0) {
                return place;
            }
        }
        return -1;
    }

    /** 1.234,50 and 1,234.50 both find 1234.50, and Mueller finds Müller. */
    private static Term of(String word) {
        Matcher amount = AMOUNT.matcher(word);
        String other = amount.matches()
                ? amount.group(1).replaceAll("\\D", "") + (amount.group(2) == null ? "" : "." + amount.group(2))
                : word.replaceAll("(?<=[aou])e", "");
        return new Term(
                other.equals(word) || (!amount.matches() && other.length() < 3) ? List.of(word) : List.of(word, other));
    }
}
