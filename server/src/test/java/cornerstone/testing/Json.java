package cornerstone.testing;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Pattern;

/** JSON as tests write it: bare names, single quotes, {@code %s} for values, and {@code d+3} for three days from the start. */
final class Json {
    private static final Pattern DAY = Pattern.compile("\\bd([+-]\\d+)\\b");
    private static final ObjectMapper LENIENT = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    private Json() {}

    static String of(String template, Object... values) {
        String text = values.length == 0 ? template : String.format(Locale.ROOT, template, values);
        LocalDate start = LocalDate.ofInstant(TestClock.START, ZoneOffset.UTC);
        try {
            return LENIENT.readTree(DAY.matcher(text)
                            .replaceAll(day -> "'" + start.plusDays(Long.parseLong(day.group(1))) + "'"))
                    .toString();
        } catch (JsonProcessingException mistake) {
            throw new IllegalArgumentException(text, mistake);
        }
    }
}
