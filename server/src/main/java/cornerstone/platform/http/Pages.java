package cornerstone.platform.http;

import cornerstone.platform.store.RecordType;

/** Where the web application shows a record, for links from a mail or a calendar. */
public final class Pages {
    private Pages() {}

    /** The overview stands in for a kind that nothing links to. */
    public static String of(RecordType type, String id) {
        return switch (type) {
            case WORK_ITEM -> "/schedule/items/" + id;
            case MILESTONE -> "/schedule/milestones/" + id;
            case HOUSEHOLD_ITEM -> "/schedule/purchases/" + id;
            case INVOICE -> "/budget/invoices/" + id;
            case BUDGET_SOURCE -> "/budget/financing/" + id;
            case SUBSIDY_PROGRAM -> "/budget/grants/" + id;
            case DEFECT -> "/site/defects/" + id;
            case VENDOR -> "/contacts/" + id;
            case AREA, BUDGET_CATEGORY, DIARY_ENTRY -> "/";
        };
    }
}
