package cornerstone.exchange.sheet;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ImportProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One way to find a table in a file: a workbook's sheet, or a text file split at one of the usual separators. */
public abstract class Sheet {
    /** A header is looked for in so many rows. */
    private static final int HEAD = 60;

    /** Rows times this is the most cells, which bounds the memory. */
    private static final int CELLS_A_ROW = 24;

    static final int MOST_COLUMNS = 256;

    private @Nullable List<SheetRow> head;

    /** Null for a text file. */
    public abstract @Nullable String name();

    /** Hands over the rows for as long as the taker answers true. A fault of the file is an {@link ApiException}. */
    abstract void read(Predicate<SheetRow> taker);

    /** The first rows, as far as they can be read. */
    public List<SheetRow> head() {
        if (head == null) {
            head = List.copyOf(readHead());
        }
        return head;
    }

    private List<SheetRow> readHead() {
        List<SheetRow> rows = new ArrayList<>();
        try {
            read(row -> rows.add(row) && rows.size() < HEAD);
        } catch (ApiException fault) {
            return rows; // with another separator it may be no fault; reading all rows names it
        }
        return rows;
    }

    /** The rows below a line. */
    public List<SheetRow> below(int line, int mostRows) {
        List<SheetRow> rows = new ArrayList<>();
        AtomicLong cells = new AtomicLong();
        long mostCells = Math.max(10_000, (long) mostRows * CELLS_A_ROW);
        read(row -> {
            if (row.line() > line && rows.add(row) && rows.size() > mostRows) {
                throw ImportProblem.beyondLimit(
                        "too_many_rows", "A table may have at most " + mostRows + " rows (MAX_TABLE_ROWS)", mostRows);
            }
            if (cells.addAndGet(row.cells().size()) > mostCells) {
                throw ImportProblem.beyondLimit(
                        "too_many_cells",
                        "A table may have at most " + mostCells + " cells (" + CELLS_A_ROW + " times MAX_TABLE_ROWS)",
                        mostCells);
            }
            return true;
        });
        return rows;
    }
}
