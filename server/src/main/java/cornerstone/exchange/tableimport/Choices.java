package cornerstone.exchange.tableimport;

import cornerstone.exchange.table.TableOptions;
import cornerstone.platform.wire.JsonObject;
import cornerstone.platform.wire.Patch;

/** What the user has said about a file, for an import and its preview alike. */
interface Choices {
    String KINDS = "work-items|budget|vendors|invoices|household-items";

    /** From header to field; null or an empty field leaves the column out. */
    Patch<JsonObject> mapping();

    Patch<String> sheet();

    Patch<TableOptions.DateOrder> dateOrder();

    Patch<TableOptions.DecimalMark> decimalMark();

    Patch<Boolean> skipDuplicates();
}
