package cornerstone.exchange.tableimport;

import cornerstone.exchange.table.Table;
import cornerstone.platform.wire.JsonObject;

/** A row's values by field, in the API's forms. An empty or unreadable cell is left out. */
public record ImportedRow(int line, JsonObject values) {
    static ImportedRow of(Table.TableRow row) {
        return new ImportedRow(row.line(), new JsonObject(row.values().toString()));
    }
}
