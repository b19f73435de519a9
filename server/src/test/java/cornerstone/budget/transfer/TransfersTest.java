package cornerstone.budget.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.platform.Money;
import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import cornerstone.testing.TestPictures;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class TransfersTest extends ApiTest {

    private static final String USUAL = "DE82000000000000004701";
    private static final String OTHER = "DE55000000000000004702";

    private String roofer;

    @BeforeEach
    void addTheRoofer() {
        roofer = vendor("Dachbau Müller");
    }

    @Test
    void theCodeTakesTheDiscountOffUntilItsLastDayAndLeavesTheRetentionOut() {
        String terms = "invoiceNumber: 'R-7', retainedAmount: 500, cashDiscount: {percent: 2, until: '%s'}";
        assertThat(codeOf(invoice("de82 0000 0000 0000 0047 01", terms.formatted("2027-01-11"))))
                .isEqualTo("BCD\n002\n1\nSCT\n\nDachbau Müller\nDE82000000000000004701\nEUR9310.00\n\n\nR-7");
        assertThat(codeOf(invoice(USUAL, terms.formatted("2027-01-10") + ", paymentReference: 'K-12'")))
                .endsWith("\nEUR9500.00\n\n\nK-12");
    }

    @Test
    void aPlannedPaymentComesFirstAndTheRetentionLast() {
        String id = invoice(USUAL, "retainedAmount: 500, retainedUntil: '2027-01-12'");
        String plan = created(
                "/api/invoices/" + id + "/payments", "payment.id", "{date: '2027-01-11', amount: 3000, planned: true}");
        assertThat(codeOf(id)).endsWith("\nEUR3000.00");

        admin.patch("/api/invoices/" + id + "/payments/" + plan, "{amount: 9500, planned: false}")
                .is(200);
        transferOf(id).has("{transfer: {amount: 0, giroCode: null, obstacle: 'nothing_due'}}");
        admin.patch("/api/vendors/" + roofer + "/invoices/" + id, "{retainedUntil: '2027-01-11'}")
                .is(200);
        assertThat(codeOf(id)).endsWith("\nEUR500.00");
    }

    @ParameterizedTest
    @CsvSource({
        "DE82000000000000004710, pending, invalid_iban",
        "DE8200000000000004701, pending, invalid_iban",
        "'', pending, no_iban",
        "DE82000000000000004701, paid, nothing_due",
        "DE82000000000000004701, quotation, nothing_due"
    })
    void thereIsNoCodeWithoutADebtAndASoundAccount(String iban, String status, String obstacle) {
        transferOf(invoice(iban, "status: '" + status + "'"))
                .has("{transfer: {giroCode: null, obstacle: '%s'}}", obstacle);
    }

    @Test
    void anotherAccountIsPointedOutUntilItHasBeenPaidTo() {
        String first = invoice(USUAL, "notes: null");
        String second = invoice(OTHER, "notes: null");
        String third = invoice(OTHER, "notes: null");
        transferOf(first).has("{transfer: {differsFrom: []}}");
        transferOf(second).has("{transfer: {differsFrom: ['%s']}}", USUAL);
        transferOf(third).has("{transfer: {differsFrom: ['%s']}}", USUAL);
        member.get("/api/vendors/" + roofer + "/ibans").has("{ibans: ['%s']}", USUAL);

        admin.post("/api/invoices/" + second + "/payments", "{date: '2027-01-11', amount: 10000}")
                .is(201);
        transferOf(third).has("{transfer: {differsFrom: []}}");
        member.get("/api/vendors/nobody/ibans").isRefused(404, "NOT_FOUND");
    }

    @Test
    void aNameStaysInItsLineAndTheCodeWithinItsSize() {
        assertThat(GiroCode.textOf("Roofer\r\n" + OTHER, USUAL, new Money(1), "")
                        .lines())
                .containsExactly("BCD", "002", "1", "SCT", "", "Roofer " + OTHER, USUAL, "EUR0.01");
        assertThat(GiroCode.textOf("ä".repeat(99), USUAL, new Money(1), "ö".repeat(140))
                        .getBytes(StandardCharsets.UTF_8))
                .hasSizeBetween(330, 331);
    }

    private String invoice(String iban, String fields) {
        return created(
                "/api/vendors/" + roofer + "/invoices",
                "invoice.id",
                "{amount: 10000, date: '2027-01-04', iban: '%s', %s}",
                iban,
                fields);
    }

    private Answer transferOf(String id) {
        return member.get("/api/invoices/" + id + "/transfer").is(200);
    }

    private String codeOf(String id) {
        return TestPictures.qrCodeIn(transferOf(id).text("transfer.giroCode"));
    }
}
