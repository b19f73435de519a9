package cornerstone.platform.wire;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.ser.BeanSerializer;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.databind.ser.ResolvableSerializer;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.io.StringWriter;

/** Keeps the JSON of a {@link Reused} record for as long as that very instance lives. */
final class ReusingSerializer extends JsonSerializer<Object> implements ResolvableSerializer {
    static final class Installer extends BeanSerializerModifier {
        @Override
        public JsonSerializer<?> modifySerializer(
                SerializationConfig config, BeanDescription type, JsonSerializer<?> usual) {
            return type.getBeanClass().isAnnotationPresent(Reused.class)
                    ? new ReusingSerializer((BeanSerializer) usual)
                    : usual;
        }
    }

    private static final JsonFactory JSON = new JsonFactory();

    private final Cache<Object, SerializedString> written =
            Caffeine.newBuilder().weakKeys().executor(Runnable::run).build();
    private final BeanSerializer usual;

    private ReusingSerializer(BeanSerializer usual) {
        this.usual = usual;
    }

    @Override
    public void resolve(SerializerProvider provider) throws JsonMappingException {
        usual.resolve(provider);
    }

    @Override
    public void serialize(Object value, JsonGenerator answer, SerializerProvider provider) throws IOException {
        SerializedString json = written.getIfPresent(value);
        if (json == null) {
            StringWriter text = new StringWriter();
            try (JsonGenerator generator = JSON.createGenerator(text)) {
                usual.serialize(value, generator, provider);
            }
            json = new SerializedString(text.toString());
            written.put(value, json);
        }
        answer.writeRawValue(json);
    }
}
