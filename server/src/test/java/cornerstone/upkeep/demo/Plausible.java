package cornerstone.upkeep.demo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cornerstone.testing.Contract;
import cornerstone.testing.Installation;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Values that get a request past the first checks, so that a bad one beside them reaches the code behind. */
final class Plausible {
    private static final Map<String, String> TABLES = Map.ofEntries(
            Map.entry("budgets", "budget_lines"),
            Map.entry("household-item-categories", "household_categories"),
            Map.entry("predecessor", "work_items"),
            Map.entry("entity", "work_items"),
            Map.entry("assigned_vendor", "vendors"),
            Map.entry("target_source", "budget_sources"),
            Map.entry("work_item_budget", "budget_lines"),
            Map.entry("invoices/budget-lines", "itemisations"));

    private final Contract contract;
    private final Installation installation;
    private final Set<String> tables;

    Plausible(Contract contract, Installation installation) {
        this.contract = contract;
        this.installation = installation;
        this.tables = Set.copyOf(installation.column("select name from sqlite_master where type = 'table'", "name"));
    }

    /** With the ids of the newest records, the second of which belongs to the first. */
    String path(String template) {
        String[] parts = template.replace("{format}", "csv").split("/", -1);
        List<Integer> slots = IntStream.range(0, parts.length)
                .filter(place -> parts[place].startsWith("{"))
                .boxed()
                .toList();
        List<String> kinds = slots.stream()
                .map(slot -> tableOf(TABLES.getOrDefault(parts[2] + "/" + parts[slot - 1], parts[slot - 1])))
                .toList();
        IntStream.range(0, slots.size()).forEach(slot -> parts[slots.get(slot)] = newest(kinds.get(slot), "id", "id"));
        if (slots.size() == 2) {
            String owner = kinds.get(0).replaceFirst("s$", "_id");
            parts[slots.get(0)] = newest(kinds.get(1), owner, owner);
            parts[slots.get(1)] = newest(kinds.get(1), "id", owner);
        }
        return String.join("/", parts);
    }

    JsonNode value(String name, JsonNode declared) {
        JsonNode schema = contract.resolved(declared);
        Set<String> types = contract.typesOf(schema);
        JsonNodeFactory json = JsonNodeFactory.instance;
        if (schema.has("enum")) {
            return schema.get("enum")
                    .valueStream()
                    .filter(choice -> choice.asText().equals("work_item"))
                    .findFirst()
                    .orElse(schema.at("/enum/0"));
        } else if (types.contains("array")) {
            return json.arrayNode().add(value(name.replaceFirst("s$", ""), schema.path("items")));
        } else if (types.contains("integer") || types.contains("number")) {
            return json.numberNode(1);
        } else if (types.contains("boolean")) {
            return json.booleanNode(true);
        } else if (types.contains("string")) {
            return json.textNode(textFor(name, schema));
        }
        ObjectNode object = json.objectNode();
        contract.requiredIn(schema)
                .forEach(field -> object.set(
                        field, value(field, contract.propertiesOf(schema).get(field))));
        return object;
    }

    private String textFor(String name, JsonNode schema) {
        if (name.endsWith("Id")) {
            return newest(
                    tableOf(name.replaceFirst("Id$", "")
                            .replaceAll("(?=[A-Z])", "_")
                            .toLowerCase(Locale.ROOT)),
                    "id",
                    "id");
        }
        // A password stays too short, since hashing it for every case would take minutes.
        return schema.path("format").asText().equals("date")
                ? "2027-06-01"
                : name.equals("email") ? "new@example.com" : "x";
    }

    private String tableOf(String noun) {
        String table = TABLES.getOrDefault(noun, noun.replace('-', '_'));
        return tables.contains(table) ? table : table + "s";
    }

    private String newest(String table, String column, String filled) {
        List<String> columns = installation.column("select name from pragma_table_info('" + table + "')", "name");
        if (!columns.containsAll(List.of(column, filled))) {
            return "1";
        }
        return installation
                .column(
                        "select %s as value from %s where %s is not null order by rowid desc limit 1"
                                .formatted(column, table, filled),
                        "value")
                .stream()
                .findFirst()
                .orElse("1");
    }
}
