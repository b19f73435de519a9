package cornerstone.site.paperless;

import cornerstone.platform.store.RecordType;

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
