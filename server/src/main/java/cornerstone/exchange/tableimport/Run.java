package cornerstone.exchange.tableimport;

import com.fasterxml.jackson.databind.node.ObjectNode;
import cornerstone.exchange.layout.Heading;
import cornerstone.exchange.layout.Layout;
import cornerstone.exchange.layout.NameKind;
import cornerstone.exchange.table.Table;
import cornerstone.exchange.table.Table.TableRow;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One table on its way in: turns rows into the API's requests. */
final class Run {
    final Tools tools;
    final Layout layout;
    final Table table;
    final Findings findings;
    final Names names;

    private final boolean skipDuplicates;
    private final Set<Integer> skippedLines = new HashSet<>();
    private final Map<Integer, String> storedIds = new HashMap<>();

    Run(Tools tools, Layout layout, Table table, boolean skipDuplicates) {
        this.tools = tools;
        this.layout = layout;
        this.table = table;
        this.skipDuplicates = skipDuplicates;
        this.findings = new Findings(layout, table);
        this.names = new Names(tools, findings);
    }

    /** The row's values, with an id beside each name of one of these kinds. A name that will not do is a problem. */
    ObjectNode withIds(TableRow row, NameKind... kinds) {
        ObjectNode json = row.values().deepCopy();
        for (Heading heading : layout.headings()) {
            Heading.Pointer pointer = heading.pointer();
            if (pointer != null && json.has(heading.name()) && List.of(kinds).contains(pointer.kind())) {
                String name = json.path(heading.name()).asText();
                findings.attempt(
                        row.line(),
                        heading.name(),
                        () -> names.idOf(pointer.kind(), name, row.line(), heading.name())
                                .ifPresent(id -> json.put(pointer.idField(), id)));
            }
        }
        return json;
    }

    /**
     * Checks the values as the API does.
     *
     * @param standIns for required values that the table has reported as missing, so that the row's other faults show too
     */
    <T> T request(ObjectNode json, Class<T> type, Map<String, String> standIns) {
        if (!table.problems().isEmpty()) {
            standIns.forEach((field, value) -> json.putIfAbsent(field, json.textNode(value)));
        }
        return tools.requests().toCreate(json, type);
    }

    void noteDuplicate(TableRow row, @Nullable String storedId, @Nullable Integer earlierLine) {
        findings.duplicates.add(new DuplicateRow(row.line(), storedId == null ? earlierLine : null));
        if (skipDuplicates) {
            skippedLines.add(row.line());
            if (storedId != null) {
                storedIds.put(row.line(), storedId);
            }
        }
    }

    boolean isSkipped(TableRow row) {
        return skippedLines.contains(row.line());
    }

    /** The record for which a line is left out. */
    @Nullable
    String storedIdOf(int line) {
        return storedIds.get(line);
    }
}
