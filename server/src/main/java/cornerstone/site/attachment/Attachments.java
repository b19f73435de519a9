package cornerstone.site.attachment;

import cornerstone.account.user.CurrentUser;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.files.Upload;
import cornerstone.platform.paging.SortOrder;
import cornerstone.platform.paging.Where;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import cornerstone.project.reference.References;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;

/** The attachments' rows. A trigger has the file of a deleted row removed. */
@ApplicationScoped
class Attachments {
    private static final String FROM = " from (select f.*, f.rowid as rowid, %s as entity_title from attachments f) a"
            .formatted(RecordType.titleQuery("f.entity_type", "f.entity_id"));

    private final Sql sql;
    private final CurrentUser user;
    private final Clock clock;

    Attachments(Sql sql, CurrentUser user, Clock clock) {
        this.sql = sql;
        this.user = user;
        this.clock = clock;
    }

    /** Oldest first. */
    @Transactional
    List<Attachment> of(AttachmentOwner owner) {
        return select(
                Where.ANY.and("entity_id = ?", owner.entityId()).and("entity_type = ?", owner.entityType()),
                SortOrder.ASC.toSql("a.created_at", "a"));
    }

    @Transactional
    AttachmentPage page(AttachmentFilter filter) {
        Where where = filter.where();
        return new AttachmentPage(
                select(
                        where,
                        filter.sortOrder().toSql("a.created_at", "a")
                                + filter.paging().toSql()),
                filter.paging().within(sql.count(FROM + where.toSql(), where.arguments())));
    }

    @Transactional
    Attachment get(String id) {
        return select(Where.ANY.and("id = ?", id), "").stream()
                .findFirst()
                .orElseThrow(() -> ApiException.notFound("attachment"));
    }

    @Writes
    Attachment create(String id, Upload<AttachmentOwner> upload, FileKind kind) {
        AttachmentOwner owner = upload.fields();
        owner.entityType().require(owner.entityId(), sql);
        requireUnsigned(owner.entityId());
        sql.update(
                """
                insert into attachments (id, entity_type, entity_id, name, mime_type, file_size, created_by, created_at, updated_at)
                values (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?8)""",
                id,
                owner.entityType(),
                owner.entityId(),
                upload.name(),
                kind.mediaType(),
                upload.size(),
                user.idIfSignedIn().orElse(null),
                clock.instant());
        return get(id);
    }

    @Writes
    Attachment update(String id, AttachmentPatch patch) {
        Attachment attachment = get(id);
        requireUnsigned(attachment.entityId());
        sql.update(
                "update attachments set name = ?, updated_at = ? where id = ?",
                patch.name().or(attachment.name()).strip(),
                clock.instant(),
                id);
        return get(id);
    }

    @Writes
    void delete(String id) {
        requireUnsigned(get(id).entityId());
        sql.update("delete from attachments where id = ?", id);
    }

    private void requireUnsigned(String recordId) {
        if (sql.exists("select 1 from diary_entries where id = ? and is_signed", recordId)) {
            throw new ApiException(ErrorCode.IMMUTABLE_ENTRY, "The files of a signed entry cannot be changed");
        }
    }

    private List<Attachment> select(Where where, String ending) {
        References references = References.in(sql);
        return sql.list(
                "select *" + FROM + where.toSql() + ending, row -> Attachment.of(row, references), where.arguments());
    }
}
