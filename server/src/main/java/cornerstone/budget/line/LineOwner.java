package cornerstone.budget.line;

/** The work item or household item that a budget line belongs to. */
public record LineOwner(boolean isWorkItem, String id) {
    public static LineOwner workItem(String id) {
        return new LineOwner(true, id);
    }

    public static LineOwner householdItem(String id) {
        return new LineOwner(false, id);
    }

    String column() {
        return isWorkItem ? "work_item_id" : "household_item_id";
    }

    String field() {
        return isWorkItem ? "workItemId" : "householdItemId";
    }
}
