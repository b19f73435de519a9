package cornerstone.exchange.layout;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import cornerstone.platform.Language;
import cornerstone.platform.store.Row;
import cornerstone.platform.store.Sql;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a layout's records in the form that an import gives its rows. */
public final class StoredRows {
    /**
     * Which records.
     *
     * @param ids null for all
     * @param inThatOrder otherwise they come in the layout's own
     */
    public record Selection(@Nullable List<String> ids, boolean inThatOrder) {
        public static final Selection ALL = new Selection(null, false);
    }

    private final Sql sql;
    private final Layout layout;
    private final Selection selection;

    public StoredRows(Sql sql, Layout layout, Selection selection) {
        this.sql = sql;
        this.layout = layout;
        this.selection = selection;
    }

    public List<String> ids() {
        List<String> ids = new ArrayList<>();
        query("", row -> ids.add(row.text("record_id")));
        return ids;
    }

    /** Hands over each record's id and values, and keeps none. */
    public void forEach(Language language, BiConsumer<String, ObjectNode> taker) {
        List<Heading> stored = layout.headings().stream()
                .filter(heading -> heading.source() != null)
                .toList();
        Map<String, Map<String, String>> names = new HashMap<>();
        for (Heading heading : stored) {
            if (heading.pointer() != null) {
                names.put(heading.name(), StoredNames.of(heading.pointer().kind(), language, sql));
            }
        }
        query(
                stored.stream()
                        .map(heading -> ", %s as \"%s\"".formatted(heading.source(), heading.name()))
                        .collect(Collectors.joining()),
                row -> {
                    ObjectNode values = JsonNodeFactory.instance.objectNode();
                    for (Heading heading : stored) {
                        String text = row.textOrNull(heading.name());
                        Map<String, String> byId = names.get(heading.name());
                        if (text != null) {
                            values.set(
                                    heading.name(),
                                    byId == null ? valueOf(heading, text) : TextNode.valueOf(byId.get(text)));
                        }
                    }
                    taker.accept(row.text("record_id"), values);
                });
    }

    private void query(String columns, Consumer<Row> action) {
        String select = "select t.id as record_id" + columns + " from ";
        if (selection.ids() == null) {
            sql.forEach(select + layout.table() + " t order by " + layout.order(), action);
        } else {
            sql.forEach(
                    select + "json_each(?) chosen cross join " + layout.table() + " t on t.id = chosen.value order by "
                            + (selection.inThatOrder() ? "chosen.key" : layout.order()),
                    action,
                    selection.ids());
        }
    }

    private static JsonNode valueOf(Heading heading, String stored) {
        return switch (heading.field().type()) {
            case TEXT, DATE -> TextNode.valueOf(stored);
            case CHOICE -> TextNode.valueOf(stored.toLowerCase(Locale.ROOT));
            case FLAG -> BooleanNode.valueOf(!stored.equals("0"));
            case AMOUNT -> DecimalNode.valueOf(BigDecimal.valueOf(Long.parseLong(stored), 2));
            case NUMBER, PERCENT, DAYS -> DecimalNode.valueOf(new BigDecimal(stored));
        };
    }
}
