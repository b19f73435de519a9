package cornerstone.exchange.sheet;

import cornerstone.platform.config.SizeLimit;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ImportProblem;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** A visible sheet of an XLSX file. A formula counts by the value that is stored with it. */
final class WorkbookSheet extends Sheet {
    private static final int MOST_SHEETS = 50;

    /** Spreadsheets show no more digits, so that 0.1 + 0.2 is 0.3. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Set<Integer> BUILT_IN_DATES = Set.of(14, 15, 16, 17, 22);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

    private final Path file;
    private final int index;
    private final String name;

    private WorkbookSheet(Path file, int index, String name) {
        this.file = file;
        this.index = index;
        this.name = name;
    }

    static List<Sheet> allIn(Path file, SizeLimit unpacked) {
        List<Sheet> sheets = reading(() -> {
            new PackageLimits(unpacked).check(file);
            try (ReadableWorkbook workbook = open(file)) {
                return workbook.getSheets()
                        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                        .limit(MOST_SHEETS)
                        .<Sheet>map(sheet -> new WorkbookSheet(file, sheet.getIndex(), sheet.getName()))
                        .toList();
            }
        });
        if (sheets.isEmpty()) {
            throw Sheets.notATable();
        }
        return sheets;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    void read(Predicate<SheetRow> taker) {
        boolean unused = reading(() -> {
            try (ReadableWorkbook workbook = open(file);
                    Stream<Row> rows = workbook.getSheet(index).orElseThrow().openStream()) {
                return rows.allMatch(row -> SheetRow.of(
                                row.getRowNum(),
                                row.stream()
                                        .limit(MOST_COLUMNS)
                                        .map(WorkbookSheet::cellOf)
                                        .toList())
                        .map(taker::test)
                        .orElse(true));
            }
        });
    }

    private static ReadableWorkbook open(Path file) throws IOException {
        return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
    }

    /** The library answers a damaged file with any kind of exception. */
    private static <T> T reading(Callable<T> work) {
        try {
            return work.call();
        } catch (ApiException refusal) {
            throw refusal;
        } catch (Exception damaged) {
            throw ImportProblem.refusingFile(
                    "damaged_file", "The workbook is damaged or cut off. Open it and save it again as .xlsx.");
        }
    }

    private static Cell cellOf(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return Cell.EMPTY;
        }
        if (cell.getType() == CellType.ERROR || (cell.getType() == CellType.FORMULA && isFailure(cell.getValue()))) {
            return new Cell(Objects.toString(cell.getRawValue(), ""), null, null, true);
        }
        if (!(cell.getValue() instanceof BigDecimal stored)) {
            return Cell.ofText(Objects.toString(cell.getValue(), ""));
        }
        BigDecimal number = stored.round(SHOWN).stripTrailingZeros();
        if (Math.abs(number.scale()) > 30) {
            return Cell.ofText(number.toString());
        }
        String format = LITERALS.matcher(Objects.toString(cell.getDataFormatString(), ""))
                .replaceAll("");
        boolean isDate = BUILT_IN_DATES.contains(Objects.requireNonNullElse(cell.getDataFormatId(), 0))
                || format.matches("(?i).*[dy].*");
        if (isDate && number.signum() > 0 && number.precision() - number.scale() < 7) {
            LocalDate day = cell.asDate().toLocalDate();
            return new Cell(day.toString(), null, day, false);
        }
        return new Cell(textOf(number, format), number, null, false);
    }

    private static boolean isFailure(@Nullable Object result) {
        return result == null || result.toString().matches("#[A-Z/0]+[!?]|#N/A");
    }

    /** As far as the format says more than the number: 007, and 19%. */
    private static String textOf(BigDecimal number, String format) {
        if (format.contains("%")) {
            return number.movePointRight(2).toPlainString() + "%";
        }
        String digits = number.toPlainString();
        return format.matches("0+") && digits.matches("\\d+")
                ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
                : digits;
    }
}
