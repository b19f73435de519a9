package cornerstone.exchange.einvoice;

import cornerstone.platform.Text;
import cornerstone.platform.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds an e-invoice's seller among the vendors, and the invoice itself if it was entered before. */
@ApplicationScoped
@Transactional
class Recognition {

    record Firm(String id, String name) {}

    private record Entered(String id, String vendorId, String number, LocalDate date, String iban) {}

    /** Owners leave these out when they note a firm's name. */
    private static final Set<String> LEGAL_FORMS = Set.of(
            "gmbh",
            "mbh",
            "ag",
            "kg",
            "ohg",
            "gbr",
            "ug",
            "haftungsbeschraenkt",
            "ek",
            "eg",
            "se",
            "co",
            "und",
            "and",
            "ltd",
            "limited",
            "inc",
            "llc",
            "bv",
            "nv",
            "sa",
            "sarl",
            "sas",
            "srl");

    private final Sql sql;

    Recognition(Sql sql) {
        this.sql = sql;
    }

    EInvoiceDraft draftOf(EInvoice stated) {
        List<Entered> entered = sql.list(
                "select id, vendor_id, coalesce(invoice_number, '') as number, date, coalesce(iban, '') as iban from invoices where status <> 'QUOTATION' order by rowid",
                row -> new Entered(
                        row.text("id"),
                        row.text("vendor_id"),
                        plain(row.text("number")),
                        row.date("date"),
                        plain(row.text("iban"))));
        String number = plain(stated.number());
        List<Entered> sameNumber =
                entered.stream().filter(other -> other.number.equals(number)).toList();
        Firm vendor = vendorOf(stated, entered, sameNumber);
        return EInvoiceDraft.of(
                stated,
                vendor,
                sameNumber.stream()
                        .filter(other -> vendor != null && other.vendorId.equals(vendor.id))
                        .map(Entered::id)
                        .findFirst()
                        .orElse(null));
    }

    /** The first clue, from the surest down, that points to exactly one vendor. */
    private @Nullable Firm vendorOf(EInvoice stated, List<Entered> entered, List<Entered> sameNumber) {
        List<Firm> firms = sql.list("select id, name from vendors", row -> new Firm(row.text("id"), row.text("name")));
        Set<String> seller = wordsOf(stated.seller());
        String name = plain(stated.seller());
        Set<String> ibans = stated.ibans().stream().map(Recognition::plain).collect(Collectors.toSet());
        Set<String> sameAccount = vendorsOf(entered, other -> !other.iban.isEmpty() && ibans.contains(other.iban));
        Set<String> samePaper = vendorsOf(sameNumber, other -> other.date.equals(stated.issueDate()));
        return Stream.<Predicate<Firm>>of(
                        firm -> plain(firm.name).equals(name),
                        firm -> !seller.isEmpty() && wordsOf(firm.name).equals(seller),
                        firm -> sameAccount.contains(firm.id),
                        firm -> samePaper.contains(firm.id),
                        firm -> !wordsOf(firm.name).isEmpty() && seller.containsAll(wordsOf(firm.name)))
                .map(clue -> firms.stream().filter(clue).toList())
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0))
                .findFirst()
                .orElse(null);
    }

    private static Set<String> vendorsOf(List<Entered> invoices, Predicate<Entered> test) {
        return invoices.stream().filter(test).map(Entered::vendorId).collect(Collectors.toSet());
    }

    private static Set<String> wordsOf(String name) {
        String spelt = Text.fold(name).replace("ä", "ae").replace("ö", "oe").replace("ü", "ue");
        return Stream.of(Text.sortKey(spelt)
                        .replaceAll("\\b(\\p{L})\\.(?=\\p{L}\\b)", "$1")
                        .split("[^\\p{L}\\p{N}]+", -1))
                .filter(word -> !word.isEmpty() && !LEGAL_FORMS.contains(word))
                .collect(Collectors.toSet());
    }

    private static String plain(String text) {
        return Text.fold(text).replaceAll("[\\s\\h]", "");
    }
}
