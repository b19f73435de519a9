package cornerstone.exchange.layout;

import static cornerstone.exchange.table.Field.FieldType.AMOUNT;
import static cornerstone.exchange.table.Field.FieldType.DATE;
import static cornerstone.exchange.table.Field.FieldType.FLAG;
import static cornerstone.exchange.table.Field.FieldType.NUMBER;
import static cornerstone.exchange.table.Field.FieldType.PERCENT;
import static cornerstone.exchange.table.Field.FieldType.TEXT;

import cornerstone.budget.cost.ReductionType;
import cornerstone.budget.source.SourceStatus;
import cornerstone.budget.source.SourceType;
import cornerstone.budget.subsidy.ApplicationStatus;
import cornerstone.site.defect.DefectStatus;
import cornerstone.site.defect.Severity;
import cornerstone.site.diary.EntryType;
import java.util.List;

/** The tables that only go out. */
public final class ReportLayouts {
    private static final Heading TITLE = Heading.of("title", TEXT, "Title", "Titel");
    private static final Heading NAME = Heading.of("name", TEXT, "Name", "Name");

    private static final Layout MILESTONES = new Layout(
            "milestones",
            Wording.of("Milestones", "Meilensteine"),
            "milestones",
            "t.target_date, t.id",
            List.of(
                    TITLE,
                    Heading.of("targetDate", DATE, "Target date", "Zieltermin"),
                    Heading.of("completedOn", DATE, "Reached on", "Erreicht am"),
                    Layouts.DESCRIPTION));

    private static final Heading INVOICES_VENDOR =
            Layouts.VENDOR.from("(select vendor_id from invoices where id = t.invoice_id)");
    private static final Heading INVOICES_NUMBER = Heading.of(
                    "invoiceNumber", TEXT, "Invoice number", "Rechnungsnummer")
            .from("(select invoice_number from invoices where id = t.invoice_id)");

    private static final Layout PAYMENTS = new Layout(
            "payments",
            Wording.of("Payments", "Zahlungen"),
            "payments",
            "t.date, t.rowid",
            List.of(
                    Heading.of("date", DATE, "Date", "Datum"),
                    INVOICES_VENDOR,
                    INVOICES_NUMBER,
                    Heading.of("amount", AMOUNT, "Amount", "Betrag"),
                    Heading.of("discount", AMOUNT, "Cash discount taken", "Abgezogenes Skonto"),
                    Layouts.SOURCE,
                    Heading.of("claimedOn", DATE, "Claimed on", "Abgerufen am"),
                    Heading.of("planned", FLAG, "Only planned", "Nur geplant"),
                    Heading.of("note", TEXT, "Note", "Notiz")));

    /** Quotations are marked, or a sum over the sheet would count their work twice. */
    private static final Layout SPLIT = new Layout(
            "split",
            Wording.of("Split", "Aufteilung"),
            """
            (select s.id, s.invoice_id, s.amount, s.rowid as position, i.date, i.status = 'QUOTATION' as quotation,
                l.work_item_id, l.household_item_id, l.description
            from itemisations s join invoices i on i.id = s.invoice_id join budget_lines l on l.id = s.budget_line_id)""",
            "t.date, t.invoice_id, t.position",
            List.of(
                    Heading.of("date", DATE, "Date", "Datum"),
                    INVOICES_VENDOR,
                    INVOICES_NUMBER,
                    Heading.naming(NameKind.WORK_ITEM, "workItemName", "workItemId", "Work item", "Arbeit"),
                    Heading.naming(
                            NameKind.HOUSEHOLD_ITEM, "householdItemName", "householdItemId", "Purchase", "Anschaffung"),
                    Layouts.DESCRIPTION,
                    Heading.of("amount", AMOUNT, "Part of the amount", "Teilbetrag"),
                    Heading.of("quotation", FLAG, "Only quoted", "Nur angeboten")));

    private static final Layout SOURCES = new Layout(
            "sources",
            Wording.of("Sources", "Geldquellen"),
            "budget_sources",
            "t.rowid",
            List.of(
                    Layouts.SOURCE.from("t.id"),
                    Heading.choice(
                            "sourceType",
                            "Kind",
                            "Art",
                            Choice.of(SourceType.BANK_LOAN, "Bank loan", "Bankdarlehen"),
                            Choice.of(SourceType.CREDIT_LINE, "Credit line", "Kreditlinie"),
                            Choice.of(SourceType.SAVINGS, "Savings", "Eigenkapital"),
                            Choice.of(SourceType.OTHER, "Other", "Sonstiges"),
                            Choice.of(SourceType.DISCRETIONARY, "Discretionary", "Laufende Mittel")),
                    Heading.of("totalAmount", AMOUNT, "Amount", "Betrag"),
                    Heading.choice(
                            "status",
                            "Status",
                            "Status",
                            Choice.of(SourceStatus.ACTIVE, "Active", "Aktiv"),
                            Choice.of(SourceStatus.EXHAUSTED, "Exhausted", "Ausgeschöpft"),
                            Choice.of(SourceStatus.CLOSED, "Closed", "Geschlossen")),
                    Heading.of("interestRate", PERCENT, "Interest %", "Zins %"),
                    Heading.of(
                            "commitmentRate",
                            PERCENT,
                            "Commitment interest % a month",
                            "Bereitstellungszins % im Monat"),
                    Heading.of("commitmentFrom", DATE, "Commitment interest from", "Bereitstellungszins ab"),
                    Heading.of("reference", TEXT, "Reference", "Vertragsnummer"),
                    Heading.of("terms", TEXT, "Terms", "Konditionen"),
                    Layouts.NOTES));

