package cornerstone.exchange.tableimport;

import cornerstone.exchange.layout.Layout;
import cornerstone.exchange.layout.StoredRows;
import cornerstone.exchange.table.Table;
import cornerstone.exchange.table.Table.TableRow;
import cornerstone.exchange.tableimport.TableProgress.ImportStage;
import cornerstone.platform.Language;
import cornerstone.platform.store.Writes;
import cornerstone.site.journal.Journal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Goes through the rows twice. The first pass finds every problem and writes nothing, so a dry run is that pass alone.
 * The second builds each request again, which keeps no more than the table in memory.
 */
@ApplicationScoped
class Importer {
    private final Tools tools;
    private final Turns turns;

    Importer(Tools tools, Turns turns) {
        this.tools = tools;
        this.turns = turns;
    }

    @Transactional
    Findings check(Layout layout, Table table, boolean skipDuplicates) {
        Run run = new Run(tools, layout, table, skipDuplicates);
        checkAll(run, Intake.of(run));
        return run.findings;
    }

    @Writes
    Findings store(Layout layout, Table table, boolean skipDuplicates) {
        Run run = new Run(tools, layout, table, skipDuplicates);
        Intake intake = Intake.of(run);
        checkAll(run, intake);
        run.findings.refuseIfFaulty();

        List<TableRow> rows =
                table.rows().stream().filter(row -> !run.isSkipped(row)).toList();
        turns.begin(ImportStage.STORING, rows.size());
        Journal.muted(() -> {
            run.names.createMissing();
            intake.store(rows.stream().peek(row -> turns.step()));
        });
        return run.findings;
    }

    private void checkAll(Run run, Intake intake) {
        turns.begin(ImportStage.CHECKING, run.table.rows().size());
        Map<String, String> storedIds = new HashMap<>();
        new StoredRows(tools.sql(), run.layout, StoredRows.Selection.ALL)
                .forEach(Language.EN, (id, values) -> storedIds.putIfAbsent(intake.likenessOf(values), id));
        Map<String, Integer> earlierLines = new HashMap<>();

        for (TableRow row : run.table.rows()) {
            intake.complete(row);
            String likeness = intake.likenessOf(row.values());
            String storedId = storedIds.get(likeness);
            Integer earlierLine =
                    intake.isOneOfAKind(row.values()) ? earlierLines.putIfAbsent(likeness, row.line()) : null;
            if (storedId != null || earlierLine != null) {
                run.noteDuplicate(row, storedId, earlierLine);
            }
            if (!run.isSkipped(row)) {
                run.findings.attempt(row.line(), null, () -> intake.check(row));
            }
            turns.step();
        }
        run.findings.attempt(0, null, intake::checkTogether);
    }
}
