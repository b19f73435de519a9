package cornerstone.upkeep.change;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;

/** Lists of records as the text of one column. */
public final class StoredJson {
    private static final ObjectMapper JSON =
            new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    private StoredJson() {}

    public static String of(List<?> values) {
        return JSON.valueToTree(values).toString();
    }

    public static <T> List<T> listOf(Class<T> type, String stored) {
        try {
            return JSON.readerForListOf(type).readValue(stored);
        } catch (JsonProcessingException damaged) {
            throw new IllegalStateException(damaged);
        }
    }
}
