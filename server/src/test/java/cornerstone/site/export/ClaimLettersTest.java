package cornerstone.site.export;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.budget.BudgetTest;
import cornerstone.exchange.einvoice.Samples;
import cornerstone.testing.Answer;
import cornerstone.testing.TestPictures;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDAppearanceContentStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionJavaScript;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationRubberStamp;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceDictionary;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ClaimLettersTest extends BudgetTest {
    private String loan;

    @BeforeEach
    void takeOutALoan() {
        loan = created(
                "/api/budget-sources",
                "budgetSource.id",
                "{name: 'Mortgage', sourceType: 'bank_loan', totalAmount: 300000, reference: 'L-77', contactAddress: 'Town Bank, Market 1, 12345 Town'}");
    }

    @Test
    void theLetterListsThePaymentsAndEnclosesEachInvoiceOnce() throws IOException {
        admin.patch("/api/settings", "{ownerName: 'The Owners', address: 'Hill 7, 12345 Town'}")
                .is(200);
        Paper roof = paid("Roofer", "R-1", "1000.10", -9);
        payFromLoan(roof, "2000", -5);
        Paper tiles = paid("Tiler", "T-2", "300.25", -7);
        attach(roof, "roof.pdf", pdf("Rafters and battens", 2, null));
        attach(tiles, "scan.jpg", TestPictures.jpeg(600, 800));
        List<String> chosen = paymentIds();
        paid("Painter", "P-3", "50", -1);

        Answer written = write(chosen, "en")
                .is(201)
                .has("{gaps: [], letter: {kind: 'claim_letter', itemCount: 3, pageCount: 5}}");

        byte[] letter = download(written);
        assertThat(textOf(letter))
                .containsSubsequence(
                        "The Owners · Hill 7 · 12345 Town",
                        "Town Bank Market 1 12345 Town",
                        "Loan number: L-77",
                        "the 3 payments",
                        "Please pay out 3,300.35 EUR",
                        "statement of payments, 2 invoices",
                        "1 Roofer R-1 2 January 2027 1,000.10 EUR",
                        "2 Tiler T-2 4 January 2027 300.25 EUR",
                        "1 Roofer R-1 6 January 2027 2,000.00 EUR",
                        "Total 3,300.35 EUR",
                        "Rafters and battens",
                        "Checked",
                        "Enclosure 1 · Roofer · R-1",
                        "Enclosure 2 · Tiler · T-2",
                        "Page 5 of 5")
                .doesNotContain("Painter", "not enclosed");
        assertThat(new String(letter, StandardCharsets.ISO_8859_1)).doesNotContain("/JavaScript", "/Annots");
        member.get("/api/pdf-exports?sourceId=" + loan).has("{exports: [{id: '%s'}]}", written.text("letter.id"));
        member.get("/api/pdf-exports?sourceId=" + DISCRETIONARY).has("{exports: []}");
        sourceAt(loan).has("{budgetSource: {claimedAmount: 0}}");
    }

    @Test
    void anEInvoiceWithoutPagesIsSummedUpAndCarriedAlong() throws IOException {
        attach(paid("Roofer", "007", "100", -3), "xrechnung.xml", Samples.utf8(Samples.UBL));
        attach(paid("Tiler", "T-2", "200", -2), "xrechnung.xml", Samples.utf8(Samples.UBL));

        byte[] letter = download(write(paymentIds(), "en").is(201).has("{gaps: [], letter: {pageCount: 4}}"));

        assertThat(textOf(letter))
                .containsSubsequence(
                        "Enclosure 1 · Roofer · 007",
                        "1-xrechnung.xml",
                        "Dachbau Müller GmbH & Co. KG",
                        "Invoice 007",
                        "Total with VAT 11,900.00 EUR",
                        "Paid before 4,000.00 EUR",
                        "To pay 7,900.00 EUR",
                        "Enclosure 2 · Tiler · T-2");
        try (PDDocument document = Loader.loadPDF(letter)) {
            var files =
                    document.getDocumentCatalog().getNames().getEmbeddedFiles().getNames();
            assertThat(files).containsOnlyKeys("1-xrechnung.xml", "2-xrechnung.xml");
            assertThat(files.values())
                    .allSatisfy(file ->
                            assertThat(file.getEmbeddedFile().toByteArray()).isEqualTo(Samples.utf8(Samples.UBL)));
        }
    }

    @Test
    void whatCannotBeEnclosedIsNamedAndStopsNothing() throws IOException {
        paid("Roofer", "R-1", "100", -3);
        Paper tiles = paid("Tiler", "T-2", "200", -2);
        attach(tiles, "cut.pdf", "%PDF-1.7 and no more".getBytes(StandardCharsets.US_ASCII));
        attach(tiles, "locked.pdf", pdf("Secret", 1, "password"));
        attach(tiles, "data.xml", "<Invoice/>".getBytes(StandardCharsets.US_ASCII));
        attach(tiles, "book.pdf", pdf("Endless", 1001, null));
        attach(tiles, "unchangeable.pdf", pdf("Grout", 1, ""));
        member.post(
                        "/api/document-links",
                        "{entityType: 'invoice', entityId: '%s', paperlessDocumentId: 41}",
                        tiles.id())
                .is(201);

        Answer written = write(paymentIds(), "de").is(201).has("""
                {letter: {pageCount: 3}, gaps: [
                 {vendorName: 'Roofer', invoiceNumber: 'R-1', document: null, reason: 'no_document'},
                 {document: 'cut.pdf', reason: 'unreadable'}, {document: 'locked.pdf', reason: 'encrypted'},
                 {document: 'data.xml', reason: 'unreadable'}, {document: 'book.pdf', reason: 'too_long'},
                 {document: 'Paperless-ngx #41', reason: 'unreachable'}]}""");

        assertThat(textOf(download(written)))
                .containsSubsequence(
                        "Bitte zahlen Sie 300,00 EUR", "1 Rechnung", "– Roofer", "1 Tiler", "liegen nicht bei", "Grout")
                .doesNotContain("Secret", "Endless");
    }

    @Test
    void onlyThisSourcesUnclaimedPaymentsCanBeAskedFor() {
        paid("Roofer", "R-1", "100", -3);
        List<String> ids = paymentIds();
        write(List.of("unknown"), "en").has("{error: {code: 'STALE_OWNERSHIP'}}");

        member.post(
                        "/api/budget-sources/" + loan + "/payments/claim",
                        "{paymentIds: ['%s'], claimedOn: d+0}",
                        ids.get(0))
                .is(200);

        write(ids, "en").has("{error: {code: 'ALREADY_CLAIMED'}}");
        member.get("/api/pdf-exports").has("{exports: []}");
    }

    private Paper paid(String vendor, String number, String amount, int day) {
        Paper invoice = invoice(vendor(vendor), "amount: 5000, invoiceNumber: '%s'", number);
        payFromLoan(invoice, amount, day);
        return invoice;
    }

    private void payFromLoan(Paper invoice, String amount, int day) {
        member.post(
                        invoice.path() + "/payments",
                        "{date: d" + day + ", amount: %s, budgetSourceId: '%s'}",
                        amount,
                        loan)
                .is(201);
    }

    private List<String> paymentIds() {
        return member.get("/api/budget-sources/" + loan + "/payments").texts("payments.id");
    }

    private Answer write(List<String> ids, String locale) {
        return member.post(
                "/api/budget-sources/" + loan + "/claim-letters",
                "{paymentIds: ['%s'], locale: '%s'}",
                String.join("', '", ids),
                locale);
    }

    private void attach(Paper invoice, String name, byte[] content) {
        new Answer(member.request()
                        .multiPart("entityType", "invoice")
                        .multiPart("entityId", invoice.id())
                        .multiPart("file", name, content)
                        .post("/api/attachments"))
                .is(201);
    }

    private byte[] download(Answer written) {
        return member.get(written.text("letter.fileUrl")).is(200).response().asByteArray();
    }

    private static String textOf(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document).replaceAll("[\\s\\u00a0]+", " ");
        }
    }

    /** Its first page has the text at its very foot and a stamp, the others are turned, and it opens with a script. */
    private static byte[] pdf(String text, int pages, String password) throws IOException {
        try (PDDocument document = new PDDocument();
                InputStream face = Thread.currentThread()
                        .getContextClassLoader()
                        .getResourceAsStream("net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf")) {
            PDType0Font font = PDType0Font.load(document, face);
            for (int index = 0; index < pages; index++) {
                PDPage page = new PDPage(PDRectangle.A4);
                page.setRotation(index == 0 ? 0 : 90);
                document.addPage(page);
                try (var content = new PDPageContentStream(document, page)) {
                    content.beginText();
                    content.setFont(font, 14);
                    content.newLineAtOffset(70, 40);
                    content.showText(text);
                    content.endText();
                }
            }
            document.getPage(0).setAnnotations(List.of(stamp(document, font)));
            document.getDocumentCatalog().setOpenAction(new PDActionJavaScript("app.alert('Hello')"));
            if (password != null) {
                document.protect(new StandardProtectionPolicy("owner", password, new AccessPermission()));
            }
            var file = new ByteArrayOutputStream();
            document.save(file);
            return file.toByteArray();
        }
    }

    private static PDAnnotationRubberStamp stamp(PDDocument document, PDType0Font font) throws IOException {
        var look = new PDAppearanceStream(document);
        look.setResources(new PDResources());
        look.setBBox(new PDRectangle(100, 30));
        try (var content = new PDAppearanceContentStream(look)) {
            content.beginText();
            content.setFont(font, 14);
            content.newLineAtOffset(5, 10);
            content.showText("Checked");
            content.endText();
        }
        var stamp = new PDAnnotationRubberStamp();
        stamp.setRectangle(new PDRectangle(400, 700, 100, 30));
        stamp.setAppearance(new PDAppearanceDictionary());
        stamp.getAppearance().setNormalAppearance(look);
        return stamp;
    }
}
