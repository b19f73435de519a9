package cornerstone.exchange.movingin;

/** What the report can say. The client has the words. */
public enum Remark {
    UNKNOWN_MIGRATION(ReportPart.TO_CHECK),
    VAT_PERHAPS_TWICE(ReportPart.TO_CHECK),
    LINE_WITHOUT_ITEM(ReportPart.TO_CHECK),
    ADDRESS_CHANGED(ReportPart.TO_CHECK),
    CIRCLE_OPENED(ReportPart.TO_CHECK),
    ITEMISATION_CUT(ReportPart.TO_CHECK),

    NAME_CHANGED(ReportPart.CHANGED),
    DATE_CHANGED(ReportPart.CHANGED),
    VALUE_CHANGED(ReportPart.CHANGED),
    MADE_NET(ReportPart.CHANGED),
    BUILT_IN_RESTORED(ReportPart.CHANGED),
    STATUS_FOLLOWS_PAYMENTS(ReportPart.CHANGED),
    PROGRESS_INVOICE_MADE(ReportPart.CHANGED),
    CREDIT_NOTE_MADE(ReportPart.CHANGED),
    DRAFT_SAVED(ReportPart.CHANGED),
    RESCHEDULED(ReportPart.CHANGED),

    PHOTO_FILE(ReportPart.LEFT_OUT),
    MARKED_UP_FILE(ReportPart.LEFT_OUT),
    OWNER_GONE(ReportPart.LEFT_OUT),
    REFUSED(ReportPart.LEFT_OUT),
    ENTRY_DETAILS(ReportPart.LEFT_OUT),
    PURCHASE_NOTE(ReportPart.LEFT_OUT),
    ORIENTATION(ReportPart.LEFT_OUT),
    PHOTO_ORIENTATION(ReportPart.LEFT_OUT),
    DOCUMENT_TYPE(ReportPart.LEFT_OUT),

    NET_LINES(ReportPart.TOTALS),
    QUOTATIONS(ReportPart.TOTALS),
    UNITEMISED(ReportPart.TOTALS),
    OWN_FUNDS(ReportPart.TOTALS),
    CLAIMED(ReportPart.TOTALS),
    REFUNDS(ReportPart.TOTALS),
    SUBSIDIES(ReportPart.TOTALS),
    SUBSIDY_WITHOUT_CATEGORY(ReportPart.TOTALS);

    public enum ReportPart {
        TO_CHECK,
        CHANGED,
        LEFT_OUT,
        TOTALS
    }

    private final ReportPart part;

    Remark(ReportPart part) {
        this.part = part;
    }

    ReportPart part() {
        return part;
    }
}
