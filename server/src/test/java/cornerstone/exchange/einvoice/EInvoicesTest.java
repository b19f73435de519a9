package cornerstone.exchange.einvoice;

import static cornerstone.exchange.einvoice.Samples.CII;
import static cornerstone.exchange.einvoice.Samples.UBL;
import static cornerstone.exchange.einvoice.Samples.ZUGFERD_1;
import static cornerstone.exchange.einvoice.Samples.pdf;
import static cornerstone.exchange.einvoice.Samples.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cornerstone.budget.cost.InvoiceKind;
import cornerstone.platform.config.SizeLimit;
import cornerstone.platform.disk.Disk;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.testing.TestPictures;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EInvoicesTest {

    private static final String LINE = "<b:ID>1</b:ID>";

    @ParameterizedTest
    @ValueSource(strings = {"factur-x.xml", "ZUGFeRD-invoice.xml", "renamed.xml"})
    void aPdfGivesTheInvoiceAmongItsFiles(String name) throws IOException {
        assertThat(read(pdf(Map.of("Aufmass.xml", "<Sheet/>", "Photo.txt", "?", name, "\uFEFF" + CII))))
                .isEqualTo(read(utf8(CII)));
    }

    @Test
    void bothGenerationsOfZugferdKeepTheDiscountsDeadlineApartFromTheDueDate() throws IOException {
        for (String xml : List.of(CII, ZUGFERD_1)) {
            EInvoice invoice = read(utf8(xml));
            assertThat(invoice.seller()).isEqualTo("Estrich Nord");
            assertThat(invoice.dueDate()).isEqualTo("2027-02-03");
            assertThat(invoice.cashDiscounts())
                    .containsExactly(new DiscountTier(new BigDecimal("2.5"), LocalDate.of(2027, 1, 14), null));
            assertThat(invoice.amountDue()).hasToString("1081.00");
        }
    }

    @Test
    void aDiscountMayRunForAPeriod() throws IOException {
        EInvoice invoice = read(utf8(
                CII.replace("<CalculationPercent>", "<BasisPeriodMeasure>3</BasisPeriodMeasure><CalculationPercent>")));
        assertThat(invoice.cashDiscounts().get(0).until()).isEqualTo("2027-01-07");
    }

    @ParameterizedTest
    @CsvSource({
        "380, 119, FINAL, 119.00",
        "875, 119, PROGRESS, 119.00",
        "389, 119, FINAL, 119.00",
        "381, 119, CREDIT, -119.00",
        "381, -119, CREDIT, -119.00",
        "384, -119, CREDIT, -119.00",
        "384, 119, FINAL, 119.00"
    })
    void onlyACreditNoteCountsAsNegative(String code, String stated, InvoiceKind kind, String counted)
            throws IOException {
        var draft = EInvoiceDraft.of(read(utf8(UBL.replace("877", code).replace("11900.00", stated))), null, null);
        assertThat(draft.kind()).isEqualTo(kind);
        assertThat(draft.grossTotal()).hasToString(counted);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISO-8859-1", "windows-1252", "UTF-16"})
    void theDeclaredEncodingCounts(String encoding) throws IOException {
        assertThat(read(UBL.replace("UTF-8", encoding).getBytes(Charset.forName(encoding))))
                .isEqualTo(read(utf8(UBL)));
    }

    @Test
    void anEnvelopeAndLargeAttachmentsChangeNothing() throws IOException {
        String attachment = "<AdditionalDocumentReference><![CDATA[" + "QUJD".repeat(1_000_000)
                + "]]></AdditionalDocumentReference>";
        String wrapped = UBL.replace(
                        "<Invoice ", "<StandardBusinessDocument><StandardBusinessDocumentHeader/><Invoice ")
                .replace("</Invoice>", attachment + "</Invoice></StandardBusinessDocument>");
        assertThat(read(utf8(wrapped))).isEqualTo(read(utf8(UBL)));
    }

    @Test
    void noEntityIsLoaded(@TempDir Path folder) throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.txt"), "outside");
        String doctype = "<!DOCTYPE Invoice [<!ENTITY x SYSTEM '" + outside.toUri() + "'>]>";
        isRefused(utf8(UBL.replace("<Invoice ", doctype + "<Invoice ").replace(">007<", ">&x;<")), "DOCTYPE");
    }

    @Test
    void aRefusalNamesItsCause() throws IOException {
        isRefused(new byte[0], "is no XRechnung");
        isRefused(TestPictures.jpeg(8, 8), "is no XRechnung");
        isRefused(utf8("<Project/>"), "is no XRechnung");
        isRefused(pdf(Map.of()), "is no XRechnung");
        isRefused(utf8("%PDF-1.7 and no more"), "PDF is damaged");
        isRefused(UBL.getBytes(StandardCharsets.ISO_8859_1), "encoding");
        isRefused(utf8(UBL.replace("007</b:ID>", "007")), "damaged at line 28");
        isRefused(utf8(UBL.replace("<b:ID>007</b:ID>", "")), "lacks ID");
        isRefused(utf8(UBL.replace("11900.00", "11.900,00")), "TaxInclusiveAmount cannot be read: 11.900,00");
        isRefused(utf8(UBL.replace("11900.00", "1e999999999")), "TaxInclusiveAmount cannot be read");
        isRefused(utf8(UBL.replace("2027-01-08", "2027-02-30")), "IssueDate cannot be read");
    }

    @Test
    void aRefusalNamesItsLimit() throws IOException {
        isRefused(utf8(UBL.replace(LINE, "<x>".repeat(63))), "64 levels");
        isRefused(utf8(UBL.replace(LINE, "<!--" + "x".repeat(2_100_000) + "-->")), "2000000 bytes in one tag");
        isRefused(utf8(UBL.replace("K-12", "x".repeat(2_100_000))), "2000000 characters");
        isRefused(utf8(UBL.replace("<a:PaymentMeans>", "<x/>".repeat(50_000) + "<a:PaymentMeans>")), "50000 elements");
        isRefused(
                utf8(UBL.replace(
                        LINE,
                        IntStream.range(0, 5000).mapToObj("<x%d/>"::formatted).collect(Collectors.joining()))),
                "5000 different names");
        isRefused(pdf(Map.of("factur-x.xml", CII + " ".repeat(2 << 20))), "at most 1 MiB");
        isRefused(pdf(Map.of("factur-x.xml", CII), "x".repeat(20_000)), "at most 1 MiB");
    }

    @Property(seed = "1", tries = 400)
    void aDamagedFileGivesAnInvoiceOrANamedProblem(@ForAll Random random) throws IOException {
        byte[] file = random.nextBoolean() ? pdf(Map.of("factur-x.xml", CII)) : utf8(random.nextBoolean() ? UBL : CII);
        for (int damage = random.nextInt(3); damage >= 0; damage--) {
            file[random.nextInt(file.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt(256) : "<>/&-.09 ".charAt(random.nextInt(9)));
        }
        try {
            EInvoice invoice = read(random.nextInt(8) == 0 ? Arrays.copyOf(file, random.nextInt(file.length)) : file);
            assertThat(EInvoiceDraft.of(invoice, null, null).invoiceNumber()).isNotBlank();
        } catch (ApiException refusal) {
            assertThat(refusal.code()).isEqualTo(ErrorCode.NOT_AN_E_INVOICE);
        }
    }

    private static void isRefused(byte[] file, String reason) {
        assertThatThrownBy(() -> read(file)).isInstanceOf(ApiException.class).hasMessageContaining(reason);
    }

    private static EInvoice read(byte[] content) throws IOException {
        Path folder = Files.createTempDirectory("e-invoice");
        try {
            return EInvoices.read(
                    Files.write(folder.resolve("file"), content), folder, new SizeLimit(1, "MAX_UNPACKED_MB"));
        } finally {
            Disk.remove(folder);
        }
    }
}
