package cornerstone.insight.search;

import cornerstone.platform.store.Migrations;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says which parts of a table are searched, and writes the SQL that reads them and notices their changes. */
final class Searched {
    private final String table;
    private final Map<String, String> parts = new LinkedHashMap<>();
    private final List<String> versions = new ArrayList<>();
    private boolean onlyByHand;

    Searched(String table, String title) {
        this.table = table;
        Stream.of("text", "phone", "email", "amount", "date", "parent_type", "parent_id", "vendor_id")
                .forEach(part -> parts.put(part, "null"));
        parts.put("title", title);
        versions.add(version());
    }

    Searched text(String... columns) {
        return with("text", "concat_ws(char(10), " + String.join(", ", columns) + ")");
    }

    Searched contactDetails() {
        return with("phone", "phone").with("email", "email");
    }

    Searched amount(String column) {
        return with("amount", column);
    }

    Searched date(String column) {
        return with("date", column);
    }

    /** Makes the record reachable for that vendor's contractors. */
    Searched vendor(String column) {
        return with("vendor_id", column);
    }

    /** The record on whose page it is shown. */
    Searched within(String type, String id) {
        return with("parent_type", type).with("parent_id", id);
    }

    Searched alsoByVendorName() {
        versions.add(versionOf("vendors"));
        return text(Objects.requireNonNull(parts.get("text")), "(select v.name from vendors v where v.id = vendor_id)");
    }

    Searched onlyByHand() {
        onlyByHand = true;
        return this;
    }

    String table() {
        return table;
    }

    String version() {
        return versionOf(table);
    }

    String[] versions() {
        return versions.toArray(String[]::new);
    }

    /** The newest first. */
    String query() {
        return parts.entrySet().stream()
                        .map(part -> part.getValue() + " as " + part.getKey())
                        .collect(Collectors.joining(", ", "select id, ", " from " + table))
                + (onlyByHand ? " where created_by is not null" : "") + " order by rowid desc";
    }

    /** They pass over the other columns, such as the dates that every rescheduling writes. */
    List<String> triggers(List<String> columns) {
        Set<String> words = Set.copyOf(List.of(String.join(" ", parts.values()).split("\\W+", -1)));
        String read = columns.stream().filter(words::contains).collect(Collectors.joining(", "));
        String trigger = "create trigger if not exists " + Migrations.GENERATED + version() + "_on_%s after %s on "
                + table + " %s begin update table_versions set version = random() where name = '" + version()
                + "'; end";
        return List.of(
                trigger.formatted("insert", "insert", onlyByHand ? "when new.created_by is not null" : ""),
                trigger.formatted("update", "update of " + read, onlyByHand ? "when new.created_by is not null" : ""),
                trigger.formatted("delete", "delete", ""));
    }

    private Searched with(String part, String expression) {
        parts.put(part, expression);
        return this;
    }

    private static String versionOf(String table) {
        return "search_" + table;
    }
}
