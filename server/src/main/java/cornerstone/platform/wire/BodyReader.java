package cornerstone.platform.wire;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/** Reads every request body that a resource declares as a record. */
@Provider
@Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
public class BodyReader implements MessageBodyReader<Record> {
    private static final int DEEPEST = 64;
    private static final ObjectMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(DEEPEST)
                            .build())
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private final Requests requests;
    private final Request request;
    private final int maxBytes;

    BodyReader(Requests requests, Request request, Configuration configuration) {
        this.requests = requests;
        this.request = request;
        this.maxBytes = configuration.maxJsonBytes();
    }

    @Override
    public boolean isReadable(Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
        return type.isRecord();
    }

    @Override
    public Record readFrom(
            Class<Record> type,
            Type generic,
            Annotation[] annotations,
            MediaType media,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        if (headers.getFirst("Content-Type") == null || !media.getSubtype().equalsIgnoreCase("json")) {
            throw malformed("Send a body of type application/json");
        }
        byte[] bytes = body.readNBytes(maxBytes + 1);
        if (bytes.length > maxBytes) {
            throw new ApiException(
                    ErrorCode.PAYLOAD_TOO_LARGE,
                    "A JSON body may have at most " + (maxBytes >> 20) + " MiB (MAX_JSON_MB)");
        }
        JsonNode json = parse(bytes);
        return request.getMethod().equals(HttpMethod.PATCH)
                ? requests.toChange(json, type)
                : requests.toCreate(json, type);
    }

    static JsonNode parse(byte[] bytes) {
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return JSON.readTree(text.startsWith("\uFEFF") ? text.substring(1) : text);
        } catch (CharacterCodingException notUtf8) {
            throw malformed("The body is not UTF-8");
        } catch (IOException | NumberFormatException notJson) {
            throw malformed("The body is not JSON, or is nested more than " + DEEPEST + " levels deep");
        }
    }

    private static ApiException malformed(String message) {
        return ApiException.invalid("/", "malformed", message);
    }
}
