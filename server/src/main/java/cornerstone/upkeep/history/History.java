package cornerstone.upkeep.history;

import cornerstone.account.user.CurrentUser;
import cornerstone.platform.store.Sql;
import cornerstone.project.reference.References;
import cornerstone.upkeep.change.RecordKind;
import cornerstone.upkeep.change.RowChange;
import cornerstone.upkeep.change.RowsChanged;
import cornerstone.upkeep.change.StoredJson;
import cornerstone.upkeep.change.StoredRow;
import cornerstone.upkeep.history.HistoryEntry.HistoryAction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class History {
    /** A link has no history of its own. It counts as a field of one of its ends. */
    private record Link(RecordKind kind, String ownColumn, List<String> otherColumns) {}

    private static final Map<String, Link> LINKS = Map.of(
            "dependencies", new Link(RecordKind.WORK_ITEM, "successor_id", List.of("predecessor_id")),
            "milestone_links", new Link(RecordKind.MILESTONE, "milestone_id", List.of("work_item_id")),
            "household_dependencies",
                    new Link(RecordKind.HOUSEHOLD_ITEM, "household_item_id", List.of("work_item_id", "milestone_id")),
            "subsidy_links",
                    new Link(
                            RecordKind.SUBSIDY_PROGRAM,
                            "subsidy_program_id",
                            List.of("work_item_id", "household_item_id")));

    private final Sql sql;
    private final CurrentUser user;
    private final Clock clock;

    History(Sql sql, CurrentUser user, Clock clock) {
        this.sql = sql;
        this.user = user;
        this.clock = clock;
    }

    @Transactional
    HistoryResource.HistoryPage page(HistoryResource.HistoryFilter filter) {
        References references = References.in(sql);
        String from = " from history where (entity_id = ?1 and entity_type = ?2) or (owner_id = ?1 and ?3)";
        Object[] arguments = {filter.entityId(), filter.entityType(), filter.withParts()};
        return new HistoryResource.HistoryPage(
                sql.list(
                        "select *" + from + " order by rowid desc"
                                + filter.paging().toSql(),
                        row -> new HistoryEntry(
                                row.instant("created_at"),
                                references.user(row.textOrNull("user_id")),
                                row.choice("action", HistoryAction.class),
                                row.choice("entity_type", RecordKind.class),
                                row.text("entity_id"),
                                row.textOrNull("title"),
                                StoredJson.listOf(FieldChange.class, row.text("changes"))),
                        arguments),
                filter.paging().within(sql.count(from, arguments)));
    }

    /** What follows from a deletion is nothing that a person changed. */
    void note(@Observes RowsChanged write) {
        StoredRow deleted = write.deleted();
        if (deleted != null) {
            add(deleted, HistoryAction.DELETED, List.of());
        }
        write.changes().stream()
                .filter(change -> deleted == null || !followsFrom(deleted, change))
                .forEach(this::note);
    }

    public void noteRestored(StoredRow row) {
        add(row, HistoryAction.RESTORED, List.of());
    }

    public void forget(List<String> entityIds) {
        sql.update("delete from history where entity_id in (select value from json_each(?))", entityIds);
    }

    private static boolean followsFrom(StoredRow deleted, RowChange change) {
        StoredRow before = change.before();
        return change.deletes() || (before != null && before.values().containsValue(deleted.id()));
    }

    private void note(RowChange change) {
        StoredRow before = change.before();
        StoredRow after = change.after();
        StoredRow row = change.row();
        List<FieldChange> edits = before == null || after == null ? List.of() : FieldChange.between(before, after, sql);
        Link link = LINKS.get(row.table());
        if (link != null) {
            String other = link.otherColumns().stream()
                    .filter(column -> row.text(column) != null)
                    .findFirst()
                    .orElseThrow();
            String id = String.valueOf(row.text(link.ownColumn()));
            add(
                    link.kind(),
                    id,
                    null,
                    link.kind().currentTitleOf(id, sql),
                    HistoryAction.UPDATED,
                    Stream.concat(Stream.of(FieldChange.of(other, before, after, sql)), edits.stream())
                            .toList());
        } else if (before == null) {
            add(row, HistoryAction.CREATED, List.of());
        } else if (!edits.isEmpty()) {
            add(row, HistoryAction.UPDATED, edits);
        }
    }

    private void add(StoredRow row, HistoryAction action, List<FieldChange> changes) {
        row.kind().ifPresent(kind -> add(kind, row.id(), kind.ownerIdOf(row), kind.titleOf(row), action, changes));
    }

    private void add(
            RecordKind kind,
            String id,
            @Nullable String ownerId,
            @Nullable String title,
            HistoryAction action,
            List<FieldChange> changes) {
        sql.update(
                "insert into history (entity_type, entity_id, owner_id, title, action, changes, user_id, created_at) values (?, ?, ?, ?, ?, ?, ?, ?)",
                kind,
                id,
                ownerId,
                title,
                action,
                StoredJson.of(changes),
                user.idIfSignedIn().orElse(null),
                clock.instant());
    }
}
