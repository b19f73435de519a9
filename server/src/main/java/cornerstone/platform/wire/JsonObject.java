package cornerstone.platform.wire;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;

/** A JSON object of any shape, which is stored and answered as it was sent. */
public final class JsonObject {
    private final String text;

    public JsonObject(String text) {
        this.text = text;
    }

    @JsonValue
    @JsonRawValue
    public String text() {
        return text;
    }

    public JsonNode tree() {
        return BodyReader.parse(text.getBytes(StandardCharsets.UTF_8));
    }
}
