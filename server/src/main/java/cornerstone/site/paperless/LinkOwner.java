package cornerstone.site.paperless;

/** The kinds of record that a document can be linked to. */
public enum LinkOwner {
    BUDGET_SOURCE,
    DEFECT,
    HOUSEHOLD_ITEM,
    INVOICE,
    SUBSIDY_PROGRAM,
    VENDOR,
    WORK_ITEM;

    RecordType recordType() {
        return RecordType.valueOf(name());
    }
}
