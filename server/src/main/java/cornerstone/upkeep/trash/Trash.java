package cornerstone.upkeep.trash;

import cornerstone.account.user.CurrentUser;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.paging.Where;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import cornerstone.project.reference.References;
import cornerstone.upkeep.change.RecordKind;
import cornerstone.upkeep.change.RowChange;
import cornerstone.upkeep.change.RowsChanged;
import cornerstone.upkeep.change.StoredJson;
import cornerstone.upkeep.change.StoredRow;
import cornerstone.upkeep.history.History;
import cornerstone.upkeep.trash.TrashResource.Restored;
import cornerstone.upkeep.trash.TrashResource.TrashFilter;
import cornerstone.upkeep.trash.TrashResource.TrashItem;
import cornerstone.upkeep.trash.TrashResource.TrashPage;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Deleted rows really leave their tables, so that no other query needs to know of the trash. */
@ApplicationScoped
class Trash {
    private record Content(String id, List<RowChange> changes, List<String> files) {}

    private final Sql sql;
    private final Restorer restorer;
    private final History history;
    private final CurrentUser user;
    private final Clock clock;

    Trash(Sql sql, Restorer restorer, History history, CurrentUser user, Clock clock) {
        this.sql = sql;
        this.restorer = restorer;
        this.history = history;
        this.user = user;
        this.clock = clock;
    }

    void keep(@Observes RowsChanged write) {
        StoredRow deleted = write.deleted();
        if (deleted == null) {
            return;
        }
        List<RowChange> changes = Stream.concat(Stream.of(new RowChange(deleted, null)), write.changes().stream())
                .filter(change -> change.before() != null)
                .distinct()
                .toList();
        List<String> ids = deletedIds(changes);
        List<String> files = sql.list("select path from discarded_files", row -> row.text("path")).stream()
                .filter(path -> ids.stream().anyMatch(id -> isFileOf(id, path)))
                .toList();
        sql.update("delete from discarded_files where path in (select value from json_each(?))", files);
        RecordKind kind = deleted.kind().orElseThrow();
        sql.update(
                """
                insert into trash (id, entity_type, entity_id, title, belongs_to, amount, row_changes, files, deleted_by, deleted_at)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                UUID.randomUUID().toString(),
                kind,
                deleted.id(),
                kind.titleOf(deleted),
                titleOfOwner(kind, deleted),
                deleted.values().get("amount"),
                StoredJson.of(changes),
                StoredJson.of(files),
                user.idIfSignedIn().orElse(null),
                clock.instant());
    }

    @Transactional
    TrashPage page(TrashFilter filter) {
        References references = References.in(sql);
        Where where = visible().and("entity_id = ?", filter.entityId()).containing(filter.q(), "title", "belongs_to");
        return new TrashPage(
                sql.list(
                        "select id, entity_type, entity_id, title, belongs_to, amount, deleted_by, deleted_at from trash"
                                + where.toSql() + " order by rowid desc"
                                + filter.paging().toSql(),
                        row -> new TrashItem(
                                row.text("id"),
                                row.choice("entity_type", RecordKind.class),
                                row.text("entity_id"),
                                row.textOrNull("title"),
                                row.textOrNull("belongs_to"),
                                row.moneyOrNull("amount"),
                                references.user(row.textOrNull("deleted_by")),
                                row.instant("deleted_at")),
                        where.arguments()),
                filter.paging().within(sql.count("from trash" + where.toSql(), where.arguments())));
    }

    @Writes
    Restored restore(String id) {
        List<RowChange> changes = existing(id).changes();
        StoredRow record = changes.get(0).row();
        List<RestoreProblem> problems = restorer.restore(changes);
        sql.update("delete from trash where id = ?", id);
        history.noteRestored(record);
        return new Restored(record.kind().orElseThrow(), record.id(), problems);
    }

    @Writes
    void destroy(String id) {
        Content content = existing(id);
        sql.update("insert into discarded_files select value from json_each(?)", content.files());
        history.forget(deletedIds(content.changes()));
        sql.update("delete from trash where id = ?", content.id());
    }

    @Writes
    void empty() {
        sql.list("select id from trash", row -> row.text("id")).forEach(this::destroy);
    }

    /** Failing an owner with a title, that of another record which it cannot be without, such as an invoice's firm. */
    private @Nullable String titleOfOwner(RecordKind kind, StoredRow row) {
        return row.parents(sql).stream()
                .filter(StoredRow.Parent::isNeeded)
                .sorted(Comparator.comparing(parent -> !parent.id().equals(kind.ownerIdOf(row))))
                .flatMap(parent ->
                        RecordKind.ofTable(parent.table())
                                .map(owner -> owner.currentTitleOf(parent.id(), sql))
                                .stream())
                .findFirst()
                .orElse(null);
    }

    private Content existing(String id) {
        Where where = visible().and("id = ?", id);
        return sql.first(
                        "select * from trash" + where.toSql(),
                        row -> new Content(
                                id,
                                StoredJson.listOf(RowChange.class, row.text("row_changes")),
                                StoredJson.listOf(String.class, row.text("files"))),
                        where.arguments())
                .orElseThrow(() -> ApiException.notFound("record in the trash"));
    }

    private Where visible() {
        return Where.ANY.and("deleted_by = ?", user.isAdmin() ? null : user.id());
    }

    private static boolean isFileOf(String id, String path) {
        return path.endsWith("/" + id) || path.contains("/" + id + ".");
    }

    private static List<String> deletedIds(List<RowChange> changes) {
        return changes.stream()
                .filter(RowChange::deletes)
                .map(RowChange::row)
                .filter(row -> row.kind().isPresent())
                .map(StoredRow::id)
                .toList();
    }
}
