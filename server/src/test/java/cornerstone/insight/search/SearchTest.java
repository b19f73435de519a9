package cornerstone.insight.search;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.budget.BudgetTest;
import cornerstone.testing.Answer;
import cornerstone.testing.Caller;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SearchTest extends BudgetTest {
    @Test
    void anyPartOfAWordIsFoundBlindToCaseAndAccents() {
        job("Heizöltank ausbauen", 1);
        String firm = vendor("Müller & Söhne Straßenbau");

        assertThat(titles(member, "OLT")).containsExactly("Heizöltank ausbauen");
        assertThat(titles(member, "öl ausb")).containsExactly("Heizöltank ausbauen");
        assertThat(titles(member, "mueller strassen")).containsExactly("Müller & Söhne Straßenbau");
        assertThat(titles(member, "%")).isEmpty();
        assertThat(titles(member, " ")).isEmpty();

        admin.patch("/api/vendors/" + firm, "{name: 'Łukasz'}").is(200);
        assertThat(titles(member, "luka")).containsExactly("Łukasz");
        admin.delete("/api/vendors/" + firm).is(204);
        assertThat(titles(member, "luka")).isEmpty();
        restoreLast().is(200);
        assertThat(titles(member, "luka")).hasSize(1);
    }

    @Test
    void anInvoiceIsFoundByItsNumberItsVendorOrItsAmountInAnyForm() {
        invoice(vendor("Roofer"), "invoiceNumber: 'RE-26/0233', amount: 12345.60");

        for (String query : List.of("0233", "12.345,60 €", "$12,345.6", "2345", "12.345", "roofer 26/")) {
            find(member, query)
                    .has("{results: [{kind: 'invoice', amount: 12345.6, parent: {type: 'vendor', title: 'Roofer'}}]}");
        }
        assertThat(titles(member, "12.345,70")).isEmpty();
    }

    @Test
    void titlesComeFirstAndOtherMatchesShowTheirLine() {
        String roof = job("Lay the screed", 1);
        job("Screed dries", 1);
        admin.post("/api/work-items/" + roof + "/notes", "{content: 'Called.\\nThe screed is still wet'}")
                .is(201);
        created("/api/diary-entries", "id", "{entryType: 'general_note', entryDate: d+0, body: 'No screed today'}");

        find(member, "screed").has("""
                {results: [{title: 'Screed dries', excerpt: null}, {title: 'Lay the screed'},
                  {kind: 'diary_entry', excerpt: 'No screed today', date: d+0},
                  {kind: 'note', excerpt: 'The screed is still wet', parent: {title: 'Lay the screed'}}]}""");
    }

    @Test
    void aRoleFindsOnlyWhatItMaySee() {
        String roofer = created(
                "/api/vendors", "vendor.id", "{name: 'Roofer', phone: '0711 / 123 456', email: 'office@example.com'}");
        line(
                workItem("{title: 'Roof tiles', assignedVendorId: '%s'}", roofer),
                DISCRETIONARY,
                "description: 'Roof', plannedAmount: 999");
        job("Roof windows", 1);
        assertThat(titles(member, "123456")).containsExactly("Roofer");

        admin.patch("/api/users/" + memberId, "{role: 'viewer'}").is(200);
        assertThat(titles(member, "123456")).isEmpty();
        assertThat(titles(member, "office@")).isEmpty();

        admin.patch("/api/users/" + memberId, "{role: 'contractor', vendorId: '%s'}", roofer)
                .is(200);
        assertThat(titles(member, "roof")).containsExactly("Roof tiles");
        assertThat(titles(member, "999")).isEmpty();
    }

    private static Answer find(Caller caller, String query) {
        return new Answer(caller.request().queryParam("q", query).get("/api/search")).is(200);
    }

    private static List<String> titles(Caller caller, String query) {
        return find(caller, query).texts("results.title");
    }
}
