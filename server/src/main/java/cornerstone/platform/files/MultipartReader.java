package cornerstone.platform.files;

import cornerstone.platform.config.Configuration;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.wire.Requests;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;

/**
 * Hands a route its {@link Multipart} body unread. Quarkus's own form handling has one size limit for all routes, and
 * refuses without saying why.
 */
@Provider
@Consumes({MediaType.MULTIPART_FORM_DATA, MediaType.APPLICATION_JSON, MediaType.WILDCARD})
public class MultipartReader implements MessageBodyReader<Multipart<?>> {

    private final Requests requests;
    private final Scratch scratch;
    private final int maxTextBytes;

    MultipartReader(Requests requests, Scratch scratch, Configuration configuration) {
        this.requests = requests;
        this.scratch = scratch;
        this.maxTextBytes = configuration.maxJsonBytes();
    }

    /** The record that a declared {@code Multipart<T>} holds. */
    public static Class<?> fieldsOf(Type declared) {
        return (Class<?>) ((ParameterizedType) declared).getActualTypeArguments()[0];
    }

    @Override
    public boolean isReadable(Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
        return type == Multipart.class;
    }

    @Override
    public Multipart<?> readFrom(
            Class<Multipart<?>> type,
            Type generic,
            Annotation[] annotations,
            MediaType media,
            MultivaluedMap<String, String> headers,
            InputStream body) {
        String boundary = media.getParameters().getOrDefault("boundary", "");
        if (!media.isCompatible(MediaType.MULTIPART_FORM_DATA_TYPE) || boundary.isEmpty()) {
            throw ApiException.invalid("/", "malformed", "Send a body of type multipart/form-data, with its boundary");
        }
        return new Multipart<>(fieldsOf(generic), body, boundary, this);
    }

    Requests requests() {
        return requests;
    }

    Scratch scratch() {
        return scratch;
    }

    int maxTextBytes() {
        return maxTextBytes;
    }
}
