package cornerstone.exchange.layout;

/** The records that a cell can point at by name. */
public enum NameKind {
    AREA("areas"),
    TRADE("trades"),
    VENDOR("vendors"),
    BUDGET_CATEGORY("budget_categories"),
    HOUSEHOLD_CATEGORY("household_categories"),
    SOURCE("budget_sources"),
    USER("users"),
    WORK_ITEM("work_items"),
    HOUSEHOLD_ITEM("household_items");

    private final String table;

    NameKind(String table) {
        this.table = table;
    }

    public String table() {
        return table;
    }
}
