package cornerstone.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An OpenAPI document, as far as tests walk it. */
public record Contract(JsonNode root) {
    public record Operation(String method, String path, JsonNode node) {
        public JsonNode jsonBody() {
            return node.at("/requestBody/content/application~1json/schema");
        }

        public JsonNode formBody() {
            return node.at("/requestBody/content/multipart~1form-data/schema");
        }

        @Override
        public String toString() {
            return method + " " + path;
        }
    }

    public static Contract served() {
        return new Contract(new Caller(null)
                .get("/api/openapi?format=json")
                .is(200)
                .response()
                .as(JsonNode.class));
    }

    public List<Operation> operations() {
        return root.get("paths").properties().stream()
                .flatMap(path -> path.getValue().properties().stream()
                        .map(method -> new Operation(
                                method.getKey().toUpperCase(Locale.ROOT), path.getKey(), method.getValue())))
                .toList();
    }

    /** The schema behind references, without the alternative of being null. */
    public JsonNode resolved(JsonNode schema) {
        if (schema.has("$ref")) {
            return resolved(root.at(schema.get("$ref").asText().substring(1)));
        }
        List<JsonNode> others = alternativesOf(schema)
                .filter(each -> !each.path("type").asText().equals("null"))
                .toList();
        return others.size() == 1 ? resolved(others.get(0)) : schema;
    }

    /** Every JSON type that a value may have, "null" included. Empty if any will do. */
    public Set<String> typesOf(JsonNode schema) {
        if (schema.has("$ref")) {
            return typesOf(root.at(schema.get("$ref").asText().substring(1)));
        }
        JsonNode type = schema.path("type");
        return Stream.concat(
                        type.isTextual()
                                ? Stream.of(type.asText())
                                : type.valueStream().map(JsonNode::asText),
                        alternativesOf(schema).flatMap(each -> typesOf(each).stream()))
                .collect(Collectors.toSet());
    }

    public Map<String, JsonNode> propertiesOf(JsonNode schema) {
        Map<String, JsonNode> properties = new LinkedHashMap<>();
        partsOf(schema).forEach(part -> part.path("properties").forEachEntry(properties::put));
        return properties;
    }

    public Set<String> requiredIn(JsonNode schema) {
        return partsOf(schema)
                .flatMap(part -> part.path("required").valueStream())
                .map(JsonNode::asText)
                .collect(Collectors.toSet());
    }

    private Stream<JsonNode> partsOf(JsonNode schema) {
        JsonNode whole = resolved(schema);
        return Stream.concat(Stream.of(whole), whole.path("allOf").valueStream().flatMap(this::partsOf));
    }

    private static Stream<JsonNode> alternativesOf(JsonNode schema) {
        return Stream.concat(
                schema.path("oneOf").valueStream(), schema.path("anyOf").valueStream());
    }
}
