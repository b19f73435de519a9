package cornerstone.exchange.tableimport;

import cornerstone.exchange.table.Field;
import cornerstone.exchange.table.Table;
import cornerstone.platform.error.ImportProblem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a file would be read. Problems, warnings, duplicates and new names each end after the first 1,000.
 *
 * @param sheet the one that was read; null for a text file
 * @param fields all that a column of this kind can be mapped to
 * @param rows the first 200, and those with a listed problem
 */
public record TablePreview(
        String kind,
        @Nullable String sheet,
        List<String> sheets,
        List<Table.TableColumn> columns,
        List<TableField> fields,
        List<ImportedRow> rows,
        int rowCount,
        List<ImportProblem> problems,
        int problemCount,
        List<ImportProblem> warnings,
        List<DuplicateRow> duplicates,
        int duplicateCount,
        List<NewName> newNames,
        int newNameCount) {

    /**
     * A field, with the headers that an export gives it.
     *
     * @param required unless another field stands in for it
     */
    public record TableField(String name, Field.FieldType type, boolean required, String en, String de) {}
}
