package cornerstone.exchange.tableexport;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.account.user.Role;
import cornerstone.exchange.tableimport.Uploads;
import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import cornerstone.testing.Caller;
import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class TableExportTest extends ApiTest {
    /** In an order in which each finds what it names. Every column that an import reads is filled somewhere. */
    private static final List<String> KINDS = List.of("vendors", "work-items", "household-items", "budget", "invoices");

    private static final List<String> HOUSE = List.of("""
            Name,Trade,Phone,Email,Address,Accepted on,Warranty (months),Notes
            "=HYPERLINK(""x"")",Plumbing,+49 30 1234,otto@example.com,"Weg 1
            12345 Ort",2026-05-04,48,''@home; <b>&"ß"😀
            Zäune,Fences,007,,,,,_x0041_
            """, """
            Title,Phase,Status,Start,End,Duration,Counts every day,Predecessors,Area,Vendor,Person,Actual start,Actual end,Earliest start,Latest start,Description
            Walls,Shell,Completed,,,5,,,,Zäune,,2026-11-02,2026-11-09,,,-5 degrees
            Paint,,,,,2,yes,1FS+21ed,Attic > Bath,,Member,,,2027-02-01,2027-03-01,
            Paint,,,2027-02-01,2027-02-04,,,2SS-1; 1FF,Bath,,,,,,,
            """, """
            Name,Category,Status,Quantity,Area,Vendor,Ordered on,Earliest delivery,Latest delivery,Delivered on,Link,Description
            Oven,Appliances,Delivered,2,Kitchen,Zäune,2026-12-01,2027-01-02,2027-01-09,2027-01-05,https://example.com/a?b=1,1.234
            """, """
            Work item,Purchase,Area,Description,Planned amount,Includes VAT,VAT rate,Confidence,Quantity,Unit,Unit price,Category,Vendor
            Paint,,Bath,Lime,1234.50,no,7.5,Quote,1.234,l,1000.41,Labor,Zäune
            Paint,,Attic > Bath,,1000.00,,,Final price,,,,Colours,
            ,Oven,Kitchen,,0.00,,,,,,,,
            """, """
            Vendor,Invoice number,Date,Amount,Due date,Status,Kind,Retention,Retained until,Cash discount %,Cash discount until,IBAN,Notes
            Zäune,007,2027-01-02,59500.00,2027-02-01,Claimed,Instalment,2975.00,2031-01-02,2.125,2027-01-12,DE02120300000000202051,+1
            Zäune,,2027-01-03,-110.70,,,,,,,,,
            """);

    @ParameterizedTest
    @ValueSource(strings = {".csv", ".csv?locale=de", ".xlsx", ".xlsx?locale=de"})
    void everyExportReadsBackTheSame(String form) throws SQLException {
        enterHouse();
        List<String> before = KINDS.stream().map(this::csv).toList();
        List<byte[]> files =
                KINDS.stream().map(kind -> file(admin, kind + form)).toList();

        startAfresh();
        IntStream.range(0, KINDS.size())
                .forEach(place -> Uploads.imported(admin, KINDS.get(place), files.get(place))
                        .is(200)
                        .has("{warnings: []}"));

        assertThat(KINDS.stream().map(this::csv)).containsExactlyElementsOf(before);
        admin.get("/api/vendors")
                .has(
                        "{vendors: [{name: '=HYPERLINK(\"x\")', phone: '+49 30 1234'}, {phone: '007', notes: '_x0041_'}]}");
    }

    @Test
    void theProjectsWorkbookHoldsEveryKind() throws IOException, SQLException {
        enterHouse();
        List<String> before = KINDS.stream().map(this::csv).toList();
        byte[] project = file(admin, "project.xlsx?locale=de");
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(project))) {
            assertThat(workbook.getSheets().map(Sheet::getName))
                    .containsExactly(
                            "Arbeiten",
                            "Kosten",
                            "Firmen",
                            "Rechnungen",
                            "Anschaffungen",
                            "Meilensteine",
                            "Zahlungen",
                            "Aufteilung",
                            "Geldquellen",
                            "Förderungen",
                            "Mängel",
                            "Bautagebuch");
            Row invoice = workbook.findSheet("Rechnungen").orElseThrow().read().get(1);
            assertThat(invoice.getCell(1).getType()).isEqualTo(CellType.STRING);
            assertThat(invoice.getCell(2).asDate().toLocalDate()).isEqualTo("2027-01-02");
            assertThat(invoice.getCell(3).asNumber()).isEqualByComparingTo("59500");
        }

        startAfresh();
        KINDS.forEach(kind -> Uploads.imported(admin, kind, project).is(200));
        assertThat(KINDS.stream().map(this::csv)).containsExactlyElementsOf(before);
    }

    @Test
    void theInvoicesWorkbookHasTheirPaymentsAndTheirSplit() throws IOException {
        String work = created("/api/work-items", "id", "{title: 'Roof'}");
        String line = created(
                "/api/work-items/" + work + "/budgets",
                "budget.id",
                "{description: 'Tiles', plannedAmount: 900, budgetSourceId: 'discretionary-system'}");
        for (String name : List.of("Roofer", "Tiler")) {
            String invoice = created(
                    "/api/vendors/" + vendor(name) + "/invoices",
                    "invoice.id",
                    "{invoiceNumber: 'R-1', amount: 500, date: d-2, split: [{budgetLineId: '%s', itemizedAmount: 400}]}"
                            .formatted(line));
            admin.post("/api/invoices/" + invoice + "/payments", "{date: d-1, amount: 120}")
                    .is(201);
        }
        byte[] file = file(admin, "invoices.xlsx?q=roofer");

        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(file))) {
            assertThat(onlyRowOf(workbook, "Payments")).containsSubsequence("Roofer", "R-1", "120.00");
            assertThat(onlyRowOf(workbook, "Split"))
                    .containsSubsequence("Roofer", "R-1", "Roof", "Tiles", "400.00", "no");
        }
    }

    private static List<String> onlyRowOf(ReadableWorkbook workbook, String sheet) throws IOException {
        List<Row> rows = workbook.findSheet(sheet).orElseThrow().read();
        assertThat(rows).hasSize(2);
        return rows.get(1).stream()
                .filter(Objects::nonNull)
                .map(cell -> cell.getRawValue())
                .toList();
    }

    @Test
    void aGermanCsvIsWrittenForAGermanExcel() {
        enterHouse();
        Answer answer =
                admin.get("/api/exports/invoices.csv?locale=de&amountMin=0").is(200);

        assertThat(answer.header("Content-Disposition")).contains("attachment", "Rechnungen 2027-01-11.csv");
        assertThat(new String(answer.response().asByteArray(), StandardCharsets.UTF_8))
                .startsWith("\uFEFFFirma;Rechnungsnummer;Datum;Betrag;")
                .endsWith(
                        "\r\nZäune;007;02.01.2027;59500,00;01.02.2027;Bezahlt und abgerufen;Abschlagsrechnung;2975,00;02.01.2031;2,125;12.01.2027;DE02120300000000202051;'+1;59500,00;0,00\r\n");
    }

    @Test
    void aSelectionHasItsRowsOnceAndInItsOrder() {
        String mason = vendor("Mason");
        vendor("Roofer");
        String tiler = vendor("Tiler");

        Answer file = member.post(
                        "/api/exports/selection",
                        "{kind: 'vendors', ids: ['%s', 'gone', '%s', '%s'], format: 'csv', locale: 'de'}",
                        tiler,
                        mason,
                        tiler)
                .is(200);

        assertThat(file.response().asString().lines().skip(1).map(line -> line.substring(0, line.indexOf(';'))))
                .containsExactly("Tiler", "Mason");
    }

    @Test
    void anExportHasAllPagesOfItsFilterInTheOrderAskedFor() {
        Uploads.imported(
                        admin,
                        "work-items",
                        "Task,Predecessors\nRoof,\n"
                                + IntStream.rangeClosed(1, 30)
                                        .mapToObj(row -> "Wall %02d,%d\n".formatted(row, row))
                                        .collect(Collectors.joining()))
                .is(200);

        List<String> lines = text(admin, "work-items.csv?q=wall&sortBy=title&sortOrder=desc")
                .lines()
                .toList();

        assertThat(lines).hasSize(31);
        assertThat(lines.get(1)).startsWith("1,Wall 30,").contains(",no,2,");
        assertThat(lines.get(30)).startsWith("30,Wall 01,").contains(",no,,");
    }

    @Test
    void aViewerGetsNoAddressOrNumberToCall() {
        enterHouse();
        Caller viewer = installation.signIn(installation.addUser(Role.VIEWER, null));

        assertThat(text(viewer, "vendors.csv")).contains(",•••,•••@•••,").doesNotContain("otto@", "30 1234");
    }

    @Test
    void defectsGoOutToo() {
        admin.post("/api/defects", "{title: 'Crack', severity: 'high', vendorId: '%s'}", vendor("Otto"))
                .is(201);

        assertThat(text(admin, "defects.csv?open=true&locale=de"))
                .endsWith("\r\n1;Crack;;Otto;;Hoch;Nicht angezeigt;11.01.2027;;;;\r\n");
        assertThat(text(admin, "defects.csv?open=false").lines()).hasSize(1);
    }

    private void enterHouse() {
        IntStream.range(0, KINDS.size())
                .forEach(place -> Uploads.imported(admin, KINDS.get(place), HOUSE.get(place))
                        .is(200));
    }

    private String csv(String kind) {
        return text(admin, kind + ".csv");
    }

    private static String text(Caller caller, String name) {
        return new String(file(caller, name), StandardCharsets.UTF_8);
    }

    private static byte[] file(Caller caller, String name) {
        return caller.get("/api/exports/" + name).is(200).response().asByteArray();
    }
}
