package cornerstone.exchange.movingin;

import cornerstone.budget.cost.InvoiceKind;
import cornerstone.budget.cost.InvoiceStatus;
import cornerstone.platform.Money;
import cornerstone.platform.store.RecordType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Invoices with their itemisations. Deposits become payments, or invoices of their own where they cannot be. */
record InvoiceMove(Move move) {
    /** An invoice that has come across. */
    private record Arrived(OldRow row, Subject subject, Money amount, LocalDate date, InvoiceStatus status) {}

    private record Share(String lineId, Money amount) {}

    /** A deposit or a refund. Its date is that of its payment, or until then the day on which it is due. */
    private record Instalment(
            OldRow row,
            Money amount,
            InvoiceStatus status,
            LocalDate date,
            @Nullable LocalDate claimedOn) {
        boolean isPlanned() {
            return status == InvoiceStatus.PENDING;
        }
    }

    void run() {
        Map<String, List<OldRow>> parts = byInvoice("invoice_budget_lines");
        Map<String, List<OldRow>> deposits = byInvoice("invoice_deposits");
        move.old()
                .forEach(
                        "invoices",
                        row -> invoice(row).ifPresent(invoice -> {
                            List<Share> shares = itemise(invoice, parts.getOrDefault(row.id(), List.of()));
                            if (deposits.containsKey(row.id())) {
                                settle(invoice, shares, deposits.get(row.id()));
                            }
                        }));
    }

    private Optional<Arrived> invoice(OldRow row) {
        String vendor = move.subject(RecordType.VENDOR, row.text("vendor_id")).name();
        Subject subject = new Subject(
                RecordType.INVOICE,
                row.id(),
                vendor + ", " + row.text(row.has("invoice_number") ? "invoice_number" : "date"));
        Copy copy = move.copy(row, subject);
        Arrived invoice = new Arrived(
                row,
                subject,
                copy.moneyOf("amount"),
                copy.requiredDayOf("date"),
                copy.choiceOf("status", InvoiceStatus.PENDING));
        boolean arrived = copy.authored()
                .parent("vendor_id", "vendors")
                .texts("invoice_number", "notes")
                .set("amount", invoice.amount)
                .set("date", invoice.date)
                .days("due_date")
                .notBefore("due_date", "date")
                .set("status", invoice.status)
                .set("kind", InvoiceKind.FINAL)
                .set("retained_amount", 0)
                .into("invoices");
        return arrived ? Optional.of(invoice) : Optional.empty();
    }

    /** What passes the invoice's amount is cut from the newest. */
    private List<Share> itemise(Arrived invoice, List<OldRow> rows) {
        List<Share> shares = new ArrayList<>();
        for (OldRow row : rows) {
            Copy part = move.copy(row, invoice.subject);
            String lineId =
                    row.text(row.has("work_item_budget_id") ? "work_item_budget_id" : "household_item_budget_id");
            Money wanted = part.moneyOf("itemized_amount");
            Money amount = wanted.atMost(invoice.amount.minus(Money.sum(shares, Share::amount)));
            if (!amount.equals(wanted)) {
                move.note(Finding.of(Remark.ITEMISATION_CUT, invoice.subject).worth(wanted.minus(amount)));
            }
            if (amount.isPositive()
                    && part.identity()
                            .texts("invoice_id")
                            .parent("budget_line_id", "budget_lines", lineId)
                            .set("amount", amount)
                            .into("itemisations")) {
                shares.add(new Share(lineId, amount));
            }
        }
        return shares;
    }

    /** Deposits are parts of the amount, and the rest has the invoice's own status. */
    private void settle(Arrived invoice, List<Share> shares, List<OldRow> rows) {
        Money rest = invoice.status == InvoiceStatus.QUOTATION ? Money.ZERO : invoice.amount;
        List<Instalment> paidInto = new ArrayList<>();
        // Money that was paid has the first claim to the invoice's amount.
        for (Instalment each : rows.stream()
                .map(row -> instalment(row, invoice))
                .sorted(Comparator.comparing(Instalment::isPlanned))
                .toList()) {
            if (each.row.text("entry_type").equals("refund")) {
                separate(invoice, shares, each, each.amount, InvoiceKind.CREDIT);
                continue;
            }
            Money within = each.amount.atMost(rest);
            rest = rest.minus(within);
            if (within.isPositive()) {
                payment(each, invoice.row.id(), within, invoice.subject).into("payments");
                paidInto.add(each);
            }
            if (!within.equals(each.amount)) {
                separate(invoice, shares, each, each.amount.minus(within), InvoiceKind.PROGRESS);
            }
        }
        if (!paidInto.isEmpty()) {
            settleRest(invoice, rest, paidInto);
        }
    }

