package cornerstone.site.paperless;

import cornerstone.account.user.CurrentUser;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import cornerstone.platform.paging.Where;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import cornerstone.project.reference.References;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.UUID;

/** The links as they are stored. They need no Paperless-ngx. */
@ApplicationScoped
class DocumentLinks {
    private final Sql sql;
    private final CurrentUser user;
    private final Clock clock;

    DocumentLinks(Sql sql, CurrentUser user, Clock clock) {
        this.sql = sql;
        this.user = user;
        this.clock = clock;
    }

    /** Oldest first. */
    @Transactional
    List<DocumentLink> list(Where where) {
        References references = References.in(sql);
        return sql.list(
                "select l.*, " + RecordType.titleQuery("l.entity_type", "l.entity_id")
                        + " as entity_title from document_links l" + where.toSql() + " order by l.created_at, l.rowid",
                row -> DocumentLink.of(row, references),
                where.arguments());
    }

    @Writes
    DocumentLink create(NewDocumentLink link) {
        link.entityType().recordType().require(link.entityId(), sql);
        String id = UUID.randomUUID().toString();
        int added = sql.update(
                """
                insert into document_links (id, entity_type, entity_id, paperless_document_id, created_by, created_at)
                values (?, ?, ?, ?, ?, ?) on conflict do nothing""", id, link.entityType(), link.entityId(), link.paperlessDocumentId(), user.id(), clock.instant());
        if (added == 0) {
            throw new ApiException(ErrorCode.DUPLICATE_DOCUMENT_LINK, "This document is already linked to this record");
        }
        return list(Where.ANY.and("l.id = ?", id)).get(0);
    }

    @Writes
    void delete(String id) {
        if (sql.update("delete from document_links where id = ?", id) == 0) {
            throw ApiException.notFound("document link");
        }
    }
}
