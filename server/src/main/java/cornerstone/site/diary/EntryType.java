package cornerstone.site.diary;

public enum EntryType {
    DAILY_LOG,
    SITE_VISIT,
    DELIVERY,
    ISSUE,
    GENERAL_NOTE,
    WORK_ITEM_STATUS,
    INVOICE_CREATED,
    INVOICE_STATUS,
    SUBSIDY_STATUS,
    MILESTONE_DELAY,
    BUDGET_BREACH,
    AUTO_RESCHEDULE;

    public boolean isAutomatic() {
        return compareTo(GENERAL_NOTE) > 0;
    }
}
