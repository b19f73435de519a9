package cornerstone.upkeep.demo;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import cornerstone.platform.Resources;
import cornerstone.platform.wire.Requests;
import cornerstone.platform.wire.WireField;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the demo's YAML files, which hold request bodies as the API takes them. Two kinds of value are replaced: {@code
 * today}, {@code today-12} or {@code today+30} by that date ({@code today-12w} counts Mondays to Fridays), and {@code $key} by the id of the record with that key, or of the {@code $owner}.
 */
final class DemoFiles {
    private static final Pattern RELATIVE_DATE = Pattern.compile("today(?:([+-]\\d+)(w)?)?");
    private static final ObjectMapper YAML = YAMLMapper.builder()
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    private final Requests requests;
    private final LocalDate today;
    private final Map<String, String> idsByKey = new HashMap<>();

    DemoFiles(Requests requests, LocalDate today, String ownerId) {
        idsByKey.put("owner", ownerId);
        this.requests = requests;
        this.today = today;
    }

    /** A file that maps a new key to each record. {@code create} answers the record's id. */
    <T> void records(String file, Class<T> type, Function<T, String> create) {
        forEachEntry(file, (key, body) -> {
            if (idsByKey.put(key, create.apply(request(body, type))) != null) {
                throw new IllegalArgumentException("Another file has this key too");
            }
        });
    }

    /** A file that maps the keys of earlier records to lists of what belongs to them. */
    <T> void children(String file, Class<T> type, BiConsumer<String, T> create) {
        forEachEntry(file, (key, bodies) -> bodies.forEach(body -> create.accept(idOf(key), request(body, type))));
    }

    /** The same, for children that later files refer to: the first of {@code slab} gets the key {@code slab.0}. */
    <T> void numberedChildren(String file, Class<T> type, BiFunction<String, T, String> create) {
        forEachEntry(file, (key, bodies) -> {
            for (int index = 0; index < bodies.size(); index++) {
                idsByKey.put(key + "." + index, create.apply(idOf(key), request(bodies.get(index), type)));
            }
        });
    }

    /** A file that maps the keys of earlier records to a change of each. */
    <T> void changes(String file, Class<T> type, BiConsumer<String, T> change) {
        forEachEntry(file, (key, body) -> change.accept(idOf(key), requests.toChange(checked(body, type), type)));
    }

    private void forEachEntry(String file, BiConsumer<String, JsonNode> action) {
        String path = "demo/" + file + ".yaml";
        for (Map.Entry<String, JsonNode> entry : read(path).properties()) {
            try {
                action.accept(entry.getKey(), entry.getValue());
            } catch (RuntimeException fault) {
                throw new IllegalStateException(path + ", " + entry.getKey() + ": " + fault.getMessage(), fault);
            }
        }
    }

    private static JsonNode read(String path) {
        try (InputStream content = Resources.open(path)) {
            return YAML.readTree(content);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(path, unreadable);
        }
    }

    private <T> T request(JsonNode body, Class<T> type) {
        return requests.toCreate(checked(body, type), type);
    }

    /** The API passes over a field that it does not know. Here that is a slip, such as a comma in unquoted text. */
    private JsonNode checked(JsonNode body, Class<?> type) {
        List<String> known = WireField.allOf(type).stream().map(WireField::name).toList();
        body.fieldNames().forEachRemaining(name -> {
            if (!known.contains(name)) {
                throw new IllegalArgumentException("There is no field " + name);
            }
        });
        return resolved(body);
    }

    private JsonNode resolved(JsonNode node) {
        if (node instanceof ObjectNode object) {
            object.properties().forEach(field -> field.setValue(resolved(field.getValue())));
        } else if (node instanceof ArrayNode list) {
            for (int index = 0; index < list.size(); index++) {
                list.set(index, resolved(list.get(index)));
            }
        }
        return node.isTextual() ? TextNode.valueOf(resolved(node.asText())) : node;
    }

    private String resolved(String text) {
        Matcher date = RELATIVE_DATE.matcher(text);
        if (date.matches()) {
            int days = date.group(1) == null ? 0 : Integer.parseInt(date.group(1));
            return (date.group(2) == null ? today.plusDays(days) : plusWeekdays(days)).toString();
        }
        return text.startsWith("$") ? idOf(text.substring(1)) : text;
    }

    private LocalDate plusWeekdays(int days) {
        return Stream.iterate(today, day -> day.plusDays(Integer.signum(days)))
                .skip(1)
                .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0)
                .skip(Math.abs(days) - 1L)
                .findFirst()
                .orElseThrow();
    }

    String idOf(String key) {
        return Objects.requireNonNull(idsByKey.get(key), () -> "No earlier record has the key " + key);
    }
}
