package cornerstone.exchange.tableexport;

import com.fasterxml.jackson.databind.JsonNode;
import cornerstone.exchange.layout.Heading;
import cornerstone.exchange.sheet.Formulas;
import cornerstone.exchange.table.Field.FieldType;
import cornerstone.platform.Language;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** One table, written so that Excel opens it by a double click in that language. */
final class CsvTable implements TableWriter {
    private static final DateTimeFormatter GERMAN_DAY = DateTimeFormatter.ofPattern("dd.MM.uuuu", Locale.GERMAN);

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();
    private final Language language;
    private final CsvWriter csv;
    private List<Heading> headings = List.of();

    CsvTable(Language language) {
        this.language = language;
        file.writeBytes("\uFEFF".getBytes(StandardCharsets.UTF_8));
        csv = CsvWriter.builder()
                .fieldSeparator(language == Language.DE ? ';' : ',')
                .build(new OutputStreamWriter(file, StandardCharsets.UTF_8));
    }

    @Override
    public void begin(String title, List<Heading> columns) {
        headings = columns;
        csv.writeRecord(
                columns.stream().map(heading -> heading.header().in(language)).toList());
    }

    @Override
    public void add(List<JsonNode> cells) {
        csv.writeRecord(IntStream.range(0, cells.size())
                .mapToObj(column -> textOf(headings.get(column), cells.get(column)))
                .toList());
    }

    @Override
    public byte[] finish() {
        try {
            csv.close();
            return file.toByteArray();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private String textOf(Heading heading, JsonNode cell) {
        boolean german = language == Language.DE;
        if (cell.isNumber()) {
            return cell.decimalValue().toPlainString().replace('.', german ? ',' : '.');
        } else if (!cell.isTextual()) {
            return "";
        }
        return german && heading.field().type() == FieldType.DATE
                ? GERMAN_DAY.format(LocalDate.parse(cell.asText()))
                : Formulas.guarded(cell.asText());
    }
}
