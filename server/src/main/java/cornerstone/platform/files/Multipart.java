package cornerstone.platform.files;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cornerstone.platform.config.SizeLimit;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.FieldFault;
import cornerstone.platform.wire.JsonObject;
import cornerstone.platform.wire.WireField;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The body of an upload: a part named {@code file}, and one part for each field of the record {@code T}, in any order.
 * A field that is a {@link JsonObject} is sent as JSON text.
 */
public final class Multipart<T> {

    public static final String FILE = "file";

    private final Class<T> type;
    private final InputStream body;
    private final String boundary;
    private final MultipartReader reader;

    Multipart(Class<T> type, InputStream body, String boundary, MultipartReader reader) {
        this.type = type;
        this.body = body;
        this.boundary = boundary;
        this.reader = reader;
    }

    /** Receives the body. Call it outside a write, since it takes as long as the sender does. */
    public Upload<T> read(SizeLimit limit) {
        try {
            Path file = reader.scratch().newFile();
            Parts parts;
            try (OutputStream content = Files.newOutputStream(file)) {
                parts = new Parts(content, limit, reader.maxTextBytes());
                parts.read(body, boundary);
            }
            String name = parts.fileName();
            if (name == null) {
                throw ApiException.invalid(
                        List.of(new FieldFault("/", "required", "file is required", Map.of("missingProperty", FILE))));
            }
            return new Upload<>(
                    reader.requests().toCreate(asJson(parts.texts()), type),
                    file,
                    FileNames.cleaned(name),
                    Files.size(file));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The refusal of a file above its limit, however it arrives. */
    public static ApiException tooLarge(SizeLimit limit) {
        return ApiException.beyondLimit(
                "/file",
                "file_too_large",
                "The file is too large: it may have at most %d MiB (%s)".formatted(limit.megabytes(), limit.variable()),
                limit.megabytes());
    }

    private ObjectNode asJson(Map<String, String> texts) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        for (WireField field : WireField.allOf(type)) {
            String text = texts.get(field.name());
            if (text != null) {
                json.set(
                        field.name(),
                        field.type().raw() == JsonObject.class ? new JsonObject(text).tree() : json.textNode(text));
            }
        }
        return json;
    }
}
