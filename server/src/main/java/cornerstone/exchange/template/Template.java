package cornerstone.exchange.template;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import cornerstone.platform.Language;
import cornerstone.platform.Resources;
import cornerstone.platform.error.ApiException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A template's file. */
record Template(Both name, Both description, List<Phase> phases, List<Goal> milestones, List<Purchase> purchases) {
    static final List<String> IDS = List.of("new-build", "renovation", "bathroom");

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Both(String en, String de) {
        String in(Language language) {
            return language == Language.DE ? de : en;
        }
    }

    record Phase(Both name, Map<String, Work> work) {}

    /** Its budget line is called {@code cost}, or else like the work itself. */
    record Work(
            Both title,
            int days,
            boolean elapsed,
            @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> after,
            @Nullable Both cost,
            @Nullable BigDecimal share,
            int group) {}

    record Goal(Both title, List<String> after) {}

    record Purchase(Both title, String category, String after, BigDecimal share) {}

    static Template named(String id) {
        if (!IDS.contains(id)) {
            throw ApiException.notFound("template");
        }
        return read(id, new TypeReference<>() {});
    }

    static <T> T read(String file, TypeReference<T> type) {
        try (InputStream content = Resources.open("starters/" + file + ".yaml")) {
            return new YAMLMapper().readValue(content, type);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(file, unreadable);
        }
    }

    /** By key, each after all that it waits for. */
    Map<String, Work> work() {
        Map<String, Work> all = new LinkedHashMap<>();
        phases.forEach(phase -> all.putAll(phase.work));
        return all;
    }
}