    private void settleRest(Arrived invoice, Money rest, List<Instalment> deposits) {
        Set<InvoiceStatus> statuses =
                deposits.stream().map(Instalment::status).collect(Collectors.toCollection(HashSet::new));
        if (rest.isPositive()) {
            statuses.add(invoice.status);
        }
        if (rest.isPositive() && invoice.status != InvoiceStatus.PENDING) {
            Instalment last = new Instalment(
                    invoice.row,
                    rest,
                    invoice.status,
                    invoice.date,
                    invoice.status == InvoiceStatus.CLAIMED ? invoice.date : null);
            payment(last, invoice.row.id(), rest, invoice.subject)
                    .set("id", newId())
                    .into("payments");
        }
        InvoiceStatus status = Stream.of(InvoiceStatus.PENDING, InvoiceStatus.PAID)
                .filter(statuses::contains)
                .findFirst()
                .orElse(InvoiceStatus.CLAIMED);
        if (status != invoice.status) {
            move.sql().update("update invoices set status = ? where id = ?", status, invoice.row.id());
            move.note(
                    Finding.of(Remark.STATUS_FOLLOWS_PAYMENTS, invoice.subject).changing(invoice.status, status));
        }
    }

    /** An invoice of its own under the instalment's id, itemised in the proportions of the one that it belonged to. */
    private void separate(Arrived origin, List<Share> shares, Instalment instalment, Money size, InvoiceKind kind) {
        OldRow row = instalment.row;
        boolean isCredit = kind == InvoiceKind.CREDIT;
        BigDecimal sign = BigDecimal.valueOf(isCredit ? -1 : 1);
        Subject subject = new Subject(RecordType.INVOICE, row.id(), origin.subject.name());
        String notes = Stream.of(origin.row.text("invoice_number"), row.text("description"))
                .filter(text -> !text.isBlank())
                .collect(Collectors.joining(": "));
        boolean arrived = move.copy(row, subject)
                .authored()
                .set("vendor_id", origin.row.text("vendor_id"))
                .set("amount", size.times(sign))
                .set("date", instalment.date)
                .set("due_date", instalment.isPlanned() ? instalment.date : null)
                .set("status", instalment.status)
                .set("kind", kind)
                .set("notes", notes.isEmpty() ? null : notes)
                .set("retained_amount", 0)
                .into("invoices");
        if (!arrived) {
            return;
        }
        move.note(Finding.of(isCredit ? Remark.CREDIT_NOTE_MADE : Remark.PROGRESS_INVOICE_MADE, subject)
                .worth(size));
        payment(instalment, row.id(), size.times(sign), subject)
                .set("id", newId())
                .into("payments");

        Money unitemised = origin.amount.minus(Money.sum(shares, Share::amount));
        List<Money> amounts = size.sharedBy(Stream.concat(shares.stream().map(Share::amount), Stream.of(unitemised))
                .toList());
        Money room = size;
        for (int place = 0; place < shares.size(); place++) {
            Money amount = amounts.get(place).atMost(room);
            if (amount.isPositive()) {
                room = room.minus(amount);
                move.copy(row, subject)
                        .identity()
                        .set("id", newId())
                        .set("invoice_id", row.id())
                        .set("budget_line_id", shares.get(place).lineId)
                        .set("amount", amount.times(sign))
                        .into("itemisations");
            }
        }
    }

    private Instalment instalment(OldRow row, Arrived invoice) {
        Copy copy = move.copy(row, invoice.subject);
        InvoiceStatus status = copy.choiceOf("status", InvoiceStatus.PENDING);
        LocalDate date =
                copy.requiredDayOf(status != InvoiceStatus.PENDING && row.has("paid_date") ? "paid_date" : "due_date");
        return new Instalment(
                row,
                copy.moneyOf("amount"),
                status,
                date,
                status == InvoiceStatus.CLAIMED ? row.day("claimed_date").orElse(date) : null);
    }

    private Copy payment(Instalment instalment, String invoiceId, Money amount, Subject subject) {
        return move.copy(instalment.row, subject)
                .identity()
                .set("invoice_id", invoiceId)
                .set("date", instalment.date)
                .set("amount", amount)
                .set("discount", 0)
                .reference("budget_source_id", "budget_sources")
                .set("claimed_on", instalment.claimedOn)
                .set("note", instalment.row.textOrNull("description"))
                .set("planned", instalment.isPlanned());
    }

    private Map<String, List<OldRow>> byInvoice(String table) {
        return move.old().rows(table).stream().collect(Collectors.groupingBy(row -> row.text("invoice_id")));
    }

    private static String newId() {
        return UUID.randomUUID().toString();
    }
}
