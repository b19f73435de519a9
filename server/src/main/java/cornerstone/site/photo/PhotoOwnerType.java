package cornerstone.site.photo;

import cornerstone.platform.store.RecordType;

/** The kinds of record that have photos. */
public enum PhotoOwnerType {
    DIARY_ENTRY,
    WORK_ITEM,
    HOUSEHOLD_ITEM,
    AREA,
    DEFECT;

    RecordType recordType() {
        return RecordType.valueOf(name());
    }
}
