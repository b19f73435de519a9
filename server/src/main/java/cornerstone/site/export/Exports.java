package cornerstone.site.export;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.paging.Where;
import cornerstone.platform.store.Sql;
import cornerstone.platform.store.Writes;
import cornerstone.project.reference.References;
import cornerstone.project.settings.SettingsService;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class Exports {
    record Written(String id, long size, String sha256, int pageCount) {}

    private final Sql sql;
    private final SettingsService settings;
    private final Clock clock;

    Exports(Sql sql, SettingsService settings, Clock clock) {
        this.sql = sql;
        this.settings = settings;
        this.clock = clock;
    }

    /** Latest first. */
    @Transactional
    List<ExportView> list(@Nullable ExportKind kind, @Nullable String vendorId, @Nullable String sourceId) {
        return matching(
                Where.ANY.and("kind = ?", kind).and("vendor_id = ?", vendorId).and("source_id = ?", sourceId));
    }

    @Transactional
    ExportView get(String id) {
        return matching(Where.ANY.and("id = ?", id)).stream()
                .findFirst()
                .orElseThrow(() -> ApiException.notFound("export"));
    }

    @Writes
    ExportView add(Draft draft, Written file) {
        String fileName = draft.name().replaceAll("[^\\p{L}\\p{N}]+", "-") + "-" + settings.today() + ".pdf";
        sql.update(
                """
                insert into pdf_exports (id, kind, file_name, file_size, sha256, page_count, item_count, vendor_id, source_id, created_by, created_at)
                values (?, ?, ?, ?, ?, ?, ?, (select id from vendors where id = ?), (select id from budget_sources where id = ?), ?, ?)""",
                file.id(),
                draft.kind(),
                fileName,
                file.size(),
                file.sha256(),
                file.pageCount(),
                draft.itemCount(),
                draft.vendorId(),
                draft.sourceId(),
                draft.authorId(),
                clock.instant());
        return get(file.id());
    }

    @Writes
    void delete(String id) {
        sql.update("delete from pdf_exports where id = ?", get(id).id());
    }

    private List<ExportView> matching(Where where) {
        References references = References.in(sql);
        return sql.list(
                "select * from pdf_exports" + where.toSql() + " order by rowid desc",
                row -> ExportView.of(row, references),
                where.arguments());
    }
}
