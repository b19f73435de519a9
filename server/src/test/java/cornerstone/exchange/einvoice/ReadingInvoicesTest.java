package cornerstone.exchange.einvoice;

import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ReadingInvoicesTest extends ApiTest {

    @Test
    void aFinalInvoiceGivesADraftAndNothingIsStored() {
        read(Samples.UBL).is(200).has("""
                {draft: {invoiceNumber: '007', date: '2027-01-08', dueDate: '2027-02-07', sellerName: 'Dachbau Müller GmbH & Co. KG',
                  vendorId: null, iban: 'DE82000000000000004701', currency: 'EUR', grossTotal: 11900, prepaid: 4000, amountDue: 7900,
                  kind: 'final', cashDiscount: {percent: 3, until: '2027-01-15'}, duplicateOf: null},
                 stated: {taxTotal: 1900, lineCount: 1, paymentReference: 'K-12/007', precedingInvoices: ['003'],
                  cashDiscounts: [{percent: 1, until: '2027-01-22', base: 5000}, {percent: 3}, {percent: 0}]}}""");
        member.get("/api/invoices").has("{invoices: []}");
        read("Dear customer").isRefused(400, "NOT_AN_E_INVOICE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"DACHBAU MÜLLER GMBH & CO. KG", "Mueller Dachbau", "Dachbau Müller e.K.", "Müller"})
    void theVendorIsFoundAsTheOwnerWroteIt(String name) {
        vendor("Elektro Müller");
        String roofer = vendor(name);
        read(Samples.UBL).has("{draft: {vendorId: '%s', vendorName: '%s'}}", roofer, name);
    }

    @Test
    void betweenTwoLikelyVendorsOnlyTheAccountDecides() {
        vendor("Müller");
        String roofer = vendor("Dachbau");
        read(Samples.UBL).has("{draft: {vendorId: null}}");
        enter(roofer, "iban: 'de82 0000 0000 0000 0047 01'");
        read(Samples.UBL).has("{draft: {vendorId: '%s'}}", roofer);
    }

    @Test
    void onlyTheSameVendorsInvoiceOfThatNumberIsADuplicate() {
        String roofer = vendor("Dachbau Müller");
        enter(vendor("Tiler"), "invoiceNumber: '007'");
        enter(roofer, "invoiceNumber: '007', status: 'quotation'");
        read(Samples.UBL).has("{draft: {duplicateOf: null}}");
        String first = enter(roofer, "invoiceNumber: '0 07'");
        read(Samples.UBL).has("{draft: {duplicateOf: '%s'}}", first);
    }

    private String enter(String vendor, String fields) {
        return created(
                "/api/vendors/" + vendor + "/invoices", "invoice.id", "{amount: 100, date: '2027-01-02', %s}", fields);
    }

    private Answer read(String content) {
        return new Answer(member.request()
                .multiPart("file", "invoice.bin", Samples.utf8(content))
                .post("/api/invoices/read"));
    }
}
