package cornerstone.platform.wire;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.module.SimpleModule;
import cornerstone.platform.Money;
import cornerstone.platform.Timestamps;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;

/** How amounts, days, moments and constants are written in an answer. */
@Singleton
class AnswerFormat implements ObjectMapperCustomizer {
    @Override
    public void customize(ObjectMapper mapper) {
        mapper.configure(EnumFeature.WRITE_ENUMS_TO_LOWERCASE, true)
                .registerModule(new SimpleModule("cornerstone")
                        .setSerializerModifier(new ReusingSerializer.Installer())
                        .addSerializer(
                                Money.class, writing((amount, json) -> json.writeNumber(plain(amount.toDecimal()))))
                        .addSerializer(BigDecimal.class, writing((number, json) -> json.writeNumber(plain(number))))
                        .addSerializer(LocalDate.class, writing((day, json) -> json.writeString(day.toString())))
                        .addSerializer(
                                Instant.class, writing((moment, json) -> json.writeString(Timestamps.format(moment)))));
    }

    /** After the defaults of Quarkus, so that ours win. */
    @Override
    public int priority() {
        return MINIMUM_PRIORITY;
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    private static <T> JsonSerializer<T> writing(Writer<T> writer) {
        return new JsonSerializer<>() {
            @Override
            public void serialize(T value, JsonGenerator json, SerializerProvider provider) throws IOException {
                writer.write(value, json);
            }
        };
    }

    private interface Writer<T> {
        void write(T value, JsonGenerator json) throws IOException;
    }
}
