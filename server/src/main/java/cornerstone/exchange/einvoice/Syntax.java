package cornerstone.exchange.einvoice;

import java.util.Optional;
import java.util.stream.Stream;

/** The ways to write an e-invoice, told apart by the root element. */
public enum Syntax {
    UBL_INVOICE("Invoice"),
    UBL_CREDIT_NOTE("CreditNote"),
    CII("CrossIndustryInvoice"),
    ZUGFERD_1("CrossIndustryDocument");

    private final String root;

    Syntax(String root) {
        this.root = root;
    }

    static Optional<Syntax> withRoot(String name) {
        return Stream.of(values()).filter(syntax -> syntax.root.equals(name)).findFirst();
    }

    Places places() {
        return switch (this) {
            case UBL_INVOICE, UBL_CREDIT_NOTE -> Places.UBL;
            case CII -> Places.CII;
            case ZUGFERD_1 -> Places.ZUGFERD_1;
        };
    }
}
