package cornerstone.exchange.tableimport;

import cornerstone.exchange.table.Table;
import cornerstone.platform.error.ImportProblem;
import java.util.List;

/**
 * What an import did, or in a dry run would do.
 *
 * @param created the rows that became records
 */
public record TableImportResult(
        List<Table.TableColumn> columns,
        List<ImportedRow> rows,
        int created,
        List<ImportProblem> warnings,
        List<DuplicateRow> duplicates,
        List<NewName> newNames) {}
