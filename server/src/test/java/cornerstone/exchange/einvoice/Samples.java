package cornerstone.exchange.einvoice;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;

/** Invented e-invoices, with no more in them than is read. */
public final class Samples {

    public static final String UBL = """
            <?xml version="1.0" encoding="UTF-8"?>
            <Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2" xmlns:b="urn:b" xmlns:a="urn:a">
              <b:ID>007</b:ID>
              <b:IssueDate>2027-01-08</b:IssueDate>
              <b:DueDate>2027-02-07</b:DueDate>
              <b:InvoiceTypeCode>877</b:InvoiceTypeCode>
              <b:DocumentCurrencyCode>EUR</b:DocumentCurrencyCode>
              <a:BillingReference><a:InvoiceDocumentReference><b:ID>003</b:ID></a:InvoiceDocumentReference></a:BillingReference>
              <a:AccountingSupplierParty><a:Party><a:PartyLegalEntity>
                <b:RegistrationName>Dachbau Müller GmbH &amp; Co. KG</b:RegistrationName>
              </a:PartyLegalEntity></a:Party></a:AccountingSupplierParty>
              <a:PaymentMeans>
                <b:PaymentID>K-12/007</b:PaymentID>
                <a:PayeeFinancialAccount><b:ID>DE82000000000000004701</b:ID></a:PayeeFinancialAccount>
              </a:PaymentMeans>
              <a:PaymentTerms><b:Note>#SKONTO#TAGE=14#PROZENT=1.00#BASISBETRAG=5000.00#
            #SKONTO#TAGE=7#PROZENT=3.00#
            #SKONTO#TAGE=30#PROZENT=0.00#
            </b:Note></a:PaymentTerms>
              <a:TaxTotal><b:TaxAmount currencyID="CHF">1800.00</b:TaxAmount></a:TaxTotal>
              <a:TaxTotal><b:TaxAmount currencyID="EUR">1900.00</b:TaxAmount></a:TaxTotal>
              <a:LegalMonetaryTotal>
                <b:TaxInclusiveAmount currencyID="EUR">11900.00</b:TaxInclusiveAmount>
                <b:PrepaidAmount currencyID="EUR">4000.00</b:PrepaidAmount>
                <b:PayableAmount currencyID="EUR">7900.00</b:PayableAmount>
              </a:LegalMonetaryTotal>
              <a:InvoiceLine><b:ID>1</b:ID><a:SubInvoiceLine><b:ID>1.1</b:ID></a:SubInvoiceLine></a:InvoiceLine>
            </Invoice>""";

    static final String CII = """
            <r:CrossIndustryInvoice xmlns:r="urn:un:unece:uncefact:data:standard:CrossIndustryInvoice:100">
              <r:ExchangedDocument>
                <ID>A-2</ID><TypeCode>875</TypeCode>
                <IssueDateTime><DateTimeString format="102">20270104</DateTimeString></IssueDateTime>
              </r:ExchangedDocument>
              <r:SupplyChainTradeTransaction>
                <ApplicableHeaderTradeAgreement><SellerTradeParty><Name>Estrich Nord</Name></SellerTradeParty></ApplicableHeaderTradeAgreement>
                <ApplicableHeaderTradeSettlement>
                  <InvoiceCurrencyCode>CHF</InvoiceCurrencyCode>
                  <SpecifiedTradePaymentTerms>
                    <DueDateDateTime><DateTimeString format="102">20270114</DateTimeString></DueDateDateTime>
                    <ApplicableTradePaymentDiscountTerms><CalculationPercent>2.5</CalculationPercent></ApplicableTradePaymentDiscountTerms>
                  </SpecifiedTradePaymentTerms>
                  <SpecifiedTradePaymentTerms>
                    <DueDateDateTime><DateTimeString format="102">20270203</DateTimeString></DueDateDateTime>
                  </SpecifiedTradePaymentTerms>
                  <SpecifiedTradeSettlementHeaderMonetarySummation>
                    <GrandTotalAmount>1081.02</GrandTotalAmount><RoundingAmount>-0.02</RoundingAmount>
                  </SpecifiedTradeSettlementHeaderMonetarySummation>
                </ApplicableHeaderTradeSettlement>
              </r:SupplyChainTradeTransaction>
            </r:CrossIndustryInvoice>""";

    static final String ZUGFERD_1 = CII.replace("CrossIndustryInvoice", "CrossIndustryDocument")
            .replace("r:ExchangedDocument", "r:HeaderExchangedDocument")
            .replace("r:SupplyChain", "r:SpecifiedSupplyChain")
            .replace("ApplicableHeaderTrade", "ApplicableSupplyChainTrade")
            .replace("SettlementHeaderMonetary", "SettlementMonetary");

    private Samples() {}

    public static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** An empty page that carries these files. */
    static byte[] pdf(Map<String, String> files) throws IOException {
        return pdf(files, "");
    }

    /** @param padding goes into the compressed structure */
    static byte[] pdf(Map<String, String> files, String padding) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage();
            page.getCOSObject().setString("Padding", padding);
            document.addPage(page);
            Map<String, PDComplexFileSpecification> named = new TreeMap<>();
            for (var file : files.entrySet()) {
                var specification = new PDComplexFileSpecification();
                specification.setFile(file.getKey());
                specification.setEmbeddedFile(new PDEmbeddedFile(
                        document, new ByteArrayInputStream(utf8(file.getValue())), COSName.FLATE_DECODE));
                named.put(file.getKey(), specification);
            }
            var tree = new PDEmbeddedFilesNameTreeNode();
            tree.setNames(named);
            var names = new PDDocumentNameDictionary(document.getDocumentCatalog());
            names.setEmbeddedFiles(tree);
            document.getDocumentCatalog().setNames(names);
            document.setDocumentId(1L);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        }
    }
}
