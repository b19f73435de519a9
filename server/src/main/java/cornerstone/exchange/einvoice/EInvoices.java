package cornerstone.exchange.einvoice;

import cornerstone.platform.Money;
import cornerstone.platform.config.SizeLimit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;

/** Reads an e-invoice from its XML, or from the PDF that carries it. */
final class EInvoices {

    /** A PDF's header may stand anywhere within this many bytes. */
    private static final int HEADER_WITHIN = 1024;

    private EInvoices() {}

    /**
     * One at a time, since the limits leave room in the heap for one hostile file, not for several.
     *
     * @param scratch an empty folder
     */
    static synchronized EInvoice read(Path file, Path scratch, SizeLimit maxUnpacked) throws IOException {
        return from(isPdf(file) ? EmbeddedInvoice.in(file, new Unpacker(scratch, maxUnpacked)) : Outline.of(file));
    }

    static synchronized EInvoice readXml(Path file) throws IOException {
        return from(Outline.of(file));
    }

    private static boolean isPdf(Path file) throws IOException {
        try (InputStream content = Files.newInputStream(file)) {
            String start = new String(content.readNBytes(HEADER_WITHIN), StandardCharsets.ISO_8859_1);
            int header = start.indexOf("%PDF-");
            return header >= 0 && start.lastIndexOf('<', header) < 0;
        }
    }

    private static EInvoice from(Outline outline) {
        Element root = outline.root();
        Places at = outline.syntax().places();
        LocalDate issued = required(root, at.issueDate()).date();
        PaymentTerms terms = PaymentTerms.in(root, at, issued);
        String currency = currencyOf(required(root, at.currency()));
        Money gross = required(root, at.grossTotal()).amount();
        Optional<Money> prepaid = root.first(at.prepaid()).map(Element::amount);
        Optional<Money> rounding = root.first(at.rounding()).map(Element::amount);
        return new EInvoice(
                outline.syntax(),
                root.first(at.profile()).map(Element::text).orElse(null),
                required(root, at.typeCode()).text(),
                required(root, at.number()).text(),
                issued,
                terms.dueDate(),
                required(root, at.seller()).text(),
                root.all(at.ibans()).map(Element::text).distinct().toList(),
                root.first(at.paymentReference()).map(Element::text).orElse(null),
                currency,
                root.first(at.netTotal()).map(Element::amount).orElse(null),
                // The VAT may be stated a second time, in the currency of the tax office.
                root.all(at.taxTotal())
                        .filter(tax -> tax.currency() == null || currency.equalsIgnoreCase(tax.currency()))
                        .findFirst()
                        .map(Element::amount)
                        .orElse(null),
                gross,
                prepaid.orElse(null),
                rounding.orElse(null),
                // ZUGFeRD 1 may leave it out.
                root.first(at.amountDue())
                        .map(Element::amount)
                        .orElse(gross.minus(prepaid.orElse(Money.ZERO)).plus(rounding.orElse(Money.ZERO))),
                root.all(at.precedingInvoices()).map(Element::text).toList(),
                outline.lineCount(),
                terms.discounts());
    }

    private static String currencyOf(Element code) {
        if (!code.text().matches("[A-Za-z]{3}")) {
            throw Refusals.unreadable(code);
        }
        return code.text().toUpperCase(Locale.ROOT);
    }

    private static Element required(Element root, String paths) {
        return root.first(paths).filter(found -> !found.text().isEmpty()).orElseThrow(() -> Refusals.missing(paths));
    }
}
