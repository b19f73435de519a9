package cornerstone.upkeep.trash;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.store.Sql;
import cornerstone.upkeep.change.ChangeLog;
import cornerstone.upkeep.change.RowChange;
import cornerstone.upkeep.change.StoredRow;
import cornerstone.upkeep.change.StoredRow.Parent;
import cornerstone.upkeep.trash.RestoreProblem.RestoreObstacle;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts deleted rows back into a project that may have changed since. What no longer fits is left out and reported. */
@Singleton
record Restorer(Sql sql, RestoreRules rules, ChangeLog log) {
    /** The first change is the record's own deletion. If that cannot be undone, nothing is. */
    List<RestoreProblem> restore(List<RowChange> changes) {
        List<RestoreProblem> problems = new ArrayList<>();
        StoredRow record = changes.get(0).row();
        rules.requireRestorable(record);
        List<StoredRow> rows = parentsFirst(
                changes.stream().filter(RowChange::deletes).map(RowChange::row).toList());
        for (StoredRow row : rows) {
            Optional<RestoreProblem> obstacle = putBack(row, record, problems);
            if (obstacle.isPresent() && row.equals(record)) {
                throw refusal(obstacle.get());
            }
            obstacle.ifPresent(problems::add);
        }
        changes.forEach(change -> relink(change, problems));
        rules.settle(rows);
        log.forget();
        return problems.stream().distinct().toList();
    }

    private List<StoredRow> parentsFirst(List<StoredRow> rows) {
        List<StoredRow> ordered = new ArrayList<>();
        List<StoredRow> waiting = rows;
        while (!waiting.isEmpty()) {
            Set<String> waitingIds = waiting.stream().map(StoredRow::id).collect(Collectors.toSet());
            List<StoredRow> blocked = new ArrayList<>();
            waiting.forEach(row -> (row.parents(sql).stream().anyMatch(parent -> waitingIds.contains(parent.id()))
                            ? blocked
                            : ordered)
                    .add(row));
            if (blocked.size() == waiting.size()) {
                throw new IllegalStateException("Rows in the trash refer to each other in a circle");
            }
            waiting = blocked;
        }
        return ordered;
    }

    /** Answers why the row stays out, if it does. */
    private Optional<RestoreProblem> putBack(StoredRow stored, StoredRow record, List<RestoreProblem> problems) {
        StoredRow row = stored;
        for (Parent parent : stored.parents(sql)) {
            if (!exists(parent)) {
                String standIn = rules.standInFor(parent);
                if (parent.isNeeded() && standIn == null) {
                    return Optional.of(gone(parent));
                }
                problems.add(gone(parent));
                row = row.with(parent.column(), standIn);
            }
        }
        Optional<String> freeName = rules.freeNameFor(row);
        if (freeName.isPresent()) {
            problems.add(new RestoreProblem(RestoreObstacle.NAME_TAKEN, freeName.get()));
            row = row.with("name", freeName.get()).with("translation_key", null);
        }
        if (!insert(row)) {
            return Optional.of(new RestoreProblem(RestoreObstacle.NO_ROOM, null));
        }
        long rowid = sql.first("select last_insert_rowid() as id", inserted -> inserted.number("id"))
                .orElseThrow();
        Optional<RestoreObstacle> obstacle = rules.obstacleTo(row, record);
        if (obstacle.isPresent()) {
            sql.update("delete from " + row.table() + " where rowid = ?", rowid);
        }
        return obstacle.map(code -> new RestoreProblem(code, null));
    }

    /** The rowid holds the order of creation, and is taken again if it is free. */
    private boolean insert(StoredRow row) {
        List<String> columns =
                sql.list("select name from pragma_table_info(?)", column -> column.text("name"), row.table());
        columns.retainAll(row.values().keySet());
        boolean isItsId = row.values().get("id") instanceof Number;
        if (!isItsId
                && !sql.exists(
                        "select 1 from " + row.table() + " where rowid = ?",
                        row.values().get("rowid"))) {
            columns.add("rowid");
        }
        return sql.update(
                        "insert or ignore into %s (%s) values (%s)"
                                .formatted(
                                        row.table(),
                                        String.join(", ", columns),
                                        String.join(", ", Collections.nCopies(columns.size(), "?"))),
                        columns.stream().map(row.values()::get).toArray())
                == 1;
    }

    /** Gives a row back the link that the deletion cleared, unless it has another by now. */
    private void relink(RowChange change, List<RestoreProblem> problems) {
        StoredRow before = change.before();
        StoredRow after = change.after();
        if (before == null || after == null) {
            return;
        }
        for (Parent parent : before.parents(sql)) {
            String command = "update or ignore %s set %2$s = ? where id = ? and %2$s is null and %3$s"
                    .formatted(before.table(), parent.column(), rules.conditionFor(parent));
            if (after.text(parent.column()) == null
                    && exists(parent)
                    && sql.update(command, parent.id(), before.id()) == 0) {
                problems.add(new RestoreProblem(
                        RestoreObstacle.NO_ROOM,
                        before.kind().map(kind -> kind.titleOf(before)).orElse(null)));
            }
        }
    }

    private boolean exists(Parent parent) {
        return sql.exists("select 1 from " + parent.table() + " where id = ?", parent.id());
    }

    private RestoreProblem gone(Parent parent) {
        return new RestoreProblem(
                RestoreObstacle.OTHER_END_GONE,
                sql.first(
                                "select title from trash where entity_id = ? and title is not null",
                                row -> row.text("title"),
                                parent.id())
                        .orElse(null));
    }

    private static ApiException refusal(RestoreProblem obstacle) {
        return obstacle.code() == RestoreObstacle.OTHER_END_GONE
                ? ApiException.conflict("OWNER_DELETED", "What this belongs to is deleted too. Restore that first")
                : ApiException.conflict("PLACE_TAKEN", "Something else has taken its place");
    }
}
