package cornerstone.exchange.einvoice;

import cornerstone.platform.Money;
import cornerstone.platform.Words;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.pdf.Fact;
import cornerstone.site.export.EInvoiceSummaries;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Puts an e-invoice into words for a PDF, with its own signs and currency. */
@Singleton
class Summaries implements EInvoiceSummaries {

    @Override
    public Optional<List<Fact>> of(Path xml, Words words) throws IOException {
        try {
            return Optional.of(factsOf(EInvoices.readXml(xml), words));
        } catch (ApiException refused) {
            return Optional.empty();
        }
    }

    private static List<Fact> factsOf(EInvoice invoice, Words words) {
        Function<@Nullable Money, @Nullable String> amount =
                money -> money == null ? null : words.amount(money.toDecimal(), invoice.currency());
        return List.of(
                new Fact(words.of("einvoice.seller"), invoice.seller()),
                new Fact(words.nameOf("einvoice.kind", invoice.kind().name()), invoice.number()),
                new Fact(words.of("einvoice.date"), words.day(invoice.issueDate())),
                new Fact(words.of("einvoice.net"), amount.apply(invoice.netTotal())),
                new Fact(words.of("einvoice.tax"), amount.apply(invoice.taxTotal())),
                new Fact(words.of("einvoice.gross"), amount.apply(invoice.grossTotal())),
                new Fact(words.of("einvoice.prepaid"), amount.apply(invoice.prepaid())),
                new Fact(words.of("einvoice.due"), amount.apply(invoice.amountDue())),
                new Fact(words.of("einvoice.dueDate"), words.dayOrNull(invoice.dueDate())),
                new Fact("IBAN", String.join("\n", invoice.ibans())),
                new Fact(words.of("einvoice.reference"), invoice.paymentReference()));
    }
}
