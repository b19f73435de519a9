package cornerstone.exchange.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cornerstone.exchange.sheet.Sheets;
import cornerstone.platform.config.SizeLimit;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.error.ImportProblem;
import cornerstone.testing.TestPictures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final List<Field> FIELDS = List.of(
            Field.of("vendor", Field.FieldType.TEXT, "Vendor", "Firma").asRequired(),
            Field.of("number", Field.FieldType.TEXT, "Invoice number", "Rechnungsnummer"),
            Field.of("date", Field.FieldType.DATE, "Date", "Datum"),
            Field.of("due", Field.FieldType.DATE, "Fällig am"),
            Field.of("amount", Field.FieldType.AMOUNT, "Amount", "Betrag"),
            Field.of("vat", Field.FieldType.PERCENT, "VAT"));

    private static final List<String> CLEAN = List.of(
            "{'vendor':'Müller, Söhne','number':'007','date':'2026-03-04','amount':1234.50}",
            "{'vendor':'Öl € Co','number':'=1+1','date':'2026-12-21','amount':-110.70}");

    private static final String GERMAN =
            "Firma;Rechnungsnummer;Datum;Betrag\r\nMüller, Söhne;007;04.03.2026;1.234,50 €\r\nÖl € Co;'=1+1;21.12.26;-110,70 €\r\n";

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "windows-1252, false"
    })
    void theEncodingDoesNotMatter(String encoding, boolean marked) {
        assertClean(read(((marked ? "\uFEFF" : "") + GERMAN).getBytes(Charset.forName(encoding)), TableOptions.NONE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "vendor,INVOICE_NUMBER,Date:,Amount (EUR)\n\"Müller, Söhne\",=\"007\",3/4/2026,\"1,234.50\"\nÖl € Co,=1+1,12/21/2026,(110.70)",
                "Vendor\tInvoice number\tDate\tAmount in €\t\nMüller, Söhne \t007\t46085\t1 234,5\t\n\t\t\t\nÖl € Co\t=1+1\tMon 21 Dec 26\t110,70-\t",
                "sep=|\nVendor|Invoice number|Date|Amount\nMüller, Söhne|007|2026-03-04T00:00:00|€1'234.50\nÖl € Co|=1+1|21. Dezember 2026|−110.7",
                "Invoices, 2026;;;\n\nFirma;Rechnungsnummer;Datum;Betrag\nMüller, Söhne;007;4/3/26;1234,5\nÖl € Co;=1+1;21/12/26;-110,7\n;;Summe:;1.123,80\nAs of Monday"
            })
    void norDoesTheWayItWasSaved(String file) {
        assertClean(read(file));
    }

    @Test
    void aWorkbookIsReadFromTheSheetThatHasTheTable() throws IOException {
        assertClean(read(workbook(), TableOptions.NONE));
        assertThat(read(workbook(), TableOptions.NONE).sheets()).containsExactly("Cover", "Invoices");
        assertThat(codesOf(read(workbook(), new TableOptions(Map.of(), null, null, "Cover"))
                        .problems()))
                .contains("1 missing_column");
    }

    @Test
    void whatCanBeReadTwoWaysIsAskedAbout() {
        String file = "Vendor;Date;Amount\nA;03/04/2027;1.234\nB;05/05/2027;12";
        assertThat(read(file).problems())
                .extracting(ImportProblem::message)
                .containsExactly(
                        "\"03/04/2027\" can be 2027-04-03 or 2027-03-04. Say which with dateOrder",
                        "\"1.234\" can be 1234 or 1.234. Say which with decimalMark");

        var settled = new TableOptions(Map.of(), TableOptions.DateOrder.MDY, TableOptions.DecimalMark.COMMA, null);
        assertThat(valuesOf(read(file.getBytes(StandardCharsets.UTF_8), settled)))
                .startsWith("{'vendor':'A','date':'2027-03-04','amount':1234.00}");
    }

    @Test
    void anotherColumnIsEvidenceButAMixedOneIsNot() {
        assertThat(valuesOf(read("Vendor;Date;Faellig am;Amount;VAT\nA;03/04/2027;30/04/2027;1.234;7,5 %")))
                .containsExactly("{'vendor':'A','date':'2027-04-03','due':'2027-04-30','amount':1234.00,'vat':7.5}");
        assertThat(codesOf(read("Vendor;Amount\nA;1,50\nB;2.50\nC;1.234").problems()))
                .containsExactly("4 ambiguous_number");
    }

    @Test
    void everyProblemIsListedAtItsLine() {
        assertThat(codesOf(read("Vendor,Date,Amount\n,30.02.2027,12\n\"Two\nlines\",,about 5\nC,,1,50")
                        .problems()))
                .containsExactly("2 required", "2 invalid_date", "3 invalid_amount", "5 extra_cells");
        assertThat(codesOf(read("Vendor;Amount;amount\nA;1;2").problems())).containsExactly("1 repeated_column");
        assertThatThrownBy(() -> read("Vendor;Amount\nA;1\n\"B;2\nC;3"))
                .hasMessageStartingWith("Line 3")
                .hasMessageContaining("quotation mark");
    }

    @Test
    void aMappingOverridesTheHeaders() {
        var mapping = new TableOptions(Map.of("Who", "vendor", "Amount (2)", "amount", "Date", ""), null, null, null);
        assertThat(valuesOf(read("Who;Amount;Amount;Date\nA;1;2;soon".getBytes(StandardCharsets.UTF_8), mapping)))
                .containsExactly("{'vendor':'A','amount':2.00}");
    }

    @Test
    void aTotalIsToldFromARowThatOnlySoundsLikeOne() {
        Table table =
                read("Vendor;Date;Amount\nA;;10\nTotal station hire;;5\nSumme Rohbau;;15\nTotal;1.1.2027;7\n;;22");
        assertThat(table.rows()).extracting(Table.TableRow::line).containsExactly(2, 3, 5);
        assertThat(codesOf(table.passedOver())).containsExactly("4 total_row", "6 total_row");
    }

    @Test
    void aLimitIsNamed() throws IOException {
        assertThat(read("Vendor\n" + "A\n".repeat(100)).rows()).hasSize(100);
        assertThatThrownBy(() -> read("Vendor\n" + "A\n".repeat(101))).hasMessageContaining("MAX_TABLE_ROWS");
        assertThatThrownBy(() -> read(packed(" ".repeat(2 << 20)), TableOptions.NONE))
                .hasMessageContaining("MAX_UNPACKED_MB");
        assertThatThrownBy(() -> read(packed("<a>".repeat(65)), TableOptions.NONE))
                .hasMessageContaining("64 levels");
        assertThatThrownBy(() -> read(TestPictures.png(4, 4), TableOptions.NONE))
                .hasMessageContaining("no table");
    }

    @Property(seed = "1", tries = 300)
    void aDamagedFileGivesATableOrANamedProblem(@ForAll Random random) throws IOException {
        byte[] file = random.nextInt(4) == 0 ? workbook() : GERMAN.getBytes(StandardCharsets.UTF_8);
        for (int damage = random.nextInt(6); damage >= 0; damage--) {
            file[random.nextInt(file.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt(256) : "\";,\n".charAt(random.nextInt(4)));
        }
        try {
            Table table = read(
                    Arrays.copyOf(file, random.nextBoolean() ? file.length : random.nextInt(file.length)),
                    TableOptions.NONE);
            assertThat(table.rows().size() + table.problems().size()).isPositive();
        } catch (ApiException refusal) {
            assertThat(refusal.code()).isEqualTo(ErrorCode.IMPORT_REFUSED);
        }
    }

    private static byte[] workbook() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", "1.0")) {
            workbook.newWorksheet("Cover").value(0, 0, "Our house");
            Worksheet sheet = workbook.newWorksheet("Invoices");
            List<String> headers = List.of("Vendor", "Invoice number", "Date", "Amount");
            IntStream.range(0, 4).forEach(column -> sheet.value(1, column + 1, headers.get(column)));
            sheet.value(2, 1, "Müller, Söhne");
            sheet.value(2, 2, 7);
            sheet.style(2, 2).format("000").set();
            sheet.value(2, 3, LocalDate.of(2026, 3, 4));
            sheet.style(2, 3).format("dd.mm.yyyy").set();
            sheet.value(2, 4, 1234.5);
            sheet.value(3, 1, "Öl € Co");
            sheet.value(3, 2, "=1+1");
            sheet.value(3, 3, "21.12.2026");
            sheet.value(3, 4, -110.69999999999999);
            sheet.value(4, 1, "Total");
            sheet.formula(4, 4, "SUM(E3:E4)");
        }
        return bytes.toByteArray();
    }

    private static byte[] packed(String xml) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.write(xml.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    private static void assertClean(Table table) {
        assertThat(table.problems()).isEmpty();
        assertThat(valuesOf(table)).isEqualTo(CLEAN);
    }

    private static List<String> valuesOf(Table table) {
        return table.rows().stream()
                .map(row -> row.values().toString().replace('"', '\''))
                .toList();
    }

    private static List<String> codesOf(List<ImportProblem> problems) {
        return problems.stream()
                .map(problem -> problem.line() + " " + problem.code())
                .toList();
    }

    private static Table read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8), TableOptions.NONE);
    }

    private static Table read(byte[] content, TableOptions options) {
        try {
            Path file = Files.write(Files.createTempFile("table", ""), content);
            try {
                return Table.read(Sheets.in(file, new SizeLimit(1, "MAX_UNPACKED_MB")), FIELDS, options, 100);
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
