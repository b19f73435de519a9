package cornerstone.exchange.tableimport;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import cornerstone.exchange.layout.NameKind;
import cornerstone.exchange.table.Table.TableRow;
import cornerstone.platform.Text;
import cornerstone.platform.error.ImportProblem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the work item or purchase of each budget row. The area tells items of one name apart, and is given to a new one.
 *
 * @param <F> the request that creates such an item
 */
final class ItemNames<F> {
    private static final class Item {
        private final String area;
        private @Nullable String id;

        private Item(String area, @Nullable String id) {
            this.area = area;
            this.id = id;
        }
    }

    private record Missing(Item item, String name, @Nullable String areaId) {}

    private final Run run;
    private final NameKind kind;
    private final String nameField;
    private final Class<F> request;
    private final Map<String, Item> firstStored = new HashMap<>();
    private final Map<String, Item> byNameAndArea = new HashMap<>();
    private final Set<String> repeated = new HashSet<>();
    private final Map<Integer, Item> byLine = new HashMap<>();
    private final List<Missing> missing = new ArrayList<>();

    /** @param nameField both in the request and in the database */
    ItemNames(Run run, NameKind kind, String nameField, Class<F> request) {
        this.run = run;
        this.kind = kind;
        this.nameField = nameField;
        this.request = request;
        run.tools
                .sql()
                .forEach("select id, area_id, " + nameField + " from " + kind.table() + " order by rowid", row -> {
                    String name = Text.fold(row.text(nameField));
                    Item item = new Item(Objects.requireNonNullElse(row.textOrNull("area_id"), ""), row.text("id"));
                    byNameAndArea.putIfAbsent(name + "\n" + item.area, item);
                    if (firstStored.putIfAbsent(name, item) != null) {
                        repeated.add(name);
                    }
                });
    }

    void note(TableRow row, String field) {
        String name = row.values().path(field).asText();
        String folded = Text.fold(name);
        String area = run.withIds(row, NameKind.AREA).path("areaId").asText();
        Item item = byNameAndArea.get(folded + "\n" + area);
        Item namesake = firstStored.get(folded);
        if (item == null && namesake != null && (area.isEmpty() || namesake.area.isEmpty())) {
            item = namesake;
            if (repeated.remove(folded)) {
                run.findings.warn(
                        row.line(),
                        field,
                        "repeated_name",
                        "Several items are called \"%s\". The oldest gets the line"
                                .formatted(ImportProblem.quoted(name)),
                        Map.of("value", ImportProblem.quoted(name)));
            }
        } else if (item == null) {
            item = new Item(area, null);
            Missing newcomer = new Missing(item, name, area.isEmpty() ? null : area);
            fieldsOf(newcomer);
            missing.add(newcomer);
            byNameAndArea.put(folded + "\n" + area, item);
            run.findings.newNames.add(new NewName(kind, name));
        }
        byLine.put(row.line(), item);
    }

    int missing() {
        return missing.size();
    }

    /** @param batch answers the new ids in order */
    void createMissing(Function<Stream<F>, List<String>> batch) {
        if (!missing.isEmpty()) {
            Iterator<String> ids =
                    batch.apply(missing.stream().map(this::fieldsOf)).iterator();
            missing.forEach(newcomer -> newcomer.item().id = ids.next());
        }
    }

    String idFor(TableRow row) {
        return Objects.requireNonNull(Objects.requireNonNull(byLine.get(row.line())).id);
    }

    private F fieldsOf(Missing newcomer) {
        return run.request(
                JsonNodeFactory.instance
                        .objectNode()
                        .put(nameField, newcomer.name())
                        .put("areaId", newcomer.areaId()),
                request,
                Map.of());
    }
}
