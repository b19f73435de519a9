package cornerstone.exchange.sheet;

import cornerstone.platform.error.ImportProblem;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A text file, split at one separator. */
final class TextSheet extends Sheet {
    /** The rarer a separator is inside a cell, the earlier it stands. */
    private static final String SEPARATORS = "\t;,|";

    private static final Pattern DECLARED =
            Pattern.compile("\uFEFF?\"?sep=([^\"\r\n])\"?[;,\t]*(?:[\r\n]|$)", Pattern.CASE_INSENSITIVE);
    private static final int LONGEST_ROW = 1 << 20;

    private final Path file;
    private final Charset encoding;
    private final char separator;
    private final int firstLine;

    private TextSheet(Path file, Charset encoding, char separator, int firstLine) {
        this.file = file;
        this.encoding = encoding;
        this.separator = separator;
        this.firstLine = firstLine;
    }

    static List<Sheet> allIn(Path file, Charset encoding) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            Matcher declared = DECLARED.matcher(new String(in.readNBytes(1024), encoding));
            if (declared.lookingAt() && declared.group(1).charAt(0) != '#') {
                return List.of(new TextSheet(file, encoding, declared.group(1).charAt(0), 2));
            }
        }
        return SEPARATORS
                .chars()
                .<Sheet>mapToObj(separator -> new TextSheet(file, encoding, (char) separator, 1))
                .toList();
    }

    @Override
    public @Nullable String name() {
        return null;
    }

    @Override
    void read(Predicate<SheetRow> taker) {
        Map<String, Cell> seen = new HashMap<>(); // most cells repeat
        int line = 0;
        try (Reader text = open();
                CsvReader<CsvRecord> records = parser().ofCsvRecord(text)) {
            for (CsvRecord row : records) {
                line = (int) row.getStartingLineNumber();
                List<Cell> cells = row.getFields().stream()
                        .limit(MOST_COLUMNS)
                        .map(field -> seen.computeIfAbsent(field, raw -> Cell.ofText(Formulas.unguarded(raw))))
                        .toList();
                if (line >= firstLine
                        && !SheetRow.of(line, cells).map(taker::test).orElse(true)) {
                    return;
                }
                if (seen.size() > 10_000) {
                    seen.clear();
                }
            }
        } catch (CsvParseException malformed) {
            throw ImportProblem.refusing(List.of(new ImportProblem(
                    line + 1, null, "open_quote", "From here on, a quotation mark is misplaced or a row is too long")));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Reader open() throws IOException {
        Reader text = new BufferedReader(new InputStreamReader(Files.newInputStream(file), encoding));
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return text;
    }

    private CsvReader.CsvReaderBuilder parser() {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .maxBufferSize(LONGEST_ROW);
    }
}
