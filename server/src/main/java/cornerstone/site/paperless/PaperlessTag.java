package cornerstone.site.paperless;

import com.fasterxml.jackson.databind.JsonNode;
import cornerstone.platform.wire.Formats;
import org.jspecify.annotations.Nullable;

public record PaperlessTag(int id, String name, @Nullable String color, int documentCount) {
    static PaperlessTag of(JsonNode json) {
        String color = json.path("color").asText();
        return new PaperlessTag(
                json.path("id").asInt(),
                json.path("name").asText(),
                color.matches(Formats.COLOR) ? color : null,
                json.path("document_count").asInt());
    }
}
