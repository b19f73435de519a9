package cornerstone.budget.owner;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.Row;
import cornerstone.platform.store.Sql;
import org.jspecify.annotations.Nullable;

/** The work item or household item that a budget line belongs to. */
public record LineOwner(OwnerType type, String id) {
    public static LineOwner workItem(String id) {
        return new LineOwner(OwnerType.WORK_ITEM, id);
    }

    public static LineOwner householdItem(String id) {
        return new LineOwner(OwnerType.HOUSEHOLD_ITEM, id);
    }

    /** Reads a row that has a column for each type. */
    public static LineOwner of(Row row) {
        String workItemId = row.textOrNull(OwnerType.WORK_ITEM.column);
        return workItemId != null ? workItem(workItemId) : householdItem(row.text(OwnerType.HOUSEHOLD_ITEM.column));
    }

    /** Answers 404 unless it exists. */
    public void requireIn(Sql sql) {
        if (!sql.exists("select 1 from " + type.table + " where id = ?", id)) {
            throw ApiException.notFound(type.noun);
        }
    }

    public @Nullable String workItemId() {
        return type == OwnerType.WORK_ITEM ? id : null;
    }

    public @Nullable String householdItemId() {
        return type == OwnerType.HOUSEHOLD_ITEM ? id : null;
    }

    public String column() {
        return type.column;
    }

    public String field() {
        return type.field;
    }
}
