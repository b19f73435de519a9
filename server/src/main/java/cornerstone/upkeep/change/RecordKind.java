package cornerstone.upkeep.change;

import cornerstone.platform.Text;
import cornerstone.platform.store.Sql;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything that has a history and goes to the trash. */
public enum RecordKind {
    AREA("areas", "name"),
    TRADE("trades", "name"),
    VENDOR("vendors", "name"),
    CONTACT("contacts", "last_name", "vendor_id"),
    WORK_ITEM("work_items", "title"),
    NOTE("notes", "content", "work_item_id"),
    SUBTASK("subtasks", "title", "work_item_id"),
    MILESTONE("milestones", "title"),
    HOUSEHOLD_CATEGORY("household_categories", "name"),
    HOUSEHOLD_ITEM("household_items", "name"),
    BASELINE("baselines", "name"),
    BUDGET_CATEGORY("budget_categories", "name"),
    BUDGET_SOURCE("budget_sources", "name"),
    BUDGET_LINE("budget_lines", "description", "work_item_id", "household_item_id"),
    INVOICE("invoices", "invoice_number"),
    ITEMISATION("itemisations", null, "invoice_id"),
    PAYMENT("payments", "note", "invoice_id"),
    SUBSIDY_PROGRAM("subsidy_programs", "name"),
    DIARY_ENTRY("diary_entries", "title"),
    DEFECT("defects", "title"),
    PHOTO("photos", "original_filename", "entity_id"),
    ATTACHMENT("attachments", "name", "entity_id"),
    DOCUMENT_LINK("document_links", null, "entity_id"),
    PDF_EXPORT("pdf_exports", "file_name");

    private static final int LONGEST_TITLE = 200;

    private final String table;
    private final @Nullable String titleColumn;

    @SuppressWarnings("ImmutableEnumChecker") // List.of
    private final List<String> ownerColumns;

    RecordKind(String table, @Nullable String titleColumn, String... ownerColumns) {
        this.table = table;
        this.titleColumn = titleColumn;
        this.ownerColumns = List.of(ownerColumns);
    }

    public static Optional<RecordKind> ofTable(String table) {
        return Stream.of(values()).filter(kind -> kind.table.equals(table)).findFirst();
    }

    public String table() {
        return table;
    }

    public @Nullable String titleOf(StoredRow row) {
        // An entry may have no title, and a contact no last name.
        return Stream.concat(Stream.ofNullable(titleColumn), Stream.of("body", "first_name"))
                .map(row::text)
                .filter(Objects::nonNull)
                .findFirst()
                .map(title -> Text.cut(title, LONGEST_TITLE))
                .orElse(null);
    }

    public @Nullable String currentTitleOf(String id, Sql sql) {
        return titleColumn == null
                ? null
                : sql.first(
                                "select %1$s as title from %2$s where id = ? and %1$s is not null"
                                        .formatted(titleColumn, table),
                                row -> row.text("title"),
                                id)
                        .orElse(null);
    }

    /** The record that this one is a part of. */
    public @Nullable String ownerIdOf(StoredRow row) {
        return ownerColumns.stream()
                .map(row::text)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
