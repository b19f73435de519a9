package cornerstone.exchange.layout;

import static cornerstone.exchange.table.Field.FieldType.AMOUNT;
import static cornerstone.exchange.table.Field.FieldType.DATE;
import static cornerstone.exchange.table.Field.FieldType.DAYS;
import static cornerstone.exchange.table.Field.FieldType.FLAG;
import static cornerstone.exchange.table.Field.FieldType.NUMBER;
import static cornerstone.exchange.table.Field.FieldType.PERCENT;
import static cornerstone.exchange.table.Field.FieldType.TEXT;

import cornerstone.budget.cost.Confidence;
import cornerstone.budget.cost.InvoiceKind;
import cornerstone.budget.cost.InvoiceStatus;
import cornerstone.plan.household.HouseholdStatus;
import cornerstone.plan.schedule.WorkStatus;
import java.util.List;

/** The tables that go both out and in. Where two columns of a file fit one field, the earlier form here wins. */
public final class Layouts {
    private static final String VENDOR_EN = "Vendor|Company|Firm|Contractor|Supplier|Vendor name|Company name";
    private static final String VENDOR_DE = "Firma|Lieferant|Auftragnehmer|Unternehmen|Handwerker|Firmenname|Anbieter";
    private static final String NOTES_EN = "Notes|Note|Comment|Comments|Remarks";
    private static final String NOTES_DE = "Notizen|Notiz|Bemerkung|Bemerkungen|Kommentar|Anmerkung|Anmerkungen";

    static final Heading AREA =
            Heading.naming(NameKind.AREA, "areaName", "areaId", "Area|Room|Location", "Bereich|Raum|Zimmer");
    static final Heading VENDOR = Heading.naming(NameKind.VENDOR, "vendorName", "vendorId", VENDOR_EN, VENDOR_DE);
    static final Heading SOURCE = Heading.naming(
            NameKind.SOURCE,
            "sourceName",
            "budgetSourceId",
            "Source|Budget source|Funding source|Funding|Budget source name",
            "Geldquelle|Finanzierungsquelle|Finanzierung|Quelle");
    static final Heading NOTES = Heading.of("notes", TEXT, NOTES_EN, NOTES_DE);
    static final Heading DESCRIPTION =
            Heading.of("description", TEXT, "Description|" + NOTES_EN + "|Details", "Beschreibung|" + NOTES_DE);

    private static final Heading QUANTITY =
            Heading.of("quantity", NUMBER, "Quantity|Qty|Count", "Menge|Anzahl|Stück|Stückzahl");
    private static final Heading UNIT_PRICE = Heading.of(
            "unitPrice", AMOUNT, "Unit price|Price per unit|Unit cost", "Einzelpreis|Einheitspreis|Stückpreis|EP");
    private static final Heading VAT_RATE =
            Heading.of("vatRate", PERCENT, "VAT rate|VAT %|Tax rate", "MwSt.-Satz|MwSt. %|USt.-Satz|USt. %|Steuersatz");
    private static final Heading NET_AMOUNT = Heading.of(
                    "netAmount",
                    AMOUNT,
                    "Net amount|Net|Amount net|Cost net|Net cost|Total net|Net total|Price net|Net price|Planned amount net|Amount excl. VAT",
                    "Nettobetrag|Netto|Betrag netto|Kosten netto|Summe netto|Nettosumme|Preis netto|Nettopreis|Gesamt netto|Gesamtpreis netto|Rechnungsbetrag netto|Betrag ohne MwSt.")
            .onlyImported();

