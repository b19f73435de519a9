package cornerstone.insight.search;

/** What is searched, the likeliest first. Each value is an SQL expression over the table's row. */
public enum SearchKind {
    WORK_ITEM(from("work_items", "title").text("description", "phase").vendor("assigned_vendor_id")),
    VENDOR(from("vendors", "name").text("address", "notes").contactDetails()),
    INVOICE(from("invoices", "invoice_number")
            .text("notes", "iban")
            .amount("amount")
            .date("date")
            .within("'VENDOR'", "vendor_id")
            .alsoByVendorName()),
    DEFECT(from("defects", "title").text("description", "'#' || number").vendor("vendor_id")),
    MILESTONE(from("milestones", "title").text("description").date("target_date")),
    HOUSEHOLD_ITEM(from("household_items", "name").text("description")),
    BUDGET_LINE(from("budget_lines", "description")
            .amount("planned_amount")
            .within(
                    "iif(work_item_id is null, 'HOUSEHOLD_ITEM', 'WORK_ITEM')",
                    "coalesce(work_item_id, household_item_id)")),
    CONTACT(from("contacts", "concat_ws(' ', first_name, last_name)")
            .text("role", "notes")
            .contactDetails()
            .within("'VENDOR'", "vendor_id")),
    BUDGET_SOURCE(
            from("budget_sources", "name").text("reference", "terms", "notes").amount("total_amount")),
    SUBSIDY_PROGRAM(from("subsidy_programs", "name").text("description", "eligibility", "notes")),
    DIARY_ENTRY(from("diary_entries", "title").text("body").date("entry_date").onlyByHand()),
    NOTE(from("notes", "null").text("content").within("'WORK_ITEM'", "work_item_id")),
    SUBTASK(from("subtasks", "title").within("'WORK_ITEM'", "work_item_id")),
    PAYMENT(from("payments", "note").amount("amount").date("date").within("'INVOICE'", "invoice_id")),
    ATTACHMENT(from("attachments", "name").within("entity_type", "entity_id")),
    PHOTO(from("photos", "caption").text("original_filename").within("entity_type", "entity_id")),
    AREA(from("areas", "name").text("description")),
    TRADE(from("trades", "name")),
    BUDGET_CATEGORY(from("budget_categories", "name")),
    HOUSEHOLD_CATEGORY(from("household_categories", "name")),
    BASELINE(from("baselines", "name"));

    @SuppressWarnings("ImmutableEnumChecker") // it is complete once the constant is
    final Searched searched;

    SearchKind(Searched searched) {
        this.searched = searched;
    }

    private static Searched from(String table, String title) {
        return new Searched(table, title);
    }
}
