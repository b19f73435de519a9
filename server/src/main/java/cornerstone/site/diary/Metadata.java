package cornerstone.site.diary;

import com.fasterxml.jackson.databind.JsonNode;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.error.ErrorDetails;
import cornerstone.platform.error.FieldFault;
import cornerstone.platform.wire.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The rules for an entry's details. Only known keys are checked, and without coercion: "12" is no number. */
final class Metadata {
    private record Rule(String key, String expectation, Predicate<JsonNode> holds) {}

    private static final int MOST_BYTES = 2 << 20;
    private static final int LONGEST_SIGNATURE = 500 * 1024;
    private static final Rule SIGNATURES = optional(
            "signatures",
            "a list of signatures, each with a signer's name and type and a picture of at most 500 KB",
            listOf(Metadata::isSignature));
    private static final Map<EntryType, List<Rule>> RULES = Map.of(
            EntryType.DAILY_LOG,
                    List.of(
                            choice("weather", "sunny", "cloudy", "rainy", "snowy", "stormy", "other"),
                            optional("temperatureCelsius", "a number", JsonNode::isNumber),
                            optional(
                                    "workersOnSite",
                                    "a whole number from 0",
                                    value -> value.isNumber()
                                            && value.canConvertToExactIntegral()
                                            && value.decimalValue().signum() >= 0)),
            EntryType.SITE_VISIT,
                    List.of(
                            optional("inspectorName", "text", JsonNode::isTextual),
                            choice("outcome", "pass", "fail", "conditional")),
            EntryType.DELIVERY,
                    List.of(
                            optional("vendor", "text", JsonNode::isTextual),
                            optional("materials", "a list of texts", listOf(JsonNode::isTextual)),
                            new Rule("deliveryConfirmed", "true or false", JsonNode::isBoolean)),
            EntryType.ISSUE,
                    List.of(
                            choice("severity", "low", "medium", "high", "critical"),
                            choice("resolutionStatus", "open", "in_progress", "resolved")));

    private final JsonNode tree;

    Metadata(JsonObject metadata, EntryType type) {
        if (metadata.text().getBytes(StandardCharsets.UTF_8).length > MOST_BYTES) {
            throw ApiException.invalid("/metadata", "metadata_too_large", "may have at most 2 MiB");
        }
        tree = metadata.tree();
        Stream.concat(RULES.getOrDefault(type, List.of()).stream(), Stream.of(SIGNATURES))
                .forEach(this::check);
    }

    boolean isSigned() {
        return !tree.path(SIGNATURES.key).isEmpty();
    }

    private void check(Rule rule) {
        if (tree.has(rule.key) && !rule.holds.test(tree.get(rule.key))) {
            String message = "must be " + rule.expectation;
            throw new ApiException(
                    ErrorCode.INVALID_METADATA,
                    rule.key + " " + message,
                    ErrorDetails.ofFields(List.of(new FieldFault("/metadata/" + rule.key, "invalid_format", message))));
        }
    }

    private static boolean isSignature(JsonNode signature) {
        String picture = signature.path("signatureDataUrl").asText();
        return isWritten(signature.path("signerName"))
                && List.of("self", "vendor")
                        .contains(signature.path("signerType").asText())
                && picture.startsWith("data:image/")
                && picture.length() <= LONGEST_SIGNATURE
                && (!signature.has("signedAt") || isWritten(signature.get("signedAt")));
    }

    private static boolean isWritten(JsonNode value) {
        return value.isTextual() && !value.asText().isBlank();
    }

    private static Rule optional(String key, String expectation, Predicate<JsonNode> holds) {
        return new Rule(key, expectation, value -> value.isNull() || holds.test(value));
    }

    private static Rule choice(String key, String... choices) {
        return optional(
                key,
                "one of " + String.join(", ", choices),
                value -> List.of(choices).contains(value.asText()));
    }

    private static Predicate<JsonNode> listOf(Predicate<JsonNode> element) {
        return value -> value.isArray() && value.valueStream().allMatch(element);
    }
}