    public static final Layout WORK_ITEMS = new Layout(
            "work-items",
            Wording.of("Work items", "Arbeiten"),
            "work_items",
            "t.rowid",
            List.of(
                    Heading.of("id", TEXT, "ID|No.|#|Number|Task ID|Row", "Nr.|Nummer|Lfd. Nr.|Pos.|Zeile")
                            .from(null),
                    Heading.of(
                                    "title",
                                    TEXT,
                                    "Title|Task name|Task|Work item|Name|Activity|Work|Job",
                                    "Titel|Vorgangsname|Vorgang|Arbeit|Aufgabe|Bezeichnung|Leistung|Tätigkeit|Arbeitspaket")
                            .required(),
                    Heading.of("phase", TEXT, "Phase|Stage", "Phase|Bauphase|Bauabschnitt|Abschnitt"),
                    Heading.choice(
                            "status",
                            "Status|State",
                            "Status|Stand",
                            Choice.of(
                                    WorkStatus.NOT_STARTED,
                                    "Not started|Open|Planned|To do",
                                    "Nicht begonnen|Offen|Geplant"),
                            Choice.of(
                                    WorkStatus.IN_PROGRESS,
                                    "In progress|Started|Ongoing",
                                    "In Arbeit|Begonnen|Läuft|In Bearbeitung"),
                            Choice.of(
                                    WorkStatus.COMPLETED,
                                    "Completed|Complete|Done|Finished",
                                    "Erledigt|Fertig|Abgeschlossen")),
                    Heading.of(
                            "startDate",
                            DATE,
                            "Start|Start date|Begin|From",
                            "Beginn|Anfang|Startdatum|Anfangsdatum|Starttermin|Von"),
                    Heading.of(
                            "endDate",
                            DATE,
                            "End|End date|Finish|Finish date|To",
                            "Ende|Enddatum|Endtermin|Fertigstellung|Bis"),
                    Heading.of(
                            "durationDays",
                            DAYS,
                            "Duration (days)|Duration|Days|Duration in days|Working days",
                            "Dauer (Tage)|Dauer|Tage|Dauer in Tagen|Arbeitstage"),
                    Heading.of("elapsed", FLAG, "Counts every day", "Zählt jeden Tag"),
                    Heading.of(
                                    "predecessors",
                                    TEXT,
                                    "Predecessors|Predecessor|Depends on|Dependencies",
                                    "Vorgänger|Abhängig von|Abhängigkeiten")
                            .from(null),
                    AREA,
                    Heading.naming(
                            NameKind.VENDOR,
                            "vendorName",
                            "assignedVendorId",
                            VENDOR_EN + "|Assigned vendor",
                            VENDOR_DE),
                    Heading.naming(
                            NameKind.USER,
                            "userName",
                            "assignedUserId",
                            "Person|Assigned to|Assignee|Assigned user|Responsible",
                            "Person|Zuständig|Verantwortlich"),
                    Heading.of(
                            "actualStartDate",
                            DATE,
                            "Actual start",
                            "Tatsächlicher Beginn|Ist-Beginn|Ist-Anfang|Tatsächlicher Anfang"),
                    Heading.of("actualEndDate", DATE, "Actual end|Actual finish", "Tatsächliches Ende|Ist-Ende"),
                    Heading.of("startAfter", DATE, "Earliest start|Not before", "Frühester Beginn|Nicht vor"),
                    Heading.of("startBefore", DATE, "Latest start", "Spätester Beginn"),
                    DESCRIPTION));

    public static final Layout BUDGET = new Layout(
            "budget",
            Wording.of("Budget", "Kosten"),
            "budget_lines",
            "t.rowid",
            List.of(
                    Heading.naming(
                                    NameKind.WORK_ITEM,
                                    "workItemName",
                                    "workItemId",
                                    "Work item|Work item title|Task|Work|Title|Name",
                                    "Arbeit|Vorgang|Aufgabe|Arbeitspaket|Titel|Gewerk")
                            .required("householdItemName", "description", "categoryName"),
                    Heading.naming(
                            NameKind.HOUSEHOLD_ITEM,
                            "householdItemName",
                            "householdItemId",
                            "Purchase|Household item",
                            "Anschaffung|Einrichtungsgegenstand"),
                    AREA.from(
                            "coalesce((select area_id from work_items where id = t.work_item_id), (select area_id from household_items where id = t.household_item_id))"),
                    Heading.of(
                            "description",
                            TEXT,
                            "Description|Item|Line|Budget line|Details",
                            "Beschreibung|Bezeichnung|Leistung|Posten|Kostenposition|Position|Text"),
                    Heading.of(
                                    "plannedAmount",
                                    AMOUNT,
                                    "Planned amount|Gross amount|Gross|Amount|Planned|Budget|Planned cost|Cost|Costs|Estimate|Total|Price",
                                    "Geplanter Betrag|Bruttobetrag|Brutto|Betrag brutto|Betrag|Geplant|Geplante Kosten|Plankosten|Kosten|Kostenschätzung|Schätzung|Gesamtpreis|Summe|Gesamt|Preis|GP")
                            .required("netAmount", "unitPrice"),
                    NET_AMOUNT,
                    Heading.of("includesVat", FLAG, "Includes VAT|VAT included", "Enthält MwSt.|MwSt. enthalten"),
                    VAT_RATE,
                    Heading.choice(
                            "confidence",
                            "Confidence|Basis",
                            "Grundlage|Sicherheit|Genauigkeit",
                            Choice.of(
                                    Confidence.OWN_ESTIMATE,
                                    "Own estimate|Estimate|Guess",
                                    "Eigene Schätzung|Schätzung|Geschätzt"),
                            Choice.of(
                                    Confidence.PROFESSIONAL_ESTIMATE,
                                    "Professional estimate",
                                    "Fachschätzung|Kostenschätzung|Kostenberechnung"),
                            Choice.of(Confidence.QUOTE, "Quote|Quotation|Offer", "Angebot|Kostenvoranschlag"),
                            Choice.of(Confidence.INVOICE, "Final price|Fixed price", "Endpreis|Festpreis|Rechnung")),
                    QUANTITY,
                    Heading.of("unit", TEXT, "Unit", "Einheit|ME"),
                    UNIT_PRICE,
                    Heading.naming(
                            NameKind.BUDGET_CATEGORY,
                            "categoryName",
                            "budgetCategoryId",
                            "Category|Budget category|Cost group|Budget category name",
                            "Kategorie|Kostenkategorie|Kostengruppe|Kostenart"),
                    VENDOR,
                    SOURCE,
                    Heading.of("gross", AMOUNT, "Planned with VAT", "Geplant mit MwSt.")
                            .onlyExported(),
                    Heading.of("actual", AMOUNT, "Invoiced", "Abgerechnet").onlyExported()));

