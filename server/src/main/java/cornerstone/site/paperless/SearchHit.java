package cornerstone.site.paperless;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a document matches a full-text search.
 *
 * @param highlights the words around the match, as plain text
 */
public record SearchHit(BigDecimal score, String highlights, int rank) {
    private static final Pattern TAG = Pattern.compile("<[^<>]*>");
    private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|(\\w+));");

    /** Paperless-ngx escapes no others by name. */
    private static final Map<String, String> NAMED =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");

    static SearchHit of(JsonNode json) {
        return new SearchHit(
                json.path("score").decimalValue(),
                plain(json.path("highlights").asText("")),
                json.path("rank").asInt());
    }

    /** Paperless-ngx marks a match with {@code span} in 2.x and with {@code b} in 3.x. */
    private static String plain(String html) {
        return ENTITY.matcher(TAG.matcher(html).replaceAll(""))
                .replaceAll(entity -> Matcher.quoteReplacement(decoded(entity)));
    }

    private static String decoded(MatchResult entity) {
        if (entity.group(3) != null) {
            return NAMED.getOrDefault(entity.group(3), entity.group());
        }
        int point = entity.group(1) != null ? Integer.parseInt(entity.group(1)) : Integer.parseInt(entity.group(2), 16);
        return Character.isValidCodePoint(point) && Character.getType(point) != Character.SURROGATE
                ? Character.toString(point)
                : entity.group();
    }
}
