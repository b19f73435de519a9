package cornerstone.site.journal;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cornerstone.platform.Money;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.wire.Scalars;
import cornerstone.site.diary.EntryType;
import org.jspecify.annotations.Nullable;

/** An automatic entry that is about to be written. */
record Note(
        EntryType type,
        @Nullable RecordType sourceType,
        @Nullable String sourceId,
        String title,
        String body,
        ObjectNode facts) {
    static Note of(
            EntryType type, @Nullable RecordType sourceType, @Nullable String sourceId, String title, String body) {
        return new Note(
                type,
                sourceType,
                sourceId,
                title,
                body,
                JsonNodeFactory.instance.objectNode().put("changeSummary", body));
    }

    Note with(String fact, @Nullable Object value) {
        if (value instanceof Money amount) {
            facts.put(fact, amount.toDecimal());
        } else if (value instanceof Number number) {
            facts.put(fact, number.longValue());
        } else if (value instanceof Enum<?> constant) {
            facts.put(fact, Scalars.nameOf(constant));
        } else {
            facts.put(fact, value == null ? null : value.toString());
        }
        return this;
    }

    static Note ofStatus(
            EntryType type, RecordType sourceType, String sourceId, String name, Enum<?> previous, Enum<?> next) {
        return of(
                        type,
                        sourceType,
                        sourceId,
                        name,
                        "%s went from %s to %s.".formatted(name, words(previous), words(next)))
                .with("name", name)
                .with("previousValue", previous)
                .with("newValue", next);
    }

    private static String words(Enum<?> status) {
        return Scalars.nameOf(status).replace('_', ' ');
    }
}
