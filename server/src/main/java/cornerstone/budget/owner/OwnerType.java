package cornerstone.budget.owner;

public enum OwnerType {
    WORK_ITEM("work_items", "work_item_id", "workItemId", "work item"),
    HOUSEHOLD_ITEM("household_items", "household_item_id", "householdItemId", "household item");

    final String table;
    final String column;
    final String field;
    final String noun;

    OwnerType(String table, String column, String field, String noun) {
        this.table = table;
        this.column = column;
        this.field = field;
        this.noun = noun;
    }
}
