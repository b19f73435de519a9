package cornerstone.insight.attention;

import cornerstone.platform.store.RecordType;

/** Among overdue matters, this is the order of urgency. */
public enum AttentionKind {
    DISCOUNT_LAPSING(RecordType.INVOICE, 7, true),
    GRANT_DEADLINE(RecordType.SUBSIDY_PROGRAM, 30, true),
    WARRANTY_ENDING(RecordType.VENDOR, 90, true),
    INVOICE_OVERDUE(RecordType.INVOICE, 0, false),
    SOURCE_OVERDRAWN(RecordType.BUDGET_SOURCE, 0, false),
    DEFECT_OVERDUE(RecordType.DEFECT, 0, false),
    WORK_NOT_FINISHED(RecordType.WORK_ITEM, 0, false),
    WORK_NOT_STARTED(RecordType.WORK_ITEM, 0, false),
    PURCHASE_LATE(RecordType.HOUSEHOLD_ITEM, Integer.MAX_VALUE, false),
    MILESTONE_AT_RISK(RecordType.MILESTONE, Integer.MAX_VALUE, false),
    INVOICE_DUE(RecordType.INVOICE, 3, false),
    RETENTION_DUE(RecordType.INVOICE, 14, false),
    PURCHASE_TO_ORDER(RecordType.HOUSEHOLD_ITEM, 7, false);

    final RecordType recordType;

    /** How many days before its date it is listed. */
    final int notice;

    /** Whether something is lost for good on that date. */
    final boolean lapses;

    AttentionKind(RecordType recordType, int notice, boolean lapses) {
        this.recordType = recordType;
        this.notice = notice;
        this.lapses = lapses;
    }
}
