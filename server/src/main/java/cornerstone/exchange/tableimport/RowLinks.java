package cornerstone.exchange.tableimport;

import cornerstone.exchange.layout.Predecessor;
import cornerstone.exchange.table.Table;
import cornerstone.exchange.table.Table.TableRow;
import cornerstone.plan.schedule.DependencyType;
import cornerstone.plan.schedule.Link;
import cornerstone.platform.Text;
import cornerstone.platform.error.ImportProblem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the predecessors. They name a row by its ID or, where the table has none, by its place: the first row is 1. */
final class RowLinks {
    private static final String FIELD = "predecessors";

    private final Findings findings;
    private final Map<String, Integer> lines = new HashMap<>();
    private final Set<String> repeatedIds = new HashSet<>();
    private final List<Link> links = new ArrayList<>();

    RowLinks(Table table, Findings findings) {
        this.findings = findings;
        boolean hasIds = table.rows().stream().anyMatch(row -> row.values().has("id"));
        int place = 0;
        for (TableRow row : table.rows()) {
            String id = hasIds ? keyOf(row.values().path("id").asText()) : String.valueOf(++place);
            if (lines.putIfAbsent(id, row.line()) != null) {
                repeatedIds.add(id);
            }
        }
    }

    /** Between lines. */
    List<Link> all() {
        return links;
    }

    void read(TableRow row) {
        Set<Integer> named = new HashSet<>();
        for (String entry : Predecessor.entriesIn(row.values().path(FIELD).asText())) {
            Predecessor before = lines.containsKey(keyOf(entry)) // an ID may look like a lag: A-10
                    ? new Predecessor(entry, DependencyType.FINISH_TO_START, 0, false)
                    : Predecessor.parse(entry).orElse(null);
            Integer line = before == null ? null : lines.get(keyOf(before.row()));
            if (before == null) {
                refuse(row, entry, "invalid_predecessor", "is not written like 3, 3FS+2 or 5SS-1, with a lag in days");
            } else if (line == null) {
                refuse(row, entry, "unknown_predecessor", "names no row of this table");
            } else if (repeatedIds.contains(keyOf(before.row()))) {
                refuse(row, entry, "ambiguous_predecessor", "names an ID that several rows have");
            } else if (line == row.line()) {
                refuse(row, entry, "depends_on_itself", "names this row itself");
            } else if (!named.add(line)) {
                refuse(row, entry, "repeated_predecessor", "names a row for the second time");
            } else {
                links.add(new Link(
                        line.toString(),
                        String.valueOf(row.line()),
                        before.type(),
                        before.lagDays(),
                        before.lagElapsed()));
            }
        }
    }

    private void refuse(TableRow row, String entry, String code, String why) {
        String quoted = ImportProblem.quoted(entry);
        findings.problem(row.line(), FIELD, code, "\"" + quoted + "\" " + why, Map.of("value", quoted));
    }

    /** Some programs write the ID 3 as 3.0, or 03. */
    private static String keyOf(String id) {
        return Text.fold(id).replaceFirst("^0*(\\d+)(?:[.,]0*)?$", "$1");
    }
}
