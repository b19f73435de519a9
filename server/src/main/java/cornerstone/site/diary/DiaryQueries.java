package cornerstone.site.diary;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.paging.Pagination;
import cornerstone.platform.paging.Paging;
import cornerstone.platform.paging.Where;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.store.Row;
import cornerstone.platform.store.Sql;
import cornerstone.platform.wire.JsonObject;
import cornerstone.project.reference.References;
import cornerstone.site.photo.PhotoQueries;
import cornerstone.site.photo.PhotoView;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;

@ApplicationScoped
@Transactional
public class DiaryQueries {
    public record DiaryPage(List<DiaryEntryView> items, Pagination pagination) {}

    private static final String VIEWS =
            """
            select e.*, %s as source_title,
                   (select area_id from work_items where id = e.source_entity_id) as area_id,
                   (select min(id) from defects where diary_entry_id = e.id) as defect_id
            from json_each(?) j join diary_entries e on e.id = j.value order by j.key""".formatted(RecordType.titleQuery("e.source_entity_type", "e.source_entity_id"));

    private final Sql sql;
    private final PhotoQueries photos;

    DiaryQueries(Sql sql, PhotoQueries photos) {
        this.photos = photos;
        this.sql = sql;
    }

    DiaryPage page(DiaryFilter filter, Paging paging) {
        List<String> ids = idsOf(filter);
        return new DiaryPage(withIds(paging.of(ids)), paging.within(ids.size()));
    }

    /** Latest first. */
    public List<String> idsOf(DiaryFilter filter) {
        Where where = filter.where();
        return sql.list(
                "select id from diary_entries" + where.toSql()
                        + " order by entry_date desc, created_at desc, rowid desc",
                row -> row.text("id"),
                where.arguments());
    }

    /** The entry, or 404. */
    public DiaryEntryView get(String id) {
        return withIds(List.of(id)).stream().findFirst().orElseThrow(() -> ApiException.notFound("diary entry"));
    }

    /** In the order given. An entry that is gone is left out. */
    public List<DiaryEntryView> withIds(List<String> ids) {
        References references = References.in(sql);
        Map<String, List<PhotoView>> photosByEntry = photos.of(RecordType.DIARY_ENTRY, ids);
        return sql.list(
                VIEWS, row -> view(row, references, photosByEntry.getOrDefault(row.text("id"), List.of())), ids);
    }

    private static DiaryEntryView view(Row row, References references, List<PhotoView> photos) {
        EntryType type = row.choice("entry_type", EntryType.class);
        String metadata = row.textOrNull("metadata");
        String sourceType = row.textOrNull("source_entity_type");
        return new DiaryEntryView(
                row.text("id"),
                type,
                row.date("entry_date"),
                row.textOrNull("title"),
                row.text("body"),
                metadata == null ? null : new JsonObject(metadata),
                type.isAutomatic(),
                row.flag("is_signed"),
                sourceType == null ? null : RecordType.valueOf(sourceType),
                row.textOrNull("source_entity_id"),
                row.textOrNull("source_title"),
                references.area(row.textOrNull("area_id")),
                photos.size(),
                photos,
                row.textOrNull("defect_id"),
                references.user(row.textOrNull("created_by")),
                row.instant("created_at"),
                row.instant("updated_at"));
    }
}