    private static final Layout GRANTS = new Layout(
            "grants",
            Wording.of("Grants", "Förderungen"),
            "subsidy_programs",
            "t.rowid",
            List.of(
                    NAME,
                    Heading.choice(
                            "applicationStatus",
                            "Status",
                            "Status",
                            Choice.of(ApplicationStatus.ELIGIBLE, "Not yet applied for", "Noch nicht beantragt"),
                            Choice.of(ApplicationStatus.APPLIED, "Applied for", "Beantragt"),
                            Choice.of(ApplicationStatus.APPROVED, "Approved", "Bewilligt"),
                            Choice.of(ApplicationStatus.RECEIVED, "Received", "Ausgezahlt"),
                            Choice.of(ApplicationStatus.REJECTED, "Rejected", "Abgelehnt")),
                    Heading.choice(
                            "reductionType",
                            "Kind",
                            "Art",
                            Choice.of(ReductionType.PERCENTAGE, "Percentage", "Prozentsatz"),
                            Choice.of(ReductionType.FIXED, "Fixed amount", "Festbetrag")),
                    Heading.of("reductionValue", NUMBER, "Value", "Wert"),
                    Heading.of("maximumAmount", AMOUNT, "At most", "Höchstbetrag"),
                    Heading.of("applicationDeadline", DATE, "Apply by", "Antragsfrist"),
                    Heading.of("eligibility", TEXT, "Conditions", "Voraussetzungen"),
                    Layouts.DESCRIPTION,
                    Layouts.NOTES));

    public static final Layout DEFECTS = new Layout(
            "defects",
            Wording.of("Defects", "Mängel"),
            "defects",
            "t.number",
            List.of(
                    Heading.of("number", NUMBER, "No.", "Nr."),
                    Heading.of("title", TEXT, "Defect", "Mangel"),
                    Layouts.AREA,
                    Layouts.VENDOR,
                    Heading.naming(NameKind.WORK_ITEM, "workItemName", "workItemId", "Work item", "Arbeit"),
                    Heading.choice(
                            "severity",
                            "Severity",
                            "Schwere",
                            Choice.of(Severity.LOW, "Low", "Gering"),
                            Choice.of(Severity.MEDIUM, "Medium", "Mittel"),
                            Choice.of(Severity.HIGH, "High", "Hoch"),
                            Choice.of(Severity.CRITICAL, "Critical", "Kritisch")),
                    Heading.choice(
                            "status",
                            "Status",
                            "Status",
                            Choice.of(DefectStatus.OPEN, "Not notified", "Nicht angezeigt"),
                            Choice.of(DefectStatus.NOTIFIED, "Notified", "Angezeigt"),
                            Choice.of(DefectStatus.REPORTED_FIXED, "Reported as fixed", "Als behoben gemeldet"),
                            Choice.of(DefectStatus.REJECTED, "Repair rejected", "Nachbesserung abgelehnt"),
                            Choice.of(DefectStatus.ACCEPTED, "Accepted", "Abgenommen")),
                    Heading.of("foundOn", DATE, "Found on", "Festgestellt am"),
                    Heading.of("notifiedOn", DATE, "Notified on", "Angezeigt am"),
                    Heading.of("deadline", DATE, "Deadline", "Frist"),
                    Heading.of("closedOn", DATE, "Closed on", "Abgenommen am"),
                    Layouts.DESCRIPTION));

    /** What people wrote. The automatic entries tell what the other sheets show. */
    private static final Layout DIARY = new Layout(
            "diary",
            Wording.of("Diary", "Bautagebuch"),
            "(select * from diary_entries where entry_type in ('DAILY_LOG', 'SITE_VISIT', 'DELIVERY', 'ISSUE', 'GENERAL_NOTE'))",
            "t.entry_date, t.created_at",
            List.of(
                    Heading.of("entryDate", DATE, "Date", "Datum"),
                    Heading.choice(
                            "entryType",
                            "Kind",
                            "Art",
                            Choice.of(EntryType.DAILY_LOG, "Daily log", "Tagesbericht"),
                            Choice.of(EntryType.SITE_VISIT, "Site visit", "Begehung"),
                            Choice.of(EntryType.DELIVERY, "Delivery", "Lieferung"),
                            Choice.of(EntryType.ISSUE, "Issue", "Problem"),
                            Choice.of(EntryType.GENERAL_NOTE, "Note", "Notiz")),
                    TITLE,
                    Heading.of("body", TEXT, "Entry", "Eintrag"),
                    Heading.naming(NameKind.USER, "authorName", "createdBy", "Written by", "Geschrieben von"),
                    Heading.of("isSigned", FLAG, "Signed", "Unterschrieben")));

    /** Their tables have an {@code invoice_id}. */
    public static final List<Layout> OF_INVOICES = List.of(PAYMENTS, SPLIT);

    public static final List<Layout> ALL = List.of(MILESTONES, PAYMENTS, SPLIT, SOURCES, GRANTS, DEFECTS, DIARY);

    private ReportLayouts() {}
}
