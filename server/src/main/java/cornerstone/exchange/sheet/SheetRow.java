package cornerstone.exchange.sheet;

import java.util.List;
import java.util.Optional;

/** A row that is not empty, without the empty cells at its end. */
public record SheetRow(int line, List<Cell> cells) {
    static Optional<SheetRow> of(int line, List<Cell> cells) {
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        return end == 0 ? Optional.empty() : Optional.of(new SheetRow(line, List.copyOf(cells.subList(0, end))));
    }

    public Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    public int filled() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
}