    public static final Layout VENDORS = new Layout(
            "vendors",
            Wording.of("Vendors", "Firmen"),
            "vendors",
            "sort_key(t.name), t.rowid",
            List.of(
                    Heading.of("name", TEXT, VENDOR_EN + "|Name", VENDOR_DE).required(),
                    Heading.naming(
                            NameKind.TRADE,
                            "tradeName",
                            "tradeId",
                            "Trade|Specialty|Speciality",
                            "Gewerk|Branche|Handwerk"),
                    Heading.of(
                            "phone",
                            TEXT,
                            "Phone|Telephone|Phone number|Tel.|Mobile",
                            "Telefon|Telefonnummer|Tel.-Nr.|Telefon-Nr.|Rufnummer|Handy|Mobil"),
                    Heading.of("email", TEXT, "E-mail|E-mail address|Mail", "E-Mail|E-Mail-Adresse|Mailadresse"),
                    Heading.of(
                            "address",
                            TEXT,
                            "Address|Street|Street address",
                            "Adresse|Anschrift|Straße|Straße und Hausnummer"),
                    Heading.of("postcode", TEXT, "Postcode|Postal code|ZIP|ZIP code", "PLZ|Postleitzahl")
                            .onlyImported(),
                    Heading.of("town", TEXT, "Town|City", "Ort|Stadt|PLZ Ort").onlyImported(),
                    Heading.of("acceptedOn", DATE, "Accepted on|Acceptance", "Abgenommen am|Abnahme|Abnahmedatum"),
                    Heading.of("warrantyMonths", NUMBER, "Warranty (months)", "Gewährleistung (Monate)"),
                    NOTES));

    public static final Layout INVOICES = new Layout(
            "invoices",
            Wording.of("Invoices", "Rechnungen"),
            "invoices",
            "t.date, t.rowid",
            List.of(
                    Heading.naming(
                                    NameKind.VENDOR,
                                    "vendorName",
                                    "vendorId",
                                    VENDOR_EN + "|Payee|Seller",
                                    VENDOR_DE + "|Rechnungssteller|Kreditor|Empfänger")
                            .required(),
                    Heading.of(
                            "invoiceNumber",
                            TEXT,
                            "Invoice number|Invoice no.|Invoice #|Invoice|Number|Reference|No.",
                            "Rechnungsnummer|Rechnungs-Nr.|Rechnung Nr.|Re.-Nr.|Rg.-Nr.|Belegnummer|Beleg-Nr.|Rechnung|Nummer|Nr."),
                    Heading.of("date", DATE, "Date|Invoice date|Issued|Issue date", "Datum|Rechnungsdatum|Belegdatum")
                            .required(),
                    Heading.of(
                                    "amount",
                                    AMOUNT,
                                    "Amount|Gross amount|Gross|Amount gross|Invoice amount|Total|Total amount|Sum",
                                    "Betrag|Bruttobetrag|Brutto|Betrag brutto|Rechnungsbetrag|Gesamtbetrag|Rechnungssumme|Summe|Gesamt")
                            .required("netAmount"),
                    NET_AMOUNT,
                    VAT_RATE.onlyImported(),
                    Heading.of(
                            "dueDate",
                            DATE,
                            "Due date|Due|Due on|Payable by",
                            "Fällig am|Fällig|Fälligkeit|Fälligkeitsdatum|Zahlbar bis|Zahlungsziel"),
                    Heading.choice(
                            "status",
                            "Status|Payment status",
                            "Status|Zahlungsstatus|Stand",
                            Choice.of(
                                    InvoiceStatus.PENDING,
                                    "Pending|Open|Unpaid|Due|Overdue|No",
                                    "Offen|Unbezahlt|Ausstehend|Fällig|Überfällig|Nein"),
                            Choice.of(InvoiceStatus.PAID, "Paid|Yes|x", "Bezahlt|Beglichen|Überwiesen|Ja"),
                            Choice.of(
                                    InvoiceStatus.CLAIMED,
                                    "Claimed|Paid and claimed",
                                    "Bezahlt und abgerufen|Abgerufen|Eingereicht"),
                            Choice.of(InvoiceStatus.QUOTATION, "Quotation|Quote|Offer", "Angebot|Kostenvoranschlag")),
                    Heading.choice(
                            "kind",
                            "Kind|Invoice type",
                            "Rechnungsart|Belegart",
                            Choice.of(InvoiceKind.FINAL, "Final invoice|Invoice", "Schlussrechnung|Rechnung"),
                            Choice.of(
                                    InvoiceKind.PROGRESS,
                                    "Instalment|Installment|Progress invoice|Deposit",
                                    "Abschlagsrechnung|Abschlag|Teilrechnung|Anzahlung"),
                            Choice.of(InvoiceKind.CREDIT, "Credit note", "Gutschrift")),
                    Heading.of("retainedAmount", AMOUNT, "Retention|Retained", "Einbehalt|Sicherheitseinbehalt"),
                    Heading.of("retainedUntil", DATE, "Retained until", "Einbehalt bis"),
                    Heading.of("discountPercent", PERCENT, "Cash discount %", "Skonto %|Skontosatz"),
                    Heading.of("discountUntil", DATE, "Cash discount until", "Skonto bis|Skontofrist"),
                    Heading.of("iban", TEXT, "IBAN", "IBAN"),
                    Heading.of(
                            "notes",
                            TEXT,
                            NOTES_EN + "|Description",
                            NOTES_DE + "|Beschreibung|Verwendungszweck|Leistung"),
                    Heading.of("paidAmount", AMOUNT, "Paid so far", "Bisher bezahlt")
                            .onlyExported(),
                    Heading.of("openAmount", AMOUNT, "Still open", "Noch offen").onlyExported()));

