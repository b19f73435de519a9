package cornerstone.exchange.einvoice;

import java.util.Optional;
import java.util.stream.Stream;

/** The ways to write an e-invoice, told apart by the root element. */
public enum Syntax {
    UBL_INVOICE("Invoice", Places.UBL),
    UBL_CREDIT_NOTE("CreditNote", Places.UBL),
    CII("CrossIndustryInvoice", Places.CII),
    ZUGFERD_1("CrossIndustryDocument", Places.ZUGFERD_1);

    private final String root;
    private final Places places;

    Syntax(String root, Places places) {
        this.root = root;
        this.places = places;
    }

    static Optional<Syntax> withRoot(String name) {
        return Stream.of(values()).filter(syntax -> syntax.root.equals(name)).findFirst();
    }

    Places places() {
        return places;
    }
}
