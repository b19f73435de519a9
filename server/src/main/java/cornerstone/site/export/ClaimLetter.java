package cornerstone.site.export;

import cornerstone.budget.invoice.ClaimResource.SourcePayment;
import cornerstone.platform.Money;
import cornerstone.platform.Words;
import cornerstone.platform.pdf.Pdf;
import cornerstone.platform.pdf.Style;
import cornerstone.platform.pdf.TableColumn;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The cover letter, the table of payments, and then the invoices. */
record ClaimLetter(
        Words words,
        Letterhead letterhead,
        @Nullable String reference,
        @Nullable String remark,
        List<SourcePayment> payments,
        String currency) {
    private static final String NONE = "–";

    void writeTo(Pdf pdf, List<Enclosures.Enclosure> enclosures) throws IOException {
        Map<String, String> numbers = new HashMap<>();
        enclosures.forEach(enclosure -> numbers.put(enclosure.invoiceId(), String.valueOf(numbers.size() + 1)));
        cover(pdf, enclosures.size());
        statement(pdf, numbers);
        for (Enclosures.Enclosure enclosure : enclosures) {
            String heading = words.of(
                    "claim.enclosure", Objects.requireNonNull(numbers.get(enclosure.invoiceId())), enclosure.title());
            for (Enclosures.Page page : enclosure.pages()) {
                page.printUnder(heading);
            }
        }
    }

    private void cover(Pdf pdf, int invoices) throws IOException {
        String loan = reference == null || reference.isBlank() ? "" : "\n" + words.of("claim.reference", reference);
        letterhead.open(pdf, words.of("claim.subject") + loan);
        pdf.paragraph(Style.BODY, words.of("claim.opening", payments.size()));
        pdf.paragraph(Style.STRONG, words.of("claim.demand", total()));
        if (remark != null) {
            pdf.paragraph(Style.BODY, remark);
        }
        letterhead.close(pdf);
        pdf.space(10);
        pdf.paragraph(Style.QUIET, words.of("claim.enclosures", invoices));
    }

    private void statement(Pdf pdf, Map<String, String> numbers) throws IOException {
        pdf.newPage();
        pdf.text(Style.SUBTITLE, words.of("claim.statement"));
        pdf.space(12);
        pdf.table(
                List.of(
                        new TableColumn(words.of("claim.column.enclosure"), 0.09f, false),
                        new TableColumn(words.of("claim.column.vendor"), 0.29f, false),
                        new TableColumn(words.of("claim.column.invoice"), 0.18f, false),
                        new TableColumn(words.of("claim.column.date"), 0.23f, false),
                        new TableColumn(words.of("claim.column.amount"), 0.21f, true)),
                payments.stream()
                        .map(payment -> List.of(
                                numbers.getOrDefault(payment.invoiceId(), NONE),
                                payeeOf(payment),
                                Objects.requireNonNullElse(payment.invoiceNumber(), ""),
                                words.day(payment.date()),
                                amount(payment.amount())))
                        .toList(),
                List.of("", words.of("claim.total"), "", "", total()));
        if (!payments.stream().map(SourcePayment::invoiceId).allMatch(numbers::containsKey)) {
            pdf.paragraph(Style.SMALL, words.of("claim.notEnclosed"));
        }
    }

    /** Explains an amount that the bank will not find on the account statement. */
    private String payeeOf(SourcePayment payment) {
        return payment.amount().equals(payment.paymentAmount())
                ? payment.vendorName()
                : payment.vendorName() + "\n" + words.of("claim.part", amount(payment.paymentAmount()));
    }

    private String total() {
        return amount(Money.sum(payments, SourcePayment::amount));
    }

    private String amount(Money money) {
        return words.amount(money.toDecimal(), currency);
    }
}
