package cornerstone.exchange.tableimport;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.platform.revision.Revision;
import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class TableImportTest extends ApiTest {
    @Inject
    Revision revision;

    @Test
    void aGermanListOfInvoicesBringsItsFirmsAlong() {
        vendor("Müller Bau");
        imported("invoices", """
                Rechnungen Neubau

                Firma;Rechnungsnummer;Datum;Betrag;Status
                MÜLLER BAU;007;04.03.2026;1.234,50 €;Bezahlt
                Dach & Co;R-2;1.12.26;(110,70);
                Summe;;;1.123,80 €;
                """).is(200).has("""
                {created: 2, newNames: [{kind: 'vendor', name: 'Dach & Co'}],
                 warnings: [{line: 1, code: 'title_row'}, {line: 6, code: 'total_row'}],
                 rows: [{line: 4, values: {vendorName: 'MÜLLER BAU', invoiceNumber: '007', date: '2026-03-04', amount: 1234.5}}, {line: 5}]}""");

        admin.get("/api/invoices?sortOrder=asc").has("""
                {invoices: [{vendorName: 'Müller Bau', invoiceNumber: '007', amount: 1234.5, status: 'paid', kind: 'final'},
                            {vendorName: 'Dach & Co', date: '2026-12-01', amount: -110.7, status: 'pending', kind: 'credit'}]}""");
        admin.get("/api/diary-entries").has("{pagination: {totalItems: 0}}");
    }

    @Test
    void everyFaultIsListedAndNothingStored() {
        assertThat(problemsOf(imported("invoices", """
                Vendor,Date,Amount,Due date,Cash discount %%
                Good,2026-03-04,10.00,,
                ,2026-03-04,0,,
                Late,2026-03-04,ten,2026-03-01,
                %s,2026-02-30,5,,2
                """.formatted("x".repeat(201)))))
                .containsExactly(
                        "3 Vendor required",
                        "3 Amount zero",
                        "4 Amount invalid_amount",
                        "4 Due date due_before_date",
                        "5 Vendor too_long",
                        "5 Date invalid_date",
                        "5 Cash discount % discount_without_date");
        admin.get("/api/vendors").has("{vendors: []}");
    }

    @Test
    void aDryRunAnswersTheSameAndChangesNothing() {
        String csv = "Task,Days,Area\nScreed,2,Ground floor > Hall\n";
        String before = revision.current();
        String dry =
                imported("work-items", csv, "dryRun=true").is(200).response().asString();

        assertThat(revision.current()).isEqualTo(before);
        admin.get("/api/areas").has("{areas: []}");
        assertThat(imported("work-items", csv).response().asString()).isEqualTo(dry);
        admin.get("/api/work-items").has("{items: [{area: {name: 'Hall', ancestors: [{name: 'Ground floor'}]}}]}");
    }

    @Test
    void predecessorsNameRowsByTheirPlace() {
        imported("work-items", """
                Task,Start,Duration,Predecessors
                Walls,2027-03-01,5,
                Roof,,3,1FS+2
                Windows,,1,2SS; 1
                """).is(200);

        assertThat(admin.get("/api/work-items?sortOrder=asc").texts("items.startDate"))
                .containsExactly("2027-03-01", "2027-03-08", "2027-03-08");
    }

    @Test
    void orByTheirIdAndInGerman() {
        imported("work-items", """
                Nr.;Vorgang;Anfang;Dauer;Vorgänger
                20;Fliesen;01.03.2027;4 Tage;A-10EA+21 fTage
                A-10;Estrich;01.03.2027;2 Tage;
                """).is(200).has("{warnings: [{line: 2, column: 'Anfang', code: 'start_moved'}]}");

        admin.get("/api/work-items?q=Fliesen").has("{items: [{startDate: '2027-03-24'}]}");
        assertThat(installation.column("select lag_elapsed from dependencies", "lag_elapsed"))
                .containsExactly("1");
    }

    @Test
    void circlesAndBadLinksAreProblems() {
        assertThat(problemsOf(imported("work-items", """
                Task,Predecessors
                A,2
                B,1
                C,3
                D,9; 1FS+2 weeks
                E,6
                F,5; 5SS
                """)))
                .containsExactly(
                        "2 Predecessors cycle",
                        "4 Predecessors depends_on_itself",
                        "5 Predecessors unknown_predecessor",
                        "5 Predecessors invalid_predecessor",
                        "6 Predecessors cycle",
                        "7 Predecessors repeated_predecessor");
    }

    @Test
    void aDryRunFindsAPlanThatRunsPastTheHorizon() {
        assertThat(problemsOf(imported(
                        "work-items",
                        "Task,Days,Predecessors\nA,36500,\nB,36500,1\nC,36500,2\nD,36500,3\n",
                        "dryRun=true")))
                .containsExactly("5 null beyond_horizon");
    }

    @Test
    void duplicatesArePointedOutAndCanBeLeftOut() {
        workItem("{title: 'Walls', startDate: '2027-03-01', durationDays: 5}");
        String csv = "Task,Days,Predecessors\nwalls,9,\nRoof,3,1\n";

        imported("work-items", csv, "dryRun=true").has("{created: 2, duplicates: [{line: 2, earlierLine: null}]}");
        imported("work-items", csv, "skipDuplicates=true").is(200).has("{created: 1}");
        admin.get("/api/work-items?sortOrder=asc")
                .has("{items: [{title: 'Walls'}, {title: 'Roof', startDate: '2027-03-06'}]}");
        imported("vendors", "Name\nOtto\nOTTO\n", "skipDuplicates=true")
                .has("{created: 1, duplicates: [{line: 3, earlierLine: 2}]}");
    }

    @Test
    void aBudgetFindsOrMakesItsItems() {
        String walls = job("Rohbau", 5);
        imported("budget", """
                Arbeit;Position;Netto;Menge;Einzelpreis;Kategorie;Geldquelle
                Rohbau;Ziegel;1.000,00;;;Material;Omas Sparbuch
                ;Baustrom;;2,5;10,10;Nebenkosten;
                """).is(200).has("""
                {warnings: [{line: 2, column: 'Geldquelle', code: 'unknown_source'}],
                 newNames: [{kind: 'work_item', name: 'Baustrom'}, {kind: 'budget_category', name: 'Nebenkosten'}]}""");

        admin.get("/api/budget-lines").has("""
                {items: [{parentId: '%s', plannedAmount: 1000, includesVat: false, budgetCategory: {id: 'bc-materials'}, budgetSource: {id: 'discretionary-system'}},
                         {parentName: 'Baustrom', plannedAmount: 25.25, includesVat: true}]}""", walls);
    }

    @Test
    void aNetInvoiceGetsItsVat() {
        imported("invoices", "Firma;Datum;Betrag (netto)\nOtto;04.03.2026;100,00\n")
                .is(200)
                .has("{rows: [{values: {amount: 119}}], warnings: [{code: 'vat_added'}]}");
    }

    @Test
    void aPurchasesPriceBecomesItsBudget() {
        imported("household-items", "Artikel;Anzahl;Einzelpreis;Kategorie\nStuhl;4;89,90;Möbel\n")
                .is(200);
        admin.get("/api/household-items")
                .has("{items: [{name: 'Stuhl', quantity: 4, category: 'hic-furniture', totalPlannedAmount: 359.6}]}");
    }

    @Test
    void anAreaThatSeveralFloorsHaveNeedsItsPath() {
        area("Bath", area("Ground floor", null));
        area("Bath", area("Attic", null));

        assertThat(problemsOf(imported("work-items", "Task,Room\nTiles,Bath\nPaint,attic > bath\n")))
                .containsExactly("2 Room ambiguous_area");
    }

    @Test
    void whatCanBeReadTwoWaysIsSettledByTheUser() {
        String csv = "Who;Date;Amount\nOtto;03/04/2027;1.234\n";
        String mapping = "mapping={\"Who\": \"vendorName\"}";

        assertThat(problemsOf(imported("invoices", csv, mapping)))
                .containsExactly("2 Date ambiguous_date", "2 Amount ambiguous_number");
        imported("invoices", csv, mapping, "dateOrder=mdy", "decimalMark=comma")
                .is(200)
                .has("{rows: [{values: {vendorName: 'Otto', date: '2027-03-04', amount: 1234}}]}");
        imported("invoices", csv, "mapping={\"Who\": \"payer\"}").isInvalid("/mapping", "invalid_choice");
        imported("letters", csv).isInvalid("/kind", "invalid_format");
    }

    @ParameterizedTest
    @CsvSource({
        "Vorgang;Dauer;Firma,work-items",
        "Position;Betrag;Firma,budget",
        "Name;Telefon,vendors",
        "Firma;Datum;Betrag,invoices",
        "Artikel;Raum;Preis,household-items"
    })
    void thePreviewRecognisesTheKind(String header, String kind) {
        Uploads.previewed(member, (header + "\na;b\n").getBytes(StandardCharsets.UTF_8))
                .is(200)
                .has("{kind: '%s', rowCount: 1}", kind);
    }

    @Test
    void thePreviewShowsTheFirstRowsAndTheFaultyOnes() {
        Answer preview = Uploads.previewed(
                        member,
                        (numbered("Name,Email\n", "Firm %d,\n", 300) + "Last,nonsense\n")
                                .getBytes(StandardCharsets.UTF_8))
                .is(200)
                .has(
                        "{rowCount: 301, problemCount: 1, problems: [{line: 302, column: 'Email', code: 'invalid_email'}]}");

        assertThat(preview.texts("rows.line")).hasSize(201).endsWith("201", "302");
        member.get("/api/imports/progress").is(200).has("{stage: 'idle'}");
    }

    @Test
    void eachOfManyRecordsHasItsHistory() {
        imported("vendors", numbered("Name\n", "Firm %d\n", 2100)).is(200);

        assertThat(installation.column(
                        "select count(distinct entity_id) as n from history where entity_type = 'VENDOR'", "n"))
                .containsExactly("2100");
    }

    private static String numbered(String header, String row, int count) {
        return header + IntStream.range(0, count).mapToObj(row::formatted).collect(Collectors.joining());
    }

    private Answer imported(String kind, String csv, String... parts) {
        return Uploads.imported(member, kind, csv, parts);
    }

    private static List<String> problemsOf(Answer answer) {
        return answer.isRefused(400, "IMPORT_REFUSED")
                .texts("error.details.problems.collect { it.line + ' ' + it.column + ' ' + it.code }");
    }
}