    public static final Layout HOUSEHOLD_ITEMS = new Layout(
            "household-items",
            Wording.of("Purchases", "Anschaffungen"),
            "household_items",
            "t.rowid",
            List.of(
                    Heading.of(
                                    "name",
                                    TEXT,
                                    "Purchase|Name|Household item|Item|Product|Article|Title",
                                    "Anschaffung|Artikel|Bezeichnung|Gegenstand|Produkt|Titel")
                            .required(),
                    Heading.naming(NameKind.HOUSEHOLD_CATEGORY, "categoryName", "category", "Category", "Kategorie")
                            .from("t.category_id"),
                    Heading.choice(
                            "status",
                            "Status|State",
                            "Status|Stand",
                            Choice.of(HouseholdStatus.PLANNED, "Planned|Open", "Geplant|Offen"),
                            Choice.of(HouseholdStatus.PURCHASED, "Ordered|Bought", "Bestellt|Gekauft"),
                            Choice.of(HouseholdStatus.SCHEDULED, "Scheduled|Delivery scheduled", "Termin vereinbart"),
                            Choice.of(HouseholdStatus.ARRIVED, "Delivered|Received", "Geliefert|Angekommen|Erhalten")),
                    QUANTITY,
                    AREA,
                    Heading.naming(
                            NameKind.VENDOR,
                            "vendorName",
                            "vendorId",
                            VENDOR_EN + "|Shop|Store|Retailer",
                            VENDOR_DE + "|Händler|Geschäft"),
                    Heading.of("orderDate", DATE, "Ordered on|Order date", "Bestellt am|Bestelldatum"),
                    Heading.of(
                            "earliestDeliveryDate",
                            DATE,
                            "Earliest delivery|Delivery date|Delivery",
                            "Früheste Lieferung|Liefertermin|Lieferdatum|Lieferung"),
                    Heading.of("latestDeliveryDate", DATE, "Latest delivery", "Späteste Lieferung"),
                    Heading.of("actualDeliveryDate", DATE, "Delivered on|Actual delivery", "Geliefert am"),
                    Heading.of("url", TEXT, "Link|URL|Website", "Link|Webseite"),
                    DESCRIPTION,
                    Heading.of(
                                    "plannedAmount",
                                    AMOUNT,
                                    "Total price|Total|Price|Cost|Amount|Budget",
                                    "Gesamtpreis|Summe|Preis|Kosten|Betrag")
                            .onlyImported(),
                    UNIT_PRICE.onlyImported(),
                    Heading.of("gross", AMOUNT, "Planned with VAT", "Geplant mit MwSt.")
                            .onlyExported()));

    /** Where a file fits two equally well, it is taken for the earlier. */
    public static final List<Layout> ALL = List.of(WORK_ITEMS, BUDGET, VENDORS, INVOICES, HOUSEHOLD_ITEMS);

    private Layouts() {}

    public static Layout of(String kind) {
        return ALL.stream()
                .filter(layout -> layout.kind().equals(kind))
                .findFirst()
                .orElseThrow();
    }
}
