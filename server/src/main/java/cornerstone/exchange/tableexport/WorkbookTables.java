package cornerstone.exchange.tableexport;

import com.fasterxml.jackson.databind.JsonNode;
import cornerstone.exchange.layout.Heading;
import cornerstone.exchange.table.Field.FieldType;
import cornerstone.platform.Language;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** An XLSX file with a sheet for each table. Text is stored as text, so none of it is ever a formula. */
final class WorkbookTables implements TableWriter {
    private static final int ROWS_IN_MEMORY = 1000;
    private static final int LONGEST_CELL = 32_767;

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();
    private final Workbook workbook = new Workbook(file, "Cornerstone", "1.0");
    private final Language language;
    private @Nullable Worksheet open;
    private List<Heading> headings = List.of();
    private int row;

    WorkbookTables(Language language) {
        this.language = language;
    }

    @Override
    public void begin(String title, List<Heading> columns) {
        if (open != null) {
            writing(open::finish);
        }
        Worksheet sheet = workbook.newWorksheet(title);
        sheet.freezePane(0, 1);
        for (int column = 0; column < columns.size(); column++) {
            Heading heading = columns.get(column);
            String header = heading.header().in(language);
            sheet.inlineString(0, column, header);
            sheet.style(0, column).bold().set();
            sheet.width(column, Math.max(header.length() + 3, widthOf(heading)));
        }
        open = sheet;
        headings = columns;
        row = 0;
    }

    @Override
    public void add(List<JsonNode> cells) {
        Worksheet sheet = Objects.requireNonNull(open);
        row++;
        for (int column = 0; column < cells.size(); column++) {
            JsonNode cell = cells.get(column);
            FieldType type = headings.get(column).field().type();
            if (cell.isNumber()) {
                sheet.value(row, column, cell.decimalValue());
                if (type == FieldType.AMOUNT) {
                    sheet.style(row, column).format("#,##0.00").set();
                }
            } else if (cell.isTextual() && type == FieldType.DATE) {
                sheet.value(row, column, LocalDate.parse(cell.asText()));
                sheet.style(row, column)
                        .format(language == Language.DE ? "dd\\.mm\\.yyyy" : "yyyy-mm-dd")
                        .set();
            } else if (cell.isTextual()) {
                sheet.inlineString(
                        row,
                        column,
                        cell.asText().substring(0, Math.min(cell.asText().length(), LONGEST_CELL)));
            }
        }
        if (row % ROWS_IN_MEMORY == 0) {
            writing(sheet::flush);
        }
    }

    @Override
    public byte[] finish() {
        writing(workbook::finish);
        return file.toByteArray();
    }

    /** In characters. */
    private static int widthOf(Heading heading) {
        return switch (heading.field().type()) {
            case TEXT -> heading.name().equals("id") ? 6 : 28;
            case CHOICE -> 20;
            case AMOUNT, DATE -> 13;
            case NUMBER, PERCENT, DAYS, FLAG -> 8;
        };
    }

    private interface Step {
        void run() throws IOException;
    }

    private static void writing(Step step) {
        try {
            step.run();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
