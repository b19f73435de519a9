package cornerstone.project.privacy;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Objects;

/** An answer with its fields masked, at any depth. It is copied token by token, since a tree would not fit the heap. */
record MaskedJson(@JsonValue @JsonRawValue String text) {
    static MaskedJson of(Object answer, Mask mask, ObjectMapper json) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonParser in = json.createParser(json.writeValueAsBytes(answer));
                JsonGenerator out = json.createGenerator(text)) {
            copy(in, out, mask);
        }
        return new MaskedJson(text.toString());
    }

    private static void copy(JsonParser in, JsonGenerator out, Mask mask) throws IOException {
        // A change in the history reads {field: "phone", from: …, to: …}, in this order.
        String changedField = "";
        for (JsonToken token = in.nextToken(); token != null; token = in.nextToken()) {
            if (token == JsonToken.VALUE_STRING) {
                String name = Objects.requireNonNullElse(in.currentName(), "");
                if (name.equals("field")) {
                    changedField = in.getText();
                }
                out.writeString(
                        mask.field(name.equals("from") || name.equals("to") ? changedField : name, in.getText()));
            } else if (token.isNumeric()) {
                out.writeNumber(in.getText());
            } else {
                if (token == JsonToken.END_OBJECT) {
                    changedField = "";
                }
                out.copyCurrentEvent(in);
            }
        }
    }
}
