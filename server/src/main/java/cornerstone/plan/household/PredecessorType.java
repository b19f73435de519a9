package cornerstone.plan.household;

/** What a delivery can wait for. */
public enum PredecessorType {
    WORK_ITEM("work_item_id"),
    MILESTONE("milestone_id");

    /** In {@code household_dependencies}. */
    final String column;

    PredecessorType(String column) {
        this.column = column;
    }
}
